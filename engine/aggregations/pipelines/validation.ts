import { illegalArgument } from '../../errors.js';
import type { Aggregation, Level, Named, Pipeline } from '../aggregation.js';
import { executionError } from '../errors.js';
import { parsePath } from '../path.js';

/** The pipelines of a level, each after those that it reads. */
export function inDependencyOrder(level: Level): Named<Pipeline>[] {
  const ordered = new Set<Named<Pipeline>>();
  const visit = (pipeline: Named<Pipeline>, waiting: readonly Named<Pipeline>[]): void => {
    if (waiting.includes(pipeline))
      throw illegalArgument(`Cyclical dependency found with pipeline aggregator [${pipeline.name}]`);
    if (ordered.has(pipeline)) return;
    for (const path of pipeline.definition.paths) {
      const [{ name: first }] = parsePath(path);
      const source = level.pipelines.find(({ name }) => name === first);
      if (source) visit(source, [...waiting, pipeline]);
    }
    ordered.add(pipeline);
  };
  for (const pipeline of level.pipelines) visit(pipeline, []);
  return [...ordered];
}

function checkPath(path: string, level: Level): void {
  if (path === '_count' || path === '_key') return;
  let within = level;
  for (const [at, element] of parsePath(path).entries()) {
    const isNamed = ({ name }: Named<unknown>): boolean => name === element.name;
    if (at > 0 && element.name.startsWith('_')) return;
    const found = within.aggregations.find(isNamed) ?? within.pipelines.find(isNamed);
    if (!found) {
      throw illegalArgument(
        at === 0
          ? `No aggregation found for path [${path}]`
          : `No aggregation [${element.name}] found for path [${path}]`,
      );
    }
    within = found.subs;
  }
}

export function validatePipelines(level: Level, parent?: Aggregation): void {
  for (const { definition } of level.pipelines) {
    if (definition.position === 'sibling') definition.validate?.(parent, level);
    for (const path of definition.paths) checkPath(path, level);
  }
  for (const { name, type, definition } of inDependencyOrder(level)) {
    if (definition.position === 'sibling') continue;
    definition.validate?.(parent, level);
    if (!parent) {
      throw executionError(
        `Invalid pipeline aggregation named [${name}] of type [${type}]. Only sibling pipeline aggregations are allowed at the top level`,
      );
    }
  }
  for (const { subs, definition } of level.aggregations) validatePipelines(subs, definition);
}

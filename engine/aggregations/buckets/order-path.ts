import { ORDER_PATH_ERRORS } from '../../dialects/traits/errors.js';
import { EngineError, illegalArgument } from '../../errors.js';
import { type Node } from '../../node/node.js';
import type { Level } from '../aggregation.js';
import { executionError } from '../errors.js';
import { type PathElement, parsePath } from '../path.js';
import type { Result } from '../results.js';

const PATH_RULE =
  'Buckets can only be sorted on a sub-aggregator path that is built out of zero or more single-bucket aggregations ' +
  'within the path and a final single-bucket or a metrics aggregation at the path end.';

function spell(elements: readonly PathElement[]): string {
  return elements.map(({ name, key }) => (key === undefined ? name : `${name}.${key}`)).join('>');
}

function endProblem({ name, key }: PathElement, aggregation: Level['aggregations'][number]): string | undefined {
  const { definition } = aggregation;
  switch (definition.shape) {
    case 'single-bucket':
      if (key === undefined || key === 'doc_count') return undefined;
      return (
        'Ordering on a single-bucket aggregation can only be done on its doc_count. Either drop the key ' +
        `(a la "${name}") or change it to "doc_count" (a la "${name}.doc_count")`
      );
    case 'single-value':
      if (key === undefined || key === 'value') return undefined;
      return (
        'Ordering on a single-value metrics aggregation can only be done on its value. Either drop the key ' +
        `(a la "${name}") or change it to "value" (a la "${name}.value")`
      );
    case 'multi-value':
      if (key === undefined)
        return 'When ordering on a multi-value metrics aggregation a metric name must be specified';
      return definition.hasMetric?.(key)
        ? undefined
        : `Unknown metric name [${key}] on multi-value metrics aggregation [${name}]`;
    default:
      return PATH_RULE;
  }
}

function invalidPath(path: string, problem: string, { dialect }: Node, oldNoun = 'aggregation'): EngineError {
  const style = dialect.get(ORDER_PATH_ERRORS);
  const reason = `Invalid ${style === 'bare' ? oldNoun : 'aggregation'} order path [${path}]. ${problem}`;
  if (style === 'bare') return executionError(reason);
  const causedBy = illegalArgument(problem);
  return style === 'wrapped'
    ? executionError(reason, causedBy)
    : new EngineError(400, 'invalid_path', reason, { causedBy });
}

export function validateOrderPath(path: string, subs: Level, node: Node): void {
  const elements = parsePath(path);
  let level = subs;
  for (const [at, element] of elements.entries()) {
    const found = level.aggregations.find(({ name }) => name === element.name);
    if (!found) {
      const reason = `The provided aggregation [${node.dialect.get(ORDER_PATH_ERRORS) === 'bare' ? element.name : spell([element])}] either does not exist, or is a pipeline aggregation and cannot be used to sort the buckets.`;
      throw invalidPath(spell(elements), reason, node, 'aggregator');
    }
    const passable = found.definition.shape === 'single-bucket' && element.key === undefined;
    const blocked = `${PATH_RULE} Sub-path [${spell(elements.slice(0, at + 1))}] points to non single-bucket aggregation`;
    const problem = at === elements.length - 1 ? endProblem(element, found) : passable ? undefined : blocked;
    if (problem) throw invalidPath(spell(elements), problem, node);
    level = found.subs;
  }
}

/** The value at a path that has been validated. */
export function valueAtOrderPath(path: string, subs: Level, reduceSub: (index: number) => Result): number {
  const elements = parsePath(path);
  let result: Result | undefined = reduceSub(subs.aggregations.findIndex(({ name }) => name === elements[0].name));
  for (const { name } of elements.slice(1)) result = result?.kind === 'bucket' ? result.subs.get(name) : undefined;
  if (result?.kind === 'bucket') return result.docCount;
  const { key = 'value' } = elements[elements.length - 1];
  return result?.kind === 'metric' ? Number(result.value ?? result.property?.([key])) : NaN;
}

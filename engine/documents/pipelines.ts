import { FINAL_PIPELINE_FOLLOWS_DOCUMENT } from '../dialects/traits/ingest.js';
import { resolveDateMathName } from '../indices/date-math-name.js';
import { EMPTY_DEFINITION } from '../indices/definition.js';
import { illegalState } from '../indices/errors.js';
import { resolveWriteIndex } from '../indices/resolve.js';
import { templatesFor, withTemplates } from '../indices/templates/apply.js';
import { runPipeline } from '../ingest/run.js';
import type { Node } from '../node/node.js';
import type { Settings } from '../node/settings.js';
import type { IndexOperation } from './operations.js';
import { parseSourceText } from './source-text.js';
import { parseVersionType } from './versioning.js';

const NO_PIPELINE = '_none';

/** The settings that a write will meet: those of its index, or of the templates that will create it. */
function settingsAhead(node: Node, expression: string): Settings {
  const target = resolveWriteIndex(node, expression);
  if (target) return target.index.settings;
  const name = resolveDateMathName(node, expression);
  return withTemplates(name, EMPTY_DEFINITION, templatesFor(node, name)).settings;
}

/** The request's pipeline or else the index's default one, and then the index's final one. */
export function pipelinesOf(node: Node, { index, pipeline }: Pick<IndexOperation, 'index' | 'pipeline'>): string[] {
  const settings = settingsAhead(node, index);
  const ids = [pipeline ?? settings.string('index.default_pipeline'), settings.string('index.final_pipeline')];
  return ids.filter((id): id is string => id !== undefined && id !== NO_PIPELINE);
}

function throughPipeline(
  node: Node,
  id: string,
  operation: IndexOperation,
): (IndexOperation & { isRerouted?: boolean }) | undefined {
  const { index, type, routing, version, versionType } = operation;
  const source = parseSourceText(operation.source, node);
  const changed = runPipeline(node, id, { index, type, id: operation.id, routing, version, versionType, source });
  return changed && { ...operation, ...changed, versionType: parseVersionType(changed.versionType ?? 'internal') };
}

/** A document that moves meets the final pipeline of its new index, and after a `reroute` its default one too. */
function followingMoves(node: Node, operation: IndexOperation, executed: string[]): IndexOperation | undefined {
  const ofIndex = (index: string, role: string): string =>
    settingsAhead(node, index).string(`index.${role}_pipeline`) ?? NO_PIPELINE;
  const subject = `document [${operation.id ?? null}]`;
  const visited = [operation.index];
  let current = operation;
  for (let id = operation.pipeline ?? ofIndex(current.index, 'default'); id !== NO_PIPELINE;) {
    executed.push(id);
    const changed = throughPipeline(node, id, current);
    if (!changed) return undefined;
    const hasMoved = changed.index !== current.index;
    if (hasMoved && visited.includes(changed.index))
      throw illegalState(
        `index cycle detected while processing pipeline [${id}] for ${subject}: [${[...visited, changed.index].join(', ')}]`,
      );
    visited.push(changed.index);
    id = hasMoved && changed.isRerouted ? ofIndex(changed.index, 'default') : NO_PIPELINE;
    current = changed;
  }
  const last = ofIndex(current.index, 'final');
  if (last === NO_PIPELINE) return current;
  executed.push(last);
  const finished = throughPipeline(node, last, current);
  if (!finished || finished.index === current.index) return finished;
  throw illegalState(
    `final pipeline [${last}] can't change the target index (from [${current.index}] to [${finished.index}]) for ${subject}`,
  );
}

/** The operation as its pipelines leave it, or `undefined` if one of them dropped the document. They go into `executed`. */
export function afterPipelines(
  node: Node,
  operation: IndexOperation,
  executed: string[] = [],
): IndexOperation | undefined {
  if (node.dialect.get(FINAL_PIPELINE_FOLLOWS_DOCUMENT)) return followingMoves(node, operation, executed);
  return pipelinesOf(node, operation).reduce<IndexOperation | undefined>(
    (current, id) => current && throughPipeline(node, id, current),
    operation,
  );
}

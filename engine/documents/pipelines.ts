import { resolveDateMathName } from '../indices/date-math-name.js';
import { EMPTY_DEFINITION } from '../indices/definition.js';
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

/** The operation as its pipelines leave it, or `undefined` if one of them dropped the document. */
export function afterPipelines(node: Node, operation: IndexOperation): IndexOperation | undefined {
  let current = operation;
  for (const id of pipelinesOf(node, operation)) {
    const { index, type, routing, version, versionType } = current;
    const source = parseSourceText(current.source, node);
    const changed = runPipeline(node, id, { index, type, id: current.id, routing, version, versionType, source });
    if (!changed) return undefined;
    current = { ...current, ...changed, versionType: parseVersionType(changed.versionType ?? 'internal') };
  }
  return current;
}

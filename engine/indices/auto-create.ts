import { clusterSettings } from '../cluster/settings.js';
import { AUTO_CREATE_ERROR_NAMES_SETTING } from '../dialects/traits/errors.js';
import { resourceNotFound } from '../errors.js';
import type { Node } from '../node/node.js';
import { matchesWildcard } from '../node/wildcard.js';
import { createIndex } from './create.js';
import { addBackingIndex, createDataStream } from './data-streams/create.js';
import { dataStreams } from './data-streams/store.js';
import { resolveDateMathName } from './date-math-name.js';
import { EMPTY_DEFINITION } from './definition.js';
import { noSuchIndex, nothingMatches } from './errors.js';
import { type ResolvedIndex, resolveWriteIndex } from './resolve.js';
import { composableTemplateFor } from './templates/apply.js';

const SETTING = 'action.auto_create_index';

/** Why the cluster's setting forbids creating this index on the fly, if it does. The first pattern that fits decides. */
function objection(node: Node, name: string): string | undefined {
  const rule = clusterSettings(node).string(SETTING) ?? 'true';
  if (rule === 'true') return undefined;
  if (rule === 'false' && node.dialect.get(AUTO_CREATE_ERROR_NAMES_SETTING)) return `[${SETTING}] is [false]`;
  if (rule === 'false') throw nothingMatches([name]);
  const patterns = rule.split(',').map((pattern) => pattern.trim());
  const deciding = patterns.find((pattern) => matchesWildcard(pattern.replace(/^[+-]/, ''), name));
  if (deciding === undefined) return `[${SETTING}] ([${rule}]) doesn't match`;
  return deciding.startsWith('-')
    ? `[${SETTING}] contains [${deciding}] which forbids automatic creation of the index`
    : undefined;
}

/** The index that a write goes to, created from the templates if there is none, or if a lazy rollover is due. */
export function resolveOrCreate(node: Node, expression: string, { needsStream = false } = {}): ResolvedIndex {
  const existing = resolveWriteIndex(node, expression);
  const stream = existing?.dataStream === undefined ? undefined : node.state(dataStreams).get(existing.dataStream);
  if (existing && stream?.rollsOnWrite) {
    const index = addBackingIndex(node, stream);
    existing.index.rollovers.set(stream.name, { metConditions: {}, time: node.clock.stamp() });
    return { ...existing, index };
  }
  if (existing && needsStream && !stream)
    throw resourceNotFound(`[require_data_stream] request flag is [true] and [${expression}] is not a data stream`);
  if (existing) return existing;
  const name = resolveDateMathName(node, expression);
  const template = composableTemplateFor(node, name)?.[1];
  const forbidden =
    template?.allowsAutoCreation === undefined
      ? objection(node, name)
      : !template.allowsAutoCreation &&
        `composable template [${template.patterns.join(', ')}] forbids index auto creation`;
  if (forbidden) throw noSuchIndex(name, ` and ${forbidden}`);
  if (template?.timestampField !== undefined) return { index: createDataStream(node, name), dataStream: name };
  if (!needsStream) return { index: createIndex(node, expression, EMPTY_DEFINITION) };
  throw noSuchIndex(
    name,
    ' and the index creation request requires a data stream, but no matching index template with data stream template was found for it',
  );
}

import { HAS_FAILURE_STORE } from '../../dialects/traits/data-streams.js';
import { illegalArgument, unsupported } from '../../errors.js';
import type { Json, JsonObject } from '../../json/value.js';
import { IndexMapping } from '../../mapping/index-mapping.js';
import { SINGLE_TYPE } from '../../mapping/type-name.js';
import type { Node } from '../../node/node.js';
import { Settings } from '../../node/settings.js';
import { DeclaredReader } from '../../rest/declared-reader.js';
import type { Index } from '../../store/index.js';
import { indicesOn } from '../../store/node-indices.js';
import { rebuiltWith } from '../build.js';
import { indicesOfAlias } from '../resolve.js';
import { draftStream } from './create.js';
import { type DataStream, copyStream, dataStreams } from './store.js';
import { checkTimestampField, timestampMarker } from './timestamp.js';

const KINDS = ['add_backing_index', 'remove_backing_index'] as const;

interface Modification {
  kind: (typeof KINDS)[number];
  stream: string;
  index: string;
}

/** What an index must be like to back a stream. It is checked, and not yet changed. */
function asBackingIndex(node: Node, index: Index, timestampField: string): Partial<Index> {
  checkTimestampField(index, timestampField);
  // No update of a mapping may set the marker, so the mapping is made anew.
  const marked = { ...index.mapping.toJson({ includeTypeName: false }), ...timestampMarker(node, timestampField) };
  const mapping = IndexMapping.empty(index.mapping.context).merge(SINGLE_TYPE, marked);
  return rebuiltWith(node, { ...index, mapping }, index.settings.merge(new Settings([['index.hidden', 'true']])));
}

/** Makes a stream of an alias, whose write index becomes that of the stream. */
export function migrateToStream(node: Node, name: string): void {
  const indices = indicesOfAlias(node, name);
  if (indices.length === 0) throw illegalArgument(`alias [${name}] does not exist`);
  const writer = indices.find(({ aliases }) => aliases.get(name)?.isWriteIndex ?? indices.length === 1);
  if (!writer) throw illegalArgument(`alias [${name}] must specify a write index`);
  const { filter, indexRouting, searchRouting } = writer.aliases.get(name) ?? {};
  if (filter ?? indexRouting ?? searchRouting)
    throw illegalArgument(`alias [${name}] may not have custom filtering or routing`);
  const shared = indices.filter(({ aliases }) => aliases.size > 1).map((index) => index.name);
  if (shared.length > 0)
    throw illegalArgument(
      `other aliases referencing indices [${shared.join()}] must be removed before migrating to a data stream`,
    );
  const stream = draftStream(node, name);
  const ordered = [...indices.filter((index) => index !== writer), writer];
  const changes = ordered.map((index) => asBackingIndex(node, index, stream.timestampField));
  ordered.forEach((index, at) => {
    Object.assign(index, changes[at]).aliases.clear();
    stream.indices.add(index.name);
  });
  stream.generation = 1;
  node.state(dataStreams).set(name, stream);
}

function parseModification(json: Json, node: Node): Modification {
  const entry = new DeclaredReader(json, 'data_stream_action', node);
  const given = KINDS.flatMap(
    (kind) =>
      entry.parsedObject(kind, (body) => {
        const reader = new DeclaredReader(body, kind, node);
        if (node.dialect.get(HAS_FAILURE_STORE) && reader.boolean('failure_store'))
          throw unsupported('changing the indices of a failure store');
        const [stream = '', index = ''] = [reader.text('data_stream'), reader.text('index')];
        reader.finish();
        return { kind, stream, index };
      }) ?? [],
  );
  entry.finish();
  if (given.length !== 1) throw illegalArgument('too many data stream operations declared on operation entry');
  return given[0];
}

/** Changes `drafts`, and gives what is to change in the index. */
function modify(
  node: Node,
  drafts: Map<string, DataStream>,
  { kind, ...names }: Modification,
): [Index, Partial<Index>] {
  const [stream, index] = [drafts.get(names.stream), indicesOn(node).get(names.index)];
  if (!stream) throw illegalArgument(`data stream [${names.stream}] not found`);
  if (!index || (kind === 'remove_backing_index' && !stream.indices.has(index.name)))
    throw illegalArgument(`index [${names.index}] not found`);
  if (kind === 'remove_backing_index') {
    if ([...stream.indices].at(-1) === index.name)
      throw illegalArgument(
        `cannot remove backing index [${index.name}] of data stream [${stream.name}] because it is the write index`,
      );
    stream.indices.delete(index.name);
    stream.generation++;
    return [index, { settings: index.settings.merge(new Settings([['index.hidden', 'false']])) }];
  }
  const owner = [...drafts.values()].find(({ indices }) => indices.has(index.name));
  if (owner === stream) return [index, {}];
  const refusal = `cannot add index [${index.name}] to data stream [${stream.name}]`;
  if (owner) throw illegalArgument(`${refusal} because it is already a backing index on data stream [${owner.name}]`);
  if (index.aliases.size > 0)
    throw illegalArgument(`${refusal} until its alias(es) [${[...index.aliases.keys()].sort().join()}] are removed`);
  stream.indices = new Set([index.name, ...stream.indices]);
  stream.generation++;
  return [index, asBackingIndex(node, index, stream.timestampField)];
}

/** Carries out all of the actions or none. */
export function modifyStreams(node: Node, body: JsonObject): void {
  const reader = new DeclaredReader(body, 'data_stream_actions', node);
  const actions = reader.objects('actions', (json) => parseModification(json, node)) ?? [];
  reader.require('actions');
  reader.finish();
  if (actions.length === 0) throw illegalArgument('no data stream actions specified, at least one must be specified');
  const streams = node.state(dataStreams);
  const drafts = new Map([...streams].map(([name, stream]) => [name, copyStream(stream)]));
  const changes = actions.map((action) => modify(node, drafts, action));
  for (const [index, change] of changes) Object.assign(index, change);
  for (const [name, draft] of drafts) streams.set(name, draft);
}

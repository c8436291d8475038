import { SNAPSHOTS_SKIP_MISSING_INDICES } from '../../dialects/traits/cluster.js';
import { EngineError, illegalArgument, unsupported, validationFailed } from '../../errors.js';
import { checkBlocks } from '../../indices/blocks.js';
import { dataStreams } from '../../indices/data-streams/store.js';
import { resolveDateMathName } from '../../indices/date-math-name.js';
import { FORBIDDEN_CHARACTERS, FORBIDDEN_CHARACTERS_RULE } from '../../indices/names.js';
import { EXPAND_OPEN, type IndicesOptions, resolveIndices, withIndicesOptions } from '../../indices/resolve.js';
import { ObjectReader } from '../../json/object-reader.js';
import { stringifyJson } from '../../json/stringify.js';
import { type JsonObject, isObject } from '../../json/value.js';
import type { Node } from '../../node/node.js';
import type { RestRequest } from '../../rest/request.js';
import type { RestResponse } from '../../rest/route.js';
import { generateUuid } from '../../store/identifiers.js';
import { copyIndex } from '../../store/index.js';
import { hasShards, startedShards } from '../allocation/shard-copies.js';
import { humanized } from '../readable.js';
import { captureGlobalState } from './global-state.js';
import { repositoryNamed, requireWritable, snapshotsIn } from './repositories.js';
import { type Snapshot, snapshotJson, streamsWithin } from './snapshot.js';

const MAX_METADATA_BYTES = 1024;

/** The indices that the body of a snapshot or a restore asks for. A string may hold several. */
export function readIndexChoice(body: ObjectReader, node: Node): { names?: string[]; options: IndicesOptions } {
  const split = (key: string): string[] | undefined => body.strings(key)?.flatMap((item) => item.split(','));
  const given = {
    expandWildcards: split('expand_wildcards'),
    ignoreUnavailable: body.boolean('ignore_unavailable') ?? node.dialect.get(SNAPSHOTS_SKIP_MISSING_INDICES),
    allowNoIndices: body.boolean('allow_no_indices'),
  };
  return { names: split('indices'), options: withIndicesOptions({ ...EXPAND_OPEN, expandHidden: true }, given) };
}

export function nameProblem(name: string): string | undefined {
  if (name.includes(' ')) return 'must not contain whitespace';
  if (name.includes(',')) return "must not contain ','";
  if (name.includes('#')) return "must not contain '#'";
  if (name.startsWith('_')) return "must not start with '_'";
  if (name !== name.toLowerCase()) return 'must be lowercase';
  return FORBIDDEN_CHARACTERS.test(name) ? FORBIDDEN_CHARACTERS_RULE : undefined;
}

export function checkNewSnapshotName(repository: string, name: string, taken: ReadonlyMap<string, Snapshot>): void {
  const problem = nameProblem(name) ?? (taken.has(name) ? 'snapshot with the same name already exists' : undefined);
  if (!problem) return;
  const reason = `[${repository}:${name}] Invalid snapshot name [${name}], ${problem}`;
  throw new EngineError(400, 'invalid_snapshot_name_exception', reason);
}

function readMetadata(body: ObjectReader): Snapshot['metadata'] {
  const metadata = body.raw('metadata') ?? undefined;
  if (metadata === undefined) return undefined;
  if (!isObject(metadata)) throw illegalArgument('malformed metadata, should be an object');
  const size = Buffer.byteLength(stringifyJson(metadata));
  if (size > MAX_METADATA_BYTES)
    throw validationFailed(`metadata must be smaller than ${MAX_METADATA_BYTES} bytes, but was [${size}]`);
  return metadata;
}

export function takeSnapshot(node: Node, repositoryName: string, providedName: string, json: JsonObject): Snapshot {
  // The server passes over the keys that it does not know in this body.
  const body = new ObjectReader(json, 'snapshot', { invalid: illegalArgument });
  const { names, options } = readIndexChoice(body, node);
  const [metadata, withGlobalState] = [readMetadata(body), body.boolean('include_global_state') ?? true];
  const indices = resolveIndices(node, names, options);
  checkBlocks(
    node,
    indices.filter((index) => index.state === 'open' || !hasShards(node, index)),
    'read',
  );

  const repository = repositoryNamed(node, repositoryName);
  const name = resolveDateMathName(node, providedName);
  requireWritable(repository, 'create snapshot in');
  const snapshots = snapshotsIn(node, repository);
  checkNewSnapshotName(repository.name, name, snapshots);
  if (indices.some((index) => startedShards(node, index).length < index.shards.length)) {
    throw unsupported('a snapshot of an index whose primaries are not all started');
  }

  for (const shard of indices.flatMap(({ shards }) => shards)) shard.flush();
  const snapshot: Snapshot = {
    name,
    uuid: generateUuid(node),
    time: node.now(),
    indices: indices.map((index) => copyIndex(index)),
    streams: streamsWithin(node.state(dataStreams).values(), indices),
    globalState: withGlobalState ? captureGlobalState(node) : undefined,
    metadata,
  };
  snapshots.set(name, snapshot);
  return snapshot;
}

export function handleCreateSnapshot(request: RestRequest, node: Node): RestResponse {
  const waits = request.boolean('wait_for_completion');
  const snapshot = takeSnapshot(
    node,
    request.part('repository'),
    request.part('snapshot'),
    request.optionalBody() ?? {},
  );
  return {
    body: waits
      ? humanized(request, { snapshot: snapshotJson(node, request.part('repository'), snapshot) })
      : { accepted: true },
  };
}

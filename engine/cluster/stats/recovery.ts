import { CLOSED_INDICES_HAVE_SHARDS, RECOVERY_NAMES_ITS_HISTORY } from '../../dialects/traits/cluster.js';
import { RECOVERY_COUNTS_SNAPSHOT_BYTES } from '../../dialects/traits/statistics.js';
import { checkBlocks } from '../../indices/blocks.js';
import { EXPAND_ALL, INDICES_OPTIONS_PARAMS, OPEN_INDICES, requestedIndices } from '../../indices/resolve.js';
import { type JsonObject, newObject } from '../../json/value.js';
import { HOST, TRANSPORT_ADDRESS } from '../../node/identity.js';
import type { Node } from '../../node/node.js';
import type { RestRequest } from '../../rest/request.js';
import type { Route } from '../../rest/route.js';
import type { Index, RecoverySource } from '../../store/index.js';
import { placementOf } from '../allocation/placements.js';
import { humanized, percentText } from '../readable.js';
import { type IndexShard, shardsOfIndices } from './shard-stats.js';
import { type ShardFile, filesOf, totalBytes } from './sizes.js';

export interface RestoreOrigin extends JsonObject {
  repository: string;
  snapshot: string;
}

/** The snapshot that each restored index came from. */
export function restoreOrigins(): WeakMap<Index, RestoreOrigin> {
  return new WeakMap();
}

/** How a shard was started. Recoveries are over within the request that causes them. */
export interface Recovery extends IndexShard {
  type: RecoverySource;
  time: number;
  origin?: RestoreOrigin;
  files: ShardFile[];
  /** Those of the files that were not there already. */
  copied: ShardFile[];
  percent: string;
}

/** Recoveries are not timed. A real one always takes some time, so they report the least that can be shown. */
export const RECOVERY_MILLIS = 1;

export const RECOVERY_PARAMS = [...INDICES_OPTIONS_PARAMS, 'detailed', 'active_only'];

function recoveryOf(node: Node, { index, shard }: IndexShard): Recovery {
  const type = index.state === 'close' ? 'EXISTING_STORE' : index.recoverySource;
  const files = type === 'EMPTY_STORE' ? [] : filesOf(shard);
  const origin = type === 'SNAPSHOT' ? node.state(restoreOrigins).get(index) : undefined;
  const time = placementOf(node, index).since;
  return {
    index,
    shard,
    type,
    time,
    origin,
    files,
    copied: type === 'SNAPSHOT' ? files : [],
    percent: percentText(files.length > 0 ? 100 : 0),
  };
}

export function requestedRecoveries(request: RestRequest, node: Node): Recovery[] {
  const indices = requestedIndices(
    request,
    node,
    node.dialect.get(CLOSED_INDICES_HAVE_SHARDS) ? EXPAND_ALL : OPEN_INDICES,
  );
  checkBlocks(node, indices, 'metadata_read');
  return request.boolean('active_only') ? [] : shardsOfIndices(node, indices).map((shard) => recoveryOf(node, shard));
}

function sourceJson(node: Node, { type, origin }: Recovery): JsonObject {
  if (type !== 'EXISTING_STORE' || !node.dialect.get(RECOVERY_NAMES_ITS_HISTORY)) return origin ?? {};
  return { bootstrap_new_history_uuid: false };
}

function recoveryJson(node: Node, recovery: Recovery, detailed: boolean): JsonObject {
  const { files, copied, percent, time } = recovery;
  const [total, recovered] = [totalBytes(files), totalBytes(copied)];
  const fileJson = ({ name, bytes }: ShardFile): JsonObject => ({
    name,
    length_in_bytes: bytes,
    reused: copied.length === 0,
    recovered_in_bytes: copied.length === 0 ? 0 : bytes,
  });
  return {
    id: recovery.shard.id,
    type: recovery.type,
    stage: 'DONE',
    primary: true,
    start_time_in_millis: time,
    stop_time_in_millis: time + RECOVERY_MILLIS,
    total_time_in_millis: RECOVERY_MILLIS,
    source: sourceJson(node, recovery),
    target: { id: node.id, host: HOST, transport_address: TRANSPORT_ADDRESS, ip: HOST, name: node.name },
    index: {
      size: {
        total_in_bytes: total,
        reused_in_bytes: total - recovered,
        recovered_in_bytes: recovered,
        recovered_from_snapshot_in_bytes: node.dialect.get(RECOVERY_COUNTS_SNAPSHOT_BYTES) ? 0 : undefined,
        percent,
      },
      files: {
        total: files.length,
        reused: files.length - copied.length,
        recovered: copied.length,
        percent,
        details: detailed ? files.map(fileJson) : undefined,
      },
      total_time_in_millis: 0,
      source_throttle_time_in_millis: 0,
      target_throttle_time_in_millis: 0,
    },
    translog: { recovered: 0, total: 0, percent: percentText(100), total_on_start: 0, total_time_in_millis: 0 },
    verify_index: { check_index_time_in_millis: 0, total_time_in_millis: 0 },
  };
}

export const recoveryRoute: Route = {
  api: 'indices.recovery',
  paths: ['GET /_recovery', 'GET /{index}/_recovery'],
  params: RECOVERY_PARAMS,
  handle(request, node) {
    const detailed = request.boolean('detailed') ?? false;
    const byIndex = new Map<string, { shards: JsonObject[] }>();
    for (const recovery of requestedRecoveries(request, node)) {
      const entry = byIndex.get(recovery.index.name) ?? { shards: [] };
      byIndex.set(recovery.index.name, entry);
      entry.shards.push(recoveryJson(node, recovery, detailed));
    }
    return { body: humanized(request, newObject(byIndex)) };
  },
};

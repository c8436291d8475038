import { clusterSettings } from '../cluster/settings.js';
import {
  CLOSE_REPORTS_EACH_INDEX,
  CLOSE_TAKES_INDEX_SETTING,
  CLOSE_WAITS_AS_THE_INDEX_SAYS,
  OPEN_AND_CLOSE_ALLOW_NO_INDICES,
  OPEN_WAITS_FOR_SHARDS,
  REPLICATED_CLOSE,
} from '../dialects/traits/indices.js';
import { illegalArgument, validationFailed } from '../errors.js';
import { newObject } from '../json/value.js';
import type { Node } from '../node/node.js';
import { Settings } from '../node/settings.js';
import type { RestRequest } from '../rest/request.js';
import type { RestResponse } from '../rest/route.js';
import type { Index } from '../store/index.js';
import type { ActiveShardCount } from './active-shards.js';
import { activeShardsParam, hasActiveShards } from './allocation.js';
import { checkBlocks } from './blocks.js';
import { checkShardLimit, shardCopies } from './create.js';
import { streamWrittenTo } from './data-streams/store.js';
import { checkDestructive } from './delete.js';
import { checkEraParams } from './era-params.js';
import { illegalState } from './errors.js';
import { EXPAND_OPEN, type IndicesOptions, requestedIndices } from './resolve.js';

/** The indices of the request that are not yet in the state. */
function indicesToChange(request: RestRequest, node: Node, state: Index['state'], options: IndicesOptions): Index[] {
  if (!request.list('index')?.length) throw validationFailed('index is missing');
  checkDestructive(request, node);
  const allowNoIndices = node.dialect.get(OPEN_AND_CLOSE_ALLOW_NO_INDICES);
  const indices = requestedIndices(request, node, { ...options, allowNoIndices });
  checkBlocks(node, indices, 'metadata_write');
  return indices.filter((index) => index.state !== state);
}

function changeState(node: Node, index: Index, state: Index['state']): void {
  index.state = state;
  index.recoverySource = 'EXISTING_STORE';
  const isReplicated = node.dialect.get(REPLICATED_CLOSE);
  const verified = isReplicated && state === 'close' ? 'true' : null;
  index.settings = index.settings.merge(new Settings([['index.verified_before_close', verified]]));
  if (isReplicated || state === 'open') for (const shard of index.shards) shard.reopen();
}

function closingWait(request: RestRequest, node: Node): ActiveShardCount | undefined {
  const given = request.string('wait_for_active_shards');
  const followsIndex = node.dialect.get(CLOSE_WAITS_AS_THE_INDEX_SAYS);
  if (node.dialect.get(CLOSE_TAKES_INDEX_SETTING)) {
    if (given === undefined && !followsIndex) {
      node.deprecate(
        "the default value for the ?wait_for_active_shards parameter will change from '0' to 'index-setting' in version 8; specify '?wait_for_active_shards=index-setting' to adopt the future default behaviour, or '?wait_for_active_shards=0' to preserve today's behaviour",
      );
    }
    if (given === 'index-setting' && followsIndex) {
      node.deprecate(
        "?wait_for_active_shards=index-setting is now the default behaviour; the 'index-setting' value for this parameter should no longer be used since it will become unsupported in version 9",
      );
    }
    if (given === 'index-setting') return undefined;
  }
  return activeShardsParam(request) ?? (followsIndex ? undefined : 0);
}

export function handleCloseIndex(request: RestRequest, node: Node): RestResponse {
  checkEraParams(request, node, { wait_for_active_shards: REPLICATED_CLOSE });
  if (clusterSettings(node).boolean('cluster.indices.close.enable') === false) {
    throw illegalState(
      'closing indices is disabled - set [cluster.indices.close.enable: true] to enable it. NOTE: closed indices still consume a significant amount of diskspace',
    );
  }
  const wait = closingWait(request, node);
  const indices = indicesToChange(request, node, 'close', { ...EXPAND_OPEN, ignoreDataStreams: true });
  const written = indices.map(({ name }) => name).filter((name) => streamWrittenTo(node, name));
  if (written.length > 0)
    throw illegalArgument(`cannot close the following data stream write indices [${written.join(',')}]`);
  for (const index of indices) changeState(node, index, 'close');
  const started = indices.length > 0 && indices.every((index) => hasActiveShards(node, index, wait));
  const ofEach = newObject(indices.map((index) => [index.name, { closed: true }]));
  return {
    body: {
      acknowledged: true,
      shards_acknowledged: node.dialect.get(REPLICATED_CLOSE) ? started : undefined,
      indices: node.dialect.get(CLOSE_REPORTS_EACH_INDEX) ? ofEach : undefined,
    },
  };
}

export function handleOpenIndex(request: RestRequest, node: Node): RestResponse {
  checkEraParams(request, node, { wait_for_active_shards: OPEN_WAITS_FOR_SHARDS });
  const wait = activeShardsParam(request);
  const indices = indicesToChange(request, node, 'open', { ...EXPAND_OPEN, expandOpen: false, expandClosed: true });
  checkShardLimit(node, shardCopies(indices));
  for (const index of indices) changeState(node, index, 'open');
  const started = indices.every((index) => hasActiveShards(node, index, wait));
  return {
    body: { acknowledged: true, shards_acknowledged: node.dialect.get(OPEN_WAITS_FOR_SHARDS) ? started : undefined },
  };
}

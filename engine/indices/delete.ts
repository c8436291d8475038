import { clusterSettings } from '../cluster/settings.js';
import { DEFAULT_DESTRUCTIVE_REQUIRES_NAME } from '../dialects/traits/cluster-settings.js';
import { ALIASES_STAND_FOR_INDICES, WARNS_OF_DESTRUCTIVE_DEFAULT } from '../dialects/traits/indices.js';
import { illegalArgument, validationFailed } from '../errors.js';
import type { Node } from '../node/node.js';
import type { RestRequest } from '../rest/request.js';
import type { RestResponse } from '../rest/route.js';
import type { Index } from '../store/index.js';
import { indicesOn } from '../store/node-indices.js';
import { checkBlocks } from './blocks.js';
import { leaveStream, streamWrittenTo } from './data-streams/store.js';
import { EXPAND_ALL, isAllIndices, requestedIndices } from './resolve.js';

/** With `action.destructive_requires_name`, deleting and closing take no wildcards. */
export function checkDestructive(request: RestRequest, node: Node): void {
  const choice = clusterSettings(node).string('action.destructive_requires_name');

  const names = request.list('index') ?? [];
  // This pair of patterns is the way to name no index at all.
  if (names.join() === '*,-*') return;
  if (isAllIndices(names) || names.some((name) => name.includes('*'))) {
    if ((choice ?? node.dialect.get(DEFAULT_DESTRUCTIVE_REQUIRES_NAME)) === 'true')
      throw illegalArgument('Wildcard expressions or all indices are not allowed');
    if (choice !== undefined || !node.dialect.get(WARNS_OF_DESTRUCTIVE_DEFAULT)) return;
    node.deprecate(
      'setting [action.destructive_requires_name] will default to true in 8.0, set explicitly to false to preserve current behavior',
    );
  }
}

export function deleteIndices(node: Node, indices: readonly Index[]): void {
  checkBlocks(node, indices, 'metadata_write', (block) => !block.allowsDelete);
  for (const { name } of indices) {
    const stream = streamWrittenTo(node, name);
    if (stream)
      throw illegalArgument(
        `index [${name}] is the write index for data stream [${stream.name}] and cannot be deleted`,
      );
  }
  for (const { name } of indices) {
    leaveStream(node, name);
    indicesOn(node).delete(name);
  }
}

export function handleDeleteIndex(request: RestRequest, node: Node): RestResponse {
  if (!request.list('index')?.length) throw validationFailed('index / indices is missing');
  checkDestructive(request, node);
  const ignoreAliases = !node.dialect.get(ALIASES_STAND_FOR_INDICES);
  deleteIndices(node, requestedIndices(request, node, { ...EXPAND_ALL, ignoreAliases, ignoreDataStreams: true }));
  return { body: { acknowledged: true } };
}

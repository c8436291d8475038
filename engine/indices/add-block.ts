import { illegalArgument, validationFailed } from '../errors.js';
import type { Node } from '../node/node.js';
import { Settings } from '../node/settings.js';
import type { RestRequest } from '../rest/request.js';
import type { RestResponse } from '../rest/route.js';
import { checkBlocks } from './blocks.js';
import { checkDestructive } from './delete.js';
import { EXPAND_OPEN, requestedIndices } from './resolve.js';

const BLOCKS = ['read_only', 'read', 'write', 'metadata'];

export function handleAddBlock(request: RestRequest, node: Node): RestResponse {
  const block = request.part('block');
  if (block === 'read_only_allow_delete') throw validationFailed(`${block} block is for internal use only`);
  if (!BLOCKS.includes(block)) throw illegalArgument(`No block found with name ${block}`);
  const key = `index.blocks.${block}`;
  checkDestructive(request, node);
  const indices = requestedIndices(request, node, EXPAND_OPEN).filter((index) => !index.settings.boolean(key));
  checkBlocks(node, indices, 'metadata_write');
  for (const index of indices) index.settings = index.settings.merge(new Settings([[key, 'true']]));
  const blocked = indices.map(({ name }) => ({ name, blocked: true }));
  return { body: { acknowledged: true, shards_acknowledged: indices.length > 0, indices: blocked } };
}

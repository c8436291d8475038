import { BLOCKED_WRITES_ARE_VERIFIED } from '../dialects/traits/indices.js';
import { illegalArgument, validationFailed } from '../errors.js';
import type { Node } from '../node/node.js';
import { Settings } from '../node/settings.js';
import type { RestRequest } from '../rest/request.js';
import type { RestResponse } from '../rest/route.js';
import { checkBlocks } from './blocks.js';
import { checkDestructive } from './delete.js';
import { EXPAND_OPEN, requestedIndices } from './resolve.js';

const BLOCKS = ['read_only', 'read', 'write', 'metadata'];
const VERIFIED = 'index.verified_read_only';

function blockSetting(request: RestRequest): string {
  const block = request.part('block');
  if (block === 'read_only_allow_delete') throw validationFailed(`${block} block is for internal use only`);
  if (!BLOCKS.includes(block)) throw illegalArgument(`No block found with name ${block}`);
  return `index.blocks.${block}`;
}

export function handleAddBlock(request: RestRequest, node: Node): RestResponse {
  const key = blockSetting(request);
  checkDestructive(request, node);
  const indices = requestedIndices(request, node, EXPAND_OPEN).filter((index) => !index.settings.boolean(key));
  checkBlocks(node, indices, 'metadata_write');
  const isVerified = /write|read_only/.test(key) && node.dialect.get(BLOCKED_WRITES_ARE_VERIFIED);
  const added = new Settings([key, ...(isVerified ? [VERIFIED] : [])].map((each) => [each, 'true']));
  for (const index of indices) index.settings = index.settings.merge(added);
  const blocked = indices.map(({ name }) => ({ name, blocked: true }));
  return { body: { acknowledged: true, shards_acknowledged: indices.length > 0, indices: blocked } };
}

export function handleRemoveBlock(request: RestRequest, node: Node): RestResponse {
  const key = blockSetting(request);
  checkDestructive(request, node);
  const indices = requestedIndices(request, node, EXPAND_OPEN);
  for (const index of indices) index.settings = withoutStaleVerification(index.settings.filter((each) => each !== key));
  return { body: { acknowledged: true, indices: indices.map(({ name }) => ({ name, unblocked: true })) } };
}

/** The record goes with the last block on writes. */
export function withoutStaleVerification(settings: Settings): Settings {
  const isBlocked = settings.boolean('index.blocks.write') || settings.boolean('index.blocks.read_only');
  return isBlocked ? settings : settings.filter((key) => key !== VERIFIED);
}

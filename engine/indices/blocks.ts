import { clusterSettings } from '../cluster/settings.js';
import { BLOCKS_NAME_THEIR_INDEX, FLOOD_STAGE_BLOCK } from '../dialects/traits/indices.js';
import { EngineError } from '../errors.js';
import type { Node } from '../node/node.js';
import type { Index } from '../store/index.js';

export type BlockLevel = 'read' | 'write' | 'metadata_read' | 'metadata_write';

export interface Block {
  id: number;
  description: string;
  levels: readonly BlockLevel[];
  /** An index can still be deleted, to free its space. */
  allowsDelete?: boolean;
  /** 403, unless given. */
  status?: number;
}

const CLOSED: Block = { id: 4, description: 'index closed', levels: ['read', 'write'] };

const BLOCKS_BY_SETTING: [string, Block][] = [
  ['index.blocks.read_only', { id: 5, description: 'index read-only (api)', levels: ['write', 'metadata_write'] }],
  ['index.blocks.read', { id: 7, description: 'index read (api)', levels: ['read'] }],
  ['index.blocks.write', { id: 8, description: 'index write (api)', levels: ['write'] }],
  [
    'index.blocks.metadata',
    { id: 9, description: 'index metadata (api)', levels: ['metadata_read', 'metadata_write'] },
  ],
];

const CLUSTER_BLOCKS_BY_SETTING: [string, Block][] = [
  ['cluster.blocks.read_only', { id: 6, description: 'cluster read-only (api)', levels: ['write', 'metadata_write'] }],
  [
    'cluster.blocks.read_only_allow_delete',
    {
      id: 13,
      description: 'cluster read-only / allow delete (api)',
      levels: ['write', 'metadata_write'],
      allowsDelete: true,
    },
  ],
];

export function clusterBlocks(node: Node): Block[] {
  return CLUSTER_BLOCKS_BY_SETTING.filter(([key]) => clusterSettings(node).boolean(key)).map(([, block]) => block);
}

export function blocksOf(index: Index): Block[] {
  const blocks = BLOCKS_BY_SETTING.filter(([key]) => index.settings.boolean(key)).map(([, block]) => block);
  if (index.settings.boolean('index.blocks.read_only_allow_delete')) {
    const wording = index.mapping.context.node.dialect.get(FLOOD_STAGE_BLOCK);
    blocks.push({ id: 12, levels: ['write', 'metadata_write'], allowsDelete: true, ...wording });
  }
  return index.state === 'close' ? [CLOSED, ...blocks] : blocks;
}

function describe(blocks: readonly Block[]): string {
  return `blocked by: [${blocks.map(({ id, description, status }) => `${status === 429 ? 'TOO_MANY_REQUESTS' : 'FORBIDDEN'}/${id}/${description}`).join(', ')}];`;
}

/** Refuses an operation of this level if the cluster or any of the indices blocks it. */
export function checkBlocks(
  node: Node,
  indices: readonly Index[],
  level: BlockLevel,
  applies: (block: Block) => boolean = () => true,
): void {
  const forbids = (block: Block): boolean => block.levels.includes(level) && applies(block);
  const ofCluster = clusterBlocks(node).filter(forbids);
  if (ofCluster.length > 0) throw new EngineError(403, 'cluster_block_exception', describe(ofCluster));
  let [reason, status] = ['', Infinity];
  for (const index of indices) {
    const blocks = blocksOf(index).filter(forbids);
    if (blocks.length === 0) continue;
    reason += (node.dialect.get(BLOCKS_NAME_THEIR_INDEX) ? `index [${index.name}] ` : '') + describe(blocks);
    status = Math.min(status, ...blocks.map((block) => block.status ?? 403));
  }
  if (reason) throw new EngineError(status, 'cluster_block_exception', reason);
}

import type { Node, StateSlot } from '../node/node.js';
import type { Index } from './index.js';

const INDICES: StateSlot<Map<string, Index>> = () => new Map();

/** The node's indices by name, open and closed. */
export function indicesOn(node: Node): Map<string, Index> {
  return node.state(INDICES);
}

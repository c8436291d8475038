import type { Node } from '../../node/node.js';

/** How often each API has been called, by its name in the API descriptions. */
export function usageCounts(): Map<string, number> {
  return new Map();
}

export function countAction(node: Node, api: string): void {
  const counts = node.state(usageCounts);
  counts.set(api, (counts.get(api) ?? 0) + 1);
}

import { illegalArgument } from '../errors.js';

/** How many copies of a shard must be active before an operation goes on. */
export type ActiveShardCount = number | 'all';

export function parseActiveShardCount(text: string): ActiveShardCount {
  if (text === 'all') return text;
  if (!/^[+-]?\d+$/.test(text)) throw illegalArgument(`cannot parse ActiveShardCount[${text}]`);
  if (Number(text) < 0) throw illegalArgument('shard count cannot be a negative value');
  return Number(text);
}

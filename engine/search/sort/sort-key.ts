import type { Json } from '../../json/value.js';
import type { OrderedValue } from '../../store/reader.js';
import type { ShardContext } from '../../store/shard-context.js';
import { noEnumConstant } from '../errors.js';

/** `null` is a keyword or an address that a document lacks. Missing numbers are extreme numbers. */
export type SortValue = OrderedValue | null;

/** One criterion of a sort, bound to a shard. */
export interface SortKey {
  readonly name: string;
  /** Shards whose keys differ in this cannot be merged. */
  readonly type: 'score' | 'doc' | 'long' | 'float' | 'double' | 'bytes';
  readonly descending: boolean;
  readonly nullsFirst?: boolean;
  valueOf(doc: number, score: number): SortValue;
  /** As a hit's `sort` shows it. */
  print(value: OrderedValue): Json;
  /** Reads a value of `search_after`. */
  read(value: Exclude<Json, null>): OrderedValue;
}

/** One criterion of a sort, as the request gives it. */
export interface SortClause {
  readonly isByField?: boolean;
  readonly isShardDoc?: boolean;
  readonly field?: string;
  bind(shard: ShardContext): SortKey;
}

export function isDescending(order: string | undefined, byDefault = false): boolean {
  if (order === undefined) return byDefault;
  const lowerCase = order.toLowerCase();
  if (lowerCase !== 'asc' && lowerCase !== 'desc') throw noEnumConstant('search.sort.SortOrder', order);
  return lowerCase === 'desc';
}

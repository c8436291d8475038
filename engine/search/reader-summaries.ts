import type { OrderedValue, ShardReader } from '../store/reader.js';
import { scanDocs } from './queries/lucene/doc-sets.js';

// Figures that take a pass over a whole shard. A reader never changes, so each is worked out once for it.

interface Summaries {
  liveCount?: number;
  extremes: Map<string, OrderedValue[]>;
}

const summaries = new WeakMap<ShardReader, Summaries>();

function summariesOf(reader: ShardReader): Summaries {
  const known = summaries.get(reader) ?? { extremes: new Map() };
  summaries.set(reader, known);
  return known;
}

/** The documents that are not deleted, nested objects included. */
export function liveDocumentCount(reader: ShardReader): number {
  return (summariesOf(reader).liveCount ??= scanDocs(reader, () => true).length);
}

function findExtremes(reader: ShardReader, field: string): OrderedValue[] {
  const found: OrderedValue[] = [];
  for (let doc = 0; doc < reader.maxDoc; doc++) {
    for (const value of (reader.indexed(doc).fields.get(field)?.values ?? []) as OrderedValue[]) {
      if (found.length === 0) found.push(value, value);
      if (value < found[0]) found[0] = value;
      if (value > found[1]) found[1] = value;
    }
  }
  return found;
}

/** The least and the greatest value of a field, in deleted documents too. Empty where it has none. */
export function extremeValues(reader: ShardReader, field: string): readonly OrderedValue[] {
  const { extremes } = summariesOf(reader);
  const known = extremes.get(field) ?? findExtremes(reader, field);
  extremes.set(field, known);
  return known;
}

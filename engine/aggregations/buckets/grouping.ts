import { filterMatches } from '../../search/filter-matches.js';
import type { FieldValue, OrderedValue } from '../../store/reader.js';
import type { BucketDocuments } from '../aggregation.js';
import type { ValuesSource } from '../values/source.js';

/** Sorts documents into buckets. A document falls into a bucket once, however many of its values lead there. */
export function groupDocuments<Key>(
  { docs, scores }: BucketDocuments,
  keysOf: (doc: number, score: number) => Iterable<Key>,
  { countsRepeats = false } = {},
): Map<Key, BucketDocuments> {
  const groups = new Map<Key, { docs: number[]; scores: number[] }>();
  docs.forEach((doc, at) => {
    for (const key of keysOf(doc, scores[at])) {
      let group = groups.get(key);
      if (!group) groups.set(key, (group = { docs: [], scores: [] }));
      if (group.docs.at(-1) === doc && !countsRepeats) continue;
      group.docs.push(doc);
      group.scores.push(scores[at]);
    }
  });
  return groups;
}

export function groupByValue<Value extends FieldValue, Key>(
  documents: BucketDocuments,
  source: ValuesSource<Value>,
  keyOf: (value: Value) => Key | undefined,
): Map<Key, BucketDocuments> {
  return groupDocuments(documents, (doc, score) =>
    source
      .values(doc, score)
      .map(keyOf)
      .filter((key) => key !== undefined),
  );
}

export function selectDocuments(
  documents: BucketDocuments,
  keep: (doc: number, score: number) => boolean,
): BucketDocuments {
  return { ...filterMatches(documents, keep), isFiller: documents.isFiller };
}

export function withConstantScore(docs: readonly number[]): BucketDocuments {
  return { docs, scores: docs.map(() => 1) };
}

/** Brings together what the shards know of each bucket, in the order of first sight. */
export function mergeByKey<Part, Key>(parts: Iterable<Part>, keyOf: (part: Part) => Key): Map<Key, Part[]> {
  const merged = new Map<Key, Part[]>();
  for (const part of parts) {
    const known = merged.get(keyOf(part));
    if (known) known.push(part);
    else merged.set(keyOf(part), [part]);
  }
  return merged;
}

/** Every way to take one item from each list. */
export function combinations<T>(lists: readonly (readonly T[])[]): T[][] {
  return lists.reduce<T[][]>((heads, list) => heads.flatMap((head) => list.map((item) => [...head, item])), [[]]);
}

type Tuple = readonly (OrderedValue | null)[];

export function tupleId(tuple: Tuple): string {
  return JSON.stringify(tuple.map((part) => (part === null ? null : String(part))));
}

/** As `groupDocuments`, for keys of several parts. */
export function groupTuples<Key extends Tuple>(
  documents: BucketDocuments,
  tuplesOf: (doc: number, score: number) => Key[],
  options?: { countsRepeats: boolean },
): [Key, BucketDocuments][] {
  const known = new Map<string, Key>();
  const intern = (tuple: Key): Key => {
    const id = tupleId(tuple);
    if (!known.has(id)) known.set(id, tuple);
    return known.get(id) as Key;
  };
  return [...groupDocuments(documents, (doc, score) => tuplesOf(doc, score).map(intern), options)];
}

import type { GeoPoint } from '../geo/point.js';
import type { JsonObject } from '../json/value.js';

/** A value as the index keeps it: a keyword, a number (a date in its resolution, a boolean as 0 or 1), an address. */
export type OrderedValue = string | number | bigint;

/** Ranges, shapes, suggestions and stored queries are objects whose form their field type defines. */
export type FieldValue = OrderedValue | GeoPoint | object;

export interface IndexedToken {
  term: string;
  position: number;
  startOffset: number;
  endOffset: number;
  payload?: Uint8Array;
}

/** All that one document holds for one field. */
export interface IndexedField {
  /** For the inverted index, over all of the field's values, with the gaps applied. */
  tokens?: IndexedToken[];
  /** The length that scoring uses, before it is squeezed into a byte. Absent without norms. */
  length?: number;
  /** Every occurrence counts once, as with `index_options: docs`. */
  omitFrequencies?: boolean;
  /** Points and doc values, for ranges, sorting, aggregations and scripts. Ordered values are ascending. */
  values?: FieldValue[];
  /** What `store: true` keeps. */
  stored?: FieldValue[];
}

/** One unit of the index: a root document, or one nested object of it. */
export interface IndexedDocument {
  fields: Map<string, IndexedField>;
  /** For a nested object: its place, from the outermost nested field in. Each `path` is the full one. */
  nested?: { path: string; offset: number }[];
}

/** A document as a client knows it. */
export interface StoredDocument {
  id: string;
  type: string;
  routing?: string;
  /** The `_parent` of the eras with several types. */
  parent?: string;
  version: number | bigint;
  seqNo: number;
  primaryTerm: number;
  /** Never changed in place. Absent where the mapping disables `_source`. */
  source?: JsonObject;
}

/** The documents that have a term, ascending. `positions[i]` belongs to `docs[i]`, and its length is the frequency. */
export interface Postings {
  readonly docs: readonly number[];
  readonly positions: readonly (readonly number[])[];
  readonly totalTermFreq: number;
}

export interface FieldStatistics {
  docCount: number;
  sumDocFreq: number;
  sumTotalTermFreq: number;
}

/**
 * One shard as of a refresh. It never changes, so a scroll can hold on to it. Documents are numbered in the order
 * of their writing, nested objects just before their root. As in Lucene, postings and statistics include deleted
 * documents until a merge: ask `isLive`.
 */
export interface ShardReader {
  readonly maxDoc: number;
  isLive(doc: number): boolean;
  indexed(doc: number): IndexedDocument;
  /** The root document that `doc` is, or is nested in. */
  rootOf(doc: number): number;
  stored(doc: number): StoredDocument;
  postings(field: string, term: string): Postings | undefined;
  /** In code point order. */
  terms(field: string): readonly string[];
  fieldStatistics(field: string): FieldStatistics | undefined;
}

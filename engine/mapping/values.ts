import type { Json } from '../json/value.js';
import type { OrderedValue } from '../store/reader.js';

/*
 * What each field type keeps in an `IndexedField`. A document has an entry for a field exactly if it has a value.
 *
 * text, search_as_you_type   tokens; with `fielddata`, the distinct terms as values too
 * keyword                    tokens, and the distinct strings as values, in code point order
 * integers, token_count      values: a number, or a bigint beyond 2^53
 * floating point             values, rounded as the type rounds them
 * date, date_nanos           values: milliseconds, or nanoseconds (a bigint beyond 2^53), since the epoch
 * boolean                    the tokens `T` and `F`, and the values 1 and 0
 * ip                         values: the 128 bits of the address as a bigint, IPv4 mapped into IPv6
 * binary                     values: base64 strings
 * geo_point, geo_shape       values: quantised `GeoPoint`s, and `Shape`s
 * ranges                     values: `RangeValue`s
 * completion, percolator     values: `CompletionValue`s, and one `PercolatorValue`
 * rank_feature               one value: the feature's strength, inverted where `positive_score_impact` is false
 * rank_features              the same under `field.feature`, and the features' names as tokens of `field`
 * join                       the relation's name as a keyword, and the parent's id as a keyword of `field#parent`
 *
 * Values are kept whether or not the field has doc values: ask `searchable` and `requireFieldData`.
 * `_id`, `_index`, `_type`, `_routing`, `_ignored` and `_field_names` are keywords, `_seq_no` and `_version` integers.
 * Eras with several types add `_uid` (`type#id`), the text field `_all`, and `_parent` with `_parent#type` as for join.
 */

/** Both ends belong to the range. An open end is the type's least or greatest value. */
export interface RangeValue {
  from: OrderedValue;
  to: OrderedValue;
}

export interface CompletionValue {
  /** As it was given: the text of the suggestion. */
  input: string;
  weight: number;
  /** By context name: categories, or geohashes in the context's precision. */
  contexts: Map<string, string[]>;
}

export interface CompletionContext {
  name: string;
  type: 'category' | 'geo';
  /** The field whose values a document's suggestions take as contexts. */
  path?: string;
  /** Of a geo context: the length of its geohashes. */
  precision?: number;
}

export interface CompletionOptions {
  preserveSeparators: boolean;
  preservePositionIncrements: boolean;
  maxInputLength: number;
  contexts: readonly CompletionContext[];
}

export interface PercolatorValue {
  query: Json;
}

export interface JoinRelations {
  /** The names of each parent's children. */
  readonly children: ReadonlyMap<string, readonly string[]>;
  parentOf(child: string): string | undefined;
  /** The keyword field in which a parent keeps its own id, and its children keep it too. */
  idField(parent: string): string;
}

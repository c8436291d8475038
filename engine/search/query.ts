import type { Json, JsonObject } from '../json/value.js';
import type { ShardContext } from '../store/shard-context.js';

/** The live documents of one shard that match, ascending. `scores[i]` is the 32-bit score of `docs[i]`. */
export interface Matches {
  readonly docs: readonly number[];
  readonly scores: readonly number[];
}

export interface Explanation {
  match: boolean;
  value: number;
  /** The value is no float, but a count or a double, and is printed in full. */
  isExact?: boolean;
  description: string;
  details: Explanation[];
}

export interface PositionedTerm {
  term: string;
  position: number;
}

/** What a query looks for in a field, as a highlighter needs it. `boost` is the product of the boosts above it. */
export type HighlightTarget = { field: string; boost: number } & (
  | { kind: 'term'; term: string }
  /** A prefix, wildcard, regexp, fuzzy or range query. `label` is its Lucene notation. */
  | { kind: 'multi-term'; label: string; accepts(term: string): boolean }
  | {
      kind: 'positional';
      /** Every term that can take part. */
      terms: string[];
      /** For a phrase, but not for a span or interval query: the alternatives at each of its places. */
      phrase?: { slots: string[][]; slop: number };
      /** Each place where the query matches among the tokens of one field, as the tokens that make the match. */
      occurrences(tokens: readonly PositionedTerm[]): PositionedTerm[][];
    }
);

/** A query bound to a shard's mapping and terms, as Lucene would run it. */
export interface Query {
  /** The name of Lucene's class, as `profile` prints it. */
  readonly luceneName: string;
  /** Nested objects match too: the caller keeps the level that it wants. `boost` multiplies down from the parents. */
  matches(boost: number): Matches;
  /** The documents of `matches`, where nobody needs scores. */
  docs(): readonly number[];
  /** Scores single documents that match. Functions and scripts run only for those that are asked about. */
  scorer(boost: number): (doc: number) => number;
  /** Whether one live document matches. */
  accepts(doc: number): boolean;
  /**
   * About how many documents `docs` has to look at. A conjunction starts from its cheapest clause.
   * It is infinite for a script, which must see only the documents that all other clauses let through.
   */
  cost(): number;
  /** The same for equal queries only. */
  identity(): string;
  explain(doc: number, boost: number): Explanation;
  /** Where scores do not count, the server explains a query in one line. */
  explainAsFilter(doc: number): Explanation;
  /** Lucene's notation, as `_validate` and `profile` print it. */
  toString(): string;
  /** The simplest equal query, which is what runs: what `profile` and `_validate?rewrite` show. */
  rewrite(): Query;
  /** The queries directly inside this one. */
  children(): readonly Query[];
  /** Prohibited clauses give none. */
  highlightTargets(boost: number): HighlightTarget[];
}

/** The fields that a query adds to a hit, such as `_percolator_document_slot`. */
export type HitFields = (doc: number) => JsonObject;

/** For a hit of a `percolate` query: its stored query, bound to the throw-away index of the percolated documents. */
export interface Percolation {
  name: string;
  /** The percolated documents, by slot. */
  sources: JsonObject[];
  /** The shard that holds them, and the document number of each slot. */
  shard: ShardContext;
  slotDocs: number[];
  storedQuery(doc: number): Query | undefined;
}

/** A bound query, and what the fetch phase needs of it. */
export interface Binding {
  query: Query;
  /** The queries that have a `_name`, in the order in which `matched_queries` lists them. */
  named: Map<string, Query>;
  percolations: Percolation[];
  hitFields: HitFields;
}

export interface InnerHitsBinding extends Binding {
  /** The nested objects, children or parent of `doc` that match, with their scores. */
  hitsOf(doc: number): Matches;
}

/** The `inner_hits` of a joining query. */
export interface InnerHitsDefinition {
  kind: 'nested' | 'has_child' | 'has_parent';
  /** The nested path, or the child or parent type. It is also the default name. */
  target: string;
  /** The `inner_hits` object, unchecked. */
  options: JsonObject;
  /** The definitions inside the joining query's own query. */
  children: InnerHitsDefinition[];
  /** `undefined` where the target is unmapped and the query ignores that. */
  bind(shard: ShardContext): InnerHitsBinding | undefined;
}

/** A query of the DSL, checked for syntax and not yet tied to an index. */
export interface ParsedQuery {
  readonly source: Json;
  readonly innerHits: readonly InnerHitsDefinition[];
  /** `nestedPath` is for a query that runs on the objects of a nested field, as a nested sort's filter does. */
  bind(shard: ShardContext, nestedPath?: string): Query;
  bindForFetch(shard: ShardContext): Binding;
}

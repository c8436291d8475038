import type { JsonObject } from '../../json/value.js';
import type { ShardContext } from '../../store/shard-context.js';

export interface SuggestOption {
  text: string;
  score: number;
  /** Of a term: how many documents have it. */
  freq?: number;
  /** Of a phrase. */
  highlighted?: string;
  collateMatch?: boolean;
  /** Of a completion: the document that suggests it, and the contexts through which it matched. */
  doc?: number;
  contexts?: JsonObject;
}

/** The suggestions for one part of the text. */
export interface SuggestEntry {
  text: string;
  offset: number;
  length: number;
  options: SuggestOption[];
  /** The score that an option of any shard must beat. */
  cutoff?: number;
}

export type ShardSuggestion = SuggestEntry[];

export interface Suggester {
  suggest(shard: ShardContext): ShardSuggestion;
  /** Merges the shards' options for one entry into the best ones, in order. Each option may carry more than it knows. */
  reduce<Option extends SuggestOption>(options: Option[]): Option[];
}

/** What to find suggestions for. `text` stands in for the other two, and they for it. */
export interface SuggestInput {
  text?: string;
  prefix?: string;
  regex?: string;
}

import type { Node } from '../node/node.js';
import type { Settings } from '../node/settings.js';
import type { TokenStream } from './analyzer.js';

export interface FilteredText {
  text: string;
  /** Where an offset into `text` stood before the filter. */
  originalOffset(offset: number): number;
}

export interface CharFilter {
  apply(text: string): FilteredText;
  /** It works on characters alone, so normalizers and wildcard queries may use it. */
  normalizes?: boolean;
}

export interface Tokenizer {
  apply(text: string): TokenStream;
  /** Its tokens have no term frequency for `explain` to print. */
  lacksTermFrequency?: boolean;
}

/** A token property that `explain` prints only from the first filter that uses it. */
export type OptionalAttribute = 'keyword' | 'payload';

export interface TokenFilter {
  /** The filter owns its input, and may change it in place. */
  apply(stream: TokenStream): TokenStream;
  /** Present where it works on characters alone, so that normalizers and wildcard queries may use it. */
  normalize?(term: string): string;
  attributes?: readonly OptionalAttribute[];
  /** What a later synonym filter does with it when it analyses its rules. It applies it, unless told otherwise. */
  inSynonymRules?: 'skip' | 'refuse' | TokenFilter;
  searchOnly?: boolean;
  /** For a filter that depends on the steps before it, or on other filters: gives the filter for that place. */
  inChain?(before: ChainSteps, lookup: ComponentLookup): TokenFilter;
}

export type Named<T> = T & { readonly name: string };

export interface ChainSteps {
  charFilters: readonly Named<CharFilter>[];
  tokenizer: Named<Tokenizer>;
  filters: readonly Named<TokenFilter>[];
}

/** Finds components by name: those that the index defines, then the built-in ones. */
export interface ComponentLookup {
  charFilter(name: string): Named<CharFilter> | undefined;
  tokenizer(name: string): Named<Tokenizer> | undefined;
  filter(name: string): Named<TokenFilter> | undefined;
  builtInAnalyzer(name: string): ChainSteps | undefined;
  /** How many filters that name other filters stand around this place. */
  readonly depth?: number;
}

export interface ComponentContext {
  readonly name: string;
  readonly settings: Settings;
  /** It is used by its built-in name alone. A few components then have other defaults. */
  readonly preconfigured: boolean;
  readonly indexSettings: Settings;
  readonly node: Node;
}

export type Factory<T> = (context: ComponentContext) => T;

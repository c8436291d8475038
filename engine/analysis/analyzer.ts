export interface Token {
  term: string;
  /** UTF-16 offsets into the original text, before any char filter. */
  startOffset: number;
  endOffset: number;
  positionIncrement: number;
  /** More than 1 where the token spans several positions of a graph. */
  positionLength: number;
  type: string;
  /** Protected from stemming. */
  keyword?: boolean;
  payload?: Uint8Array;
  /** How many occurrences the token stands for. Only `_analyze` ever sees another value than 1. */
  termFrequency?: number;
}

export interface TokenStream {
  tokens: Token[];
  /** Positions left over after the last token, such as a removed stop word's. The next value starts after them. */
  finalPositionIncrement: number;
  finalOffset: number;
  /** Queries ignore the position lengths, since overlapping shingles or bigrams have too many paths. */
  disableGraph?: boolean;
}

export interface Analyzer {
  readonly name: string;
  /** Positions between two values of a field, unless its mapping says otherwise. */
  readonly positionIncrementGap: number;
  /** Offsets between two values of a field. 1 unless given. */
  readonly offsetGap?: number;
  /** The names of its `updateable` filters, which no index-time analyzer may have. */
  readonly searchOnlyFilters?: readonly string[];
  analyze(text: string): TokenStream;
  /** Applies only the character-level steps: for normalizers, and the terms of wildcard and fuzzy queries. */
  normalize(text: string): string;
}

/** The analyzers of one index: those of its settings, then the built-in ones. */
export interface IndexAnalysis {
  analyzer(name: string): Analyzer | undefined;
  normalizer(name: string): Analyzer | undefined;
  readonly defaultAnalyzer: Analyzer;
  readonly defaultSearchAnalyzer: Analyzer;
  readonly defaultSearchQuoteAnalyzer: Analyzer;
}

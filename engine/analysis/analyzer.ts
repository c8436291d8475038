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
}

export interface TokenStream {
  tokens: Token[];
  /** Positions left over after the last token, such as a removed stop word's. The next value starts after them. */
  finalPositionIncrement: number;
  finalOffset: number;
}

export interface Analyzer {
  readonly name: string;
  /** Positions between two values of a field, unless its mapping says otherwise. */
  readonly positionIncrementGap: number;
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

import { unsupported } from '../../errors.js';

export interface LuceneRegexpOptions {
  /** The optional operators, as `parseRegexpFlags` gives them. All by default. */
  flags?: number;
  /** 10,000 by default. */
  maxStates?: number;
}

export interface LuceneRegexp {
  /** Whether the whole text matches. */
  matches(text: string): boolean;
  /** The end of the longest match that starts at `offset` (it may be empty), or -1. Offsets are UTF-16. */
  longestMatch(text: string, offset: number): number;
}

export function compileLuceneRegexp(_source: string, _options: LuceneRegexpOptions = {}): LuceneRegexp {
  throw unsupported('Lucene regular expressions');
}

import { unsupported } from '../errors.js';
import type { Token, TokenStream } from './analyzer.js';
import type { TokenFilter } from './components.js';

/** The real server streams tokens and has no such limit. The engine holds those of one value in memory. */
const MAX_TOKENS = 1_000_000;

export function newToken(term: string, startOffset: number, endOffset: number, type = 'word'): Token {
  return { term, startOffset, endOffset, positionIncrement: 1, positionLength: 1, type };
}

export function streamOf(tokens: Token[], text: string): TokenStream {
  return { tokens, finalPositionIncrement: 0, finalOffset: text.length };
}

export function checkTokenCount(count: number): void {
  if (count > MAX_TOKENS) throw unsupported(`more than ${MAX_TOKENS} tokens from one value`);
}

/** `tokens.push` for the steps that multiply tokens. */
export function emit(tokens: Token[], token: Token): void {
  checkTokenCount(tokens.push(token));
}

export function applyFilter(filter: TokenFilter, stream: TokenStream): TokenStream {
  const filtered = filter.apply(stream);
  checkTokenCount(filtered.tokens.length);
  return filtered;
}

/** Drops tokens, and leaves their positions as holes. */
export function keepTokens(stream: TokenStream, keep: (token: Token) => boolean): TokenStream {
  const tokens: Token[] = [];
  let skipped = 0;
  for (const token of stream.tokens) {
    if (keep(token)) {
      token.positionIncrement += skipped;
      skipped = 0;
      tokens.push(token);
    } else {
      skipped += token.positionIncrement;
    }
  }
  return { ...stream, tokens, finalPositionIncrement: stream.finalPositionIncrement + skipped };
}

/** A filter that rewrites each term. */
export function termFilter(rewrite: (term: string) => string): TokenFilter {
  return {
    apply(stream) {
      for (const token of stream.tokens) token.term = rewrite(token.term);
      return stream;
    },
  };
}

/** A filter that rewrites each term, and that normalizers may use. */
export function normalizingFilter(normalize: (term: string) => string): TokenFilter {
  return { ...termFilter(normalize), normalize };
}

/** A filter that rewrites each term that is not marked as a keyword. */
export function stemmingFilter(stem: (term: string) => string): TokenFilter {
  return {
    attributes: ['keyword'],
    apply(stream) {
      for (const token of stream.tokens) if (!token.keyword) token.term = stem(token.term);
      return stream;
    },
  };
}

/** A filter that an index may define, but that no text can go through. */
export function failingFilter(error: () => Error): TokenFilter {
  return {
    apply() {
      throw error();
    },
  };
}

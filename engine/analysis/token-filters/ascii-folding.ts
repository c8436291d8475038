import { createRequire } from 'node:module';
import type { ComponentContext, TokenFilter } from '../components.js';
import { lazy } from '../lazy.js';
import { isAscii } from '../text/characters.js';
import { normalizingFilter } from '../token-stream.js';

const folder = lazy(() => createRequire(import.meta.url)('fold-to-ascii') as { foldMaintaining(text: string): string });

function foldToAscii(term: string): string {
  return isAscii(term) ? term : folder().foldMaintaining(term);
}

export const ASCII_FOLDING_FILTER = normalizingFilter(foldToAscii);

const FOLDING_AND_ORIGINAL: TokenFilter = {
  normalize: foldToAscii,
  inSynonymRules: ASCII_FOLDING_FILTER,
  apply: (stream) => ({
    ...stream,
    tokens: stream.tokens.flatMap((token) => {
      const term = foldToAscii(token.term);
      return term === token.term
        ? token
        : [
            { ...token, term },
            { ...token, positionIncrement: 0 },
          ];
    }),
  }),
};

export function asciiFoldingFilter({ settings }: ComponentContext): TokenFilter {
  return settings.boolean('preserve_original') ? FOLDING_AND_ORIGINAL : ASCII_FOLDING_FILTER;
}

import type { Token, TokenStream } from '../../analyzer.js';
import { emit, newToken } from '../../token-stream.js';
import type { SynonymMap } from './synonym-map.js';

interface Injected {
  term: string;
  /** Set where one word stands for the whole match. */
  span?: { endOffset: number; positionLength: number };
}

/** `synonym`: the words of a phrase are laid over the following tokens one by one, whatever those are. */
export function injectSynonyms(stream: TokenStream, map: SynonymMap): TokenStream {
  const input = stream.tokens;
  const injected: Injected[][] = [];
  const replaced = new Set<number>();
  for (let at = 0; at < input.length; at++) {
    const match = map.matchAt(input, at);
    if (!match) continue;
    const span = {
      endOffset: input[at + match.length - 1].endOffset,
      positionLength: match.keepOriginal ? match.length : 1,
    };
    for (const terms of match.outputs) {
      terms.forEach((term, step) =>
        (injected[at + step] ??= []).push({ term, span: terms.length === 1 ? span : undefined }),
      );
    }
    if (!match.keepOriginal) for (let step = 0; step < match.length; step++) replaced.add(at + step);
    at += match.length - 1;
  }

  const tokens: Token[] = [];
  for (let at = 0; at < Math.max(input.length, injected.length); at++) {
    const under = input[Math.min(at, input.length - 1)];
    const countBefore = tokens.length;
    if (at < input.length && !replaced.has(at)) emit(tokens, under);
    for (const { term, span } of injected[at] ?? []) {
      const positionIncrement = tokens.length === countBefore ? 1 : 0;
      emit(tokens, { ...newToken(term, under.startOffset, under.endOffset, 'SYNONYM'), ...span, positionIncrement });
    }
  }
  return { ...stream, tokens };
}

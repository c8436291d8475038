import type { Analyzer, Token, TokenStream } from '../../analysis/analyzer.js';

/* The analyzers of the hidden sub-fields that speed up prefix and phrase queries. */

export type StreamFilter = (stream: TokenStream) => TokenStream;

const MAX_SHINGLES_PER_TOKEN = 1000;

export function filtered(analyzer: Analyzer, filter: StreamFilter): Analyzer {
  return {
    name: analyzer.name,
    positionIncrementGap: analyzer.positionIncrementGap,
    analyze: (text) => filter(analyzer.analyze(text)),
    normalize: (text) => analyzer.normalize(text),
  };
}

/** Shingles of exactly `size` positions. Empty positions hold `filler`, and so do `padding` more after the end. */
export function fixedShingles(size: number, filler: string, padding = 0): StreamFilter {
  return (stream) => {
    const byPosition = new Map<number, Token[]>();
    let position = -1;
    const positions = stream.tokens.map((token) => {
      position += token.positionIncrement;
      byPosition.set(position, [...(byPosition.get(position) ?? []), token]);
      return position;
    });
    const end = position + 1 + stream.finalPositionIncrement + padding;

    function extend(shingle: Token, at: number, missing: number): Token[] {
      if (missing === 0) return [shingle];
      if (at >= end) return [];
      const followers = byPosition.get(at) ?? [{ ...shingle, term: filler }];
      return followers
        .flatMap(({ term, endOffset, positionLength }) =>
          extend({ ...shingle, term: `${shingle.term} ${term}`, endOffset }, at + positionLength, missing - 1),
        )
        .slice(0, MAX_SHINGLES_PER_TOKEN);
    }

    const tokens = stream.tokens.flatMap((token, index) =>
      extend({ ...token, type: 'shingle', positionLength: 1 }, positions[index] + token.positionLength, size - 1).map(
        (shingle, variant) => (variant === 0 ? shingle : { ...shingle, positionIncrement: 0 }),
      ),
    );
    return { ...stream, tokens };
  };
}

/** Each token's beginnings of `min` to `max` characters, at the token's position. */
export function prefixes(min: number, max: number, keepsOriginal: boolean): StreamFilter {
  return (stream) => {
    const tokens: Token[] = [];
    let increment = 0;
    for (const token of stream.tokens) {
      increment += token.positionIncrement;
      const characters = [...token.term];
      const terms: string[] = [];
      for (let length = min; length <= Math.min(max, characters.length); length++) {
        terms.push(characters.slice(0, length).join(''));
      }
      if (keepsOriginal && terms.at(-1) !== token.term) terms.push(token.term);
      for (const term of terms) {
        tokens.push({ ...token, term, positionIncrement: increment });
        increment = 0;
      }
    }
    return { ...stream, tokens, finalPositionIncrement: stream.finalPositionIncrement + increment };
  };
}

import type { Token } from '../analyzer.js';
import type { ComponentContext, TokenFilter } from '../components.js';
import { emit, newToken } from '../token-stream.js';

const TYPES_BY_SCRIPT = Object.entries({
  han: '<IDEOGRAPHIC>',
  hiragana: '<HIRAGANA>',
  katakana: '<KATAKANA>',
  hangul: '<HANGUL>',
});

function charactersOf({ term, startOffset, endOffset }: Token): Token[] {
  const offsetsFit = endOffset - startOffset === term.length;
  let at = startOffset;
  return Array.from(term, (character) =>
    offsetsFit
      ? newToken(character, at, (at += character.length), '<SINGLE>')
      : newToken(character, startOffset, endOffset, '<SINGLE>'),
  );
}

export function cjkBigrams(ignoredScripts: readonly string[] = [], unigrams = false): TokenFilter {
  const types = new Set(TYPES_BY_SCRIPT.filter(([script]) => !ignoredScripts.includes(script)).map(([, type]) => type));
  return {
    inSynonymRules: unigrams ? 'refuse' : undefined,
    apply(stream) {
      const tokens: Token[] = [];
      let run: Token[] = [];
      const closeRun = (): void => {
        run.forEach((character, index) => {
          const next = run[index + 1];
          if (unigrams || run.length === 1) emit(tokens, character);
          if (!next) return;
          const bigram = newToken(character.term + next.term, character.startOffset, next.endOffset, '<DOUBLE>');
          emit(tokens, unigrams ? { ...bigram, positionIncrement: 0, positionLength: 2 } : bigram);
        });
        run = [];
      };
      for (const token of stream.tokens) {
        if (!types.has(token.type) || token.startOffset !== run.at(-1)?.endOffset) closeRun();
        if (types.has(token.type)) for (const character of charactersOf(token)) run.push(character);
        else emit(tokens, token);
      }
      closeRun();
      return { ...stream, tokens, disableGraph: stream.disableGraph || unigrams };
    },
  };
}

export function cjkBigramFilter({ settings }: ComponentContext): TokenFilter {
  return cjkBigrams(settings.list('ignored_scripts'), settings.boolean('output_unigrams'));
}

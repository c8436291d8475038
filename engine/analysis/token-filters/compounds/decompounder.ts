import { illegalArgument, unsupported } from '../../../errors.js';
import type { Token } from '../../analyzer.js';
import { integerSetting } from '../../component-settings.js';
import type { ComponentContext, TokenFilter } from '../../components.js';
import { readConfigText } from '../../config-files.js';
import { emit } from '../../token-stream.js';
import { type WordSet, wordList, wordSet } from '../../word-lists.js';
import { parseHyphenation } from './hyphenation.js';

interface SubwordRules {
  dictionary: WordSet;
  min: number;
  max: number;
}

/** For each place in a term, the subwords that start there, shortest first. */
type SubwordFinder = (term: string, rules: SubwordRules) => string[][];

function decompounder(context: ComponentContext, find: SubwordFinder): TokenFilter {
  const { name, settings } = context;
  const words = wordList(context, 'word_list');
  if (!words)
    throw illegalArgument(`word_list must be provided for [${name}], either as a path to a file, or directly`);
  const minWordSize = integerSetting(settings, 'min_word_size', 5);
  const onlyLongest = settings.boolean('only_longest_match');
  const rules = {
    dictionary: wordSet(words, settings.boolean('word_list_case')),
    min: integerSetting(settings, 'min_subword_size', 2),
    max: integerSetting(settings, 'max_subword_size', 15),
  };
  return {
    inSynonymRules: 'skip',
    apply(stream) {
      const negative = Object.entries({ minWordSize, minSubwordSize: rules.min, maxSubwordSize: rules.max }).find(
        ([, size]) => size < 0,
      );
      if (negative) throw illegalArgument(`${negative[0]} cannot be negative`);
      const tokens: Token[] = [];
      for (const token of stream.tokens) {
        emit(tokens, token);
        if (token.term.length < minWordSize) continue;
        const subwords = find(token.term, rules).flatMap((found) => (onlyLongest ? found.slice(-1) : found));
        for (const term of subwords) emit(tokens, { ...token, term, positionIncrement: 0 });
      }
      return { ...stream, tokens };
    },
  };
}

export function dictionaryDecompounderFilter(context: ComponentContext): TokenFilter {
  return decompounder(context, (term, { dictionary, min, max }) =>
    Array.from({ length: term.length - min + 1 }, (_item, start) => {
      const found: string[] = [];
      for (let end = start + min; end <= Math.min(term.length, start + max); end++) {
        if (dictionary.has(term.slice(start, end))) found.push(term.slice(start, end));
      }
      return found;
    }),
  );
}

export function hyphenationDecompounderFilter(context: ComponentContext): TokenFilter {
  const { settings, node } = context;
  const path = settings.string('hyphenation_patterns_path');
  if (path === undefined) throw illegalArgument('hyphenation_patterns_path is a required setting.');
  if (settings.boolean('no_sub_matches') || settings.boolean('no_overlapping_matches')) {
    throw unsupported('[no_sub_matches] and [no_overlapping_matches] in [hyphenation_decompounder]');
  }
  const hyphenate = parseHyphenation(readConfigText(node, path, 'hyphenation_patterns_path'));
  return decompounder(context, (term, { dictionary, min, max }) =>
    hyphenate(term).map((start, _index, points) =>
      points
        .filter((end) => end > start && end - start >= min && end - start <= max)
        // A linking letter, such as the German s, may follow a subword.
        .flatMap(
          (end) => [term.slice(start, end), term.slice(start, end - 1)].find((part) => dictionary.has(part)) ?? [],
        ),
    ),
  );
}

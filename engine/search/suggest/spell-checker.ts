import { DISTANCE_NAMES } from '../../dialects/traits/search.js';
import { illegalArgument } from '../../errors.js';
import type { ObjectReader } from '../../json/object-reader.js';
import { Node } from '../../node/node.js';
import type { ShardContext } from '../../store/shard-context.js';
import { noEnumConstant } from '../errors.js';
import { fuzzyPattern } from '../queries/lucene/fuzzy-pattern.js';
import { STRING_DISTANCES, type Similarity } from './string-distances.js';
import { compareTexts } from './suggest-field.js';
import type { SuggestOption } from './suggester.js';

export interface SpellingOptions {
  mode: string;
  accuracy: number;
  byFrequency: boolean;
  similarity: Similarity;
  maxEdits: number;
  maxInspections: number;
  /** Like `minDocFreq`, a number of documents, or below 1 a share of them. */
  maxTermFreq: number;
  minDocFreq: number;
  prefixLength: number;
  minWordLength: number;
}

function problemOf(options: SpellingOptions): string | undefined {
  const isShareOrCount = (value: number): boolean => value < 1 || Number.isInteger(value);
  const rules: [holds: boolean, problem: string][] = [
    [options.accuracy >= 0 && options.accuracy <= 1, 'accuracy must be between 0 and 1'],
    [options.maxEdits === 1 || options.maxEdits === 2, 'maxEdits must be between 1 and 2'],
    [options.maxInspections >= 0, 'maxInspections must be positive'],
    [options.maxTermFreq >= 0, 'maxTermFreq must be positive'],
    [isShareOrCount(options.maxTermFreq), 'if maxTermFreq is greater than 1, it must not be a fraction'],
    [options.prefixLength >= 0, 'prefixLength must be positive'],
    [options.minWordLength >= 1, 'minWordLength must be greater or equal to 1'],
    [options.minDocFreq >= 0, 'minDocFreq must be positive'],
    [isShareOrCount(options.minDocFreq), 'if minDocFreq is greater than 1, it must not be a fraction'],
  ];
  return rules.find(([holds]) => !holds)?.[1];
}

const RENAMED_DISTANCES = [
  ['levenstein', 'levenshtein'],
  ['jarowinkler', 'jaro_winkler'],
];

function distanceNamed(name: string, node: Node): Similarity | undefined {
  const [old, current = name] = RENAMED_DISTANCES.find((names) => names.includes(name)) ?? [];
  const spelling = node.dialect.get(DISTANCE_NAMES);
  if (old !== undefined && spelling === (name === old ? 'new' : 'old')) return undefined;
  if (name === old && spelling === 'both')
    node.deprecate(`Deprecated distance [${old}] used, replaced by [${current}]`);
  return STRING_DISTANCES.get(current);
}

export function readSpellingOptions(reader: ObjectReader, node: Node): SpellingOptions {
  const mode = reader.string('suggest_mode')?.toLowerCase() ?? 'missing';
  const sort = reader.string('sort')?.toLowerCase() ?? 'score';
  const distance = reader.string('string_distance')?.toLowerCase() ?? 'internal';
  const similarity = distanceNamed(distance, node);
  if (!['missing', 'popular', 'always'].includes(mode))
    throw noEnumConstant('search.suggest.term.TermSuggestionBuilder.SuggestMode', mode);
  if (sort !== 'score' && sort !== 'frequency') throw noEnumConstant('search.suggest.SortBy', sort);
  if (!similarity) throw illegalArgument(`Illegal distance option ${distance}`);
  const options = {
    mode,
    similarity,
    byFrequency: sort === 'frequency',
    accuracy: Math.fround(reader.number('accuracy') ?? 0.5),
    maxEdits: reader.integer('max_edits') ?? 2,
    maxInspections: reader.integer('max_inspections') ?? 5,
    maxTermFreq: Math.fround(reader.number('max_term_freq') ?? 0.01),
    minDocFreq: Math.fround(reader.number('min_doc_freq') ?? 0),
    prefixLength: reader.integer('prefix_length') ?? 1,
    minWordLength: reader.integer('min_word_length') ?? 4,
  };
  const problem = problemOf(options);
  if (problem) throw illegalArgument(problem);
  return options;
}

export function spellingOrder({ byFrequency }: SpellingOptions): (left: SuggestOption, right: SuggestOption) => number {
  return (left, right) => {
    const [score, frequency] = [right.score - left.score, (right.freq ?? 0) - (left.freq ?? 0)];
    return (byFrequency ? frequency || score : score || frequency) || compareTexts(left, right);
  };
}

/** The terms of a field that `word` may be a misspelling of, the best first. */
export function similarTerms(
  word: string,
  field: string,
  count: number,
  options: SpellingOptions,
  shard: ShardContext,
): SuggestOption[] {
  const { reader, node } = shard;
  const { mode, maxTermFreq, minDocFreq } = options;
  const frequencyOf = (term: string): number => reader.postings(field, term)?.docs.length ?? 0;
  const own = frequencyOf(word);
  const tooCommon = own > (maxTermFreq >= 1 ? maxTermFreq : Math.ceil(Math.fround(maxTermFreq * reader.maxDoc)));
  if ([...word].length < options.minWordLength || (mode === 'missing' && own > 0) || tooCommon) return [];

  const threshold = minDocFreq >= 1 ? minDocFreq : Math.trunc(Math.fround(minDocFreq * reader.maxDoc)) - 1;
  const frequencyToBeat = Math.max(mode === 'popular' ? own : 0, threshold);
  const inspections = count * options.maxInspections;
  const within = (maxEdits: number): SuggestOption[] => {
    const prefixLength = Math.max(options.prefixLength, maxEdits - 1);
    const { accepts, weigh = () => 0 } = fuzzyPattern(node, field, word, {
      maxEdits,
      prefixLength,
      transpositions: true,
    });
    return reader
      .terms(field)
      .filter((term) => term !== word && accepts(term))
      .map((text) => ({ text, score: options.similarity(word, text), freq: frequencyOf(text) }))
      .filter(({ score, freq }) => freq > frequencyToBeat && score >= options.accuracy)
      .sort((left, right) => weigh(right.text) - weigh(left.text))
      .slice(0, inspections);
  };
  const near = within(1);
  const all = options.maxEdits > 1 && near.length < inspections ? [...near, ...within(options.maxEdits)] : near;
  return [...new Map(all.map((option) => [option.text, option])).values()].sort(spellingOrder(options)).slice(0, count);
}

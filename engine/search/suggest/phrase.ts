import type { Analyzer } from '../../analysis/analyzer.js';
import { TRUSTS_UNKNOWN_TERM_COUNT } from '../../dialects/traits/search.js';
import { illegalArgument } from '../../errors.js';
import { ObjectReader } from '../../json/object-reader.js';
import { TokenReader } from '../../json/token-reader.js';
import { type Json, type JsonObject, entriesOf, newObject } from '../../json/value.js';
import type { Node } from '../../node/node.js';
import { parseScript } from '../../scripting/script.js';
import type { ShardContext } from '../../store/shard-context.js';
import { illegalState } from '../errors.js';
import { parseQuery } from '../queries/parse.js';
import { compileTemplate, renderJson } from '../request/search-template.js';
import { type Corpus, type LanguageModel, parseSmoothing } from './language-models.js';
import { CandidateGenerator, type GeneratorOptions, parseGenerator, placesOf } from './phrase-candidates.js';
import { type WordScorer, bestCorrections, highlightChanges, phraseScore } from './phrase-corrections.js';
import {
  type SuggestField,
  bindSuggestField,
  compareTexts,
  mergeEqualTexts,
  readSuggestField,
} from './suggest-field.js';
import type { SuggestEntry, SuggestInput, SuggestOption, Suggester } from './suggester.js';

/** Checks a suggestion against the index. With `prune`, one that fails stays and says so. */
interface Collation {
  prune: boolean;
  finds(suggestion: string, shard: ShardContext): boolean;
}

interface PhraseOptions extends SuggestField {
  realWordLikelihood: number;
  confidence: number;
  maxErrors: number;
  separator: string;
  gramSize?: number;
  forceUnigrams: boolean;
  tokenLimit: number;
  generators: GeneratorOptions[];
  model: LanguageModel;
  tags?: string[];
  collation?: Collation;
}

function sectionReader(json: Json, section: string): ObjectReader {
  return new TokenReader(json, 'phrase', (key, token) =>
    section === '' && token.startsWith('START_')
      ? `suggester[phrase]  doesn't support array field [${key}]`
      : `suggester[phrase]${section} doesn't support field [${key}]`,
  );
}

function parseTags(json: JsonObject): string[] | undefined {
  const reader = sectionReader(json, '[highlight]');
  const tags = [reader.string('pre_tag'), reader.string('post_tag')].filter((tag) => tag !== undefined);
  reader.finish();
  if (tags.length === 1) throw illegalArgument('Pre and post tag must both be null or both not be null.');
  return tags.length === 2 ? tags : undefined;
}

function parseCollation(json: JsonObject, node: Node): Collation | undefined {
  const reader = sectionReader(json, '[collate]');
  const query = reader.raw('query');
  const params = entriesOf(reader.object('params') ?? {});
  const prune = reader.boolean('prune') ?? false;
  reader.finish();
  if (query === undefined) return undefined;
  const script = parseScript(query, node, 'mustache');
  const finds = (suggestion: string, shard: ShardContext): boolean => {
    const rendered = renderJson(compileTemplate(script, node), newObject([...params, ['suggestion', suggestion]]));
    return parseQuery(rendered, node).bind(shard).rewrite().docs().length > 0;
  };
  return { prune, finds };
}

function parseOptions(body: Json, node: Node): PhraseOptions {
  const reader = sectionReader(body, '');
  const [highlight, collate] = [reader.object('highlight'), reader.object('collate')];
  const options = {
    realWordLikelihood: Math.fround(reader.number('real_word_error_likelihood') ?? 0.95),
    confidence: Math.fround(reader.number('confidence') ?? 1),
    maxErrors: Math.fround(reader.number('max_errors') ?? 0.5),
    separator: reader.string('separator') ?? ' ',
    gramSize: reader.integer('gram_size'),
    forceUnigrams: reader.boolean('force_unigrams') ?? true,
    tokenLimit: reader.integer('token_limit') ?? 10,
    generators: (reader.list('direct_generator') ?? []).map((json) => parseGenerator(json, node)),
    model: parseSmoothing(reader.object('smoothing')),
    tags: highlight && parseTags(highlight),
    collation: collate && parseCollation(collate, node),
    ...readSuggestField(reader),
  };
  reader.finish();
  if (options.realWordLikelihood <= 0) throw illegalArgument('real_word_error_likelihood must be > 0.0');
  if (options.confidence < 0) throw illegalArgument('confidence must be >= 0.0');
  if (options.maxErrors <= 0) throw illegalArgument('max_error must be > 0.0');
  if ((options.gramSize ?? 1) < 1) throw illegalArgument('gramSize must be >= 1');
  if (options.tokenLimit <= 0) throw illegalArgument('token_limit must be >= 1');
  return options;
}

/** Unless given, the size of the longest shingles that the analyzer makes. The built-in filter is not noticed. */
function gramSizeOf(options: PhraseOptions, analyzer: Analyzer, { index }: ShardContext): number {
  const filters = index.settings.list(`index.analysis.analyzer.${analyzer.name}.filter`) ?? [];
  const shingles = filters
    .map((name) => index.settings.under(`index.analysis.filter.${name}`))
    .find((settings) => settings.string('type') === 'shingle');
  if (shingles?.boolean('output_unigrams') === false && options.generators.length === 0 && options.forceUnigrams) {
    throw illegalArgument(
      `The default analyzer for field: [${options.field}] doesn't emit unigrams. If this is intentional try to set the analyzer explicitly`,
    );
  }
  return options.gramSize ?? (shingles ? (shingles.number('max_shingle_size') ?? 2) : 1);
}

function wordScorer(
  options: PhraseOptions,
  field: string,
  gramSize: number,
  { node, index, shardId, reader }: ShardContext,
): WordScorer {
  const unknownCount = node.dialect.get(TRUSTS_UNKNOWN_TERM_COUNT) ? -1 : reader.maxDoc;
  const corpus: Corpus = {
    count: (...words) =>
      reader.postings(field, words.map(({ text }) => text).join(options.separator))?.totalTermFreq ?? 0,
    tokenCount: reader.fieldStatistics(field)?.sumTotalTermFreq ?? 0,
    // Lucene cannot count the distinct terms of several segments, so the server then takes the number of documents.
    termCount: index.shards[shardId].segments().length > 1 ? unknownCount : reader.terms(field).length,
  };
  return (words) => {
    const [word, previous, beforeThat] = words.slice(-gramSize).reverse();
    const channel = word.likelihood === 1 ? options.realWordLikelihood : word.likelihood;
    return Math.log10(channel * options.model(corpus, word, previous, beforeThat));
  };
}

function suggestOnShard(options: PhraseOptions, input: SuggestInput, shard: ShardContext): SuggestEntry {
  const { field, analyzer, text, tokens } = bindSuggestField(options, input, shard);
  const { realWordLikelihood, confidence, shardSize, tags, collation } = options;
  const gramSize = gramSizeOf(options, analyzer, shard);
  const entry = { text, offset: 0, length: text.length, options: [] };
  const hasTerms = (name: string): boolean => shard.reader.terms(name).length > 0;
  const generators = (
    options.generators.length > 0 ? options.generators : [parseGenerator({ field: field.name }, shard.node)]
  )
    .filter((generator) => hasTerms(generator.field))
    .map((generator) => new CandidateGenerator(generator, shard, realWordLikelihood));
  if (generators.length === 0 || !hasTerms(field.name) || tokens.length === 0) return entry;

  const words = tokens.filter(({ type }) => !options.forceUnigrams || type !== 'shingle');
  if (words.length === 0) throw illegalState('At least one unigram is required but all tokens were ngrams');
  const places = placesOf(words, generators, realWordLikelihood, shardSize);
  if (places.length >= options.tokenLimit) return entry;
  const scoreLast = wordScorer(options, field.name, gramSize, shard);
  const cutoff =
    confidence *
    phraseScore(
      places.map(({ original }) => original),
      scoreLast,
    );
  const maxErrors = Math.max(
    1,
    options.maxErrors >= 1 ? Math.trunc(options.maxErrors) : Math.round(options.maxErrors * places.length),
  );
  const found = bestCorrections(places, scoreLast, { maxErrors, cutoff, count: shardSize }).flatMap(
    (correction): SuggestOption[] => {
      const matches = collation?.finds(correction.text, shard) ?? true;
      if (!matches && !collation?.prune) return [];
      const highlighted = tags && highlightChanges(correction, tags);
      return [
        {
          text: correction.text,
          highlighted,
          score: Math.fround(correction.score),
          collateMatch: collation?.prune ? matches : undefined,
        },
      ];
    },
  );
  return { ...entry, options: found, cutoff };
}

export function phraseSuggester(body: Json, input: SuggestInput, node: Node): Suggester {
  const options = parseOptions(body, node);
  return {
    suggest: (shard) => [suggestOnShard(options, input, shard)],
    reduce: (found) =>
      mergeEqualTexts(found)
        .sort((left, right) => right.score - left.score || compareTexts(left, right))
        .slice(0, options.size),
  };
}

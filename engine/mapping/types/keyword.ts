import type { Analyzer, Token } from '../../analysis/analyzer.js';
import { HAS_SPLIT_QUERIES, IGNORED_LISTS_LONG_KEYWORDS } from '../../dialects/traits/mapping.js';
import { KEYWORDS_SCORE_CONSTANTLY } from '../../dialects/traits/opensearch.js';
import { illegalArgument } from '../../errors.js';
import type { Json } from '../../json/value.js';
import { lastName } from '../definitions/definition.js';
import { javaText, mapperParsing } from '../errors.js';
import { BASIC_PARAMETERS, flag, indexOptions, norms, nullValue, readInteger, SIMILARITY } from './parameters.js';
import { textOf } from './source-values.js';
import type { FieldBehaviour, FieldSite, TypeSpec } from './type-spec.js';

function wordToken(term: string, startOffset: number, endOffset: number): Token {
  return { term, startOffset, endOffset, positionIncrement: 1, positionLength: 1, type: 'word' };
}

/** Gives one token for each match of `pattern`. */
function splitter(name: string, pattern: RegExp, normalize: (text: string) => string): Analyzer {
  return {
    name,
    positionIncrementGap: 0,
    normalize,
    analyze: (text) => ({
      tokens: [...text.matchAll(pattern)].map(({ 0: word, index }) =>
        wordToken(normalize(word), index, index + word.length),
      ),
      finalPositionIncrement: 0,
      finalOffset: text.length,
    }),
  };
}

export const KEYWORD_ANALYZER = splitter('_keyword', /^.*$/gs, (text) => text);

function normalizerOf({ name, params, context }: FieldSite): Analyzer | undefined {
  if (params.normalizer == null) return undefined;
  const normalizer = context.analysis.normalizer(javaText(params.normalizer));
  if (normalizer) return normalizer;
  throw mapperParsing(`normalizer [${javaText(params.normalizer)}] not found for field [${lastName(name)}]`);
}

function readIgnoreAbove(value: Json): number {
  const limit = readInteger(value);
  if (limit < 0) throw illegalArgument(`[ignore_above] must be positive, got ${limit}`);
  return limit;
}

function check(site: FieldSite): void {
  normalizerOf(site);
  const options = site.params.index_options;
  if (options !== 'positions' && options !== 'offsets') return;
  throw illegalArgument(`The [keyword] field does not support positions, got [index_options]=${options}`);
}

function build(site: FieldSite): FieldBehaviour {
  const { name, params } = site;
  const normalizer = normalizerOf(site);
  const normalize = (text: string): string => (normalizer ? (normalizer.analyze(text).tokens[0]?.term ?? '') : text);
  const indexAnalyzer = normalizer ?? KEYWORD_ANALYZER;
  const searchAnalyzer = params.split_queries_on_whitespace ? splitter('whitespace', /\S+/g, normalize) : indexAnalyzer;
  const termOptions = { frequencies: params.index_options === 'freqs', norms: params.norms === true };
  const limit = Number(params.ignore_above);
  return {
    indexAnalyzer,
    searchAnalyzer,
    searchQuoteAnalyzer: searchAnalyzer,
    parseValue: (value) => normalize(javaText(value)),
    index(given, document) {
      const value = given ?? params.null_value ?? null;
      if (value === null) return;
      if (textOf(value).length > limit) {
        if (site.context.node.dialect.get(IGNORED_LISTS_LONG_KEYWORDS)) document.scope.ignored.add(name);
        return;
      }
      const term = normalize(textOf(value));
      if (params.index) document.addTerm(name, term, termOptions);
      if (params.index || params.doc_values) document.addValue(name, term);
      if (params.store) document.addStored(name, term);
    },
  };
}

export const keyword: TypeSpec = {
  kind: 'keyword',
  feedsAll: true,
  parameters: {
    ...BASIC_PARAMETERS,
    norms: norms(false),
    similarity: SIMILARITY,
    use_similarity: flag(false, { when: KEYWORDS_SCORE_CONSTANTLY }),
    index_options: indexOptions('docs'),
    eager_global_ordinals: flag(false),
    null_value: nullValue(javaText),
    ignore_above: {
      read: readIgnoreAbove,
      fallback: ({ context }) => context.settings.number('index.mapping.ignore_above') ?? 2 ** 31 - 1,
    },
    normalizer: {
      read: (value) => (value === null ? null : javaText(value)),
      fallback: null,
      conflict: 'has different [normalizer]',
    },
    split_queries_on_whitespace: flag(false, { when: HAS_SPLIT_QUERIES }),
  },
  check,
  build,
};

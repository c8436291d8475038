import { HAS_LEGACY_SYNTAX, LIKES_UNNAMED_FIELDS, SEARCHES_ALL_FIELD } from '../../dialects/traits/queries.js';
import { illegalArgument, parsingError, unsupported } from '../../errors.js';
import { inHashOrder } from '../../java/hash-order.js';
import type { ObjectReader } from '../../json/object-reader.js';
import type { Json } from '../../json/value.js';
import { Node } from '../../node/node.js';
import { matchesWildcard } from '../../node/wildcard.js';
import type { ShardContext } from '../../store/shard-context.js';
import { compareCodePoints } from '../../store/value-order.js';
import type { Query } from '../query.js';
import { type QueryParser, finishQuery, legacyKey, queryReader, warnOfReplacedKey } from './definition.js';
import { holdsStrings } from './fields/lookup.js';
import { defaultFields } from './fields/weights.js';
import { idsQuery } from './ids.js';
import { BooleanQuery } from './lucene/boolean-query.js';
import { MatchNoneQuery } from './lucene/match-none-query.js';
import { DeferredQuery } from './lucene/rewriting-query.js';
import { type SelectionOptions, bestTerms } from './more-like-this/best-terms.js';
import { type Examples, type Item, indexedForm, parseExamples } from './more-like-this/items.js';
import { applyMinimumShouldMatch } from './options/minimum-should-match.js';

interface Likeness extends SelectionOptions {
  like: Examples;
  unlike: Examples;
  analyzer?: string;
  minimumShouldMatch: string;
}

function readSelection(reader: ObjectReader, node: Node): SelectionOptions {
  const maxQueryTerms = reader.integer('max_query_terms') ?? 25;
  if (maxQueryTerms <= 0) throw illegalArgument("requires 'maxQueryTerms' to be greater than 0");
  return {
    maxQueryTerms,
    minTermFreq: reader.integer('min_term_freq') ?? 2,
    minDocFreq: reader.integer('min_doc_freq') ?? 5,
    maxDocFreq: reader.integer('max_doc_freq') ?? Infinity,
    minWordLength: reader.integer(legacyKey(reader, node, 'min_word_length', 'min_word_len')) ?? 0,
    maxWordLength: reader.integer(legacyKey(reader, node, 'max_word_length', 'max_word_len')) ?? 0,
    stopWords: new Set(reader.strings('stop_words')),
    boostTerms: Math.fround(reader.number('boost_terms') ?? 0),
  };
}

function searchedFields(
  shard: ShardContext,
  given: readonly string[] | undefined,
  failsOnUnsupported: boolean,
): string[] {
  if (!given) return [...defaultFields(shard).keys()];
  return given.flatMap((name) => {
    const field = shard.index.mapping.field(name);
    if (!field || holdsStrings(field)) return [field?.name ?? name];
    if (failsOnUnsupported) throw illegalArgument(`more_like_this only supports text/keyword fields: [${name}]`);
    return [];
  });
}

/** The words of the items, by field. A document that the request brings along counts with all of its fields. */
function itemWords(shard: ShardContext, items: readonly Item[], fields: readonly string[]): Map<string, string[]> {
  const words = new Map<string, string[]>();
  for (const item of items) {
    for (const [name, { tokens = [] }] of indexedForm(shard, item)?.fields ?? []) {
      const isWanted = (item.fields ?? (item.doc ? ['*'] : fields)).some(
        (pattern) => matchesWildcard(pattern, name) && (pattern === name || !name.startsWith('_')),
      );
      if (isWanted)
        words.set(name, [...(words.get(name) ?? []), ...tokens.map(({ term }) => term).sort(compareCodePoints)]);
    }
  }
  return inHashOrder(words);
}

function likenessQuery(shard: ShardContext, fields: readonly string[], options: Likeness): Query {
  const { analysis, mapping } = shard.index;
  const { like, unlike } = options;
  const analyzer =
    analysis.analyzer(options.analyzer ?? '') ??
    mapping.field(fields[0])?.searchAnalyzer ??
    analysis.defaultSearchAnalyzer;
  const textWords = (texts: readonly string[]): string[] =>
    texts.flatMap((text) => analyzer.analyze(text).tokens.map(({ term }) => term));
  // The server fetches the documents to be unlike only along with some to be like.
  const unwanted = itemWords(shard, like.items.length > 0 ? unlike.items : [], fields);
  unwanted.set(fields[0], [...(unwanted.get(fields[0]) ?? []), ...textWords(unlike.texts)]);

  function termsOf(words: readonly string[], field: string, candidates: readonly string[]): Query[] {
    const skipped = new Set(unwanted.get(field));
    return bestTerms(
      shard,
      words.filter((word) => !skipped.has(word)),
      candidates,
      options,
    );
  }

  const groups: Query[][] = [];
  if (like.items.length > 0)
    groups.push([...itemWords(shard, like.items, fields)].flatMap(([field, words]) => termsOf(words, field, [field])));
  if (like.texts.length > 0) groups.push(termsOf(textWords(like.texts), fields[0], fields));
  return BooleanQuery.of(
    shard,
    'should',
    groups.map((terms) => applyMinimumShouldMatch(BooleanQuery.of(shard, 'should', terms), options.minimumShouldMatch)),
  );
}

function readLegacyExamples(reader: ObjectReader, node: Node): Json[] {
  if (!node.dialect.get(HAS_LEGACY_SYNTAX)) return [];
  return ['like_text', 'ids', 'docs']
    .filter((key) => reader.has(key))
    .flatMap((key) => {
      warnOfReplacedKey(node, key, 'like');
      return (reader.list(key) ?? []).map((example) => (key === 'ids' ? { _id: example } : example));
    });
}

export const moreLikeThis: QueryParser = (body, context) => {
  const { node } = context;
  const reader = queryReader(body, 'more_like_this');
  const like = parseExamples([...(reader.list('like') ?? []), ...readLegacyExamples(reader, node)], node);
  const unlike = parseExamples(reader.list('unlike') ?? [], node);
  const options = {
    ...readSelection(reader, node),
    like,
    unlike,
    analyzer: reader.string('analyzer'),
    minimumShouldMatch: reader.string('minimum_should_match') ?? '30%',
  };
  const [given, includesItems] = [reader.texts('fields'), reader.boolean('include')];
  const failsOnUnsupported = reader.boolean('fail_on_unsupported_field') ?? true;

  const bind = finishQuery(reader, context, ({ shard }) => {
    const fields = searchedFields(shard, given, failsOnUnsupported);
    if (fields.length === 0) return new MatchNoneQuery(shard);
    if (
      !given &&
      fields[0] === '*' &&
      like.texts.length + unlike.texts.length > 0 &&
      !node.dialect.get(LIKES_UNNAMED_FIELDS)
    ) {
      throw illegalArgument(
        '[more_like_this] query cannot infer the field to analyze the free text, you should update the [index.query.default_field] index setting to a field that exists in the mapping or set the [fields] option in the query.',
      );
    }
    if (!given && like.items.length > 0 && node.dialect.get(SEARCHES_ALL_FIELD))
      throw unsupported('[more_like_this] with documents and without [fields] in this release');
    const text = `like:${like.texts.length === 0 ? null : `[${like.texts.join(', ')}]`}`;
    const query = new DeferredQuery(shard, 'MoreLikeThisQuery', text, likenessQuery(shard, fields, options));
    const excluded = includesItems ? [] : like.items.flatMap(({ id }) => id ?? []);
    if (excluded.length === 0) return query;
    return new BooleanQuery(shard, [
      { occur: 'should', query },
      { occur: 'must_not', query: idsQuery(shard, excluded, shard.index.mapping.typeNames) },
    ]);
  });
  if (like.texts.length + like.items.length === 0) throw parsingError("more_like_this requires 'like' to be specified");
  if (given?.length === 0) throw parsingError("more_like_this requires 'fields' to be non-empty");
  return bind;
};

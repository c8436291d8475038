import fc from 'fast-check';
import { SIMILARITY_FIELDS, address, day, decimal, point, smallInteger, tag, word, words } from './search-documents.js';

type Query = Record<string, unknown>;
type Shape = Record<string, fc.Arbitrary<unknown>>;

const oneOf = fc.constantFrom;
const few = <T>(item: fc.Arbitrary<T>, minLength = 1) => fc.array(item, { minLength, maxLength: 3 });
const boost = oneOf(0.5, 1.7, 3);
const operator = oneOf('and', 'or');
const minimum = oneOf<unknown>(1, 2, -1, '60%', '2<-25%');
const textField = oneOf(
  'title',
  'body',
  'body.english',
  'body.graph',
  'body.flat',
  'body.indexed',
  'typed',
  'typed._2gram',
);
const plainField = oneOf('title', 'body');
const fieldList = fc.subarray(['title^2', 'body', 'body.english', 'body.graph', 'tags'], { minLength: 1 });
const stem = word.map((text) => text.slice(0, 2));
const rewrite = oneOf(
  'constant_score',
  'scoring_boolean',
  'constant_score_boolean',
  'top_terms_2',
  'top_terms_boost_2',
  'top_terms_blended_freqs_3',
);

function options(required: Shape, optional: Shape = {}) {
  return fc.record({ ...required, ...optional }, { requiredKeys: Object.keys(required) });
}

function query(name: string, required: Shape, optional: Shape = {}): fc.Arbitrary<Query> {
  return options(required, { ...optional, boost }).map((body) => ({ [name]: body }));
}

function onField(
  name: string,
  field: string | fc.Arbitrary<string>,
  required: Shape,
  optional: Shape = {},
): fc.Arbitrary<Query> {
  const names = typeof field === 'string' ? fc.constant(field) : field;
  return fc.tuple(names, options(required, { ...optional, boost })).map(([key, body]) => ({ [name]: { [key]: body } }));
}

const fullText = fc.oneof(
  onField(
    'match',
    textField,
    { query: words(4) },
    { operator, minimum_should_match: minimum, auto_generate_synonyms_phrase_query: fc.boolean() },
  ),
  onField('match', oneOf(...SIMILARITY_FIELDS), { query: words(3) }),
  onField(
    'match',
    plainField,
    { query: words(2), fuzziness: oneOf<unknown>(1, 2, 'AUTO') },
    { prefix_length: fc.nat(3), fuzzy_transpositions: fc.boolean() },
  ),
  onField('match_phrase', textField, { query: words(3) }, { slop: fc.nat(4) }),
  onField(
    'match_phrase_prefix',
    textField,
    { query: words(3).map((text) => text.slice(0, -1)) },
    { slop: fc.nat(2), max_expansions: oneOf(1, 50) },
  ),
  onField('match_bool_prefix', textField, { query: words(3) }, { operator }),
  onField(
    'common',
    plainField,
    { query: words(4), cutoff_frequency: oneOf(0.2, 0.4, 12) },
    { low_freq_operator: operator, minimum_should_match: minimum },
  ),
  query(
    'multi_match',
    { query: words(3), fields: fieldList },
    { type: oneOf('best_fields', 'most_fields', 'cross_fields', 'phrase'), operator, tie_breaker: oneOf(0.3, 1) },
  ),
  query(
    'more_like_this',
    {
      like: few(fc.oneof(words(8), fc.record({ _id: oneOf('0', '1'), routing: oneOf('0', '1') }))),
      fields: oneOf(['body'], ['title', 'body']),
      min_term_freq: oneOf(1, 2),
    },
    { max_query_terms: oneOf(2, 4), min_doc_freq: oneOf(1, 9), boost_terms: boost, include: fc.boolean() },
  ),
);

function spaced(parts: fc.Arbitrary<string>[]) {
  return fc.array(fc.oneof(...parts), { minLength: 1, maxLength: 5 }).map((list) => list.join(' '));
}

const { classic } = fc.letrec<{ classic: string; operand: string }>((tie) => ({
  operand: fc.oneof(
    { maxDepth: 2 },
    { weight: 4, arbitrary: word },
    oneOf(
      'ba*',
      'p?ne',
      'oak~',
      'pine~1',
      '/[ao].*/',
      '"old oak"',
      '"the tall pine"~2',
      'elm^2',
      'count:[2 TO 7}',
      'price:>=2.5',
      'tags:red',
      '_exists_:host',
      'title:*',
    ),
    tie('classic').map((inner) => `(${inner})`),
    tie('classic').map((inner) => `title:(${inner})^0.5`),
  ),
  classic: fc
    .array(fc.tuple(oneOf('', '', '', 'AND ', 'OR '), oneOf('', '', '', '+', '-', 'NOT '), tie('operand')), {
      minLength: 1,
      maxLength: 4,
    })
    .map((clauses) => clauses.map((parts, index) => parts.slice(index === 0 ? 1 : 0).join('')).join(' ')),
}));

const queryStrings = fc.oneof(
  query(
    'query_string',
    { query: classic, fields: fieldList },
    {
      default_operator: operator,
      minimum_should_match: minimum,
      type: oneOf('best_fields', 'most_fields', 'cross_fields'),
    },
  ),
  query(
    'simple_query_string',
    {
      query: spaced([
        word,
        word,
        oneOf('+', '|', '-', '(', ')', '"', '-oak', 'pi*', 'elm~1', '"old oak"~2', 'ash+fir'),
      ]),
      fields: fieldList,
    },
    {
      default_operator: operator,
      minimum_should_match: minimum,
      flags: oneOf('ALL', 'OR|AND|PREFIX', 'PHRASE|WHITESPACE|NOT'),
    },
  ),
);

function rangeOn(field: string, bound: fc.Arbitrary<unknown>, extra: Shape = {}) {
  return fc.oneof(
    onField('range', field, { gte: bound }, { lt: bound, ...extra }),
    onField('range', field, { lte: bound }, { gt: bound, ...extra }),
  );
}

const termLevel = fc.oneof(
  ...Object.entries({
    body: word,
    tags: tag,
    count: smallInteger,
    price: decimal,
    planted: day,
    alive: fc.boolean(),
    host: address,
    ages: smallInteger,
  } as Shape).flatMap(([field, value]) => [onField('term', field, { value }), query('terms', { [field]: few(value) })]),
  rangeOn('count', fc.oneof(smallInteger, decimal)),
  rangeOn('price', decimal),
  rangeOn('tags', tag),
  rangeOn('host', address),
  rangeOn(
    'planted',
    fc.oneof(
      day,
      day.map((date) => `${date}||+3d/M`),
    ),
    { time_zone: oneOf('+05:00', 'America/Lima') },
  ),
  rangeOn('ages', smallInteger, { relation: oneOf('within', 'contains', 'intersects') }),
  query('exists', { field: oneOf('tags', 'place', 'typed', 'ages', 'absent', 'p*') }),
  query('ids', { values: few(smallInteger.map(String)) }),
  onField('prefix', textField, { value: stem }, { rewrite }),
  onField('wildcard', plainField, { value: oneOf('p*n?', '*a*', 'o??') }, { rewrite }),
  onField('regexp', plainField, { value: oneOf('pin[et]s?', '~(oak)&o.*', '.{3}') }, { rewrite }),
  onField(
    'fuzzy',
    plainField,
    { value: fc.oneof(word, oneOf('pnie', 'aok')) },
    { fuzziness: fc.nat(2), max_expansions: oneOf(1, 2), prefix_length: fc.nat(2), rewrite },
  ),
  onField('terms_set', 'body', { terms: few(word), minimum_should_match_field: fc.constant('price') }),
);

const { span } = fc.letrec<{ span: Query }>((tie) => {
  const clause = (name: string, required: Shape, optional?: Shape) =>
    options(required, optional).map((body) => ({ [name]: body }));
  return {
    span: fc.oneof(
      { maxDepth: 2 },
      { weight: 3, arbitrary: clause('span_term', { body: word }) },
      clause('span_multi', { match: stem.map((body) => ({ prefix: { body } })) }),
      clause('span_near', { clauses: few(tie('span'), 2), slop: fc.nat(5), in_order: fc.boolean() }),
      clause('span_or', { clauses: few(tie('span')) }),
      clause('span_first', { match: tie('span'), end: fc.nat(6) }),
      clause('span_not', { include: tie('span'), exclude: tie('span') }, { pre: fc.nat(2), post: fc.nat(2) }),
      clause('span_containing', { big: tie('span'), little: tie('span') }),
      clause('span_within', { big: tie('span'), little: tie('span') }),
    ),
  };
});

// Rules stay small: on deeper ones the real 7.3 reports intervals that are not there, or loops for ever.
const arrangement = { ordered: fc.boolean(), max_gaps: fc.nat(4) };
const pairOfWords = fc.uniqueArray(word, { minLength: 1, maxLength: 2 });
const matchRule = (extra: Shape = {}) =>
  options({ query: pairOfWords.map((list) => list.join(' ')), ...extra }, arrangement).map((match) => ({ match }));
const wordRules = pairOfWords.map((list) => list.map((text) => ({ match: { query: text } })));
const relation = oneOf(
  'containing',
  'contained_by',
  'not_containing',
  'not_contained_by',
  'overlapping',
  'not_overlapping',
  'before',
  'after',
);
const rule = fc.oneof(
  matchRule(),
  matchRule({ filter: fc.tuple(relation, matchRule()).map(([name, other]) => ({ [name]: other })) }),
  stem.map((prefix) => ({ prefix: { prefix } })),
  wordRules.map((intervals) => ({ any_of: { intervals } })),
  options({ intervals: wordRules }, arrangement).map((body) => ({ all_of: body })),
);

const specialized = fc.oneof(
  query('geo_distance', { place: point, distance: oneOf('90km', '120mi') }),
  query('geo_bounding_box', {
    place: fc
      .tuple(point, decimal)
      .map(([{ lat, lon }, size]) => ({ top: lat + size, left: lon - size, bottom: lat, right: lon })),
  }),
  query('rank_feature', { field: fc.constant('fame') }),
  query('rank_feature', { field: fc.constant('fame'), log: fc.record({ scaling_factor: oneOf(1, 4) }) }),
  query('rank_feature', { field: fc.constant('fame'), sigmoid: fc.record({ pivot: decimal, exponent: decimal }) }),
  query('distance_feature', { field: fc.constant('planted'), origin: day, pivot: oneOf('7d', '36h') }),
  query('parent_id', { type: fc.constant('tree'), id: oneOf('0', '1') }),
);

const decay = fc.oneof(
  fc.record({
    count: options({ origin: smallInteger, scale: oneOf(2, 4.5) }, { offset: decimal, decay: oneOf(0.2, 0.9) }),
    multi_value_mode: oneOf('min', 'max', 'avg', 'sum'),
  }),
  fc.record({ planted: options({ origin: day, scale: oneOf('10d', '500h') }, { offset: fc.constant('2d') }) }),
);
const factor = options(
  { field: oneOf('count', 'price'), missing: decimal },
  { factor: decimal, modifier: oneOf('log1p', 'log2p', 'ln1p', 'ln2p', 'square', 'sqrt') },
);
const scoreFunction = fc.oneof(
  options({ weight: decimal }, { filter: termLevel }),
  options({ field_value_factor: factor }, { weight: decimal, filter: termLevel }),
  ...['gauss', 'exp', 'linear'].map((curve) => options({ [curve]: decay }, { weight: decimal })),
);
const scoreMode = oneOf('none', 'avg', 'sum', 'max', 'min');
const onNotes = fc.oneof(
  onField('match', 'notes.text', { query: words(2) }),
  rangeOn('notes.stars', smallInteger),
  query('match_all', {}),
);

const { compound } = fc.letrec<{ compound: Query; inner: Query }>((tie) => ({
  inner: fc.oneof(
    { maxDepth: 2 },
    { weight: 2, arbitrary: fullText },
    { weight: 2, arbitrary: termLevel },
    query('match_all', {}),
    tie('compound'),
  ),
  compound: fc.oneof(
    {
      weight: 5,
      arbitrary: query(
        'bool',
        {},
        {
          must: few(tie('inner')),
          should: few(tie('inner')),
          filter: tie('inner'),
          must_not: tie('inner'),
          minimum_should_match: oneOf(0, 1, 2),
        },
      ),
    },
    query('bool', { should: few(tie('inner'), 2) }, { must: tie('inner') }),
    query('dis_max', { queries: few(tie('inner')) }, { tie_breaker: oneOf(0.3, 1) }),
    query('constant_score', { filter: tie('inner') }),
    query('boosting', { positive: tie('inner'), negative: tie('inner'), negative_boost: oneOf(0.2, 0.5) }),
    {
      weight: 3,
      arbitrary: query(
        'function_score',
        { functions: few(scoreFunction) },
        {
          query: tie('inner'),
          score_mode: oneOf('multiply', 'sum', 'avg', 'first', 'max', 'min'),
          boost_mode: oneOf('multiply', 'replace', 'sum', 'avg', 'max', 'min'),
          max_boost: decimal,
        },
      ),
    },
    query('nested', { path: fc.constant('notes'), query: onNotes }, { score_mode: scoreMode }),
    query(
      'has_child',
      { type: fc.constant('tree'), query: tie('inner') },
      { score_mode: scoreMode, min_children: oneOf(1, 2), max_children: oneOf(3, 9) },
    ),
    query('has_parent', { parent_type: fc.constant('grove'), query: tie('inner') }, { score: fc.boolean() }),
  ),
}));

export const QUERY_FAMILIES: Record<string, fc.Arbitrary<Query>> = {
  'full-text': fullText,
  'query string': queryStrings,
  'term-level': termLevel,
  span,
  intervals: rule.map((body) => ({ intervals: { body } })),
  specialized,
  compound,
};

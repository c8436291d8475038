import fc from 'fast-check';

export const WORDS = [
  'oak',
  'oaks',
  'ash',
  'elm',
  'the',
  'of',
  'pine',
  'pines',
  'pint',
  'tall',
  'old',
  'bark',
  'barks',
  'fir',
];
export const TAGS = ['red', 'Red', 'reed', 'green', 'grey', 'blue'];

export const word = fc.constantFrom(...WORDS);
export const words = (maxLength: number, minLength = 1) =>
  fc.array(word, { minLength, maxLength, size: 'max' }).map((list) => list.join(' '));
export const tag = fc.constantFrom(...TAGS);
export const smallInteger = fc.integer({ min: 0, max: 12 });
export const decimal = fc.integer({ min: 1, max: 60 }).map((tenths) => tenths / 10);
export const day = fc
  .integer({ min: 1, max: 28 })
  .map((date) => `2021-0${1 + (date % 3)}-${String(date).padStart(2, '0')}`);
export const address = fc.tuple(fc.nat(2), fc.nat(9)).map(([net, host]) => `10.0.${net}.${host}`);
export const point = fc.record({
  lat: fc.integer({ min: 400, max: 440 }).map((n) => n / 10),
  lon: fc.integer({ min: -30, max: 30 }).map((n) => n / 10),
});

const SIMILARITIES = {
  tuned: { type: 'BM25', k1: 2, b: 0.3 },
  dfr_g: { type: 'DFR', basic_model: 'g', after_effect: 'l', normalization: 'h2', 'normalization.h2.c': '3.0' },
  dfr_ine: { type: 'DFR', basic_model: 'ine', after_effect: 'b', normalization: 'h3' },
  dfr_if: { type: 'DFR', basic_model: 'if', after_effect: 'b', normalization: 'z' },
  dfi: { type: 'DFI', independence_measure: 'standardized' },
  ib_ll: { type: 'IB', distribution: 'll', lambda: 'df', normalization: 'h1' },
  ib_spl: { type: 'IB', distribution: 'spl', lambda: 'ttf', normalization: 'no' },
  dirichlet: { type: 'LMDirichlet', mu: 20 },
  jelinek: { type: 'LMJelinekMercer', lambda: 0.7 },
};
const SIMILARITY_NAMES = [...Object.keys(SIMILARITIES), 'boolean'];

/** The title again, once for each similarity. */
export const SIMILARITY_FIELDS = SIMILARITY_NAMES.map((name) => `title.${name}`);

export function indexDefinition(shards: number) {
  const filter = {
    graph: { type: 'synonym_graph', synonyms: ['fir, tall pine', 'old oak, ash bark, elm'] },
    flat: { type: 'synonym', synonyms: ['oak, oaks', 'pine, fir'] },
  };
  const analyzer = {
    graph: { tokenizer: 'standard', filter: ['graph'] },
    flat: { tokenizer: 'standard', filter: ['flat'] },
  };
  const titleFields = Object.fromEntries(
    SIMILARITY_NAMES.map((similarity) => [similarity, { type: 'text', similarity }]),
  );
  const bodyFields = {
    english: { type: 'text', analyzer: 'english' },
    graph: { type: 'text', analyzer: 'standard', search_analyzer: 'graph' },
    flat: { type: 'text', analyzer: 'flat' },
    indexed: { type: 'text', index_phrases: true, index_prefixes: {} },
  };
  const properties = {
    title: { type: 'text', fields: titleFields },
    body: { type: 'text', fields: bodyFields },
    typed: { type: 'search_as_you_type' },
    tags: { type: 'keyword' },
    count: { type: 'integer' },
    price: { type: 'float' },
    planted: { type: 'date' },
    alive: { type: 'boolean' },
    host: { type: 'ip' },
    ages: { type: 'integer_range' },
    place: { type: 'geo_point' },
    fame: { type: 'rank_feature' },
    notes: { type: 'nested', properties: { text: { type: 'text' }, stars: { type: 'integer' } } },
    kin: { type: 'join', relations: { grove: 'tree' } },
  };
  const settings = {
    number_of_shards: shards,
    number_of_replicas: 0,
    refresh_interval: -1,
    similarity: SIMILARITIES,
    analysis: { filter, analyzer },
  };
  return { settings, mappings: { properties } };
}

/** For a server without modules: the same fields, with what the core has in place of theirs. */
export function coreIndexDefinition(shards: number) {
  const { settings, mappings } = indexDefinition(shards);
  const { body } = mappings.properties;
  const text = (analyzer: string) => ({ type: 'text', analyzer });
  const properties = {
    ...mappings.properties,
    body: {
      ...body,
      fields: { ...body.fields, english: text('stop'), graph: text('simple'), flat: text('whitespace') },
    },
    typed: { type: 'text' },
    fame: { type: 'float' },
    kin: { type: 'object', enabled: false },
  };
  return { settings: { ...settings, analysis: {} }, mappings: { properties } };
}

const oneOrMore = <T>(value: fc.Arbitrary<T>) => fc.oneof(value, fc.array(value, { minLength: 1, maxLength: 3 }));

const document = fc.record(
  {
    title: words(5),
    body: fc.oneof(oneOrMore(words(12)), words(70)),
    typed: words(6),
    tags: oneOrMore(tag),
    count: oneOrMore(smallInteger),
    price: decimal,
    planted: day,
    alive: fc.boolean(),
    host: address,
    ages: fc.tuple(smallInteger, fc.nat(4)).map(([gte, width]) => ({ gte, lte: gte + width })),
    place: point,
    fame: decimal,
    notes: fc.array(fc.record({ text: words(4), stars: smallInteger }), { maxLength: 3 }),
  },
  { requiredKeys: ['title', 'body'] },
);

const GROVES = 6;

/** The lines of a bulk request. The first documents are parents, and each of the others is a child of one of them. */
export const bulkLines = fc
  .array(fc.tuple(document, fc.nat(GROVES - 1)), { minLength: 25, maxLength: 40 })
  .map((entries) =>
    entries.flatMap(([source, grove], id) => {
      const parent = String(id < GROVES ? id : grove);
      return [
        { index: { _id: String(id), routing: parent } },
        { ...source, kin: id < GROVES ? 'grove' : { name: 'tree', parent } },
      ];
    }),
  );

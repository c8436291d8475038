import { expect } from 'chai';
import fc from 'fast-check';
import type { EngineOptions } from '../../../engine/index.js';
import { engineClient } from '../client.js';

const SEED = 20_190_731;
const RUNS = 120;
const PROTOTYPE_KEYS = ['__proto__', 'constructor', 'prototype', 'toString', 'hasOwnProperty', 'valueOf'];

const SETTINGS = {
  number_of_shards: 2,
  refresh_interval: '2s',
  'mapping.depth.limit': 9,
  similarity: { flat: { type: 'BM25', b: 0 } },
  analysis: {
    char_filter: { signs: { type: 'mapping', mappings: ['& => and'] } },
    tokenizer: { grams: { type: 'ngram', min_gram: 2, max_gram: 3, token_chars: ['letter'] } },
    filter: { alike: { type: 'synonym', synonyms: ['sea, ocean'] }, pairs: { type: 'shingle', max_shingle_size: 3 } },
    analyzer: { own: { char_filter: ['signs'], tokenizer: 'standard', filter: ['lowercase', 'alike', 'pairs'] } },
    normalizer: { lower: { filter: ['lowercase'] } },
  },
};

const MAPPING = {
  dynamic: true,
  _meta: { by: 'me' },
  _source: { excludes: ['pin'] },
  dynamic_date_formats: ['yyyy-MM'],
  dynamic_templates: [{ words: { match: 'w_*', match_mapping_type: 'string', mapping: { type: 'keyword' } } }],
  properties: {
    title: { type: 'text', analyzer: 'own', copy_to: 'all', fields: { raw: { type: 'keyword', normalizer: 'lower' } } },
    size: { type: 'long', null_value: 0, coerce: true },
    price: { type: 'scaled_float', scaling_factor: 10 },
    day: { type: 'date', format: 'yyyy-MM-dd||epoch_millis', locale: 'de' },
    years: { type: 'integer_range' },
    host: { type: 'ip' },
    pin: { type: 'geo_point', ignore_malformed: false },
    area: { type: 'geo_shape', orientation: 'left' },
    hint: { type: 'completion', contexts: [{ name: 'near', type: 'geo', precision: 4 }] },
    parts: { type: 'nested', include_in_parent: true, properties: { done: { type: 'boolean' } } },
  },
};

const DOCUMENT = {
  title: ['Sea & sky'],
  size: 3,
  price: 1.5,
  day: '2020-02-03',
  years: { gte: 1, lt: 5 },
  host: '10.0.0.1',
  pin: { lat: 1, lon: 2 },
  area: {
    type: 'linestring',
    coordinates: [
      [0, 0],
      [1, 1],
    ],
  },
  hint: { input: ['sea'], weight: 2, contexts: { near: [{ lat: 1, lon: 2 }] } },
  parts: [{ done: true, w_note: 'x' }],
  'extra.month': '2020-02',
};

const keys = fc.constantFrom(
  ...PROTOTYPE_KEYS,
  '',
  '.',
  'a.b',
  '_id',
  'type',
  'properties',
  'fields',
  'enabled',
  'path',
);
const scalars = fc.constantFrom(
  null,
  true,
  -1,
  0,
  1.5,
  1e40,
  '',
  ' ',
  '*',
  '{name}',
  'nested',
  'alias',
  'join',
  'NaN',
  ...PROTOTYPE_KEYS,
);
const small = fc.oneof(
  scalars,
  fc.array(scalars, { maxLength: 2 }),
  fc.tuple(keys, scalars).map((entry) => Object.fromEntries([entry])),
);
const values = fc.oneof(
  scalars,
  small,
  fc.array(small, { maxLength: 2 }),
  fc.tuple(keys, small).map((entry) => Object.fromEntries([entry])),
);
const mutations = fc.array(
  fc.record({ place: fc.nat(9999), key: fc.option(keys, { freq: 2 }), value: fc.option(values) }),
  { minLength: 1, maxLength: 2 },
);

type Mutation = { place: number; key: string | null; value: unknown };

/** Gives one entry, anywhere in the value, another key or another value. */
function mutate(original: unknown, { place, key, value }: Mutation): unknown {
  let target = -1;
  let seen = 0;
  function copy(node: unknown): unknown {
    if (typeof node !== 'object' || node === null) return node;
    const entries = Object.entries(node).map(([name, child]) => {
      if (seen++ !== target) return [name, copy(child)];
      return key === null ? [name, value] : [key, child];
    });
    return Array.isArray(node) ? entries.map(([, child]) => child) : Object.fromEntries(entries);
  }
  copy(original);
  [target, seen] = [place % seen, 0];
  return copy(original);
}

const ERAS: [EngineOptions, string][] = [
  [{}, '_doc'],
  [{ dialect: 'opensearch-2' }, '_doc'],
  [{ dialect: '5' }, 'page'],
];

describe('mutated settings, mappings and documents', () => {
  for (const [options, type] of ERAS) {
    const { engine, send } = engineClient(options);
    const typed = (mapping: unknown) => (type === '_doc' ? mapping : { [type]: mapping });

    function statuses(settings: unknown, mapping: unknown, document: unknown): number[] {
      engine.reset();
      const requests: [string, unknown?][] = [
        ['PUT /maps', { settings, mappings: typed(mapping) }],
        [`PUT /maps/${type}/1?refresh`, document],
        [`PUT /maps/_mapping${type === '_doc' ? '' : `/${type}`}`, MAPPING],
        ['PUT /_template/maps', { template: 'm*', settings, mappings: typed(mapping) }],
        ['PUT /more', { settings: SETTINGS, mappings: typed(MAPPING) }],
        ['GET /maps'],
        ['GET /maps/_mapping/field/*?include_defaults'],
      ];
      return requests.map(([line, body]) => {
        const { status, text } = send(line, body);
        expect(text, line).not.to.contain('engine_fault');
        return status;
      });
    }

    it(`never cause an internal error in dialect ${engine.dialect}`, () => {
      expect(Math.max(...statuses(SETTINGS, MAPPING, DOCUMENT))).to.equal(201);
      const property = fc.property(fc.nat(2), mutations, (part, changes) => {
        const [settings, mapping, document] = [SETTINGS, MAPPING, DOCUMENT].map((body, at) =>
          at === part ? changes.reduce<unknown>(mutate, body) : body,
        );
        statuses(settings, mapping, document);
      });
      fc.assert(property, { seed: SEED, numRuns: RUNS });
    });
  }
});

describe('the names of prototype members', () => {
  for (const name of PROTOTYPE_KEYS) {
    it(`are ordinary data: ${name}`, () => {
      const { ok, send } = engineClient();
      const under = (json: string): string => `{"${name}":${json}}`;
      const settings = `{"analysis":{"filter":${under('{"type":"stop"}')},"analyzer":{"own":{"tokenizer":"lowercase","filter":"${name}"}}}}`;
      const field = '{"type":"text","analyzer":"own"}';
      ok(
        'PUT /maps',
        `{"settings":${settings},"mappings":{"_meta":${under('1')},"properties":${under(`{"properties":${under(field)}}`)}}}`,
      );
      ok(`PUT /maps/_doc/${name}`, under(under('"Old"')));
      ok(`POST /maps/_update/${name}?refresh`, `{"doc":${under(under('"New4"'))}}`);
      expect(send(`GET /maps/_source/${name}?_source=${name}.*`).text).to.equal(under(under('"New4"')));
      expect(ok(`GET /maps/_count?q=${name}.${name}:new`).count).to.equal(1);
      expect(send('GET /maps').text)
        .to.contain(under(field))
        .and.contain(`"_meta":${under('1')}`)
        .and.contain(under('{"type":"stop"}'));
      expect(Object.keys(Object.prototype)).to.eql([]);
    });
  }
});

import { queries } from './orchard.js';

const sweet = { match: { notes: 'sweet' } };
const dessert = { term: { kind: 'dessert' } };
const tall = { script: { script: "doc['height'].value > 5" } };

export const COMPOUND = queries(
  [
    'bool adds what must and should match',
    { bool: { must: sweet, should: { match: { name: 'red' } }, must_not: { term: { kind: 'plum' } } } },
    '1:1.4033653 3:0.5389965',
  ],
  ['filters do not score', { bool: { filter: dessert } }, '1:0 4:0'],
  [
    'options may be needed',
    { bool: { should: [sweet, dessert, { term: { ripe: true } }], minimum_should_match: 2 } },
    '1:1.8356681 4:1.5676188 3:1.077993',
  ],
  [
    'a clause that cannot match spares the others',
    { bool: { must: { term: { height: 'tall' } }, filter: { match_none: {} } } },
    '',
  ],
  ['constant_score', { constant_score: { filter: sweet, boost: 1.5 } }, '1:1.5 3:1.5 4:1.5'],
  [
    'dis_max',
    { dis_max: { queries: [{ match: { name: 'red' } }, { match: { notes: 'red' } }], tie_breaker: 0.5 } },
    '4:1.1916167 1:1.1563252 5:0.5155619',
  ],
  [
    'boosting',
    { boosting: { positive: sweet, negative: dessert, negative_boost: 0.1 } },
    '3:0.5389965 4:0.07650273 1:0.049408015',
  ],
  [
    'weights under filters',
    {
      function_score: {
        functions: [
          { filter: dessert, weight: 3 },
          { filter: sweet, weight: 2 },
        ],
        score_mode: 'sum',
      },
    },
    '1:5 4:5 3:2 2:1 5:1',
  ],
  [
    'a factor never sees nested objects',
    { function_score: { field_value_factor: { field: 'height', modifier: 'sqrt' } } },
    '3:3.4641016 5:3 2:2.6457512 1:2 4:1.7320508',
  ],
  ['a script never sees nested objects', tall, '2:1 3:1 5:1'],
  [
    'a threshold never sees nested objects',
    { function_score: { field_value_factor: { field: 'height' }, min_score: 8 } },
    '3:12 5:9',
  ],
  [
    'a decay over numbers',
    { function_score: { gauss: { height: { origin: 7, scale: 2, offset: 1 } } } },
    '2:1 5:0.8408964 1:0.5 4:0.2102241 3:0.0625',
  ],
  [
    'a decay over dates',
    {
      function_score: {
        query: sweet,
        exp: { planted: { origin: '2012-03-15', scale: '365d' } },
        boost_mode: 'replace',
      },
    },
    '3:1 4:0.5 1:0.2495257',
  ],
  [
    'a decay over places',
    { function_score: { linear: { place: { origin: '50,0', scale: '200km' } } } },
    '1:1 2:0.6705484 3:0.34314957 4:0.017847128 5:0',
  ],
  [
    'seeded random scores',
    { function_score: { random_score: { seed: 3, field: 'height' } } },
    '4:0.9487929 2:0.9390878 3:0.7919412 5:0.37160438 1:0.006431937',
  ],
  [
    'script_score',
    { script_score: { query: sweet, script: { source: "_score * doc['height'].value" } } },
    '3:6.4679585 4:2.2950819 1:1.9763205',
  ],
  ['a negative score', { script_score: { query: sweet, script: { source: '-1' } } }, '400 illegal_argument_exception'],
  [
    'distance_feature',
    { distance_feature: { field: 'planted', origin: '2013-03-15', pivot: '365d' } },
    '4:0.9972678 5:0.5006859 3:0.499316 2:0.3327256 1:0.249658',
  ],
);

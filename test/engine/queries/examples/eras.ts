import { type Example, queries } from './orchard.js';

const sweet = { match: { notes: 'sweet' } };
const kinds = { terms: { kind: ['apple', 'dessert'] } };
const doubled = { function_score: { query: sweet, script_score: { script: '_score * 2' } } };
const box = {
  type: 'envelope',
  coordinates: [
    [0.5, 52.5],
    [2.5, 50.5],
  ],
};
const word = (notes: string) => ({ span_term: { notes } });
const aggregation = (only: object) => ({ size: 0, aggs: { only } });

/** What other releases answer differently, by their version. */
export const ERAS: Record<string, Example[]> = {
  '5.6.16': [
    ...queries(
      ['terms scores outside of filters', kinds, '1:1.3862944 2:0.6931472 4:0.6931472'],
      ['a lone script replaces the score', doubled, '4:1.4269463 3:1.0204754 1:0.81778777'],
      ['booleans are lenient', { term: { ripe: 'no' } }, '2:0.87546873 4:0.87546873'],
      ['ranges have short keys', { range: { height: { ge: 9 }, _name: 'tall' } }, '3:1 5:1'],
      [
        'simple phrases add up over fields',
        { simple_query_string: { query: '"red apple"', fields: ['name', 'notes'] } },
        '1:2.458868',
      ],
      [
        'query strings can make phrases',
        { query_string: { query: 'notes:red-apple', auto_generate_phrase_queries: true } },
        '1:0.81778777',
      ],
      [
        'more_like_this has old keys',
        { mlt: { fields: ['notes'], like_text: 'sour a', min_word_len: 2, min_term_freq: 1, min_doc_freq: 1 } },
        '2:0.957695 5:0.82875705',
      ],
      [
        'phrases have no zero_terms_query',
        { match_phrase: { notes: { query: '', zero_terms_query: 'all' } } },
        '400 parsing_exception',
      ],
    ),
    ['fielddata_fields', { fielddata_fields: ['height'] }, { height: [4] }],
    ['totals are always tracked', { track_total_hits: false }, '400 parsing_exception'],
    [
      'terms are not ordered by _key',
      aggregation({ terms: { field: 'kind', order: { _key: 'asc' } } }),
      '500 aggregation_execution_exception',
    ],
    [
      'a pattern has its own object',
      aggregation({ terms: { field: 'kind', include: { pattern: 'p.*' } } }),
      { only: { doc_count_error_upper_bound: 0, sum_other_doc_count: 0, buckets: [{ key: 'plum', doc_count: 1 }] } },
    ],
  ],
  '6.8.9': [
    ...queries(
      ['terms is constant', kinds, '1:1 2:1 4:1'],
      ['a lone script multiplies the score', doubled, '4:1.1705337 3:0.5810345 1:0.48823035'],
      ['_all is gone', { match: { _all: 'apple' } }, ''],
      [
        'split_on_whitespace is ignored',
        { query_string: { query: 'wild crab', default_field: 'name', split_on_whitespace: true } },
        '5:2.8796847',
      ],
      ['a keyword has phrase prefixes', { match_phrase_prefix: { kind: 'pl' } }, '4:1.2039728'],
      [
        'excluded spans score',
        { span_not: { include: word('apple'), exclude: word('red'), pre: 1 } },
        '2:1.1857923 5:1.0311238',
      ],
      ['percolating needs no type', { percolate: { field: 'rule', document: { notes: 'rain' } } }, '3:0.2876821'],
    ),
    ['a large window is a failure', { size: 10_001 }, '500 query_phase_execution_exception'],
    [
      'the sum of nothing is null',
      aggregation({ stats: { field: 'absent' } }),
      { only: { count: 0, min: null, max: null, avg: null, sum: null } },
    ],
    [
      'composite takes missing',
      aggregation({ composite: { size: 1, sources: [{ kind: { terms: { field: 'kind', missing: '-' } } }] } }),
      { only: { after_key: { kind: '-' }, buckets: [{ key: { kind: '-' }, doc_count: 1 }] } },
    ],
  ],
  '7.10.2': [
    ...queries(
      ['terms may ignore case', { term: { kind: { value: 'pear', case_insensitive: true } } }, '3:1'],
      ['wildcards are normalized', { wildcard: { name: 'WI*' } }, '3:1 5:1'],
      ['shapes score nothing', { geo_shape: { plot: { shape: box } } }, '2:0 3:0'],
      [
        'a repeated word needs two tokens',
        { intervals: { notes: { match: { query: 'sweet sweet' } } } },
        '4:0.16666669',
      ],
      ['bool has a declarative parser', { bool: { disable_coord: true } }, '400 x_content_parse_exception'],
    ),
    [
      'fields',
      { fields: ['price', 'place', 'harvest', 'crops.*', { field: 'planted', format: 'yyyy' }] },
      {
        harvest: [{ gte: 30, lte: 35 }],
        planted: ['2010'],
        price: [0.1],
        'crops.crates': [1, 8],
        place: [{ coordinates: [0, 50], type: 'Point' }],
        'crops.grade': ['best', 'cider'],
      },
    ],
    ['fields as well-known text', { fields: [{ field: 'pl*e', format: 'wkt' }] }, { place: ['POINT (0.0 50.0)'] }],
    ['fields refuses a format', { fields: [{ field: 'height', format: '0.0' }] }, '400 illegal_argument_exception'],
    [
      'hard bounds',
      aggregation({ histogram: { field: 'height', interval: 4, hard_bounds: { min: 4, max: 9 } } }),
      {
        only: {
          buckets: [
            { key: 4, doc_count: 2 },
            { key: 8, doc_count: 1 },
          ],
        },
      },
    ],
    ['terms of points', aggregation({ terms: { field: 'place' } }), '400 illegal_argument_exception'],
  ],
  '2.19.6': [
    ...queries(
      ['doc values are searched', { prefix: { row: 'r1' } }, '2:1 4:1'],
      ['one boolean term scores', { terms: { ripe: [true] } }, '1:0.53899646 3:0.53899646 5:0.53899646'],
      [
        'intervals may not overlap',
        { intervals: { notes: { match: { query: 'apple sour', mode: 'unordered_no_overlap' } } } },
        '2:0.3333333 5:0.3333333',
      ],
      ['masking has another name', { span_field_masking: { query: word('pear'), field: 'name' } }, '3:1.3862942'],
    ),
    ['a size of -1', { size: -1 }, '400 illegal_argument_exception'],
    [
      'only intersections',
      aggregation({ adjacency_matrix: { filters: { kinds, sweet }, show_only_intersecting: true } }),
      { only: { buckets: [{ key: 'kinds&sweet', doc_count: 2 }] } },
    ],
  ],
};

import { queries } from './orchard.js';

export const TERM_LEVEL = queries(
  ['term is exact', { term: { kind: 'apple' } }, '1:0.8025915 2:0.8025915'],
  ['term is not analyzed', { term: { name: 'Red' } }, ''],
  ['term on a number is constant', { term: { height: { value: 7, boost: 2 } } }, '2:2'],
  ['term finds the ranges that hold it', { term: { harvest: 36 } }, '2:1 3:1 4:1'],
  ['term needs an index', { term: { row: 'r1' } }, '400 query_shard_exception'],
  ['terms takes any', { terms: { kind: ['plum', 'Pear'] } }, '3:1 4:1'],
  [
    'terms looks them up',
    { terms: { kind: { index: 'orchard', id: '1', path: 'kind', routing: 'all' } } },
    '1:1 2:1 4:1',
  ],
  [
    'terms_set counts them',
    {
      terms_set: { kind: { terms: ['apple', 'dessert'], minimum_should_match_script: { source: 'params.num_terms' } } },
    },
    '1:1.605183',
  ],
  ['range of numbers', { range: { height: { gt: 4, lte: 9.5 } } }, '2:1 5:1'],
  ['range of rounded dates', { range: { planted: { gt: '2011-01-01||/y', lte: '2013-01-01||/y' } } }, '3:1 4:1'],
  ['range of keywords', { range: { kind: { lt: 'b' } } }, '1:1 2:1 3:1'],
  ['range around ranges', { range: { harvest: { gte: 32, lte: 39, relation: 'within' } } }, '2:1 3:1'],
  ['range without a point in it', { range: { harvest: { gte: 33, lt: 33 } } }, ''],
  ['exists', { exists: { field: 'kind' } }, '1:1 2:1 3:1 4:1'],
  ['ids', { ids: { values: ['4', '2', '9'] } }, '2:1 4:1'],
  ['prefix', { prefix: { notes: 's' } }, '1:1 2:1 3:1 4:1 5:1'],
  ['prefix with scores', { prefix: { notes: { value: 'sp', rewrite: 'scoring_boolean' } } }, '3:1.3862944'],
  ['prefix of a number', { prefix: { height: '1' } }, '400 query_shard_exception'],
  ['wildcard', { wildcard: { kind: '*p?e' } }, '1:1 2:1'],
  ['regexp', { regexp: { kind: '[a-z]{4,5}&~(plum)' } }, '1:1 2:1'],
  ['fuzzy', { fuzzy: { name: { value: 'rde', fuzziness: 1 } } }, '1:0.6061901 4:0.6061901'],
);

import { queries } from './orchard.js';

export const FULL_TEXT = queries(
  [
    'match takes any word',
    { match: { notes: 'sweet apple' } },
    '1:0.98816025 4:0.7650273 2:0.59289616 3:0.5389965 5:0.5155619',
  ],
  ['match can need all words', { match: { notes: { query: 'sweet apple', operator: 'and' } } }, '1:0.98816025'],
  [
    'match can need most words',
    { match: { notes: { query: 'sweet red apple', minimum_should_match: '67%' } } },
    '1:1.4822404 4:1.3296902 5:1.0311238',
  ],
  ['match forgives slips', { match: { name: { query: 'aplpe', fuzziness: 'AUTO' } } }, '1:0.72742814 2:0.6096789'],
  [
    'match analyzes as the field does',
    { match: { 'notes.english': 'plum keeping' } },
    '4:1.2978076 3:0.87546873 1:0.81958777',
  ],
  [
    'match without tokens may match all',
    { match: { 'notes.english': { query: 'the', zero_terms_query: 'all' } } },
    '1:1 2:1 3:1 4:1 5:1',
  ],
  ['match refuses a word for a number', { match: { height: 'tall' } }, '400 query_shard_exception'],
  ['match may be lenient', { match: { height: { query: 'tall', lenient: true } } }, ''],
  ['a synonym of two words is a phrase', { match: { 'notes.wide': 'cellar' } }, '1:2.5415397'],
  ['a phrase keeps its order', { match_phrase: { notes: 'red apple' } }, '1:0.98816025'],
  ['a sloppy phrase counts for less', { match_phrase: { notes: { query: 'sweet apple', slop: 1 } } }, '1:0.62410116'],
  ['a phrase may end in a prefix', { match_phrase_prefix: { notes: 'sweet p' } }, '4:3.4692798'],
  ['words may end in a prefix', { match_bool_prefix: { notes: 'sour ke' } }, '1:1 3:1 2:0.9630156 5:0.8374049'],
  ['a synonym may end in a prefix', { match_bool_prefix: { 'notes.wide': 'cellar' } }, '1:2.5415397'],
  [
    'the best field counts',
    { multi_match: { query: 'red apple', fields: ['name^2', 'notes'], tie_breaker: 0.3 } },
    '1:3.9335885 4:1.9879692 2:1.7020662 5:1.0311238',
  ],
  [
    'most fields add up',
    { multi_match: { query: 'red apple', fields: ['n*e', 'notes'], type: 'most_fields' } },
    '1:3.7948909 5:2.0622475 4:2.0386112 2:1.947891',
  ],
  [
    'fields may be one',
    { multi_match: { query: 'winter spring', fields: ['name', 'notes'], type: 'cross_fields', operator: 'and' } },
    '3:2.8261366',
  ],
  [
    'common terms only add to the score',
    { common: { notes: { query: 'the sour', cutoff_frequency: 0.3, disable_coord: true } } },
    '2:1.5559118 5:1.3529668 3:0.5389965',
  ],
);

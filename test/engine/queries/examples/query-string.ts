import { queries } from './orchard.js';

export const QUERY_STRING = queries(
  [
    'operators and groups',
    { query_string: { query: '(red OR green) AND NOT plum', default_field: 'name' } },
    '2:1.2067742 1:0.9092851',
  ],
  [
    'fields, phrases and boosts',
    { query_string: { query: 'name:pear^3 notes:"sweet apple"~1' } },
    '3:4.319527 1:0.62410116',
  ],
  ['ranges and comparisons', { query_string: { query: 'height:[4 TO 12} AND planted:>2010-06-01' } }, '2:2 5:2'],
  ['patterns', { query_string: { query: 'name:w?ld name:/pl.m/ kind:Pe*' } }, '3:1 4:1 5:1'],
  ['fuzzy words', { query_string: { query: 'name:peer~1' } }, '3:1.0798818'],
  ['existence', { query_string: { query: '-_exists_:kind' } }, '5:0'],
  ['a prohibition alone', { query_string: { query: '-red', fields: ['name'] } }, '2:0 3:0 5:0'],
  [
    'a default operator',
    { query_string: { query: 'red apple', fields: ['name', 'notes'], default_operator: 'and' } },
    '1:1.8185703 5:1.0311238',
  ],
  [
    'options that are all needed',
    { query_string: { query: 're* +apple apple', fields: ['notes', 'kind'], minimum_should_match: 2 } },
    '1:2.6051831 5:2.0311236',
  ],
  ['an open parenthesis', { query_string: { query: 'name:(red' } }, '400 query_shard_exception'],
  [
    'a forbidden leading wildcard',
    { query_string: { query: 'name:*ear', allow_leading_wildcard: false } },
    '400 query_shard_exception',
  ],
  [
    'simple operators',
    { simple_query_string: { query: 'sweet +(red | spring) +-plums', fields: ['notes'] } },
    '3:2.9252908 1:1.9881603',
  ],
  [
    'simple phrases and prefixes',
    { simple_query_string: { query: '"crab apple" win*', fields: ['name', 'notes'] } },
    '5:1.8415827 3:1',
  ],
  ['simple mistakes are dropped', { simple_query_string: { query: '((pear "', fields: ['name'] } }, '3:1.4398422'],
  [
    'simple operators can be switched off',
    { simple_query_string: { query: 'pe* -red', fields: ['name'], flags: 'WHITESPACE' } },
    '1:0.9092851 4:0.9092851',
  ],
);

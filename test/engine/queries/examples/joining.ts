import { queries } from './orchard.js';

const cider = { term: { 'crops.grade': 'cider' } };
const many = { range: { 'crops.crates': { gte: 5 } } };
const byCrates = { function_score: { field_value_factor: { field: 'crops.crates' } } };
const red = { match: { notes: 'red' } };

export const JOINING = queries(
  [
    'nested keeps an object together',
    { nested: { path: 'crops', query: { bool: { filter: [cider, many] } } } },
    '1:0 2:0',
  ],
  ['nested objects are hidden from other queries', cider, ''],
  ['nested averages', { nested: { path: 'crops', query: byCrates } }, '1:4.5 2:4 3:3.5 4:3 5:2.5'],
  ['nested takes the best', { nested: { path: 'crops', query: byCrates, score_mode: 'max' } }, '1:8 2:6 5:5 3:4 4:4'],
  ['nested needs its mapping', { nested: { path: 'roots', query: cider } }, '400 query_shard_exception'],
  ['nested may do without', { nested: { path: 'roots', query: cider, ignore_unmapped: true } }, ''],
  ['has_child', { has_child: { type: 'graft', query: red, score_mode: 'sum' } }, '1:0.564663 2:0.5155619'],
  ['has_child counts', { has_child: { type: 'graft', query: { match_all: {} }, min_children: 2 } }, '1:1'],
  [
    'has_child needs room for one',
    { has_child: { type: 'graft', query: red, max_children: 0 } },
    '400 illegal_argument_exception',
  ],
  ['has_parent', { has_parent: { parent_type: 'stock', query: red, score: true } }, '3:0.49408013 4:0.49408013'],
  ['parent_id', { parent_id: { type: 'graft', id: '2' } }, '5:0.87546873'],
);

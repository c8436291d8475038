import { queries } from './orchard.js';

const word = (notes: string) => ({ span_term: { notes } });
const sweetApple = { span_near: { clauses: [word('sweet'), word('apple')], slop: 1 } };
const rule = (notes: object) => ({ intervals: { notes } });
const text = (query: string) => ({ match: { query } });

export const POSITIONAL = queries(
  ['span_near in order', sweetApple, '1:0.62410116'],
  [
    'span_near in any order',
    { span_near: { clauses: [word('apple'), word('sour')], slop: 1, in_order: false } },
    '2:0.6223647 5:0.50190705',
  ],
  [
    'span_near with a gap',
    { span_near: { clauses: [word('sour'), { span_gap: { notes: 1 } }, word('apple')] } },
    '2:1.5559118',
  ],
  ['span_or', { span_or: { clauses: [word('pear'), word('jelly')] } }, '3:2.7725887 5:2.6520414'],
  ['span_first', { span_first: { match: word('sweet'), end: 2 } }, '4:0.564663 1:0.49408013'],
  ['span_not', { span_not: { include: word('apple'), exclude: word('red'), pre: 1 } }, '2:0.59289616 5:0.5155619'],
  ['span_within', { span_within: { little: word('red'), big: sweetApple } }, '1:1.4822406'],
  ['span_containing', { span_containing: { little: word('green'), big: sweetApple } }, ''],
  ['span_multi', { span_multi: { match: { prefix: { notes: 'ki' } } } }, '2:1.5249238'],
  [
    'spans of two fields',
    { span_near: { clauses: [word('sweet'), { span_term: { name: 'apple' } }] } },
    '400 query_shard_exception',
  ],
  ['intervals with few gaps', rule({ match: { query: 'sour apple', max_gaps: 1 } }), '2:0.3333333 5:0.3333333'],
  ['intervals in order', rule({ match: { query: 'sour apple', ordered: true } }), '2:0.3333333'],
  [
    'intervals of alternatives',
    rule({
      all_of: { ordered: true, intervals: [{ any_of: { intervals: [text('sweet'), text('sour')] } }, text('red')] },
    }),
    '1:0.5 4:0.3333333 5:0.19999999',
  ],
  ['intervals of a prefix', rule({ prefix: { prefix: 'plu' } }), '4:0.5'],
  [
    'intervals without a word',
    rule({ match: { query: 'a apple', filter: { not_containing: text('green') } } }),
    '1:0.34782606 5:0.16666669',
  ],
);

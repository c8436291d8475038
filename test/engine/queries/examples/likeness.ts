import { queries } from './orchard.js';

const anyWord = { fields: ['notes'], min_term_freq: 1, min_doc_freq: 1 };
const first = { _id: '1', routing: 'all' };

export const LIKENESS = queries(
  ['like a text', { more_like_this: { ...anyWord, like: 'sour jelly' } }, '5:2.1634257 2:0.9630156'],
  [
    'like a document, which is left out',
    { more_like_this: { ...anyWord, like: first, min_doc_freq: 2 } },
    '5:1.5466857 3:1.4144652 4:1.3296902 2:1.1857923',
  ],
  [
    'like a document of the request',
    { more_like_this: { ...anyWord, like: { doc: { notes: 'spring kitchen' } } } },
    '2:4.6550307 3:4.158883',
  ],
  ['unlike a text', { more_like_this: { ...anyWord, like: 'sour jelly', unlike: 'sour' } }, '5:1.3260207'],
  [
    'like its best word',
    { more_like_this: { ...anyWord, like: 'sweet apple pear', max_query_terms: 1 } },
    '3:1.3862944',
  ],
  ['like words that are too rare', { more_like_this: { fields: ['notes'], like: 'sour sour' } }, ''],
  [
    'percolating a document',
    { percolate: { field: 'rule', document: { notes: 'hail and frost' } } },
    '2:0.26152915 1:0.13076457',
  ],
  [
    'percolating several',
    { percolate: { field: 'rule', documents: [{ notes: 'rain' }, { notes: 'sun' }] } },
    '3:0.3150669 5:0.3150669',
  ],
  ['percolating a wrong field', { percolate: { field: 'kind', document: {} } }, '400 query_shard_exception'],
);

import { before, since, trait } from '../dialect.js';

/** `_source_include` and `_source_exclude`, without the final s. */
export const SINGULAR_SOURCE_PARAMS = trait<'current' | 'deprecated' | 'removed'>('current', {
  '6.6': 'deprecated',
  '7.0': 'removed',
});

/** An index holds several types, and a document is known by its type and its id. */
export const SEVERAL_TYPES = before('6.0');

/** Responses carry `_seq_no` and `_primary_term`. */
export const SEQUENCE_NUMBERS = since('6.0');

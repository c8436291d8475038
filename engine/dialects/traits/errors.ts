import { since, trait } from '../trait.js';

/** The errors of an `ObjectParser` got a type of their own, and later lost the words "parser not found". */
export const DECLARED_ERROR_STYLE = trait<'parsing' | 'content' | 'concise'>('parsing', {
  '6.3': 'content',
  '7.6': 'concise',
});
export const JSON_ERRORS_ARE_WRAPPED = since('8.2');
/** Before, they point just past an unexpected character. */
export const JSON_ERRORS_POINT_AT_FAULT = since('8.16', 'opensearch-2.14');
/** What a syntax error calls the body. */
export const JSON_SOURCE_IN_ERRORS = trait<'stream' | 'bytes' | 'redacted'>('stream', {
  '7.14': 'bytes',
  'opensearch-2.12': 'redacted',
});
export const SUGGESTS_FIELDS = since('7.7');

import { COMPOUND } from './compound.js';
import { ERAS } from './eras.js';
import { FULL_TEXT } from './full-text.js';
import { GEO } from './geo.js';
import { JOINING } from './joining.js';
import { LIKENESS } from './likeness.js';
import type { Example } from './orchard.js';
import { POSITIONAL } from './positional.js';
import { QUERY_STRING } from './query-string.js';
import { TERM_LEVEL } from './term-level.js';

export const EXAMPLES: [version: string, subject: string, examples: Example[]][] = [
  ['7.3.0', 'full-text queries', FULL_TEXT],
  ['7.3.0', 'query strings', QUERY_STRING],
  ['7.3.0', 'term-level queries', TERM_LEVEL],
  ['7.3.0', 'compound queries', COMPOUND],
  ['7.3.0', 'spans and intervals', POSITIONAL],
  ['7.3.0', 'joining queries', JOINING],
  ['7.3.0', 'geo queries', GEO],
  ['7.3.0', 'more_like_this and percolate', LIKENESS],
  ...Object.entries(ERAS).map(([version, examples]): [string, string, Example[]] => [version, 'searches', examples]),
];

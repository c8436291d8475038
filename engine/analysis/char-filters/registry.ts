import type { CharFilter, Factory } from '../components.js';
import { htmlStripCharFilter } from './html-strip.js';
import { mappingCharFilter } from './mapping.js';
import { patternReplaceCharFilter } from './pattern-replace.js';

export const CHAR_FILTERS = new Map<string, Factory<CharFilter>>([
  ['html_strip', htmlStripCharFilter],
  ['mapping', mappingCharFilter],
  ['pattern_replace', patternReplaceCharFilter],
]);

/** Those of the real server and its official plugins that the engine lacks. */
export const UNSUPPORTED_CHAR_FILTERS = new Set(['htmlStrip', 'icu_normalizer', 'kuromoji_iteration_mark']);

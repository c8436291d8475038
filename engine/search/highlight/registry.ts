import { fastVectorHighlighter } from './fast-vector.js';
import type { Highlighter } from './highlighter.js';
import { plainHighlighter } from './plain.js';
import { unifiedHighlighter } from './unified.js';

export const HIGHLIGHTERS = new Map<string, Highlighter>([
  ['unified', unifiedHighlighter],
  ['plain', plainHighlighter],
  ['fvh', fastVectorHighlighter],
]);

/** Those of older servers and of plugins. */
export const UNSUPPORTED_HIGHLIGHTERS = ['postings', 'annotated', 'semantic'];

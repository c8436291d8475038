import type { CharFilter, Factory } from '../components.js';

export const CHAR_FILTERS = new Map<string, Factory<CharFilter>>([]);

export const UNSUPPORTED_CHAR_FILTERS = new Set(['html_strip', 'mapping', 'pattern_replace']);

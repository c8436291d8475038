// Writes the table of docs/engine-features.md from the engine's registries.
import { AGGREGATIONS, PIPELINES, UNSUPPORTED_AGGREGATIONS } from '../engine/aggregations/registry.js';
import { ANALYZERS, UNSUPPORTED_ANALYZERS } from '../engine/analysis/analyzers/registry.js';
import { CHAR_FILTERS, UNSUPPORTED_CHAR_FILTERS } from '../engine/analysis/char-filters/registry.js';
import { STEMMERS, UNSUPPORTED_STEMMERS } from '../engine/analysis/stemmers/registry.js';
import { TOKEN_FILTERS, UNSUPPORTED_TOKEN_FILTERS } from '../engine/analysis/token-filters/registry.js';
import { TOKENIZERS, UNSUPPORTED_TOKENIZERS } from '../engine/analysis/tokenizers/registry.js';
import { PROCESSORS } from '../engine/ingest/processors/registry.js';
import { FIELD_TYPES, UNSUPPORTED_FIELD_TYPES } from '../engine/mapping/types/registry.js';
import { ROUTES } from '../engine/routes.js';
import { SCRIPT_LANGUAGES } from '../engine/scripting/languages.js';
import { HIGHLIGHTERS, UNSUPPORTED_HIGHLIGHTERS } from '../engine/search/highlight/registry.js';
import { SCORE_FUNCTIONS } from '../engine/search/queries/functions/registry.js';
import { QUERIES, UNSUPPORTED_QUERIES } from '../engine/search/queries/registry.js';
import { RANKING_METRICS } from '../engine/search/rank-eval/registry.js';
import { SIMILARITY_TYPES } from '../engine/search/scoring/registry.js';
import { SUGGESTERS } from '../engine/search/suggest/registry.js';
import { markdownTable, writeSection } from './doc-sections.js';

type Names = ReadonlyMap<string, unknown> | ReadonlySet<string> | readonly string[];

const KINDS: [kind: string, supported: Names, unsupported?: Names][] = [
  ['APIs', ROUTES.map(({ api }) => api)],
  ['analyzers', ANALYZERS, UNSUPPORTED_ANALYZERS],
  ['char filters', CHAR_FILTERS, UNSUPPORTED_CHAR_FILTERS],
  ['tokenizers', TOKENIZERS, UNSUPPORTED_TOKENIZERS],
  ['token filters', TOKEN_FILTERS, UNSUPPORTED_TOKEN_FILTERS],
  ['stemmers', STEMMERS, UNSUPPORTED_STEMMERS],
  ['field types', FIELD_TYPES, UNSUPPORTED_FIELD_TYPES],
  ['queries', QUERIES, UNSUPPORTED_QUERIES],
  ['score functions', SCORE_FUNCTIONS],
  ['similarities', SIMILARITY_TYPES],
  ['highlighters', HIGHLIGHTERS, UNSUPPORTED_HIGHLIGHTERS],
  ['suggesters', SUGGESTERS],
  ['ranking metrics', RANKING_METRICS, []],
  ['aggregations', AGGREGATIONS, UNSUPPORTED_AGGREGATIONS],
  ['pipeline aggregations', PIPELINES],
  ['script languages', SCRIPT_LANGUAGES],
  ['ingest processors', PROCESSORS],
];

function distinct(names: Names): string[] {
  return 'has' in names ? [...names.keys()] : [...new Set(names)];
}

function list(names: Names = [], except: Names = []): string {
  return distinct(names)
    .filter((name) => !distinct(except).includes(name))
    .sort()
    .map((name) => `\`${name}\``)
    .join(', ');
}

// A name that only some releases have stands among the supported ones alone.
const rows = KINDS.map(([kind, supported, unsupported]) => [kind, list(supported), list(unsupported, supported)]);
writeSection(
  'engine-features.md',
  'features',
  markdownTable([['kind', 'supported', 'known, and answered with 501'], ...rows], true),
);

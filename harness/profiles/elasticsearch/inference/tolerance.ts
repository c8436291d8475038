import { valueAt } from '../../../../reports/json-text.js';
import type { Tolerance } from '../../../infer/inference-rules.js';
import { Masks } from '../../../match/masks.js';
import type { Path } from '../../../match/stash.js';
import { DEFAULT_MASKS, DOCUMENTS, sparing } from '../default-masks.js';
import { isPlaceOfId } from '../server-ids.js';
import { steadyColumns } from './tables.js';

// What depends on the author's cluster, or on how often the author had tried the example.
const MASKS = new Masks([
  '**.uuid',
  '**.index_uuid',
  '**.creation_date',
  ...DEFAULT_MASKS,
  '**._shards',
  '**._seq_no',
  '**._primary_term',
  '**._version',
  '**._shard',
  '**._node',
  '**.settings.index.version',
  '**._ingest.timestamp',
  '**.error.**.line',
  '**.error.**.col',
  '_search creation_time',
  '_search phase_took.*',
  'root version',
  ...sparing(DOCUMENTS),
]);
/** Objects whose keys are the reader's own: the fields of a document or of a mapping, and named buckets. */
const OWN_KEYS = new Set<unknown>(['fields', 'highlight', 'properties', 'buckets', 'aliases']);
const TIME = /^\d{4}-\d\d-\d\dT\d\d:\d\d/;
const RECENT_MS = 15 * 60_000;

function millisOf(value: unknown): number {
  if (typeof value === 'string' && TIME.test(value)) return Date.parse(value.replace(/\[.*/, ''));
  return /^\d{13}$/.test(String(value)) ? Number(value) : NaN;
}

/** Lucene prints the clauses of a `dis_max` in the order of a hash, which changes when the server restarts. */
function isSameDisjunction(documented: string, actual: string): boolean {
  const sorted = (query: string): string => query.replace(/[()]/g, '').split(' | ').sort().join();
  return /^\+?\(.*:.* \| .*:.*\)$/.test(actual) && sorted(documented) === sorted(actual);
}

function isVolatileCell(api: string, path: Path): boolean {
  const column = path[1];
  return api.startsWith('_cat/') && path.length === 2 && !steadyColumns(api)?.test(String(column));
}

/** `wasSent` tells whether a request has spelt a text out, which is then no generated one. */
export function toleranceFor(api: string, wasSent: (text: string) => boolean): Tolerance {
  return {
    excuses(path, documented, actual) {
      if (MASKS.hides(api, path)) return true;
      if (documented.kind !== 'scalar' || actual === undefined || documented.value === actual) return false;
      const { value } = documented;
      const isNow = Math.abs(millisOf(actual) - Date.now()) < RECENT_MS && !Number.isNaN(millisOf(value));
      if (isVolatileCell(api, path) || (isNow && !wasSent(String(actual)))) return true;
      if (typeof value !== 'string' || typeof actual !== 'string') return false;
      return (
        (api === '_validate' && isSameDisjunction(value, actual)) ||
        (isPlaceOfId(api, path, actual) && !wasSent(actual))
      );
    },
    mustShow: (path) => api === '_source' || path.slice(0, -1).includes('_source') || OWN_KEYS.has(path.at(-2)),
    rankOf(path, item) {
      if (path.at(-1) === 'hits') return valueAt(item, 'sort') ?? valueAt(item, '_score');
      return path.length === 0 && api.startsWith('_cat/') ? 0 : undefined;
    },
  };
}

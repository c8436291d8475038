import { isRecord, valueAt } from '../../../../reports/json-text.js';
import type { Value } from '../../../../reports/result.js';
import { pathTo } from './names.js';

export type Listing = Map<string, Value | undefined>;

/** A kind of thing that lives under a name in a collection, such as `/_ingest/pipeline/NAME`. */
export interface Kind {
  noun: string;
  collection: string;
  /** Only the kinds that an empty server must not hold are listed. The others are asked for by name. */
  list?: { path: string; read(body: Value): Listing };
  /** It works in the background, so it goes before the indices, and after a `POST` to each of these. */
  stoppedBy?: string[];
  removalQuery?: string;
  /** A `POST` uses the thing and does not change it. */
  postReads?: boolean;
  pathOf?(name: string): string;
}

export function keyed(value: Value | undefined): Listing {
  return new Map(isRecord(value) ? Object.entries(value) : []);
}

export function named(value: Value | undefined, nameKey: string, definitionKey?: string): Listing {
  const items = Array.isArray(value) ? value : [];
  return new Map(
    items.map((item) => [String(valueAt(item, nameKey)), definitionKey ? valueAt(item, definitionKey) : item]),
  );
}

export function pathOf(kind: Kind, name: string): string {
  return kind.pathOf?.(name) ?? pathTo(kind.collection, name);
}

function keyedKind(noun: string, collection: string): Kind {
  return { noun, collection, list: { path: collection, read: keyed } };
}

function templateKind(noun: string, key: string): Kind {
  const read = (body: Value): Listing => named(valueAt(body, `${key}s`), 'name', key);
  return { noun, collection: `/_${key}`, list: { path: `/_${key}`, read } };
}

/** Releases before 7 have X-Pack's APIs under `/_xpack`, and Open Distro has OpenSearch's under its own name. */
function unlisted(noun: string, collection: string, rest: Partial<Kind> = {}): Kind[] {
  const older = collection
    .replace(/^\/_(security|ml|watcher|rollup)\//, '/_xpack/$1/')
    .replace('_plugins', '_opendistro');
  return [...new Set([collection, older])].map((path) => ({ noun, collection: path, ...rest }));
}

export const REPOSITORY = keyedKind('snapshot repository', '/_snapshot');

export const STORED_SCRIPT: Kind = {
  noun: 'stored script',
  collection: '/_scripts',
  list: {
    path: '/_cluster/state/metadata?filter_path=metadata.stored_scripts',
    read: (body) => keyed(valueAt(body, 'metadata', 'stored_scripts')),
  },
  // Elasticsearch 5 lists a script as `lang#id` too, and takes that back as two segments.
  pathOf: (name) => name.split('#').reduce((path, part) => pathTo(path, part), '/_scripts'),
};

/** In the order in which they can be removed, once the indices are gone. */
export const LISTED_KINDS: readonly Kind[] = [
  keyedKind('template', '/_template'),
  templateKind('index template', 'index_template'),
  templateKind('component template', 'component_template'),
  keyedKind('pipeline', '/_ingest/pipeline'),
  keyedKind('search pipeline', '/_search/pipeline'),
  STORED_SCRIPT,
  REPOSITORY,
];

const FORCED = { stoppedBy: [], removalQuery: '?force=true' };
const INFERENCE_TASKS = ['text_embedding', 'sparse_embedding', 'rerank', 'completion', 'chat_completion'];

export const KINDS: readonly Kind[] = [
  ...LISTED_KINDS,
  ...unlisted('ILM policy', '/_ilm/policy'),
  ...unlisted('SLM policy', '/_slm/policy', { stoppedBy: [] }),
  ...unlisted('ISM policy', '/_plugins/_ism/policies'),
  ...unlisted('snapshot policy', '/_plugins/_sm/policies', { stoppedBy: [] }),
  ...unlisted('synonym set', '/_synonyms'),
  ...unlisted('query ruleset', '/_query_rules'),
  ...unlisted('enrich policy', '/_enrich/policy'),
  ...unlisted('user', '/_security/user'),
  ...unlisted('user', '/_plugins/_security/api/internalusers'),
  ...unlisted('role', '/_security/role'),
  ...unlisted('role', '/_plugins/_security/api/roles'),
  ...unlisted('role mapping', '/_security/role_mapping'),
  ...unlisted('role mapping', '/_plugins/_security/api/rolesmapping'),
  ...unlisted('watch', '/_watcher/watch', { stoppedBy: [] }),
  ...unlisted('auto-follow pattern', '/_ccr/auto_follow', { stoppedBy: [] }),
  ...unlisted('rollup job', '/_rollup/job', { stoppedBy: ['_stop?wait_for_completion=true'] }),
  ...unlisted('rollup job', '/_plugins/_rollup/jobs', { stoppedBy: ['_stop'] }),
  ...unlisted('transform', '/_transform', FORCED),
  ...unlisted('transform', '/_data_frame/transforms', { stoppedBy: ['_stop?force=true&wait_for_completion=true'] }),
  ...unlisted('transform', '/_plugins/_transform', FORCED),
  ...unlisted('anomaly detection job', '/_ml/anomaly_detectors', FORCED),
  ...unlisted('datafeed', '/_ml/datafeeds', FORCED),
  ...unlisted('analytics job', '/_ml/data_frame/analytics', { stoppedBy: ['_stop?force=true'] }),
  ...unlisted('trained model', '/_ml/trained_models', { removalQuery: '?force=true' }),
  ...unlisted('calendar', '/_ml/calendars'),
  ...unlisted('filter', '/_ml/filters'),
  ...[...INFERENCE_TASKS.map((task) => `/_inference/${task}`), '/_inference'].flatMap((collection) =>
    unlisted('inference endpoint', collection, { postReads: true, removalQuery: '?force=true' }),
  ),
];

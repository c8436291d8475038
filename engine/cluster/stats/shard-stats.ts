import {
  NO_SHARDS_HAVE_THE_LEAST_TIMESTAMP,
  SHARD_STATS_HAVE_BULK,
  SHARD_STATS_HAVE_CONFLICT_COUNT,
  SHARD_STATS_HAVE_DATA_SET_SIZE,
  SHARD_STATS_HAVE_DENSE_VECTORS,
  SHARD_STATS_HAVE_DOCS_SIZE,
  SHARD_STATS_HAVE_FLUSH_LOCK_TIME,
  SHARD_STATS_HAVE_FLUSH_PERIODIC,
  SHARD_STATS_HAVE_GLOBAL_ORDINALS,
  SHARD_STATS_HAVE_QUEUED_RECOVERIES,
  SHARD_STATS_HAVE_RECENT_LOADS,
  SHARD_STATS_HAVE_REFRESH_EXTERNAL_TOTAL,
  SHARD_STATS_HAVE_REFRESH_EXTERNAL_TOTAL_TIME_IN_MILLIS,
  SHARD_STATS_HAVE_SEARCH_FAILURES,
  SHARD_STATS_HAVE_SHARD_COUNT,
  SHARD_STATS_HAVE_SPARSE_VECTORS,
  SHARD_STATS_HAVE_STORE_THROTTLE_TIME_IN_MILLIS,
  SHARD_STATS_HAVE_TRANSLOG_EARLIEST_LAST_MODIFIED_AGE,
  SHARD_STATS_HAVE_TRANSLOG_UNCOMMITTED_OPERATIONS,
  SHARD_STATS_HAVE_TRANSLOG_UNCOMMITTED_SIZE_IN_BYTES,
  SHARD_STATS_HAVE_WRITE_LOAD,
} from '../../dialects/traits/statistics.js';
import { HAS_EXTENDED_SHARD_STATS, RESERVED_BYTES, TRANSLOG_IS_RETAINED } from '../../dialects/traits/cluster.js';
import { SOFT_DELETES_BY_DEFAULT } from '../../dialects/traits/indices.js';
import { type Json, type JsonObject, entriesOf, isObject, newObject } from '../../json/value.js';
import type { Node } from '../../node/node.js';
import { matchesAnyWildcard } from '../../node/wildcard.js';
import { openScrollCount } from '../../search/scroll/scrolls.js';
import type { Index } from '../../store/index.js';
import { Shard } from '../../store/shard.js';
import { placementOf } from '../allocation/placements.js';
import { startedShards } from '../allocation/shard-copies.js';
import { type EraKeys, keysOfEra } from '../era-keys.js';
import { addExtendedFigures } from './extended-figures.js';
import { type SearchCounts, searchActivity } from './search-activity.js';
import * as sizes from './sizes.js';
import { zeros } from './zeros.js';

/** Which statistics a request wants, and which names it wants them broken down by. */
export interface StatsSelection {
  metrics: readonly string[];
  types?: readonly string[];
  groups?: readonly string[];
  fielddataFields?: readonly string[];
  completionFields?: readonly string[];
  fileSizes?: boolean;
  unloadedSegments?: boolean;
}

export interface IndexShard {
  index: Index;
  shard: Shard;
}

interface Subject {
  node: Node;
  index?: Index;
  shard: Shard;
  wanted: StatsSelection;
}

const ERA_KEYS: EraKeys = {
  'store.throttle_time_in_millis': SHARD_STATS_HAVE_STORE_THROTTLE_TIME_IN_MILLIS,
  'store.reserved_in_bytes': RESERVED_BYTES,
  'refresh.external_total': SHARD_STATS_HAVE_REFRESH_EXTERNAL_TOTAL,
  'refresh.external_total_time_in_millis': SHARD_STATS_HAVE_REFRESH_EXTERNAL_TOTAL_TIME_IN_MILLIS,
  'flush.periodic': SHARD_STATS_HAVE_FLUSH_PERIODIC,
  'flush.total_time_excluding_waiting_on_lock_in_millis': SHARD_STATS_HAVE_FLUSH_LOCK_TIME,
  'docs.total_size_in_bytes': SHARD_STATS_HAVE_DOCS_SIZE,
  'store.total_data_set_size_in_bytes': SHARD_STATS_HAVE_DATA_SET_SIZE,
  'indexing.index_failed_due_to_version_conflict': SHARD_STATS_HAVE_CONFLICT_COUNT,
  'indexing.write_load': SHARD_STATS_HAVE_WRITE_LOAD,
  'indexing.recent_write_load': SHARD_STATS_HAVE_RECENT_LOADS,
  'indexing.peak_write_load': SHARD_STATS_HAVE_RECENT_LOADS,
  'search.recent_search_load': SHARD_STATS_HAVE_RECENT_LOADS,
  'search.query_failure': SHARD_STATS_HAVE_SEARCH_FAILURES,
  'search.fetch_failure': SHARD_STATS_HAVE_SEARCH_FAILURES,
  'fielddata.global_ordinals': SHARD_STATS_HAVE_GLOBAL_ORDINALS,
  shard_stats: SHARD_STATS_HAVE_SHARD_COUNT,
  bulk: SHARD_STATS_HAVE_BULK,
  dense_vector: SHARD_STATS_HAVE_DENSE_VECTORS,
  sparse_vector: SHARD_STATS_HAVE_SPARSE_VECTORS,
  'translog.uncommitted_operations': SHARD_STATS_HAVE_TRANSLOG_UNCOMMITTED_OPERATIONS,
  'translog.uncommitted_size_in_bytes': SHARD_STATS_HAVE_TRANSLOG_UNCOMMITTED_SIZE_IN_BYTES,
  'translog.earliest_last_modified_age': SHARD_STATS_HAVE_TRANSLOG_EARLIEST_LAST_MODIFIED_AGE,
};

const QUEUED_RECOVERIES = [
  'current_as_source_queued',
  'current_as_target_queued',
  'current_from_store',
  'current_from_store_queued',
];
const AUTO_THROTTLE_BYTES = 20 * 1024 * 1024;

function sum(numbers: number[]): number {
  return numbers.reduce((total, number) => total + number, 0);
}

/** `undefined` unless the request names some of the entries. */
function breakdown<T>(
  entries: Iterable<[string, T]>,
  patterns: readonly string[] | undefined,
  print: (value: T) => Json,
): Json | undefined {
  const chosen = [...entries].filter(
    ([name]) => patterns?.includes('_all') || matchesAnyWildcard(patterns ?? [], name),
  );
  return chosen.length > 0 ? newObject(chosen.map(([name, value]) => [name, print(value)])) : undefined;
}

function indexing(counts: {
  indexed: number;
  deleted: number;
  indexFailed?: number;
  noopUpdates?: number;
}): JsonObject {
  return {
    index_total: counts.indexed,
    ...zeros('index_time_in_millis', 'index_current'),
    index_failed: counts.indexFailed ?? 0,
    delete_total: counts.deleted,
    ...zeros('delete_time_in_millis', 'delete_current'),
    noop_update_total: counts.noopUpdates ?? 0,
    is_throttled: false,
    throttle_time_in_millis: 0,
  };
}

function searching(counts: SearchCounts): JsonObject {
  const phases = ['query', 'fetch', 'scroll', 'suggest'] as const;
  return Object.assign(
    {},
    ...phases.map((phase) => ({
      [`${phase}_total`]: counts[phase],
      ...zeros(`${phase}_time_in_millis`, `${phase}_current`),
    })),
  );
}

function fieldSizes(shard: Shard, fields: string[]): [string, number][] {
  return fields
    .map((field): [string, number] => [field, sizes.termsMemory(shard, field)])
    .filter(([, bytes]) => bytes > 0);
}

export function fielddataSizes(node: Node, shard: Shard): [string, number][] {
  return fieldSizes(shard, [...searchActivity(node, shard).fielddata]);
}

function segments({ node, index, shard, wanted }: Subject): JsonObject {
  const isLoaded = index?.state === 'open' || wanted.unloadedSegments;
  const list = isLoaded ? shard.segments() : [];
  // A flush writes a segment that searches do not see until the next refresh.
  const unseen = isLoaded && shard.hasUnrefreshedWrites && shard.uncommitted.operations === 0 ? 1 : 0;
  const memory = sum(list.map((segment) => sizes.segmentMemory(node, segment)));
  const compoundFiles = { size_in_bytes: sum(list.map(sizes.segmentBytes)), description: 'Others' };
  const otherMemories = [
    'stored_fields',
    'term_vectors',
    'norms',
    'points',
    'doc_values',
    'index_writer',
    'version_map',
    'fixed_bit_set',
  ];
  return {
    count: list.length + unseen,
    memory_in_bytes: memory,
    terms_memory_in_bytes: memory,
    ...zeros(...otherMemories.map((name) => `${name}_memory_in_bytes`)),
    max_unsafe_auto_id_timestamp:
      index?.state !== 'open' && node.dialect.get(NO_SHARDS_HAVE_THE_LEAST_TIMESTAMP) ? -(2n ** 63n) : -1,
    file_sizes: wanted.fileSizes && list.length > 0 ? { cfs: compoundFiles } : {},
  };
}

export function hasSoftDeletes(node: Node, index: Index): boolean {
  return index.settings.boolean('index.soft_deletes.enabled') ?? node.dialect.get(SOFT_DELETES_BY_DEFAULT);
}

function retainsTranslog(node: Node, index: Index): boolean {
  const rule = node.dialect.get(TRANSLOG_IS_RETAINED);
  if (rule === 'never' || (rule === 'without soft deletes' && hasSoftDeletes(node, index))) return false;
  return !['size', 'age'].every((limit) => index.settings.string(`index.translog.retention.${limit}`) === '-1');
}

function translog({ node, index, shard }: Subject): JsonObject {
  const { operations, bytes } = shard.uncommitted;
  const retainedFrom =
    index && retainsTranslog(node, index) ? placementOf(node, index).firstSeqNos[shard.id] : Infinity;
  const committed = Math.max(0, shard.maxSeqNo - retainedFrom - operations);
  // A new shard starts with two empty generations, and its first flush leaves one.
  const headers = sizes.TRANSLOG_HEADER_BYTES * (shard.commitGeneration > 2 ? 1 : 2);
  const uncommittedBytes = headers + operations * sizes.TRANSLOG_OPERATION_BYTES + bytes;
  return {
    operations: operations + committed,
    size_in_bytes: uncommittedBytes + committed * sizes.TRANSLOG_OPERATION_BYTES,
    uncommitted_operations: operations,
    uncommitted_size_in_bytes: uncommittedBytes,
    earliest_last_modified_age: 0,
  };
}

function valueCount({ index, shard }: Subject, type: string): JsonObject {
  const names = (index?.mapping.fields() ?? []).filter((field) => field.type === type).map(({ name }) => name);
  const reader = shard.reader();
  const docs = names.length === 0 ? [] : [...Array(reader.maxDoc).keys()];
  return { value_count: sum(docs.map((doc) => names.filter((name) => reader.indexed(doc).fields.has(name)).length)) };
}

/** By metric, in the order of the response. */
const SECTIONS: Record<string, (subject: Subject) => JsonObject> = {
  docs: ({ shard }) => {
    const list = shard.segments();
    return {
      count: sum(list.map(({ liveDocs }) => liveDocs)),
      deleted: sum(list.map(({ deletedDocs }) => deletedDocs)),
      total_size_in_bytes: sum(list.map(sizes.segmentBytes)),
    };
  },
  shard_stats: () => ({ total_count: 1 }),
  store: ({ shard }) => ({
    size_in_bytes: sizes.totalBytes(sizes.filesOf(shard)),
    total_data_set_size_in_bytes: sizes.totalBytes(sizes.filesOf(shard)),
    reserved_in_bytes: 0,
    throttle_time_in_millis: 0,
  }),
  indexing: ({ shard: { counters }, wanted }) => ({
    ...indexing(counters),
    ...zeros('index_failed_due_to_version_conflict', 'write_load', 'recent_write_load', 'peak_write_load'),
    types: breakdown(counters.byType, wanted.types, indexing),
  }),
  get: ({ shard: { counters } }) => ({
    total: counters.getsFound + counters.getsMissing,
    time_in_millis: 0,
    exists_total: counters.getsFound,
    exists_time_in_millis: 0,
    missing_total: counters.getsMissing,
    ...zeros('missing_time_in_millis', 'current'),
  }),
  search: ({ node, shard, wanted }) => {
    const { total, groups } = searchActivity(node, shard);
    const open = openScrollCount(node, shard);
    return {
      open_contexts: open,
      ...searching(total),
      scroll_current: open,
      ...zeros('query_failure', 'fetch_failure', 'recent_search_load'),
      groups: breakdown(groups, wanted.groups, searching),
    };
  },
  merge: ({ shard: { counters } }) => ({
    ...zeros('current', 'current_docs', 'current_size_in_bytes'),
    total: counters.merges,
    total_time_in_millis: 0,
    total_docs: counters.mergedDocs,
    ...zeros('total_size_in_bytes', 'total_stopped_time_in_millis', 'total_throttled_time_in_millis'),
    total_auto_throttle_in_bytes: AUTO_THROTTLE_BYTES,
  }),
  refresh: ({ shard: { counters } }) => ({
    total: counters.refreshes,
    total_time_in_millis: 0,
    external_total: counters.refreshes,
    ...zeros('external_total_time_in_millis', 'listeners'),
  }),
  flush: ({ shard }) => ({
    total: shard.counters.flushes,
    ...zeros('periodic', 'total_time_in_millis', 'total_time_excluding_waiting_on_lock_in_millis'),
  }),
  warmer: ({ shard }) => ({ current: 0, total: shard.counters.refreshes - 1, total_time_in_millis: 0 }),
  query_cache: () =>
    zeros('memory_size_in_bytes', 'total_count', 'hit_count', 'miss_count', 'cache_size', 'cache_count', 'evictions'),
  fielddata: ({ node, shard, wanted }) => {
    const fields = fielddataSizes(node, shard);
    const named = breakdown(fields, wanted.fielddataFields, (bytes) => ({ memory_size_in_bytes: bytes }));
    return {
      memory_size_in_bytes: sum(fields.map(([, bytes]) => bytes)),
      evictions: 0,
      global_ordinals: zeros('build_time_in_millis'),
      fields: wanted.fielddataFields && (named ?? {}),
    };
  },
  completion: ({ index, shard, wanted }) => {
    const names = (index?.mapping.fields() ?? []).flatMap(({ name, completion }) => (completion ? [name] : []));
    const fields = fieldSizes(shard, names);
    const named = breakdown(fields, wanted.completionFields, (bytes) => ({ size_in_bytes: bytes }));
    return { size_in_bytes: sum(fields.map(([, bytes]) => bytes)), fields: wanted.completionFields && (named ?? {}) };
  },
  segments,
  translog,
  request_cache: () => zeros('memory_size_in_bytes', 'evictions', 'hit_count', 'miss_count'),
  recovery: ({ node }) =>
    zeros(
      'current_as_source',
      'current_as_target',
      'throttle_time_in_millis',
      ...(node.dialect.get(SHARD_STATS_HAVE_QUEUED_RECOVERIES) ? QUEUED_RECOVERIES : []),
    ),
  bulk: ({ shard }) => ({
    total_operations: shard.counters.writeRequests,
    ...zeros('total_time_in_millis', 'total_size_in_bytes', 'avg_time_in_millis', 'avg_size_in_bytes'),
  }),
  dense_vector: (subject) => valueCount(subject, 'dense_vector'),
  sparse_vector: (subject) => valueCount(subject, 'sparse_vector'),
};

export const INDEX_METRICS = Object.keys(SECTIONS);

/** The metrics that a request may name in this release. */
export function indexMetricsOf({ dialect }: Node): string[] {
  return INDEX_METRICS.filter((metric) => !(metric in ERA_KEYS) || dialect.get(ERA_KEYS[metric]));
}

function addInto(total: JsonObject, part: JsonObject): JsonObject {
  for (const [key, value] of entriesOf(part)) {
    const known = total[key];
    if (isObject(value)) total[key] = addInto(isObject(known) ? known : newObject(), value);
    else if (typeof value === 'number' && typeof known === 'number' && value >= 0) total[key] = known + value;
    else total[key] = value;
  }
  return total;
}

function sectionsOf(subject: Subject): JsonObject {
  const metrics = INDEX_METRICS.filter((metric) => subject.wanted.metrics.includes(metric));
  const sections = newObject(
    metrics.map((metric) => [metric === 'merge' ? 'merges' : metric, SECTIONS[metric](subject)]),
  );
  if (subject.node.dialect.get(HAS_EXTENDED_SHARD_STATS)) addExtendedFigures(sections, subject.node.dialect);
  return keysOfEra(subject.node.dialect, ERA_KEYS, sections);
}

/** The statistics of these shards, added up. Of no shard there are none, not even zeros. */
export function statsOf(node: Node, shards: readonly IndexShard[], wanted: StatsSelection): JsonObject {
  return shards.reduce((total, shard) => addInto(total, sectionsOf({ node, ...shard, wanted })), newObject());
}

/** The same for the node or the cluster, which show zeros when there is no shard. */
export function statsOrZeros(node: Node, shards: readonly IndexShard[], wanted: StatsSelection): JsonObject {
  if (shards.length > 0) return statsOf(node, shards, wanted);
  const sections = sectionsOf({ node, shard: new Shard(0, { typedIds: false, softDeletes: false }), wanted });
  for (const section of Object.values(sections).filter(isObject)) {
    for (const [key, value] of entriesOf(section)) if (typeof value === 'number' && value > 0) section[key] = 0;
  }
  return sections;
}

export function shardsOfIndices(node: Node, indices: Iterable<Index>): IndexShard[] {
  return [...indices].flatMap((index) => startedShards(node, index).map((shard) => ({ index, shard })));
}

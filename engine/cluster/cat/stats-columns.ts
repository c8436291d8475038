import type { Trait } from '../../dialects/trait.js';
import {
  CAT_HAS_QUERY_CACHE_HIT_COLUMNS,
  CAT_HAS_QUERY_CACHE_MISS_COLUMNS,
  CAT_HAS_REFRESH_EXTERNAL_COLUMNS,
  CAT_HAS_SCRIPT_COMPILATION_LIMIT_COLUMNS,
  CAT_HAS_SEARCH_CONCURRENT_COLUMNS,
  CAT_HAS_SEARCH_POINT_IN_TIME_COLUMNS,
} from '../../dialects/traits/cat.js';
import {
  SHARD_STATS_HAVE_BULK,
  SHARD_STATS_HAVE_CONFLICT_COUNT,
  SHARD_STATS_HAVE_DENSE_VECTORS,
  SHARD_STATS_HAVE_SHARD_COUNT,
  SHARD_STATS_HAVE_SPARSE_VECTORS,
} from '../../dialects/traits/statistics.js';
import { type JsonObject, isObject } from '../../json/value.js';
import { type Cell, type Column, type Row, figure } from './table.js';

const [BYTES, MILLIS] = ['_in_bytes', '_in_millis'];

/** A column's names, its unit, and its key in its section of the statistics where that is not the rest of its name. */
const FIGURES: [names: string, unit?: string, key?: string][] = [
  ['completion.size cs completionSize', BYTES],
  ['fielddata.memory_size fm fielddataMemory', BYTES],
  ['fielddata.evictions fe fielddataEvictions'],
  ['query_cache.memory_size qcm queryCacheMemory', BYTES],
  ['query_cache.evictions qce queryCacheEvictions'],
  ['query_cache.hit_count qchc queryCacheHitCount'],
  ['query_cache.miss_count qcmc queryCacheMissCount'],
  ['request_cache.memory_size rcm requestCacheMemory', BYTES],
  ['request_cache.evictions rce requestCacheEvictions'],
  ['request_cache.hit_count rchc requestCacheHitCount'],
  ['request_cache.miss_count rcmc requestCacheMissCount'],
  ['flush.total ft flushTotal'],
  ['flush.total_time ftt flushTotalTime', MILLIS],
  ['get.current gc getCurrent'],
  ['get.time gti getTime', MILLIS],
  ['get.total gto getTotal'],
  ['get.exists_time geti getExistsTime', MILLIS],
  ['get.exists_total geto getExistsTotal'],
  ['get.missing_time gmti getMissingTime', MILLIS],
  ['get.missing_total gmto getMissingTotal'],
  ['indexing.delete_current idc indexingDeleteCurrent'],
  ['indexing.delete_time idti indexingDeleteTime', MILLIS],
  ['indexing.delete_total idto indexingDeleteTotal'],
  ['indexing.index_current iic indexingIndexCurrent'],
  ['indexing.index_time iiti indexingIndexTime', MILLIS],
  ['indexing.index_total iito indexingIndexTotal'],
  ['indexing.index_failed iif indexingIndexFailed'],
  ['indexing.index_failed_due_to_version_conflict iifvc indexingIndexFailedDueToVersionConflict'],
  ['merges.current mc mergesCurrent'],
  ['merges.current_docs mcd mergesCurrentDocs'],
  ['merges.current_size mcs mergesCurrentSize', BYTES],
  ['merges.total mt mergesTotal'],
  ['merges.total_docs mtd mergesTotalDocs'],
  ['merges.total_size mts mergesTotalSize', BYTES],
  ['merges.total_time mtt mergesTotalTime', MILLIS],
  ['refresh.total rto refreshTotal'],
  ['refresh.time rti refreshTime', MILLIS, 'total_time'],
  ['refresh.external_total rto refreshTotal'],
  ['refresh.external_time rti refreshTime', MILLIS, 'external_total_time'],
  ['refresh.listeners rli refreshListeners'],
  ['script.compilations scrcc scriptCompilations'],
  ['script.cache_evictions scrce scriptCacheEvictions'],
  ['script.compilation_limit_triggered scrclt scriptCacheCompilationLimitTriggered'],
  ['search.fetch_current sfc searchFetchCurrent'],
  ['search.fetch_time sfti searchFetchTime', MILLIS],
  ['search.fetch_total sfto searchFetchTotal'],
  ['search.open_contexts so searchOpenContexts'],
  ['search.query_current sqc searchQueryCurrent'],
  ['search.query_time sqti searchQueryTime', MILLIS],
  ['search.query_total sqto searchQueryTotal'],
  ['search.concurrent_query_current scqc searchConcurrentQueryCurrent'],
  ['search.concurrent_query_time scqti searchConcurrentQueryTime', MILLIS],
  ['search.concurrent_query_total scqto searchConcurrentQueryTotal'],
  ['search.scroll_current scc searchScrollCurrent'],
  ['search.scroll_time scti searchScrollTime', MILLIS],
  ['search.scroll_total scto searchScrollTotal'],
  ['search.point_in_time_current spc searchPointInTimeCurrent'],
  ['search.point_in_time_time spti searchPointInTimeTime', MILLIS],
  ['search.point_in_time_total spto searchPointInTimeTotal'],
  ['segments.count sc segmentsCount'],
  ['segments.memory sm segmentsMemory', BYTES],
  ['segments.index_writer_memory siwm segmentsIndexWriterMemory', BYTES],
  ['segments.version_map_memory svmm segmentsVersionMapMemory', BYTES],
  ['segments.fixed_bitset_memory sfbm fixedBitsetMemory', BYTES, 'fixed_bit_set_memory'],
  ['warmer.current wc warmerCurrent'],
  ['warmer.total wto warmerTotal'],
  ['warmer.total_time wtt warmerTotalTime', MILLIS],
  ['suggest.current suc suggestCurrent', '', 'suggest_current'],
  ['suggest.time suti suggestTime', MILLIS, 'suggest_time'],
  ['suggest.total suto suggestTotal', '', 'suggest_total'],
  ['bulk.total_operations bto bulkTotalOperations'],
  ['bulk.total_time btti bulkTotalTime', MILLIS],
  ['bulk.total_size_in_bytes btsi bulkTotalSizeInBytes'],
  ['bulk.avg_time bati bulkAvgTime', MILLIS],
  ['bulk.avg_size_in_bytes basi bulkAvgSizeInBytes'],
  ['dense_vector.value_count dvc denseVectorCount'],
  ['sparse_vector.value_count svc sparseVectorCount'],
  ['shard_stats.total_count sstc shards shardStatsTotalCount'],
];

/** The columns that came late, by the start of their names. */
const ERAS: [string, Trait<boolean>][] = [
  ['script.compilation_limit', CAT_HAS_SCRIPT_COMPILATION_LIMIT_COLUMNS],
  ['indexing.index_failed_due', SHARD_STATS_HAVE_CONFLICT_COUNT],
  ['bulk.', SHARD_STATS_HAVE_BULK],
  ['dense_vector.', SHARD_STATS_HAVE_DENSE_VECTORS],
  ['sparse_vector.', SHARD_STATS_HAVE_SPARSE_VECTORS],
  ['shard_stats.', SHARD_STATS_HAVE_SHARD_COUNT],
  ['refresh.external_', CAT_HAS_REFRESH_EXTERNAL_COLUMNS],
  ['query_cache.hit', CAT_HAS_QUERY_CACHE_HIT_COLUMNS],
  ['query_cache.miss', CAT_HAS_QUERY_CACHE_MISS_COLUMNS],
  ['search.concurrent_', CAT_HAS_SEARCH_CONCURRENT_COLUMNS],
  ['search.point_in_time_', CAT_HAS_SEARCH_POINT_IN_TIME_COLUMNS],
];

/** The columns that each table lacks, by the start of their names. */
const LEFT_OUT = {
  nodes: ['warmer.', 'dense_vector.', 'sparse_vector.'],
  indices: ['shard_stats.', 'script.', 'query_cache.hit', 'query_cache.miss'],
  shards: ['shard_stats.', 'script.', 'query_cache.hit', 'query_cache.miss', 'request_cache.', 'suggest.'],
};

const STATS_COLUMNS = FIGURES.map(([names, unit = '', key]) => {
  const [section, rest] = names.split(/[. ]/);
  const description = `${section} ${rest}`.replaceAll('_', ' ');
  const when = ERAS.find(([start]) => names.startsWith(start))?.[1];
  return { column: { ...figure(names, description), hidden: true, when }, section, key: (key ?? rest) + unit };
});

/** The columns of statistics that `_cat/indices`, `_cat/shards` and `_cat/nodes` share. */
export function statsColumns(table: keyof typeof LEFT_OUT): Column[] {
  return STATS_COLUMNS.map(({ column }) => column).filter(
    ({ name }) => !LEFT_OUT[table].some((start) => name.startsWith(start)),
  );
}

export function statistic(stats: JsonObject, section: string, key: string): number | undefined {
  const figures = stats[section];
  const value = isObject(figures) ? figures[key] : undefined;
  return typeof value === 'number' ? value : undefined;
}

export function statsCell(stats: JsonObject, section: string, key: string): Cell {
  const value = statistic(stats, section === 'suggest' ? 'search' : section, key);
  if (value === undefined) return undefined;
  return key.endsWith(BYTES) ? { bytes: value } : key.endsWith(MILLIS) ? { millis: value } : value;
}

export function statsCells(stats: JsonObject): Row {
  return Object.fromEntries(
    STATS_COLUMNS.map(({ column, section, key }) => [column.name, statsCell(stats, section, key)]),
  );
}

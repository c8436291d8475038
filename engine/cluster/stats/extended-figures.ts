import type { Dialect } from '../../dialects/dialect.js';
import { HAS_FIGURES_OF_OPENSEARCH_3 } from '../../dialects/traits/opensearch.js';
import { jsonDouble } from '../../java/numbers.js';
import { type JsonObject, entriesOf, isObject } from '../../json/value.js';
import { zeros } from './zeros.js';

/** By section. They count remote stores, segment replication and concurrent searches, of which the engine has none. */
function additions(dialect: Dialect): Record<string, JsonObject> {
  const isLater = dialect.get(HAS_FIGURES_OF_OPENSEARCH_3);
  const transferred = (): JsonObject => zeros('started_bytes', 'succeeded_bytes', 'failed_bytes');
  return {
    indexing: isLater ? { max_last_index_request_timestamp: 0 } : { doc_status: {} },
    get: { getTime: '0s' },
    search: {
      ...zeros('concurrent_query_total', 'concurrent_query_time_in_millis', 'concurrent_query_current'),
      concurrent_avg_slice_count: jsonDouble(0),
      ...zeros('point_in_time_total', 'point_in_time_time_in_millis', 'point_in_time_current'),
      search_idle_reactivate_count_total: 0,
      ...(isLater &&
        zeros(
          'query_failed',
          ...['total', 'time_in_millis', 'current', 'failed'].map((key) => `startree_query_${key}`),
        )),
    },
    merges: { unreferenced_file_cleanups_performed: 0 },
    segments: {
      remote_store: {
        upload: {
          total_upload_size: transferred(),
          refresh_size_lag: zeros('total_bytes', 'max_bytes'),
          ...zeros('max_refresh_time_lag_in_millis', 'total_time_spent_in_millis'),
          pressure: { total_rejections: 0 },
        },
        download: { total_download_size: transferred(), total_time_spent_in_millis: 0 },
      },
      segment_replication: zeros('max_bytes_behind', 'total_bytes_behind', 'max_replication_lag'),
    },
    translog: {
      remote_store: {
        upload: { total_uploads: zeros('started', 'failed', 'succeeded'), total_upload_size: transferred() },
      },
    },
  };
}

/** Adds what OpenSearch has added to the statistics of a shard. */
export function addExtendedFigures(sections: JsonObject, dialect: Dialect): void {
  const byName = additions(dialect);
  for (const [name, section] of entriesOf(sections)) if (isObject(section)) Object.assign(section, byName[name]);
}

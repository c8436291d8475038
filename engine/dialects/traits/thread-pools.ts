import { before, since } from '../trait.js';

export const HAS_ANALYZE_POOL = since('6.3');
export const HAS_BULK_POOL = before('6.3');
export const HAS_INDEX_POOL = before('7.0');
export const HAS_INDEX_SEARCHER_POOL = since('opensearch-2.0');
export const HAS_REMOTE_PURGE_POOL = since('opensearch-2.0');
export const HAS_REMOTE_RECOVERY_POOL = since('opensearch-2.0');
export const HAS_REMOTE_REFRESH_RETRY_POOL = since('opensearch-2.0');
export const HAS_REMOTE_STATE_CHECKSUM_POOL = since('opensearch-2.0');
export const HAS_REMOTE_STATE_READ_POOL = since('opensearch-2.0');
export const HAS_SEARCH_THROTTLED_POOL = since('6.5');
export const HAS_SNAPSHOT_DELETION_POOL = since('opensearch-2.0');
export const HAS_SYSTEM_READ_POOL = since('7.10');
export const HAS_SYSTEM_WRITE_POOL = since('7.10');
export const HAS_TRANSLOG_SYNC_POOL = since('opensearch-2.0');
export const HAS_TRANSLOG_TRANSFER_POOL = since('opensearch-2.0');
export const HAS_WRITE_POOL = since('6.3');

import { before, since } from '../trait.js';

export const DEPRECATES_UPGRADE_API = since('7.11');
export const HAS_REMOVE_BLOCK_API = since('9.1');
export const HAS_SYNCED_FLUSH_API = before('8.0');
export const HAS_UPGRADE_API = before('8.0');
export const KNOWS_CACHE_CLEAR_ENDPOINTS = before('7.0');
export const KNOWS_ENDPOINTS_OF_8 = since('8.0');
export const KNOWS_ENDPOINTS_OF_9 = since('8.19');
export const KNOWS_ENDPOINTS_OF_LATE_7 = since('7.11');
export const KNOWS_FIELD_STATS_ENDPOINTS = before('6.0');
export const KNOWS_FREEZE_ENDPOINTS = before('8.0', 'opensearch-1.0');
export const KNOWS_INDEX_TEMPLATE_ENDPOINTS = since('7.7');
export const KNOWS_NODES_SHUTDOWN_ENDPOINTS = since('7.11', 'opensearch-2.0');
export const KNOWS_PLUGINS_ENDPOINTS = since('opensearch-1.0');
export const KNOWS_SCRIPTS_PAINLESS_CONTEXT_ENDPOINTS = since('7.2');
export const KNOWS_SCRIPT_CONTEXT_ENDPOINTS = since('7.6');
export const KNOWS_UNFREEZE_ENDPOINTS = before('9.0', 'opensearch-1.0');
export const KNOWS_XPACK_ENDPOINTS = before('opensearch-1.0');

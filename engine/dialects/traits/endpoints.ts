import { before, since } from '../trait.js';

export const KNOWS_CACHE_CLEAR_ENDPOINTS = before('7.0');
export const KNOWS_FIELD_STATS_ENDPOINTS = before('6.0');
export const KNOWS_INDEX_TEMPLATE_ENDPOINTS = since('7.7');
export const KNOWS_NODES_SHUTDOWN_ENDPOINTS = since('7.11', 'opensearch-2.0');
export const KNOWS_PLUGINS_ENDPOINTS = since('opensearch-1.0');
export const KNOWS_SCRIPTS_PAINLESS_CONTEXT_ENDPOINTS = since('7.2');
export const KNOWS_SCRIPT_CONTEXT_ENDPOINTS = since('7.6');
export const KNOWS_XPACK_ENDPOINTS = before('opensearch-1.0');

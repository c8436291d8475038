import { since } from '../trait.js';

/** The default distribution installs templates and policies of its own. */
export const HAS_BUILT_IN_TEMPLATES = since('7.11');
export const HAS_CLUSTER_INFO_API = since('8.9');
/** `_pit`. Elasticsearch 7.10 has it in X-Pack, and OpenSearch has an API of its own. */
export const HAS_PIT_API = since('7.11');
/** ILM and SLM. Before, they were outside the distribution that the engine models. */
export const HAS_POLICIES = since('7.11');
export const HAS_RELOAD_ANALYZERS_API = since('7.11');
export const HAS_REPOSITORIES_METERING_API = since('7.11');
/** With it, a sorted search of a point in time breaks its ties by `_shard_doc`. */
export const HAS_SHARD_DOC_SORT = since('7.12');
export const HAS_SYNONYM_SETS = since('8.10');
export const ILM_DOWNSAMPLES = since('8.5');
export const ILM_EXPLAINS_CREATION = since('8.1');
export const ILM_EXPLAINS_SKIPPING = since('8.19');
export const ILM_HAS_FROZEN_PHASE = since('7.12');
/** A policy may have `_meta`, and is listed with what uses it. */
export const ILM_LISTS_USERS = since('7.14');
export const ILM_MAY_WRITE_AFTER_SHRINK = since('8.14');
/** A slice without a scroll or a point in time is refused before any shard sees it. */
export const LONE_SLICE_IS_INVALID = since('8.12');
export const PIT_REPORTS_SHARDS = since('8.16');
/** Without a field, the slices of a point in time are ranges of its documents. */
export const PIT_SLICES_BY_POSITION = since('7.15');
export const PIT_TAKES_INDEX_FILTER = since('8.12');
/** Pipelines and composable templates tell when they were made and changed. */
export const RECORDS_EDIT_DATES = since('9.2');
export const SEARCH_TAKES_PIT = since('7.11', 'opensearch-2.4');
export const SLM_TAKES_INTERVALS = since('8.16');
export const UPDATEABLE_SYNONYMS_ARE_LENIENT = since('8.16');

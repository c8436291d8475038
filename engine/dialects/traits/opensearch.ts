// What OpenSearch alone has added or changed since the fork.
import { since, trait } from '../trait.js';

/** BM25 scores have the constant factor `k1 + 1`. Without it, the type `LegacyBM25` brings it back. */
export const BM25_HAS_CONSTANT_FACTOR = trait(true, { 'opensearch-3.0': false });
/** `_cluster/stats` can be narrowed to some metrics. */
export const CLUSTER_STATS_TAKE_METRICS = since('opensearch-2.18');
export const COLLAPSE_BLAMES_SEARCH_FOR_SORT = since('opensearch-3.3');
/** Where no hit is wanted, a total that the index knows is not cut by `terminate_after`, which is still reported. */
export const COUNTS_BEFORE_TERMINATING = since('opensearch-2.0');
/** Under `auto`, a search with aggregations runs on the slices of a shard at once. */
export const DEFAULT_CONCURRENT_SEARCH_MODE = trait('none', { 'opensearch-3.0': 'auto' });
/** `ALL` leaves out the operator `~`, and asking for it draws a warning. */
export const DEPRECATES_REGEXP_COMPLEMENT = since('opensearch-3.0');
/** `exists` finds the leaves of a `flat_object` by their whole paths. */
export const FLAT_OBJECTS_KNOW_PATHS = since('opensearch-3.0');
export const HAS_CONCURRENT_SEARCH_MODE = since('opensearch-2.17');
export const HAS_DERIVED_FIELDS = since('opensearch-2.15');
export const HAS_FALSE_ALLOW_TEMPLATES = since('opensearch-3.3');
export const HAS_FIGURES_OF_OPENSEARCH_3 = since('opensearch-3.0');
export const HAS_FLAT_OBJECT = since('opensearch-2.7');
/** `knn_vector`, the `knn` query and the scoring scripts, with the scores that they have had since this release. */
export const HAS_KNN_PLUGIN = since('opensearch-2.19');
export const HAS_LIST_API = since('opensearch-2.18');
export const HAS_NODE_METRICS_OF_OPENSEARCH = since('opensearch-1.0');
export const HAS_OWN_CONSTANT_KEYWORD = since('opensearch-2.14');
export const HAS_OWN_MATCH_ONLY_TEXT = since('opensearch-2.12');
export const HAS_OWN_WILDCARD_TYPE = since('opensearch-2.15');
export const HAS_SEARCH_PIPELINES = since('opensearch-2.9');
export const HAS_SEGMENT_REPLICATION = since('opensearch-2.7');
export const HAS_SETTINGS_OF_OPENSEARCH_3 = since('opensearch-3.0');
/** An index beside the doc values of numbers and dates, which only makes searches faster. */
export const HAS_SKIP_LISTS = since('opensearch-3.2');
export const HAS_VERBOSE_PIPELINES = since('opensearch-2.19');
export const HEALTH_HAS_AWARENESS_LEVEL = since('opensearch-2.5');
/** A keyword is highlighted as its normalizer leaves it. */
export const HIGHLIGHTS_NORMALIZED_KEYWORDS = since('opensearch-2.0');
export const HIGHLIGHT_TAKES_MAX_ANALYZER_OFFSET = since('opensearch-2.2');
export const IGNORED_FIELDS_IN_HASH_ORDER = since('opensearch-1.0');
/** A term of a keyword field has a constant score, unless the mapping has `use_similarity`. */
export const KEYWORDS_SCORE_CONSTANTLY = since('opensearch-3.3');
/** A kNN index keeps vectors out of `_source` and doc values, and only such an index takes a `method`, never of NMSLIB. */
export const KNN_INDEX_OWNS_VECTORS = since('opensearch-3.0');
export const KNOWS_ENDPOINTS_OF_OPENSEARCH_3 = since('opensearch-3.0');
/** An index template without components shows an empty `composed_of`. */
export const LISTS_EMPTY_COMPOSITION = since('opensearch-3.0');
/** The bound on the error of a term's count takes a shard's error of 1 for an unknown one. */
export const MISTAKES_COUNT_ERROR_OF_ONE = trait(true, { 'opensearch-3.0': false });
/** The sections of a search's `ext` that plugins add. A release without any knows no such section at all. */
export const PLUGIN_SEARCH_EXTENSIONS = trait<readonly string[]>([], {
  'opensearch-2.0': [
    ...['generative_qa_parameters', 'ltr_log', 'ml_inference', 'personalize_request_parameters', 'rerank'],
    ...['search_configuration', 'ubi'],
  ],
});
/** The tokenizers `nGram` and `edgeNGram` are refused, and `PathHierarchy` is deprecated. */
export const RETIRES_CAMEL_CASE_TOKENIZERS = since('opensearch-3.0');
/** Hits that are sorted by descending score first have a `max_score`, whatever keys follow. */
export const SCORE_SORT_KEEPS_MAX_SCORE = since('opensearch-3.2');
export const SCROLLS_REPORT_CONSTANT_SCORES = trait(true, { '8.0': false, 'opensearch-3.0': false });
/** A scroll in the order of the index says whether it has stopped reading a shard early. */
export const SCROLLS_REPORT_STOPPING = trait(true, { '8.0': false, 'opensearch-3.0': false });
/** A sliced search goes only to the shards that hold a part of its slice. */
export const SLICES_CHOOSE_SHARDS = since('opensearch-2.19');
export const TEMPLATES_NAME_SEARCH_PIPELINES = since('opensearch-3.2');
export const TERMS_LOOKUP_TAKES_QUERY = since('opensearch-3.2');
export const USES_MERGING_DIGEST = since('opensearch-3.0');
export const WILDCARD_FIELDS_HAVE_DOC_VALUES = since('opensearch-3.0');

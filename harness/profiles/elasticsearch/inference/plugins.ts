import type { Exchange } from '../../../session/conversation.js';

// What the official plugins, X-Pack and optional modules add. Any other unknown name is a slip of the page.
const ANALYSIS =
  /(icu|kuromoji|nori|smartcn|ja|polish)_\w+|kuromoji|nori|smartcn|polish|ukrainian|phonetic|phone(-search)?|[hk]iragana_uppercase|katakana_uppercase/;
const FIELD_TYPES =
  /knn_vector|dense_vector|sparse_vector|rank_vectors|semantic(_text)?|xy_(point|shape)|annotated_text|murmur3|flattened|histogram|aggregate_metric_double|constant_keyword|counted_keyword|wildcard|version|unsigned_long|point|shape|_size/;
const QUERIES =
  /knn|knn_score|neural(_sparse|_query_enricher|_sparse_two_phase_processor)?|hybrid|agentic\w*|sltr|ltr_log|term_stat|match_explorer|rrf|linear|pinned|rule(_query)?|text_expansion|weighted_tokens|text_similarity_reranker|ubi/;
const AGGREGATIONS =
  /geohex_grid|geo_line|boxplot|string_stats|t_test|top_metrics|rate|multi_terms|cumulative_cardinality|moving_percentiles|normalize|categorize_text|change_point|frequent_item_sets|bucket_(correlation|count_ks_test)|cartesian_(bounds|centroid)/;
const PROCESSORS =
  /attachment|geoip|ip2geo|ip_location|enrich|inference|circle|geo_grid|redact|set_security_user|text_(embedding|chunking|image_embedding)|sparse_encoding|ml_inference|rerank|(normalization|score-ranker)-processor|hybrid_score_explanation|retrieval_augmented_generation|personalized_search_ranking|(semantic|batch)[-_]highlighter/;
const REPOSITORIES = /s3|gcs|azure|hdfs/;
const OTHERS = /KAFKA|KINESIS|kafka|kinesis|\w*plugin\w*/;
const PLUGIN_NAME = new RegExp(
  `[\\[ ](${[ANALYSIS, FIELD_TYPES, QUERIES, AGGREGATIONS, PROCESSORS, REPOSITORIES, OTHERS].map(({ source }) => source).join('|')})[\\]"]`,
);
const PLUGIN_SETTING =
  /setting \[(index\.)?(knn|plugins|opendistro|opensearch|xpack|lifecycle|slm|ltr|ml|ubi|sparse|neural_search|search\.insights|indices\.lifecycle)\b[^\]]*\]/;
const PLUGIN_PATH =
  /^\/(_plugins|_opendistro|_insights|_ltr|_xpack|_ml|_security|_ilm|_slm|_watcher|_rollup|_ccr|_sql|_license|_enrich|_transform|_data_frame|_query|_query_rules|_application|_connector|_inference|_autoscaling|_searchable_snapshots|_migration|_monitoring|_logstash|_text_structure|_ssl|api)\b|\/_(eql|ilm|ccr|async_search|graph|rollup_search|downsample|terms_enum|mvt|fleet)\b|^\/_cat\/(ml|transforms)\b/;

// How a server says that it knows no such name or path. Any other error shows that it has the plugin.
const UNKNOWN_NAME =
  /unknown|no (handler|processor|\[?query\]?|mapper|factory|such)|not (exist|supported|found|registered|recognized)|failed to find|unable to (find|parse)|invalid processor type|unsupported parameters|could not find/i;
const UNKNOWN_PATH =
  /no handler found|incorrect http method|invalid_(index|type)_name|index_not_found|type name can't start/i;

/** Whether the error is that of a target which lacks a plugin that the request uses. */
export function lacksPlugin({ request, text, status }: Exchange): boolean {
  if (PLUGIN_PATH.test(request.path) && (status === 405 || UNKNOWN_PATH.test(text))) return true;
  // A field may well be called `version`, so a name counts only where the server expected a type.
  const aboutTypes = text.replace(/(on|for|in|of) (field|mapper|index|mapping) \[[^\]]*\]/g, '');
  return UNKNOWN_NAME.test(text) && (PLUGIN_NAME.test(aboutTypes) || PLUGIN_SETTING.test(text));
}

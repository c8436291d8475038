// Names that a release knows and the engine does not. They get 501, where any other unknown name gets the real 400.
import { trait } from '../trait.js';

const TYPES_8_12 = ['counted_keyword'];
const TYPES_8_15 = [...TYPES_8_12, 'passthrough', 'semantic_text'];
const TYPES_8_18 = [...TYPES_8_15, 'rank_vectors'];

const PARAMETERS_7_11 = [
  'geo_shape.doc_values',
  'geo_shape.store',
  'geo_shape.index',
  'rank_features.positive_score_impact',
];
const PARAMETERS_8_8 = [...PARAMETERS_7_11, 'rank_feature.null_value', 'histogram.time_series_metric'];

const QUERIES_8_8 = ['text_expansion'];
const QUERIES_8_10 = [...QUERIES_8_8, 'rule_query'];
const QUERIES_8_13 = [...QUERIES_8_10, 'weighted_tokens'];

const RANKING_QUERIES = ['ltr', 'match_explorer', 'term_stat', 'validating_ltr_query'];

export const LACKING_AGGREGATIONS = trait<readonly string[]>([], {
  '7.14': ['bucket_correlation', 'bucket_count_ks_test'],
  '8.1': [
    ...['bucket_correlation', 'bucket_count_ks_test', 'cartesian_bounds', 'cartesian_centroid', 'change_point'],
    ...['counted_terms', 'frequent_item_sets', 'frequent_items', 'geohex_grid'],
    'time_series',
  ],
});
export const LACKING_FIELD_TYPES = trait<readonly string[]>([], {
  '8.12': TYPES_8_12,
  '8.13': TYPES_8_15,
  '8.18': TYPES_8_18,
  '9.2': [...TYPES_8_18, 'exponential_histogram', 'pattern_text', 'semantic', 'tdigest'],
  'opensearch-3.1': ['semantic', 'sparse_vector'],
});
export const LACKING_OBJECT_PARAMETERS = trait<readonly string[]>([], {
  '8.16': ['synthetic_source_keep', 'store_array_source'],
  'opensearch-3.5': ['disable_objects'],
});
export const LACKING_QUERIES = trait<readonly string[]>([], {
  '8.8': QUERIES_8_8,
  '8.10': QUERIES_8_10,
  '8.13': QUERIES_8_13,
  '8.15': [...QUERIES_8_13, 'rule', 'semantic'],
  'opensearch-2.19': RANKING_QUERIES,
  'opensearch-3.2': [...RANKING_QUERIES, 'agentic'],
});
/** Each is a field type and one of its parameters. */
export const LACKING_TYPE_PARAMETERS = trait<readonly string[]>([], {
  '7.11': PARAMETERS_7_11,
  '8.8': PARAMETERS_8_8,
  '9.2': [
    ...[...PARAMETERS_8_8, 'flattened.passthrough', 'flattened.preserve_leaf_arrays', 'flattened.properties'],
    ...['histogram.coerce', 'match_only_text.doc_values', 'match_only_text.index', 'text.doc_values'],
  ],
});

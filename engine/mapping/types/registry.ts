import type { Dialect } from '../../dialects/dialect.js';
import { HAS_UNSIGNED_LONG } from '../../dialects/traits/mapping.js';
import { aggregateMetric } from './aggregate-metric.js';
import { binary } from './binary.js';
import { boolean } from './boolean.js';
import { completion } from './completion.js';
import { constantKeyword } from './constant-keyword.js';
import { date, dateNanos } from './date.js';
import { denseVector } from './dense-vector.js';
import { flatObject } from './flat-object.js';
import { flattened } from './flattened.js';
import { geoPoint } from './geo-point.js';
import { geoShape } from './geo-shape.js';
import { histogram } from './histogram.js';
import { ip } from './ip.js';
import { join } from './join.js';
import { keyword } from './keyword.js';
import { knnVector } from './knn-vector.js';
import { matchOnlyText } from './match-only-text.js';
import { BYTE, DOUBLE, FLOAT, HALF_FLOAT, INTEGER, LONG, SHORT, UNSIGNED_LONG } from './number-kinds.js';
import { numberType } from './number.js';
import { OPENSEARCH_VARIANTS } from './opensearch-variants.js';
import { percolator } from './percolator.js';
import { dateRange, ipRange, numberRange } from './range.js';
import { rankFeature, rankFeatures } from './rank-feature.js';
import { scaledFloat } from './scaled-float.js';
import { searchAsYouType } from './search-as-you-type.js';
import { sparseVector } from './sparse-vector.js';
import { text } from './text.js';
import { withTimeSeriesParameters } from './time-series.js';
import { tokenCount } from './token-count.js';
import type { TypeSpec } from './type-spec.js';
import { version } from './version.js';
import { wildcard } from './wildcard.js';

/** The leaf types. `object`, `nested` and `alias` shape the mapping itself, and `string` depends on the era. */
export const FIELD_TYPES: ReadonlyMap<string, TypeSpec> = new Map(
  Object.entries({
    aggregate_metric_double: aggregateMetric,
    binary,
    boolean,
    byte: numberType(BYTE),
    completion,
    constant_keyword: constantKeyword,
    date,
    date_nanos: dateNanos,
    date_range: dateRange,
    dense_vector: denseVector,
    double: numberType(DOUBLE),
    double_range: numberRange(DOUBLE),
    flat_object: flatObject,
    flattened,
    float: numberType(FLOAT),
    float_range: numberRange(FLOAT),
    geo_point: geoPoint,
    geo_shape: geoShape,
    half_float: numberType(HALF_FLOAT),
    histogram,
    integer: numberType(INTEGER),
    integer_range: numberRange(INTEGER),
    ip,
    ip_range: ipRange,
    join,
    keyword,
    knn_vector: knnVector,
    long: numberType(LONG),
    long_range: numberRange(LONG),
    match_only_text: matchOnlyText,
    percolator,
    rank_feature: rankFeature,
    rank_features: rankFeatures,
    scaled_float: scaledFloat,
    search_as_you_type: searchAsYouType,
    short: numberType(SHORT),
    sparse_vector: sparseVector,
    text,
    token_count: tokenCount,
    unsigned_long: { ...numberType(UNSIGNED_LONG), when: HAS_UNSIGNED_LONG },
    version,
    wildcard,
  }).map(([type, spec]) => [type, withTimeSeriesParameters(type, spec)]),
);

/** The type of a name, in the form of the release's product. The release may still be too early for it. */
export function typeSpecNamed(name: string, dialect: Dialect): TypeSpec | undefined {
  const variant = OPENSEARCH_VARIANTS.get(name);
  return variant?.when && dialect.get(variant.when) ? variant : FIELD_TYPES.get(name);
}

/** Types of plugins, of X-Pack and of other releases. */
export const UNSUPPORTED_FIELD_TYPES: readonly string[] = [
  'aggregate_metric_double',
  'annotated_text',
  'attachment',
  'constant_keyword',
  'dense_vector',
  'derived',
  'flat_object',
  'flattened',
  'histogram',
  'icu_collation_keyword',
  'knn_vector',
  'match_only_text',
  'multi_field',
  'murmur3',
  'point',
  'shape',
  'sparse_vector',
  'unsigned_long',
  'version',
  'wildcard',
  'xy_point',
  'xy_shape',
];

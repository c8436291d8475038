import type { Trait } from '../../dialects/trait.js';
import { HAS_COMBINED_FIELDS, HAS_PINNED_QUERY, WITHOUT_FURTHER_PLUGINS } from '../../dialects/traits/field-types.js';
import { LACKING_QUERIES } from '../../dialects/traits/lacking.js';
import { HAS_KNN_PLUGIN } from '../../dialects/traits/opensearch.js';
import {
  DEPRECATES_COMMON_TERMS,
  DEPRECATES_GEO_POLYGON,
  HAS_BOOL_PREFIX,
  HAS_COMMON_TERMS,
  HAS_DISTANCE_FEATURE,
  HAS_INTERVALS_QUERY,
  HAS_LEGACY_SYNTAX,
  HAS_RANK_FEATURE_QUERY,
  HAS_SCRIPT_SCORE_QUERY,
  HAS_SPAN_FIELD_MASKING_NAME,
  HAS_TEMPLATE_QUERY,
  HAS_TERMS_SET,
  HAS_TYPED_QUERIES,
} from '../../dialects/traits/queries.js';
import { HAS_KNN_QUERY, HAS_SPARSE_VECTOR_QUERY } from '../../dialects/traits/vectors.js';
import { unsupported } from '../../errors.js';
import type { Node } from '../../node/node.js';
import { bool } from './bool.js';
import { boosting } from './boosting.js';
import { combinedFields } from './combined-fields.js';
import { commonTerms } from './common-terms.js';
import { constantScore } from './constant-score.js';
import { type QueryParser, warnOfRenamedKey, warnOfReplacedKey } from './definition.js';
import { disMax } from './dis-max.js';
import { distanceFeature } from './distance-feature.js';
import { exists } from './exists.js';
import { functionScore } from './function-score.js';
import { fuzzy } from './fuzzy.js';
import { geoBoundingBox } from './geo-bounding-box.js';
import { geoDistance } from './geo-distance.js';
import { geoPolygon } from './geo-polygon.js';
import { geoShape } from './geo-shape.js';
import { ids } from './ids.js';
import { indices } from './indices.js';
import { intervals } from './intervals.js';
import { knnPlugin } from './knn-plugin.js';
import { knn } from './knn.js';
import { matchAll, matchNone } from './match-all.js';
import { matchBoolPrefix } from './match-bool-prefix.js';
import { matchPhrasePrefix } from './match-phrase-prefix.js';
import { matchPhrase } from './match-phrase.js';
import { match } from './match.js';
import { moreLikeThis } from './more-like-this.js';
import { multiMatch } from './multi-match.js';
import { nested } from './nested.js';
import { hasChild, hasParent, parentId } from './parent-child.js';
import { percolate } from './percolate.js';
import { pinned } from './pinned.js';
import { prefix } from './prefix.js';
import { queryString } from './query-string.js';
import { range } from './range.js';
import { rankFeature } from './rank-feature.js';
import { regexp } from './regexp.js';
import { scriptScore } from './script-score.js';
import { script } from './script.js';
import { simpleQueryString } from './simple-query-string.js';
import {
  fieldMaskingSpanQuery,
  spanContainingQuery,
  spanFirstQuery,
  spanMultiQuery,
  spanNearQuery,
  spanNotQuery,
  spanOrQuery,
  spanTermQuery,
  spanWithinQuery,
} from './span-queries.js';
import { sparseVector } from './sparse-vector.js';
import { template } from './template.js';
import { term } from './term.js';
import { termsSet } from './terms-set.js';
import { terms } from './terms.js';
import { type } from './type.js';
import { wildcard } from './wildcard.js';
import { wrapper } from './wrapper.js';

export interface QueryRegistration {
  parse: QueryParser;
  /** The eras that have the query. All, unless given. */
  when?: Trait<boolean>;
}

export const QUERIES: ReadonlyMap<string, QueryRegistration> = new Map(
  Object.entries({
    bool: { parse: bool },
    boosting: { parse: boosting },
    combined_fields: { parse: combinedFields, when: HAS_COMBINED_FIELDS },
    common: { parse: commonTerms, when: HAS_COMMON_TERMS },
    constant_score: { parse: constantScore },
    dis_max: { parse: disMax },
    distance_feature: { parse: distanceFeature, when: HAS_DISTANCE_FEATURE },
    exists: { parse: exists },
    field_masking_span: { parse: fieldMaskingSpanQuery },
    function_score: { parse: functionScore },
    fuzzy: { parse: fuzzy },
    geo_bounding_box: { parse: geoBoundingBox },
    geo_distance: { parse: geoDistance },
    geo_polygon: { parse: geoPolygon },
    geo_shape: { parse: geoShape },
    has_child: { parse: hasChild },
    has_parent: { parse: hasParent },
    ids: { parse: ids },
    indices: { parse: indices, when: HAS_LEGACY_SYNTAX },
    intervals: { parse: intervals, when: HAS_INTERVALS_QUERY },
    knn: { parse: knn, when: HAS_KNN_QUERY },
    match: { parse: match },
    match_all: { parse: matchAll },
    match_bool_prefix: { parse: matchBoolPrefix, when: HAS_BOOL_PREFIX },
    match_none: { parse: matchNone },
    match_phrase: { parse: matchPhrase },
    match_phrase_prefix: { parse: matchPhrasePrefix },
    more_like_this: { parse: moreLikeThis },
    multi_match: { parse: multiMatch },
    nested: { parse: nested },
    parent_id: { parse: parentId },
    percolate: { parse: percolate },
    pinned: { parse: pinned, when: HAS_PINNED_QUERY },
    prefix: { parse: prefix },
    query_string: { parse: queryString },
    range: { parse: range },
    rank_feature: { parse: rankFeature, when: HAS_RANK_FEATURE_QUERY },
    regexp: { parse: regexp },
    script: { parse: script },
    script_score: { parse: scriptScore, when: HAS_SCRIPT_SCORE_QUERY },
    simple_query_string: { parse: simpleQueryString },
    span_containing: { parse: spanContainingQuery },
    span_field_masking: { parse: fieldMaskingSpanQuery, when: HAS_SPAN_FIELD_MASKING_NAME },
    span_first: { parse: spanFirstQuery },
    span_multi: { parse: spanMultiQuery },
    span_near: { parse: spanNearQuery },
    span_not: { parse: spanNotQuery },
    span_or: { parse: spanOrQuery },
    span_term: { parse: spanTermQuery },
    span_within: { parse: spanWithinQuery },
    sparse_vector: { parse: sparseVector, when: HAS_SPARSE_VECTOR_QUERY },
    template: { parse: template, when: HAS_LEGACY_SYNTAX },
    term: { parse: term },
    terms: { parse: terms },
    terms_set: { parse: termsSet, when: HAS_TERMS_SET },
    type: { parse: type, when: HAS_TYPED_QUERIES },
    wildcard: { parse: wildcard },
    wrapper: { parse: wrapper },
  }),
);

/** Queries of X-Pack, of plugins and of other releases. */
export const UNSUPPORTED_QUERIES = [
  'combined_fields',
  'geo_distance_range',
  'geo_grid',
  'geohash_cell',
  'hybrid',
  'knn',
  'neural',
  'neural_sparse',
  'pinned',
  'shape',
  'sltr',
  'xy_shape',
];

/** The second names that queries had before 6.0. */
const LEGACY_NAMES = new Map(
  Object.entries({
    fuzzy_match: 'match',
    geo_bbox: 'geo_bounding_box',
    in: 'terms',
    match_fuzzy: 'match',
    mlt: 'more_like_this',
  }),
);

export function queryNames({ dialect }: Node): string[] {
  return [...QUERIES].filter(([, { when }]) => !when || dialect.get(when)).map(([name]) => name);
}

export function findQueryParser(name: string, node: Node): QueryParser | undefined {
  const currentName = node.dialect.get(HAS_LEGACY_SYNTAX) ? LEGACY_NAMES.get(name) : undefined;
  if (currentName) warnOfRenamedKey(node, name, currentName);
  if (name === 'field_masking_span' && node.dialect.get(HAS_SPAN_FIELD_MASKING_NAME))
    warnOfRenamedKey(node, name, 'span_field_masking');
  if (name === 'geo_polygon' && node.dialect.get(DEPRECATES_GEO_POLYGON))
    warnOfReplacedKey(node, name, '[geo_shape] query where polygons are defined in geojson or wkt');
  if (name === 'common' && node.dialect.get(DEPRECATES_COMMON_TERMS)) {
    warnOfReplacedKey(
      node,
      name,
      '[match] query which can efficiently skip blocks of documents if the total number of hits is not tracked',
    );
  }
  if (name === 'knn' && node.dialect.get(HAS_KNN_PLUGIN)) return knnPlugin;
  const registration = QUERIES.get(currentName ?? name);
  if (registration && (!registration.when || node.dialect.get(registration.when))) return registration.parse;
  const isPipelineTemplate = name === 'template' && node.dialect.get(HAS_TEMPLATE_QUERY);
  const isLacking =
    (UNSUPPORTED_QUERIES.includes(name) && !(registration && node.dialect.get(WITHOUT_FURTHER_PLUGINS))) ||
    node.dialect.get(LACKING_QUERIES).includes(name);
  if (isLacking || isPipelineTemplate) throw unsupported(`the [${name}] query`);
  return undefined;
}

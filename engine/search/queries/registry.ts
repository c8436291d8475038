import type { Trait } from '../../dialects/dialect.js';
import {
  deprecatesCommonTerms,
  hasBoolPrefix,
  hasLegacySyntax,
  hasTypedQueries,
  queriesOfOpenSearch,
} from '../../dialects/traits/queries.js';
import { unsupported } from '../../errors.js';
import type { Node } from '../../node/node.js';
import { bool } from './bool.js';
import { commonTerms } from './common-terms.js';
import { constantScore } from './constant-score.js';
import { type QueryParser, warnOfRenamedKey, warnOfReplacedKey } from './definition.js';
import { disMax } from './dis-max.js';
import { exists } from './exists.js';
import { fuzzy } from './fuzzy.js';
import { ids } from './ids.js';
import { matchAll, matchNone } from './match-all.js';
import { matchBoolPrefix } from './match-bool-prefix.js';
import { matchPhrasePrefix } from './match-phrase-prefix.js';
import { matchPhrase } from './match-phrase.js';
import { match } from './match.js';
import { multiMatch } from './multi-match.js';
import { prefix } from './prefix.js';
import { queryString } from './query-string.js';
import { range } from './range.js';
import { regexp } from './regexp.js';
import { simpleQueryString } from './simple-query-string.js';
import { term } from './term.js';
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
    common: { parse: commonTerms },
    constant_score: { parse: constantScore },
    dis_max: { parse: disMax },
    exists: { parse: exists },
    fuzzy: { parse: fuzzy },
    ids: { parse: ids },
    match: { parse: match },
    match_all: { parse: matchAll },
    match_bool_prefix: { parse: matchBoolPrefix, when: hasBoolPrefix },
    match_none: { parse: matchNone },
    match_phrase: { parse: matchPhrase },
    match_phrase_prefix: { parse: matchPhrasePrefix },
    multi_match: { parse: multiMatch },
    prefix: { parse: prefix },
    query_string: { parse: queryString },
    range: { parse: range },
    regexp: { parse: regexp },
    simple_query_string: { parse: simpleQueryString },
    term: { parse: term },
    terms: { parse: terms },
    type: { parse: type, when: hasTypedQueries },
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
  'template',
  'boosting',
  'function_score',
  'script',
  'script_score',
  'nested',
  'has_child',
  'has_parent',
  'parent_id',
  'intervals',
  'percolate',
  'more_like_this',
  'terms_set',
  'rank_feature',
  'distance_feature',
  'geo_shape',
  'geo_distance',
  'geo_polygon',
  'geo_bounding_box',
  'span_term',
  'span_near',
  'span_or',
  'span_not',
  'span_first',
  'span_multi',
  'span_within',
  'span_containing',
  'field_masking_span',
  'indices',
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

export function findQueryParser(name: string, node: Node): QueryParser | undefined {
  const currentName = node.dialect.get(hasLegacySyntax) ? LEGACY_NAMES.get(name) : undefined;
  if (currentName) warnOfRenamedKey(node, name, currentName);
  if (name === 'common' && node.dialect.get(deprecatesCommonTerms)) {
    warnOfReplacedKey(
      node,
      name,
      '[match] query which can efficiently skip blocks of documents if the total number of hits is not tracked',
    );
  }
  const registration = QUERIES.get(currentName ?? name);
  if (registration && (!registration.when || node.dialect.get(registration.when))) return registration.parse;
  if (UNSUPPORTED_QUERIES.includes(name)) throw unsupported(`the [${name}] query`);
  return undefined;
}

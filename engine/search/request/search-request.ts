import { NEGATIVE_FROM_WORDING, VALIDATES_SEARCH_AFTER } from '../../dialects/traits/errors.js';
import { LONE_SLICE_IS_INVALID } from '../../dialects/traits/management.js';
import { CHECKS_SCROLLS, REFUSES_FROM_OF_MINUS_ONE, TOTAL_IS_OBJECT } from '../../dialects/traits/search.js';
import { warnOfType } from '../../documents/identity.js';
import { EngineError, illegalArgument, unsupported, validationFailed } from '../../errors.js';
import {
  INDICES_OPTIONS_PARAMS,
  type IndicesOptions,
  OPEN_INDICES,
  indicesOptionsFrom,
} from '../../indices/resolve.js';
import { type JsonObject, newObject } from '../../json/value.js';
import { SOURCE_PARAMS, sourceFilterFromParams } from '../../mapping/source-filter.js';
import type { Node } from '../../node/node.js';
import type { RestRequest } from '../../rest/request.js';
import { DEFAULT_PAGE_SIZE } from '../phases/limits.js';
import { URL_QUERY_PARAMS } from '../queries/parse.js';
import { parseSortParam } from '../sort/parse.js';
import { parseSuggest } from '../suggest/parse.js';
import { storedFieldsOf } from './hit-options.js';
import { urlQueryOf } from './query-body.js';
import { type SearchSource, parseTrackTotalHits } from './search-source.js';

/** Which shards and documents a request covers. */
export interface SearchScope {
  indices?: readonly string[];
  types?: readonly string[];
  indicesOptions?: IndicesOptions;
  routing?: readonly string[];
  preference?: string;
}

/** How a response is written. */
export interface ResponseStyle {
  typedKeys?: boolean;
  totalHitsAsInt?: boolean;
}

export interface SearchRequest extends SearchScope, ResponseStyle {
  source: SearchSource;
  /** Scores use the term statistics of all shards. */
  dfs?: boolean;
  /** How long to keep a scroll open, in milliseconds. */
  scroll?: number;
  /** The search pipeline that the URL names. */
  pipeline?: string;
  requestCache?: boolean;
  allowPartialResults?: boolean;
  batchedReduceSize?: number;
  preFilterShardSize?: number;
}

export const SCOPE_PARAMS = [...INDICES_OPTIONS_PARAMS, 'routing', 'preference'];
export const STYLE_PARAMS = ['typed_keys', 'rest_total_hits_as_int'];

export const SEARCH_PARAMS = [
  ...[...SCOPE_PARAMS, ...STYLE_PARAMS, ...URL_QUERY_PARAMS, ...SOURCE_PARAMS],
  ...['from', 'size', 'sort', 'explain', 'version', 'seq_no_primary_term', 'stored_fields', 'docvalue_fields'],
  ...['timeout', 'terminate_after', 'track_scores', 'track_total_hits', 'stats', 'scroll', 'search_type'],
  ...['suggest_field', 'suggest_mode', 'suggest_size', 'suggest_text', 'request_cache', 'batched_reduce_size'],
  ...['allow_partial_search_results', 'max_concurrent_shard_requests', 'pre_filter_shard_size'],
  ...['ccs_minimize_roundtrips', 'type', 'fielddata_fields', 'include_named_queries_score'],
  ...['cancel_after_time_interval', 'phase_took', 'search_pipeline', 'verbose_pipeline'],
];

/** The types of a request's path, with the warning of the eras that are removing them. */
export function typesOf(request: RestRequest, node: Node, warning: string): string[] | undefined {
  const types = request.list('type');
  if (types) warnOfType(node, warning);
  return types;
}

export function scopeOf(request: RestRequest): SearchScope {
  return {
    indices: request.list('index'),
    indicesOptions: indicesOptionsFrom(request, OPEN_INDICES),
    routing: request.list('routing'),
    preference: request.string('preference'),
  };
}

export function styleOf(request: RestRequest): ResponseStyle {
  return { typedKeys: request.boolean('typed_keys'), totalHitsAsInt: request.boolean('rest_total_hits_as_int') };
}

export function isDfs(searchType: string | undefined): boolean {
  if (searchType === undefined || searchType === 'query_then_fetch') return false;
  if (searchType === 'dfs_query_then_fetch') return true;
  const isInternal = searchType === 'query_and_fetch' || searchType === 'dfs_query_and_fetch';
  throw illegalArgument(isInternal ? `Unsupported search type [${searchType}]` : `No search type for [${searchType}]`);
}

/** An integer parameter with a least value, named in the error as the server's code names it. */
export function integerAtLeast(request: RestRequest, param: string, least: number, name: string): number | undefined {
  const value = request.integer(param);
  if (value !== undefined && value < least) throw illegalArgument(`${name} must be >= ${least}`);
  return value;
}

export function terminateAfterParam(request: RestRequest): number | undefined {
  const limit = request.integer('terminate_after');
  if (limit !== undefined && limit < 0) throw illegalArgument('terminateAfter must be > 0');
  return limit || undefined;
}

/** Unlike most flags, these are not true by their mere presence. */
function spelledOutFlag(request: RestRequest, name: string): boolean | undefined {
  return request.string(name) ? request.boolean(name) : undefined;
}

function suggestParams(request: RestRequest): JsonObject | undefined {
  const field = request.string('suggest_field');
  if (field === undefined) return undefined;
  if (!request.params.has('suggest_mode')) throw new EngineError(500, 'null_pointer_exception', 'Input string is null');
  const term = { field, size: request.integer('suggest_size'), suggest_mode: request.string('suggest_mode') };
  return newObject([[field, { text: request.string('suggest_text') ?? request.string('q'), term }]]);
}

/** What the URL says wins over the body, except that sorts and doc value fields add up. */
export function withUrlParams(source: SearchSource, request: RestRequest, node: Node): SearchSource {
  const size = request.integer('size') ?? 0;
  if (size < -1) throw illegalArgument(`[size] parameter cannot be negative, found [${size}]`);
  if ((request.integer('from') ?? 0) < -1 && !node.dialect.get(REFUSES_FROM_OF_MINUS_ONE))
    throw illegalArgument('[from] parameter cannot be negative');
  const storedFields = request.list('stored_fields');
  const trackTotalHits = request.string('track_total_hits');
  const suggest = suggestParams(request);
  const docValueFields = (request.list('docvalue_fields') ?? request.list('fielddata_fields') ?? []).map((pattern) => ({
    pattern,
  }));
  request.duration('timeout');
  return {
    ...source,
    query: urlQueryOf(request, node) ?? source.query,
    from: request.integer('from') ?? source.from,
    size: request.integer('size') ?? source.size,
    sort: [...source.sort, ...parseSortParam(request.list('sort') ?? [], node)],
    explain: spelledOutFlag(request, 'explain') ?? source.explain,
    version: spelledOutFlag(request, 'version') ?? source.version,
    seqNoPrimaryTerm: spelledOutFlag(request, 'seq_no_primary_term') ?? source.seqNoPrimaryTerm,
    trackScores: request.boolean('track_scores') ?? source.trackScores,
    trackTotalHits:
      trackTotalHits === undefined ? source.trackTotalHits : parseTrackTotalHits(trackTotalHits || 'true', node),
    terminateAfter: terminateAfterParam(request) ?? source.terminateAfter,
    storedFields: storedFields ? storedFieldsOf(storedFields) : source.storedFields,
    docValueFields: [...source.docValueFields, ...docValueFields],
    source: sourceFilterFromParams(request, node) ?? source.source,
    hasVerbosePipeline: request.boolean('verbose_pipeline') ?? source.hasVerbosePipeline,
    stats: request.list('stats') ?? source.stats,
    scoresNamedQueries: request.boolean('include_named_queries_score'),
    suggest: suggest ? parseSuggest(suggest, node) : source.suggest,
  };
}

/** A search with the scope and the options that a URL gives it. */
export function searchRequestOf(request: RestRequest, node: Node, source: SearchSource): SearchRequest {
  integerAtLeast(request, 'max_concurrent_shard_requests', 1, 'maxConcurrentShardRequests');
  request.boolean('ccs_minimize_roundtrips');
  // A search here ends well before any time after which a server would cancel it.
  request.duration('cancel_after_time_interval');
  if (request.boolean('phase_took')) throw unsupported('the times of search phases');
  return {
    ...scopeOf(request),
    ...styleOf(request),
    source,
    types: typesOf(request, node, 'Specifying types in search requests is deprecated.'),
    dfs: isDfs(request.string('search_type')),
    scroll: request.duration('scroll'),
    pipeline: request.string('search_pipeline'),
    requestCache: request.boolean('request_cache'),
    allowPartialResults: request.boolean('allow_partial_search_results'),
    batchedReduceSize: integerAtLeast(request, 'batched_reduce_size', 2, 'batchedReduceSize'),
    preFilterShardSize: integerAtLeast(request, 'pre_filter_shard_size', 1, 'preFilterShardSize'),
  };
}

/** The checks that need no index. */
export function validateSearch({ source, scroll, requestCache, totalHitsAsInt }: SearchRequest, node: Node): void {
  const { from = 0, size = 0, trackTotalHits = Infinity } = source;
  const least = node.dialect.get(REFUSES_FROM_OF_MINUS_ONE) ? 0 : -1;
  if (from < 0 && least === 0)
    throw illegalArgument(`[from] parameter cannot be negative${node.dialect.get(NEGATIVE_FROM_WORDING)} [${from}]`);
  // The older releases take it from a body. A page that ends before the first hit then fails on the shards.
  if (from < least && from + (source.size ?? DEFAULT_PAGE_SIZE) > 0) throw unsupported('a negative [from]');
  if (size < 0 && least === 0) throw illegalArgument(`[size] parameter cannot be negative, found [${size}]`);
  if (totalHitsAsInt && trackTotalHits !== false && trackTotalHits !== Infinity) {
    throw illegalArgument(
      `[rest_total_hits_as_int] cannot be used if the tracking of total hits is not accurate, got ${trackTotalHits}`,
    );
  }
  if (source.searchAfter && node.dialect.get(VALIDATES_SEARCH_AFTER)) {
    if (scroll !== undefined) throw validationFailed('[search_after] cannot be used in a scroll context');
    if (from > 0) throw validationFailed('[from] parameter must be set to 0 when [search_after] is used');
  }
  if (source.slice && scroll === undefined && !source.pointInTime && node.dialect.get(LONE_SLICE_IS_INVALID))
    throw validationFailed('[slice] can only be used with [scroll] or [point-in-time] requests');
  if (scroll === undefined) return;
  const isStrict = node.dialect.get(TOTAL_IS_OBJECT);
  const isChecked = node.dialect.get(CHECKS_SCROLLS);
  if (isChecked && !isStrict && requestCache === true)
    node.deprecate(
      'Explicitly set [request_cache] for a scroll query is deprecated and will return a 400 error in future versions',
    );
  if (!isStrict && (from > 0 ? !isChecked : source.rescorers.length > 0))
    throw unsupported('[from] or [rescore] in a scroll');
  const problems = [
    source.pointInTime !== undefined && 'using [point in time] is not allowed in a scroll context',
    trackTotalHits !== Infinity && 'disabling [track_total_hits] is not allowed in a scroll context',
    from > 0 && 'using [from] is not allowed in a scroll context',
    isChecked && source.size === 0 && '[size] cannot be [0] in a scroll context',
    isStrict && source.rescorers.length > 0 && 'using [rescore] is not allowed in a scroll context',
    isStrict && requestCache === true && '[request_cache] cannot be used in a scroll context',
  ].filter((problem) => problem !== false);
  if (problems.length > 0) throw validationFailed(...problems);
}

import { type ParsedAggregations, parseAggregations } from '../../aggregations/parse.js';
import { HAS_RUNTIME_FIELDS } from '../../dialects/traits/field-types.js';
import { SEARCH_TAKES_PIT } from '../../dialects/traits/management.js';
import {
  HAS_SEARCH_PIPELINES,
  HAS_VERBOSE_PIPELINES,
  HAS_DERIVED_FIELDS,
  PLUGIN_SEARCH_EXTENSIONS,
} from '../../dialects/traits/opensearch.js';
import {
  BOOSTS_INDICES_BY_OBJECT,
  FIELDDATA_FIELDS_OPTION,
  FIELDS_OPTION,
  SCORES_NAMED_QUERIES,
  SEQ_NO_OPTION,
  TOTAL_IS_OBJECT,
  TRACK_TOTAL_HITS_OPTION,
  UNSUPPORTED_SEARCH_KEYS,
} from '../../dialects/traits/search.js';
import { HAS_KNN_SECTION, HAS_RETRIEVERS } from '../../dialects/traits/vectors.js';
import { EngineError, illegalArgument, parsingError, unsupported } from '../../errors.js';
import { moveTo, moveToEnd, moveToStart } from '../../json/cursor.js';
import { type ObjectReader, parseBoolean, tokenName } from '../../json/object-reader.js';
import { TokenReader } from '../../json/token-reader.js';
import { type Json, type JsonObject, entriesOf, isNumber, isObject, isScalar, numberValue } from '../../json/value.js';
import type { Node } from '../../node/node.js';
import { parseDuration } from '../../node/units.js';
import { type Collapse, parseCollapse } from '../collapse.js';
import { unknownKey, unknownNamedObject } from '../errors.js';
import { checkInnerHits } from '../fetch/inner-hits-options.js';
import { type KnnSection, parseKnnSections } from '../knn-section.js';
import { type PointInTimeReference, parsePointInTime } from '../point-in-time.js';
import { parseQuery } from '../queries/parse.js';
import type { ParsedQuery } from '../query.js';
import { type Rescorer, parseRescorer } from '../rescore.js';
import { type Slice, parseSlice } from '../scroll/slice.js';
import { type NamedSuggestion, parseSuggest } from '../suggest/parse.js';
import { type HitOptions, readHitOptions } from './hit-options.js';
import { withoutRetriever } from './retrievers.js';

/** The body of a search, checked for syntax. */
export interface SearchSource extends HitOptions {
  query?: ParsedQuery;
  knn?: KnnSection[];
  /** Unchecked: each index reads them in the light of its own settings. */
  runtimeMappings?: JsonObject;
  postFilter?: ParsedQuery;
  aggregations?: ParsedAggregations;
  suggest?: NamedSuggestion[];
  rescorers: Rescorer[];
  collapse?: Collapse;
  slice?: Slice;
  pointInTime?: PointInTimeReference;
  searchAfter?: Json[];
  minScore?: number;
  terminateAfter?: number;
  /** Up to where the total is exact. `false` leaves it out. */
  trackTotalHits?: number | false;
  indicesBoost: [expression: string, boost: number][];
  /** The groups under which the search is counted in the statistics. */
  stats: string[];
  profile?: boolean;
  /** The name or the definition of a search pipeline. */
  pipeline?: string | JsonObject;
  hasVerbosePipeline?: boolean;
}

type Shape = 'value' | 'object' | 'array';

/** The server's parser goes by the kind of value first, so a known key with another kind is an unknown key. */
const KEYS_BY_SHAPE: Record<Shape, string[]> = {
  value: [
    ...['from', 'size', 'timeout', 'terminate_after', 'min_score', 'version', 'seq_no_primary_term', 'explain'],
    ...[
      'track_scores',
      'track_total_hits',
      '_source',
      'stored_fields',
      'sort',
      'profile',
      'include_named_queries_score',
    ],
    ...['search_pipeline', 'verbose_pipeline'],
  ],
  object: [
    ...['query', 'post_filter', '_source', 'script_fields', 'indices_boost', 'aggregations', 'aggs', 'highlight'],
    ...[
      'suggest',
      'sort',
      'rescore',
      'ext',
      'slice',
      'collapse',
      'pit',
      'derived',
      'search_pipeline',
      'knn',
      'retriever',
      'runtime_mappings',
    ],
  ],
  array: [
    ...['stored_fields', 'docvalue_fields', 'indices_boost', 'sort', 'rescore', 'stats', '_source', 'search_after'],
    ...['fields', 'fielddata_fields', 'knn'],
  ],
};

const KEY_ERAS = new Map([
  ['fielddata_fields', FIELDDATA_FIELDS_OPTION],
  ['fields', FIELDS_OPTION],
  ['include_named_queries_score', SCORES_NAMED_QUERIES],
  ['knn', HAS_KNN_SECTION],
  ['pit', SEARCH_TAKES_PIT],
  ['retriever', HAS_RETRIEVERS],
  ['runtime_mappings', HAS_RUNTIME_FIELDS],
  ['derived', HAS_DERIVED_FIELDS],
  ['search_pipeline', HAS_SEARCH_PIPELINES],
  ['verbose_pipeline', HAS_VERBOSE_PIPELINES],
  ['seq_no_primary_term', SEQ_NO_OPTION],
  ['track_total_hits', TRACK_TOTAL_HITS_OPTION],
]);

function checkKeys(body: JsonObject, node: Node): void {
  for (const [key, value] of entriesOf(body)) {
    moveTo(body, key);
    if (node.dialect.get(UNSUPPORTED_SEARCH_KEYS).includes(key)) throw unsupported(`[${key}] in a search`);
    const era = KEY_ERAS.get(key);
    if (era && !node.dialect.get(era)) throw unknownKey(key, value);
    const shape = Array.isArray(value) ? 'array' : isObject(value) ? 'object' : 'value';
    if (value === null || !KEYS_BY_SHAPE[shape].includes(key)) throw unknownKey(key, value);
  }
}

export function parseTrackTotalHits(text: string, node: Node): number | false {
  if (!node.dialect.get(TOTAL_IS_OBJECT) || !/^-?\d+$/.test(text)) return parseBoolean(text) && Infinity;
  const limit = Number(text);
  if (limit < -1) throw illegalArgument(`[track_total_hits] parameter must be positive or equals to -1, got ${limit}`);
  if (limit === -1) return false;
  return limit >= 2 ** 31 - 1 ? Infinity : limit;
}

function parseIndicesBoost(reader: ObjectReader, node: Node): SearchSource['indicesBoost'] {
  const [body, json] = [reader.source, reader.raw('indices_boost')];
  if (isObject(json) && !node.dialect.get(BOOSTS_INDICES_BY_OBJECT)) {
    moveTo(body, 'indices_boost');
    throw unknownKey('indices_boost', json);
  }
  if (isObject(json)) node.deprecate('Object format in indices_boost is deprecated, please use array format instead');
  return (Array.isArray(json) ? json : [json ?? {}]).flatMap((item, at) => {
    moveTo(json, at);
    if (!isObject(item)) throw parsingError(`Expected [START_OBJECT] in [null] but found [${tokenName(item)}]`);
    const entries = entriesOf(item);
    if (Array.isArray(json) && entries.length !== 1) {
      if (entries.length === 0) moveToEnd(item);
      else moveTo(item, entries[1][0], 'key');
      const found = entries.length === 0 ? 'END_OBJECT' : 'FIELD_NAME';
      const expected = entries.length === 0 ? 'FIELD_NAME' : 'END_OBJECT';
      throw parsingError(`Expected [${expected}] in [indices_boost] but found [${found}]`);
    }
    return entries.map(([expression, boost]): [string, number] => {
      moveTo(item, expression);
      if (!isNumber(boost))
        throw parsingError(`Expected [VALUE_NUMBER] in [indices_boost] but found [${tokenName(boost)}]`);
      return [expression, Math.fround(numberValue(boost))];
    });
  });
}

function checkSearchAfter(values: Json[] | undefined): Json[] | undefined {
  if (values?.length === 0) throw illegalArgument('Values must contains at least one value.');
  const compound = values?.find((value) => value !== null && !isScalar(value));
  if (compound === undefined) return values;
  moveToStart(compound);
  throw parsingError(
    `Expected [VALUE_STRING] or [VALUE_NUMBER] or [VALUE_BOOLEAN] or [VALUE_NULL] but found [${tokenName(compound)}] inside search_after.`,
  );
}

/** Only plugins add sections to `ext`. */
function rejectExtensions(ext: JsonObject | undefined, node: Node): void {
  const known = node.dialect.get(PLUGIN_SEARCH_EXTENSIONS);
  for (const [name] of entriesOf(ext ?? {})) {
    if (known.includes(name)) throw unsupported(`[${name}] in the [ext] of a search`);
    moveTo(ext, name);
    if (known.length > 0) throw unknownNamedObject('SearchExtBuilder', name, node);
    throw new EngineError(
      400,
      'named_object_not_found_exception',
      'unknown named object category [org.elasticsearch.search.SearchExtBuilder]',
    );
  }
}

function parseTopQuery(json: JsonObject, node: Node): ParsedQuery {
  const query = parseQuery(json, node);
  checkInnerHits(query.innerHits, node);
  return query;
}

export function parseSearchSource(given: JsonObject, node: Node): SearchSource {
  checkKeys(given, node);
  const body = withoutRetriever(given, node);
  const reader = new TokenReader(body, 'search', (key, _token, value) => unknownKey(key, value));
  const parsed = <T>(key: string, parse: (json: JsonObject, node: Node) => T): T | undefined => {
    const json = reader.object(key);
    return json && parse(json, node);
  };
  const aggregationsBody = reader.object('aggs') ?? reader.object('aggregations') ?? {};
  const tracked = reader.scalar('track_total_hits');
  const isFlag = typeof tracked === 'boolean' || tracked === 'true' || tracked === 'false';
  const trackTotalHits =
    isFlag || !node.dialect.get(TOTAL_IS_OBJECT) ? tracked?.toString() : reader.integer('track_total_hits')?.toString();
  // A search here runs to its end, well within any time that a server would allow.
  parseDuration(reader.string('timeout') ?? '-1', 'timeout');
  rejectExtensions(reader.object('ext'), node);
  return {
    query: parsed('query', parseTopQuery),
    knn: body.knn === undefined ? undefined : parseKnnSections(body.knn, node),
    runtimeMappings: reader.object('runtime_mappings') ?? reader.object('derived'),
    postFilter: parsed('post_filter', parseTopQuery),
    ...readHitOptions(reader, node),
    scoresNamedQueries: reader.boolean('include_named_queries_score'),
    pointInTime: parsed('pit', parsePointInTime),
    aggregations: entriesOf(aggregationsBody).length > 0 ? parseAggregations(aggregationsBody, node) : undefined,
    suggest: parsed('suggest', parseSuggest),
    rescorers: (reader.list('rescore') ?? []).map((json) => parseRescorer(json, node)),
    collapse: parsed('collapse', parseCollapse),
    slice: parsed('slice', parseSlice),
    searchAfter: checkSearchAfter(reader.list('search_after')),
    minScore: reader.number('min_score'),
    terminateAfter: reader.integer('terminate_after') || undefined,
    trackTotalHits: trackTotalHits === undefined ? undefined : parseTrackTotalHits(trackTotalHits, node),
    indicesBoost: parseIndicesBoost(reader, node),
    stats: reader.strings('stats') ?? [],
    profile: reader.boolean('profile'),
    pipeline: isObject(body.search_pipeline) ? body.search_pipeline : reader.string('search_pipeline'),
    hasVerbosePipeline: reader.boolean('verbose_pipeline'),
  };
}

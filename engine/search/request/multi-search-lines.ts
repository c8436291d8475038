import {
  MSEARCH_IS_STRICT,
  MSEARCH_NEEDS_LAST_LINE_FEED,
  MSEARCH_SKIPS_EMPTY_FIRST_LINE,
  MSEARCH_TAKES_CANCEL_INTERVAL,
  MSEARCH_WARNS_OF_KEYS,
  TYPED_SEARCH_PATHS,
} from '../../dialects/traits/search.js';
import { warnOfType } from '../../documents/identity.js';
import { illegalArgument, parseError, parsingError, validationFailed } from '../../errors.js';
import { OPEN_INDICES, withIndicesOptions } from '../../indices/resolve.js';
import { ObjectReader, tokenName } from '../../json/object-reader.js';
import { parseJson } from '../../json/parse.js';
import { type JsonObject, isObject } from '../../json/value.js';
import type { Node } from '../../node/node.js';
import { parseDuration } from '../../node/units.js';
import type { RestRequest } from '../../rest/request.js';
import { type SearchRequest, integerAtLeast, isDfs, scopeOf, styleOf } from './search-request.js';

export type SearchHeader = Omit<SearchRequest, 'source'>;

function parseLine(line: string): JsonObject {
  const json = parseJson(line, { positions: true });
  if (isObject(json)) return json;
  throw parsingError(`Expected [START_OBJECT] but found [${tokenName(json)}]`);
}

function parseHeader(line: string, defaults: SearchHeader, node: Node): SearchHeader {
  const reader = new ObjectReader(line.trim() === '' ? {} : parseLine(line), 'header', {
    invalid: illegalArgument,
    unknownKey: (key) => illegalArgument(`key [${key}] is not supported in the metadata section`),
  });
  const spelled = (...names: string[]): string => names.find((name) => reader.has(name)) ?? names[0];
  const list = (...names: string[]): string[] | undefined =>
    reader
      .strings(spelled(...names))
      ?.flatMap((item) => item.split(','))
      .filter((item) => item !== '');
  const searchType = reader.string(spelled('search_type', 'searchType'));
  reader.boolean(spelled('ccs_minimize_roundtrips', 'ccsMinimizeRoundtrips'));
  reader.boolean(spelled('ignore_throttled', 'ignoreThrottled'));
  if (node.dialect.get(MSEARCH_TAKES_CANCEL_INTERVAL))
    parseDuration(reader.string('cancel_after_time_interval') ?? '-1', 'cancel_after_time_interval');
  const header = {
    ...defaults,
    indices: list('index', 'indices') ?? defaults.indices,
    types: node.dialect.get(TYPED_SEARCH_PATHS) ? (list('type', 'types') ?? defaults.types) : undefined,
    dfs: searchType === undefined ? defaults.dfs : isDfs(searchType),
    requestCache: reader.boolean(spelled('request_cache', 'requestCache')),
    preference: reader.string('preference'),
    routing: list('routing') ?? defaults.routing,
    allowPartialResults: reader.boolean('allow_partial_search_results'),
    indicesOptions: withIndicesOptions(defaults.indicesOptions ?? OPEN_INDICES, {
      expandWildcards: list('expand_wildcards', 'expandWildcards'),
      ignoreUnavailable: reader.boolean(spelled('ignore_unavailable', 'ignoreUnavailable')),
      allowNoIndices: reader.boolean(spelled('allow_no_indices', 'allowNoIndices')),
    }),
  };
  if (node.dialect.get(MSEARCH_IS_STRICT)) reader.finish();
  for (const [key] of node.dialect.get(MSEARCH_WARNS_OF_KEYS) ? reader.takeRest() : [])
    node.deprecate(`key [${key}] is not supported in the metadata section and will be rejected in 7.x`);
  return header;
}

/** The searches of a multi-search: pairs of lines, a header and a body. */
export function multiSearchLines(request: RestRequest, node: Node, typesWarning: string): [SearchHeader, JsonObject][] {
  if (!request.hasBody) throw parseError('request body or source parameter is required');
  const lines = request.bodyText.split('\n');
  if (lines.pop() !== '' && node.dialect.get(MSEARCH_NEEDS_LAST_LINE_FEED))
    throw illegalArgument('The msearch request must be terminated by a newline [\n]');
  if (lines[0] === '' && node.dialect.get(MSEARCH_SKIPS_EMPTY_FIRST_LINE)) {
    lines.shift();
    if (node.dialect.get(MSEARCH_IS_STRICT)) {
      node.deprecate(
        'support for empty first line before any action metadata in msearch API is deprecated and will be removed in the next major version',
      );
    }
  }
  if ((request.integer('max_concurrent_searches') ?? 1) < 1)
    throw illegalArgument('maxConcurrentSearchRequests must be positive');
  integerAtLeast(request, 'max_concurrent_shard_requests', 1, 'maxConcurrentShardRequests');
  request.boolean('ccs_minimize_roundtrips');
  const defaults = {
    ...scopeOf(request),
    ...styleOf(request),
    types: request.list('type'),
    dfs: isDfs(request.string('search_type')),
    preFilterShardSize: integerAtLeast(request, 'pre_filter_shard_size', 1, 'preFilterShardSize'),
  };
  const pairs: [SearchHeader, JsonObject][] = [];
  for (let at = 0; at + 1 < lines.length; at += 2)
    pairs.push([parseHeader(lines[at], defaults, node), parseLine(lines[at + 1])]);
  if (pairs.length === 0) throw validationFailed('no requests added');
  if (pairs.some(([header]) => header.types?.length)) warnOfType(node, typesWarning);
  return pairs;
}

import { countSearch } from '../../cluster/stats/search-activity.js';
import { SCROLLS_REPORT_CONSTANT_SCORES, SCROLLS_REPORT_STOPPING } from '../../dialects/traits/opensearch.js';
import { EngineError, asEngineError, illegalArgument, validationFailed } from '../../errors.js';
import { ObjectReader } from '../../json/object-reader.js';
import { TokenReader } from '../../json/token-reader.js';
import type { JsonObject } from '../../json/value.js';
import type { Node } from '../../node/node.js';
import { parseDuration } from '../../node/units.js';
import type { RestRequest } from '../../rest/request.js';
import type { Route } from '../../rest/route.js';
import { illegalState } from '../errors.js';
import { hitsSection } from '../hits-section.js';
import { runFetchPhase } from '../phases/fetch-phase.js';
import type { ShardResult } from '../phases/query-phase.js';
import { ShardOutcomes, searchPhaseError } from '../phases/shard-failures.js';
import { type ContextAddress, decodeScrollId } from '../scroll/scroll-id.js';
import { type Scroll, type ScrollContext, checkKeepAlive, findContext, freeContexts } from '../scroll/scrolls.js';

function bodyReader(request: RestRequest): ObjectReader {
  const body = request.optionalBody() ?? {};
  const reader = new TokenReader(body, 'scroll', (key, token) =>
    illegalArgument(`Unknown parameter [${key}] in request body or parameter is of the wrong type[${token}] `),
  );
  const mistyped = Object.keys(body).find((key) => typeof body[key] !== 'string');
  if (mistyped !== undefined && request.method !== 'DELETE') throw reader.unknownKey(mistyped);
  return reader;
}

function resume(node: Node, address: ContextAddress, keepAlive: number | undefined): ScrollContext {
  if (address.nodeId !== node.id) throw illegalState(`node [${address.nodeId}] is not available`);
  const context = findContext(node, address);
  if (!context)
    throw new EngineError(
      404,
      'search_context_missing_exception',
      `No search context found for id [${address.contextId}]`,
    );
  if (keepAlive === undefined) return context;
  checkKeepAlive(node, keepAlive);
  context.expiresAt = node.now() + keepAlive;
  return context;
}

/** A scroll in the order of the index stops reading a shard when it has a page of it, and from then on says so. */
function stopsEarly(scroll: Scroll): boolean | undefined {
  const [{ ranking, hasConstantScore, context }] = scroll.results;
  if (ranking.byRelevance)
    return hasConstantScore && context.node.dialect.get(SCROLLS_REPORT_CONSTANT_SCORES) ? false : undefined;
  if (!context.node.dialect.get(SCROLLS_REPORT_STOPPING)) return undefined;
  const [key] = ranking.keys;
  if (ranking.keys.length > 1 || key.type !== 'doc' || key.descending) return undefined;
  const unread = (result: ShardResult): number =>
    scroll.hits.slice(scroll.offset).filter(({ from }) => from === result).length;
  return (scroll.stoppedEarly ||= scroll.results.some((result) => unread(result) > scroll.size));
}

function nextPage(node: Node, scrollId: string, keepAlive: number | undefined, totalHitsAsInt?: boolean): JsonObject {
  const took = node.clock.stopwatch();
  const addresses = decodeScrollId(scrollId);
  const outcomes = new ShardOutcomes(node, { total: addresses.length, skipped: 0 });
  const contexts = addresses.flatMap((address) => {
    try {
      return [resume(node, address, keepAlive)];
    } catch (error) {
      outcomes.failures.push({ error: asEngineError(error) });
      freeContexts(node, [address]);
      return [];
    }
  });
  if (contexts.length === 0) throw searchPhaseError('query', 'all shards failed', outcomes.failures);

  const { scroll } = contexts[0];
  const results = contexts.map(({ result }) => result);
  if (results.length < scroll.results.length) {
    scroll.hits = scroll.hits.slice(scroll.offset).filter(({ from }) => results.includes(from));
    scroll.offset = 0;
  }
  for (const { target } of results) countSearch(node, target.shard, 'query', scroll.stats);
  const terminatedEarly = stopsEarly(scroll);
  const page = scroll.hits.slice(scroll.offset, (scroll.offset += scroll.size));
  const hits = [...runFetchPhase(page, results, outcomes, scroll.stats).values()];
  const total = results.reduce((sum, result) => sum + result.total, 0);
  const isFetchedFrom = (address: ContextAddress): boolean =>
    addresses.length === 1 || page.some(({ from }) => from === findContext(node, address)?.result);
  if (keepAlive === undefined) freeContexts(node, addresses.filter(isFetchedFrom));
  return {
    _scroll_id: keepAlive === undefined ? undefined : scrollId,
    took: took(),
    timed_out: false,
    terminated_early: terminatedEarly,
    _shards: outcomes.toJson(),
    hits: hitsSection(node, { ...scroll.summary, total, totalHitsAsInt }, hits),
  };
}

export const scrollRoute: Route = {
  api: 'scroll',
  paths: ['GET|POST /_search/scroll', 'GET|POST /_search/scroll/{scroll_id}'],
  params: ['scroll', 'scroll_id', 'rest_total_hits_as_int'],
  takesBody: true,
  handle(request, node) {
    const reader = bodyReader(request);
    const scrollId = reader.string('scroll_id') ?? request.string('scroll_id');
    const keepAlive = reader.string('scroll') ?? request.string('scroll');
    reader.finish();
    if (scrollId === undefined) throw validationFailed('scrollId is missing');
    const millis = keepAlive === undefined ? undefined : parseDuration(keepAlive, 'scroll');
    return { body: nextPage(node, scrollId, millis, request.boolean('rest_total_hits_as_int')) };
  },
};

export const clearScrollRoute: Route = {
  api: 'clear_scroll',
  paths: ['DELETE /_search/scroll', 'DELETE /_search/scroll/{scroll_id}'],
  params: ['scroll_id'],
  takesBody: true,
  handle(request, node) {
    const reader = bodyReader(request);
    const ids = request.hasBody ? reader.strings('scroll_id') : request.list('scroll_id');
    reader.finish();
    if (!ids?.length) throw validationFailed('no scroll ids specified');
    const isAll = ids.length === 1 && ids[0] === '_all';
    const count = freeContexts(node, isAll ? undefined : ids.flatMap(decodeScrollId));
    // For `_all`, the server counts the nodes that it has asked.
    const freed = isAll ? 1 : count;
    return { status: freed === 0 ? 404 : 200, body: { succeeded: true, num_freed: freed } };
  },
};

import { clusterSettings } from '../../cluster/settings.js';
import { countSearch } from '../../cluster/stats/search-activity.js';
import { CHECKS_SCROLLS, SCROLL_IS_A_REQUEST } from '../../dialects/traits/search.js';
import { EngineError } from '../../errors.js';
import type { Node } from '../../node/node.js';
import { formatDuration, parseDuration } from '../../node/units.js';
import type { Shard } from '../../store/index.js';
import { indicesOn } from '../../store/node-indices.js';
import type { ShardContext } from '../../store/shard-context.js';
import { overLimit } from '../errors.js';
import type { HitsSummary } from '../hits-section.js';
import type { MergedHit } from '../phases/fetch-phase.js';
import type { ShardResult } from '../phases/query-phase.js';
import { type ContextAddress, encodeScrollId } from './scroll-id.js';

const DEFAULT_MAX_OPEN_CONTEXTS = 500;
/** The server looks for expired contexts once a minute, so one may outlive its time by that much. */
const EXPIRY_GRACE = 60_000;

/** A search that is read page by page. It holds on to the readers that it started with. */
export interface Scroll {
  results: readonly ShardResult[];
  hits: readonly MergedHit[];
  /** Where the next page starts. */
  offset: number;
  size: number;
  summary: HitsSummary;
  stats: readonly string[];
  stoppedEarly?: boolean;
}

/** One shard's part of an open scroll. */
export interface ScrollContext {
  scroll: Scroll;
  result: ShardResult;
  expiresAt: number;
}

function scrollTable(): { lastId: number; contexts: Map<number, ScrollContext> } {
  return { lastId: 0, contexts: new Map() };
}

/** A reader that is kept open also ends when its index is closed or deleted. */
export function hasExpired({ node, index }: ShardContext, expiresAt: number): boolean {
  const isGone = indicesOn(node).get(index.name)?.uuid !== index.uuid || index.state !== 'open';
  return isGone || node.now() > expiresAt + EXPIRY_GRACE;
}
function openContexts(node: Node): Map<number, ScrollContext> {
  const { contexts } = node.state(scrollTable);
  for (const [id, { result, expiresAt }] of contexts) {
    if (hasExpired(result.context, expiresAt)) contexts.delete(id);
  }
  return contexts;
}

/** How many scroll contexts are open: on one shard, or on the whole node. */
export function openScrollCount(node: Node, shard?: Shard): number {
  return [...openContexts(node).values()].filter(({ result }) => !shard || result.target.shard === shard).length;
}

export function checkKeepAlive(node: Node, keepAlive: number): void {
  const limit = parseDuration(clusterSettings(node).string('search.max_keep_alive') ?? '24h', 'search.max_keep_alive');
  if (keepAlive <= limit || !node.dialect.get(CHECKS_SCROLLS)) return;
  throw overLimit(
    node,
    `Keep alive for ${node.dialect.get(SCROLL_IS_A_REQUEST) ? 'request' : 'scroll'} (${formatDuration(keepAlive)}) is too large. It must be less than (${formatDuration(limit)}). This limit can be set by changing the [search.max_keep_alive] cluster level setting.`,
  );
}

export function checkNewScroll(node: Node, keepAlive: number | undefined): void {
  if (keepAlive === undefined) return;
  checkKeepAlive(node, keepAlive);
  const limit = clusterSettings(node).number('search.max_open_scroll_context') ?? DEFAULT_MAX_OPEN_CONTEXTS;
  if (openContexts(node).size < limit) return;
  throw new EngineError(
    500,
    'exception',
    `Trying to create too many scroll contexts. Must be less than or equal to: [${limit}]. This limit can be set by changing the [search.max_open_scroll_context] setting.`,
  );
}

/** Gives the scroll's id. */
export function openScroll(node: Node, scroll: Scroll, keepAlive: number): string {
  const table = node.state(scrollTable);
  const addresses = scroll.results.map((result) => {
    table.contexts.set(++table.lastId, { scroll, result, expiresAt: node.now() + keepAlive });
    return { contextId: table.lastId, nodeId: node.id };
  });
  return encodeScrollId(addresses);
}

export function findContext(node: Node, { contextId, nodeId }: ContextAddress): ScrollContext | undefined {
  return nodeId === node.id ? openContexts(node).get(contextId) : undefined;
}

/** Frees the given contexts, or all, and says how many were open. */
export function freeContexts(node: Node, addresses?: readonly ContextAddress[]): number {
  const contexts = openContexts(node);
  const ids = addresses?.filter(({ nodeId }) => nodeId === node.id).map(({ contextId }) => contextId);
  return (ids ?? [...contexts.keys()]).filter((id) => {
    const context = contexts.get(id);
    if (context) countSearch(node, context.result.target.shard, 'scroll', []);
    return contexts.delete(id);
  }).length;
}

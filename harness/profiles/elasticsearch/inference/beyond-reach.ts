import type { Request } from '../../../infer/inference-rules.js';

/** What a server hands out, and knows again only for a while. A page can only show the one that its author got. */
const HANDLES: [RegExp, string][] = [
  [/\/_search\/scroll(\/(?!_all\b)[^\s?]|.*[?&]scroll_id=|[^]*"scroll_id"\s*:)/, 'a scroll id'],
  [
    /"pit"\s*:\s*\{[^}]*"id"\s*:|^\/_(search\/point_in_time|cat\/pit_segments)[^]*"pit_id"\s*:|^\/_pit\b[^]*"id"\s*:/,
    'a point-in-time id',
  ],
  [/^\/_(tasks|reindex|update_by_query|delete_by_query)\/[^/\s]+(:|%3A)\d+|[?&]parent_task_id=/, 'a task id'],
  [/^\/_(async_search|eql\/search|query\/async)\/(status\/)?[\w=+-]{20,}/, 'the id of an asynchronous search'],
  [/[?&]next_token=/, 'the token of a next page'],
];

// A single node would keep such a request waiting until it times out.
const WAITS_FOR_NODES = /[?&](wait_for_active_shards=([2-9]|all)|wait_for_nodes=[^&\d]*[2-9])/;

export function beyondReach({ path, body = '' }: Request): string | undefined {
  const handle = HANDLES.find(([pattern]) => pattern.test(`${path} ${body}`))?.[1];
  if (handle) return `the request has ${handle} that only the author's server knew`;
  return WAITS_FOR_NODES.test(path) ? 'the request waits for a cluster of several nodes' : undefined;
}

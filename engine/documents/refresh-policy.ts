import { illegalArgument, unsupported } from '../errors.js';
import { refreshIndex, refreshInterval, refreshShard } from '../indices/refresh.js';
import type { Node } from '../node/node.js';
import type { RestRequest } from '../rest/request.js';
import type { WriteResult } from './write-result.js';

export type RefreshPolicy = 'true' | 'false' | 'wait_for';

export function refreshPolicyOf(request: RestRequest): RefreshPolicy {
  const value = request.string('refresh') ?? 'false';
  if (value === '') return 'true';
  if (value === 'true' || value === 'false' || value === 'wait_for') return value;
  throw illegalArgument(`Unknown value for refresh: [${value}].`);
}

/** `true` refreshes the shards that were written to. `wait_for` stands for the index's next scheduled refresh. */
export function refreshAfter(node: Node, results: readonly WriteResult[], policy: RefreshPolicy): void {
  const written = results.flatMap((result) => result.written ?? []);
  const shards = new Set(written.map(({ shard }) => shard));
  for (const { counters } of shards) counters.writeRequests++;
  if (policy === 'false') return;
  if (policy === 'true') {
    shards.forEach(refreshShard);
    return;
  }
  for (const index of new Set(written.map((place) => place.index))) {
    const waitsForever =
      refreshInterval(node, index) <= 0 && index.settings.number('index.max_refresh_listeners') !== 0;
    if (waitsForever) throw unsupported('refresh=wait_for on an index that never refreshes by itself');
    refreshIndex(index);
  }
}

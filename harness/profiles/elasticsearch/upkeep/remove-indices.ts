import { inBatches, listSegment, pathTo } from './names.js';
import type { Server } from './server.js';

/** Gives the server's last word on each index that it did not delete. */
export async function removeIndices(server: Server, names: readonly string[]): Promise<Map<string, string>> {
  const refusals = new Map<string, string>();
  for (const batch of inBatches(names)) {
    if (!(await server.change('DELETE', `/${listSegment(batch)}`))) continue;
    // One of them may be blocked or gone, or the server may take one name at a time.
    for (const name of batch) {
      for (const block of ['metadata', 'read_only'])
        await server.change('PUT', `${pathTo('', name)}/_settings`, { [`index.blocks.${block}`]: false });
      const refusal = await server.change('DELETE', pathTo('', name));
      if (refusal) refusals.set(name, refusal);
    }
  }
  return refusals;
}

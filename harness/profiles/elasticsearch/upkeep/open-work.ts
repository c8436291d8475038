import { valueAt } from '../../../../reports/json-text.js';
import { type Call, textsOf } from './call.js';
import type { Answer } from './ledger.js';
import { pathTo } from './names.js';
import type { Server } from './server.js';

const OPENS_SOMETHING = /(^|\/)(_pit|_async_search|_search\/(scroll|point_in_time)|_query\/async)\b/;
const TASK_WAIT = '?wait_for_completion=true&timeout=30s';

/** The scrolls, points in time, stored searches and tasks that a scenario started. Those of other clients go on. */
export class OpenWork {
  private readonly closers = new Map<string, (server: Server) => Promise<unknown>>();

  static mayComeOf({ route, query }: Call): boolean {
    return query.has('scroll') || query.get('wait_for_completion') === 'false' || OPENS_SOMETHING.test(route);
  }

  note({ route }: Call, { json }: Answer): void {
    const each = (key: string, close: (server: Server, id: string) => Promise<unknown>): void => {
      for (const id of textsOf(valueAt(json, key))) this.closers.set(id, (server) => close(server, id));
    };
    each('_scroll_id', (server, id) => server.change('DELETE', '/_search/scroll', { scroll_id: [id] }));
    each('task', async (server, id) => {
      // A task that still runs would make its index again after the reset.
      await server.change('POST', `${pathTo('/_tasks', id)}/_cancel`);
      await server.change('GET', pathTo('/_tasks', id) + TASK_WAIT);
    });
    if (route.endsWith('point_in_time'))
      each('pit_id', (server, id) => server.change('DELETE', '/_search/point_in_time', { pit_id: [id] }));
    if (route.endsWith('_pit')) each('id', (server, id) => server.change('DELETE', '/_pit', { id }));
    const stored = /(_async_search|_query\/async)$/.exec(route)?.[1];
    if (stored) each('id', (server, id) => server.change('DELETE', pathTo(`/${stored}`, id)));
  }

  /** All of it expires by itself, so a refusal does not matter. */
  async close(server: Server): Promise<void> {
    for (const [id, close] of this.closers) {
      await close(server);
      this.closers.delete(id);
    }
  }
}

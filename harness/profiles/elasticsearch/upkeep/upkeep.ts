import { isRecord, valueAt } from '../../../../reports/json-text.js';
import type { Value } from '../../../../reports/result.js';
import { UsageError } from '../../../errors.js';
import type { HttpClient } from '../../../targets/http-client.js';
import type { Upkeep } from '../../../targets/upkeep.js';
import { releaseNamed } from '../acts-as.js';
import { readJson } from './call.js';
import { guard, summaryOf, wipe } from './guard.js';
import { IndexFinder } from './index-finder.js';
import { takeInventory } from './inventory.js';
import { KeptServer, type Premises } from './kept-server.js';
import { Server } from './server.js';

async function bodyIfAny(client: HttpClient, path: string): Promise<Value | undefined> {
  const { status, body } = await client.send({ method: 'GET', path });
  return status === 200 ? readJson(body) : undefined;
}

export const upkeep: Upkeep<Premises> = {
  async unreadiness(client) {
    const { status } = await client.send({ method: 'GET', path: '/' });
    if (status === 401 || status === 403) {
      throw new UsageError(
        `${client.url} refuses the credentials (status ${status}). Check the target's user, password, key or token.`,
      );
    }
    // A young engine may answer 501 here, and will do so however long we wait.
    const isBroken = status >= 500 && status !== 501;
    const health = !isBroken ? (await client.send({ method: 'GET', path: '/_cluster/health' })).status : status;
    return health === 503 || isBroken ? `it is not ready (status ${health})` : undefined;
  },

  ping: (client, timeoutSeconds) => client.send({ method: 'GET', path: '/' }, timeoutSeconds),

  async describe(client, actsAs) {
    const info = await bodyIfAny(client, '/');
    const [version, distribution] = ['number', 'distribution'].map((key) => valueAt(info, 'version', key));
    const isKnown = typeof version === 'string';
    const product = typeof distribution === 'string' ? distribution : isKnown ? 'elasticsearch' : undefined;
    const xpack = isRecord(valueAt(await bodyIfAny(client, '/_xpack'), 'features'));
    const reported = { version: isKnown ? version : undefined, product, xpack };
    return actsAs ? { ...reported, ...releaseNamed(actsAs), actsAs, reportedVersion: reported.version } : reported;
  },

  async guard(client, allowWipe) {
    const server = new Server(client);
    const inventory = await guard(server, client.url, allowWipe);
    return async () => ({ before: (await wipe(server, inventory)).things, allowWipe });
  },

  async holdings(client) {
    const server = new Server(client);
    const inventory = await takeInventory(server, new IndexFinder(server));
    const summary = summaryOf(inventory);
    return summary === undefined ? undefined : { summary, premises: { before: inventory.things, allowWipe: false } };
  },

  keep: (client, description, premises) => new KeptServer(client, description, premises),
};

import { isRecord, valueAt } from '../../../../reports/json-text.js';
import type { Value } from '../../../../reports/result.js';
import { UsageError } from '../../../errors.js';
import type { HttpClient } from '../../../targets/http-client.js';
import type { Upkeep } from '../../../targets/upkeep.js';
import { readJson } from './call.js';
import { guard, wipe } from './guard.js';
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
    const health = status < 500 ? (await client.send({ method: 'GET', path: '/_cluster/health' })).status : status;
    return health === 503 || status >= 500 ? `it is not ready (status ${health})` : undefined;
  },

  async describe(client) {
    const info = await bodyIfAny(client, '/');
    const [version, distribution] = ['number', 'distribution'].map((key) => valueAt(info, 'version', key));
    const isKnown = typeof version === 'string';
    const product = typeof distribution === 'string' ? distribution : isKnown ? 'elasticsearch' : undefined;
    const xpack = isRecord(valueAt(await bodyIfAny(client, '/_xpack'), 'features'));
    return { version: isKnown ? version : undefined, product, xpack };
  },

  async guard(client, allowWipe) {
    const server = new Server(client);
    const inventory = await guard(server, client.url, allowWipe);
    return async () => ({ before: (await wipe(server, inventory)).things, allowWipe });
  },

  keep: (client, description, premises) => new KeptServer(client, description, premises),
};

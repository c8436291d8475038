import { setTimeout as sleep } from 'node:timers/promises';
import { isRecord, valueAt } from '../../reports/json-text.js';
import type { TargetDescription } from '../../reports/result.js';
import { TransportError, UsageError, messageOf } from '../errors.js';
import { HOLDINGS, type Holding, INDICES, getJson, isSystemName } from './holdings.js';
import { ConnectionError, HttpClient } from './http-client.js';
import { redactor } from './secrets.js';
import type { HttpSpec } from './target.js';

export interface PreparedTarget {
  description: TargetDescription;
  protectedNames: string[];
}

const WORTH_WAITING_FOR = new Set([
  'ECONNREFUSED',
  'ECONNRESET',
  'ENOTFOUND',
  'EAI_AGAIN',
  'EHOSTUNREACH',
  'ETIMEDOUT',
]);
const POLL_MS = 200;

async function readiness(client: HttpClient): Promise<string | undefined> {
  const { status } = await client.send({ method: 'GET', path: '/' });
  if (status === 401 || status === 403) {
    throw new UsageError(
      `${client.url} refuses the credentials (status ${status}). Check the target's user, password, key or token.`,
    );
  }
  const health = status < 500 ? (await client.send({ method: 'GET', path: '/_cluster/health' })).status : status;
  return health === 503 || status >= 500 ? `it is not ready (status ${health})` : undefined;
}

async function waitUntilReady(client: HttpClient, seconds: number): Promise<void> {
  const deadline = Date.now() + seconds * 1000;
  for (;;) {
    const problem = await readiness(client).catch((error: unknown) => {
      if (!(error instanceof TransportError)) throw error;
      if (!(error instanceof ConnectionError) || WORTH_WAITING_FOR.has(error.code ?? '')) return error.message;
      const advice = /certificate/i.test(error.message) ? '. Give the target its "ca", or pass --insecure' : '';
      throw new TransportError(error.message + advice);
    });
    if (!problem) return;
    if (Date.now() + POLL_MS > deadline) throw new TransportError(`${problem} (waited ${seconds} s: --wait sets that)`);
    await sleep(POLL_MS);
  }
}

async function describe(client: HttpClient, name: string): Promise<TargetDescription> {
  const info = await getJson(client, '/');
  const [version, distribution] = ['number', 'distribution'].map((key) => valueAt(info, 'version', key));
  const isKnown = typeof version === 'string';
  const product = typeof distribution === 'string' ? distribution : isKnown ? 'elasticsearch' : undefined;
  const xpack = isRecord(valueAt(await getJson(client, '/_xpack'), 'features'));
  return { name, version: isKnown ? version : undefined, product, xpack, url: client.url };
}

interface Stock {
  client: HttpClient;
  holding: Holding;
  names: string[];
}

function refusal(client: HttpClient, problem: string): UsageError {
  const advice =
    'docproof empties its target between scenarios. Use an empty one, or pass --allow-wipe to delete what it holds.';
  return new UsageError(`${client.url} ${problem}. ${advice}`);
}

async function takeStock(client: HttpClient, allowWipe: boolean): Promise<Stock[]> {
  const stock: Stock[] = [];
  for (const holding of HOLDINGS) {
    const names = await holding.list(client);
    if (!names && holding === INDICES && !allowWipe)
      throw refusal(client, 'does not list its indices, so it may hold some');
    stock.push({ client, holding, names: names ?? [] });
  }
  const held = stock.flatMap(({ holding, names }) => {
    const own = names.filter((name) => !isSystemName(name));
    return own.length > 0 ? [`${holding.noun} (${own.slice(0, 5).join(', ')}${own.length > 5 ? ', …' : ''})`] : [];
  });
  if (held.length > 0 && !allowWipe) throw refusal(client, `already holds ${held.join(', ')}`);
  return stock;
}

/** Waits for a server, and learns what it is. It writes nothing: `empty` does, once every target has been accepted. */
export async function inspectTarget(
  spec: HttpSpec,
  allowWipe: boolean,
): Promise<PreparedTarget & { empty(): Promise<void> }> {
  const clients = spec.urls.map((url) => new HttpClient(url, spec));
  const guarded = async <T>(client: HttpClient, action: () => Promise<T>): Promise<T> => {
    try {
      return await action();
    } catch (error) {
      const message = redactor(spec.secrets)(messageOf(error));
      throw error instanceof UsageError
        ? new UsageError(message)
        : new TransportError(`${client.url} cannot be reached: ${message}`);
    } finally {
      client.close();
    }
  };
  const stock: Stock[] = [];
  for (const client of clients) {
    await guarded(client, () => waitUntilReady(client, spec.waitSeconds));
    stock.push(...(await guarded(client, () => takeStock(client, allowWipe))));
  }
  return {
    description: await guarded(clients[0], () => describe(clients[0], spec.name)),
    protectedNames: stock.flatMap(({ names }) => names.filter(isSystemName)),
    async empty() {
      for (const { client, holding, names } of stock.splice(0)) {
        const own = names.filter((name) => !isSystemName(name));
        if (own.length > 0) await guarded(client, () => holding.remove(client, own));
      }
    },
  };
}

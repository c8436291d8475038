import { setTimeout as sleep } from 'node:timers/promises';
import type { TargetDescription } from '../../reports/result.js';
import { TransportError, UsageError, messageOf } from '../errors.js';
import { ConnectionError, HttpClient } from './http-client.js';
import { redactor } from './secrets.js';
import { withServersLocked } from './server-lock.js';
import type { HttpSpec } from './target.js';
import type { Upkeep } from './upkeep.js';

export interface PreparedTarget {
  description: TargetDescription;
  /** What the profile's guard found, for each URL. */
  premises: unknown[];
}

export interface InspectedTarget {
  description: TargetDescription;
  /** Clears the way on the first call, and keeps other runs off the servers during `use`. */
  occupy<T>(use: (prepared: PreparedTarget) => Promise<T>): Promise<T>;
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

async function waitUntilReady(client: HttpClient, upkeep: Upkeep, seconds: number): Promise<void> {
  const deadline = Date.now() + seconds * 1000;
  for (;;) {
    const problem = await upkeep.unreadiness(client).catch((error: unknown) => {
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

/** Waits for a server, and learns what it is. It writes nothing: `occupy` does, once every target has been accepted. */
export async function inspectTarget(spec: HttpSpec, upkeep: Upkeep, allowWipe: boolean): Promise<InspectedTarget> {
  const clients = spec.urls.map((url) => new HttpClient(url, spec));
  const talking = async <T>(
    client: HttpClient,
    action: () => Promise<T>,
    trouble = 'cannot be reached',
  ): Promise<T> => {
    try {
      return await action();
    } catch (error) {
      const message = redactor(spec.secrets)(messageOf(error));
      throw error instanceof UsageError
        ? new UsageError(message)
        : new TransportError(`${client.url} ${trouble}: ${message}`);
    } finally {
      client.close();
    }
  };
  const locked = <T>(use: () => Promise<T>): Promise<T> => withServersLocked(spec.urls, spec.waitSeconds, use);
  for (const client of clients) await talking(client, () => waitUntilReady(client, upkeep, spec.waitSeconds));
  const clearers: (() => Promise<unknown>)[] = [];
  await locked(async () => {
    for (const client of clients) clearers.push(await talking(client, () => upkeep.guard(client, allowWipe)));
  });
  const [first] = clients;
  const { name, profile, actsAs, tolerate } = spec;
  const found = await talking(first, () => upkeep.describe(first, actsAs));
  const description = { name, ...found, url: first.url, ...(profile && { profile }), ...(tolerate && { tolerate }) };
  const premises: unknown[] = [];
  return {
    description,
    occupy: (use) =>
      locked(async () => {
        for (let at = premises.length; at < clients.length; at++)
          premises.push(await talking(clients[at], clearers[at], 'could not be emptied'));
        return use({ description, premises });
      }),
  };
}

import { createHash } from 'node:crypto';
import { readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { UsageError } from '../errors.js';

const POLL_MS = 100;

function lockFileOf(url: string): string {
  const place = url.replace(/^(https?:\/\/)(localhost|\[::1\])/, (_all, scheme: string) => `${scheme}127.0.0.1`);
  return join(tmpdir(), `docproof-${createHash('sha256').update(place).digest('hex').slice(0, 16)}.lock`);
}

function codeOf(error: unknown): string | undefined {
  return (error as NodeJS.ErrnoException).code;
}

/** The process that holds the lock, if it still runs. */
function holderOf(file: string): number | undefined {
  let pid = 0;
  try {
    pid = Number(readFileSync(file, 'utf8'));
    return Number.isInteger(pid) && pid > 0 && process.kill(pid, 0) ? pid : undefined;
  } catch (error) {
    return pid > 0 && codeOf(error) === 'EPERM' ? pid : undefined;
  }
}

/** Gives the function that lets go. A temporary folder that takes no lock does not stop a run. */
async function take(url: string, waitSeconds: number): Promise<() => void> {
  const file = lockFileOf(url);
  const deadline = Date.now() + waitSeconds * 1000;
  for (let wasAbandoned = false; ; await sleep(POLL_MS)) {
    try {
      writeFileSync(file, String(process.pid), { flag: 'wx' });
      return () => rmSync(file, { force: true });
    } catch (error) {
      if (codeOf(error) !== 'EEXIST') return () => undefined;
    }
    const holder = holderOf(file);
    if (holder !== undefined && Date.now() >= deadline) {
      throw new UsageError(
        `${url} is in use by another docproof run (process ${holder}), and two runs would disturb each other. ` +
          `Give each a server of its own, or a longer --wait. If no such run exists, delete ${file}.`,
      );
    }
    try {
      // A lock has no number in it for an instant after it is made, so it must look abandoned twice.
      if (holder === undefined && wasAbandoned) rmSync(file, { force: true });
    } catch {
      return () => undefined;
    }
    wasAbandoned = holder === undefined;
  }
}

/** Keeps this machine's other runs off the servers. The lock is a file, so that nothing is written to a server for it. */
export async function withServersLocked<T>(
  urls: readonly string[],
  waitSeconds: number,
  use: () => Promise<T>,
): Promise<T> {
  const releases: (() => void)[] = [];
  try {
    for (const url of new Map(urls.toSorted().map((url) => [lockFileOf(url), url])).values())
      releases.push(await take(url, waitSeconds));
    return await use();
  } finally {
    for (const release of releases) release();
  }
}

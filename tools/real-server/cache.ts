import { mkdir } from 'node:fs/promises';
import { homedir } from 'node:os';
import { join } from 'node:path';
import lockfile from 'proper-lockfile';

const LONGEST_WAIT_SECONDS = 1200;

/** A place in the user's cache, which every checkout of the project shares. */
export function cacheFolder(...below: string[]): string {
  return join(process.env.XDG_CACHE_HOME ?? join(homedir(), '.cache'), 'docproof', ...below);
}

/** Lets one process at a time fill a folder. The lock of a process that died lapses after a minute. */
export async function whileLocked<T>(folder: string, work: () => Promise<T>): Promise<T> {
  await mkdir(folder, { recursive: true });
  const retries = { retries: LONGEST_WAIT_SECONDS, factor: 1, minTimeout: 1000 };
  const release = await lockfile.lock(folder, { stale: 60_000, retries });
  return work().finally(release);
}

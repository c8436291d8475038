import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import type { Result, RunOptions } from '../../../harness/index.js';
import { workspace } from '../workspace.js';

/** All of a result that the cache must leave as it is. */
export function comparable({ reused, startedAt, durationMs, scenarios, ...rest }: Result) {
  return JSON.parse(JSON.stringify({ ...rest, scenarios: scenarios.map(({ durationMs, ...scenario }) => scenario) }));
}

/** A workspace with a cache of its own, outside it. */
export function cachedWorkspace(files: Record<string, string>) {
  const project = workspace(files);
  const folder = workspace().cwd;
  const env = { DOCPROOF_NO_CACHE: '', DOCPROOF_CACHE_DIR: folder };
  return {
    ...project,
    env,
    folder,
    cached: (options: RunOptions = {}) => project.run({ cache: true, env, ...options }),
    entries: () =>
      readdirSync(folder, { recursive: true, encoding: 'utf8' })
        .filter((name) => name.endsWith('.docproof-entry'))
        .map((name) => join(folder, name)),
  };
}

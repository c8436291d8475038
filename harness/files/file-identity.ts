import { readlinkSync, realpathSync, statSync } from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';

const MAX_LINKS = 40;
const FOLDS_CASE = process.platform === 'darwin' || process.platform === 'win32';

function orNothing<T>(look: () => T): T | undefined {
  try {
    return look();
  } catch {
    return undefined;
  }
}

/** Where writing to `path` leads: links are followed, also those to what does not exist yet. */
export function destinationOf(path: string, linksLeft = MAX_LINKS): string {
  const real = orNothing(() => realpathSync.native(path));
  if (real !== undefined || dirname(path) === path) return real ?? path;
  const folder = destinationOf(dirname(path), linksLeft);
  const link = linksLeft > 0 ? orNothing(() => readlinkSync(join(folder, basename(path)))) : undefined;
  return link === undefined ? join(folder, basename(path)) : destinationOf(resolve(folder, link), linksLeft - 1);
}

/** The same for all names of one file: other spellings, symbolic and hard links. A device or a pipe has none. */
export function identityOf(path: string): string | undefined {
  const stats = orNothing(() => statSync(path, { bigint: true }));
  if (stats && !stats.isFile()) return undefined;
  // Some network drives number no files.
  if (stats?.ino) return `${stats.dev}:${stats.ino}`;
  return FOLDS_CASE ? destinationOf(path).toLowerCase() : destinationOf(path);
}

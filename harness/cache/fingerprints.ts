import { readFileSync, readdirSync, realpathSync } from 'node:fs';
import { join } from 'node:path';
import { digest } from '../files/digest.js';
import { statOf } from '../files/paths.js';

export const ABSENT = 'absent';

/** Reading more than this for one dependency would cost more than the cache saves. */
const MAX_FILES = 5000;
const MAX_BYTES = 64 * 2 ** 20;

export interface Fingerprint {
  /** Of the contents, and of the true names, since a link that leads elsewhere may change what a page may read. */
  digest: string;
  /** The last change of anything in it. */
  changedAt: number;
}

function fingerprint(start: string): Fingerprint {
  const parts: string[] = [];
  const folders = new Set<string>();
  let [bytes, changedAt] = [0, 0];
  const visit = (path: string): void => {
    const stats = statOf(path);
    if (!stats) return void parts.push(path, ABSENT);
    const real = realpathSync.native(path);
    parts.push(path, real);
    bytes += stats.size;
    if (bytes > MAX_BYTES || parts.length > 3 * MAX_FILES) throw new Error('too large');
    if (stats.isFile()) parts.push(digest(readFileSync(path), 32));
    if (stats.isDirectory() && !folders.has(real)) {
      folders.add(real);
      for (const name of readdirSync(path).sort()) visit(join(path, name));
    }
    changedAt = Math.max(changedAt, stats.ctimeMs);
  };
  if (!statOf(start)) return { digest: ABSENT, changedAt };
  visit(start);
  return { digest: digest(parts.join('\0'), 32), changedAt };
}

/** Files and whole folders as they are now. Each is read once. */
export class Fingerprints {
  private readonly known = new Map<string, Fingerprint | undefined>();

  /** `undefined` for what cannot be read, or is too large. */
  of(path: string): Fingerprint | undefined {
    if (!this.known.has(path)) {
      try {
        this.known.set(path, fingerprint(path));
      } catch {
        this.known.set(path, undefined);
      }
    }
    return this.known.get(path);
  }
}

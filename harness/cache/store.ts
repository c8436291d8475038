import { createHash, randomBytes } from 'node:crypto';
import * as fs from 'node:fs';
import { join } from 'node:path';
import { deserialize, serialize } from 'node:v8';

export interface StoreLimits {
  bytes: number;
  entries: number;
}

const LIMITS: StoreLimits = { bytes: 256 * 2 ** 20, entries: 32_000 };
/** An entry's shelf is its key's first digit. Each has its share of the limits, so that a small run tidies little. */
const SHELVES = 16;
const OWN_NAME = /^[0-9a-f]{32}(\.[0-9a-f]{12})?\.docproof-entry$/;
const CHECKSUM_BYTES = 32;
const TOUCH_AFTER_MS = 3_600_000;

/** They keep git and backups away, wherever the folder is. */
const SIGNS = {
  '.gitignore': '*\n',
  'CACHEDIR.TAG': 'Signature: 8a477f597d28d172789f06886806bc55\n',
};

function checksum(key: string, payload: Uint8Array): Buffer {
  return createHash('sha256').update(key).update(payload).digest();
}

/** No trouble with the cache is the run's. */
function quietly<T>(action: () => T): T | undefined {
  try {
    return action();
  } catch {
    return undefined;
  }
}

/** What another user wrote could make a wrong page pass. */
function isOwnFile(stats: fs.Stats): boolean {
  return stats.isFile() && (process.getuid === undefined || stats.uid === process.getuid());
}

/** Plain data by key, one file each. Several processes may use it at once, and none of its methods throws. */
export class Store {
  private readonly written = new Set<string>();

  constructor(
    private readonly folder: string,
    private readonly limits = LIMITS,
  ) {}

  /** A key is 32 hexadecimal digits. */
  read(key: string): unknown {
    return quietly(() => {
      const path = join(this.shelfOf(key), `${key}.docproof-entry`);
      const stats = fs.lstatSync(path, { throwIfNoEntry: false });
      if (!stats || !isOwnFile(stats) || stats.size > this.limits.bytes / SHELVES) return undefined;
      const bytes = fs.readFileSync(path);
      const payload = bytes.subarray(CHECKSUM_BYTES);
      if (!checksum(key, payload).equals(bytes.subarray(0, CHECKSUM_BYTES))) return undefined;
      const now = new Date();
      if (now.getTime() - stats.mtimeMs > TOUCH_AFTER_MS) quietly(() => fs.utimesSync(path, now, now));
      return deserialize(payload) as unknown;
    });
  }

  write(key: string, value: unknown): void {
    const shelf = this.shelfOf(key);
    const draft = join(shelf, `${key}.${randomBytes(6).toString('hex')}.docproof-entry`);
    try {
      if (!this.written.has(shelf)) this.makeShelf(shelf);
      const payload = serialize(value);
      if (payload.length + CHECKSUM_BYTES > this.limits.bytes / SHELVES) return;
      fs.writeFileSync(draft, Buffer.concat([checksum(key, payload), payload]), { flag: 'wx', mode: 0o600 });
      fs.renameSync(draft, join(shelf, `${key}.docproof-entry`));
    } catch {
      quietly(() => fs.unlinkSync(draft));
    }
  }

  /** Takes the entries that were used longest ago off the shelves that have grown too full. */
  tidy(): void {
    for (const shelf of this.written) quietly(() => this.tidyShelf(shelf));
    this.written.clear();
  }

  private shelfOf(key: string): string {
    return join(this.folder, 'pages', key[0]);
  }

  private makeShelf(shelf: string): void {
    fs.mkdirSync(shelf, { recursive: true, mode: 0o700 });
    for (const [name, text] of this.written.size === 0 ? Object.entries(SIGNS) : [])
      quietly(() => fs.writeFileSync(join(shelf, '..', name), text, { flag: 'wx' }));
    this.written.add(shelf);
  }

  private tidyShelf(shelf: string): void {
    const entries = fs.readdirSync(shelf).flatMap((name) => {
      const path = join(shelf, name);
      const stats = OWN_NAME.test(name) ? fs.lstatSync(path, { throwIfNoEntry: false }) : undefined;
      return stats && isOwnFile(stats) ? { path, stats } : [];
    });
    entries.sort((left, right) => right.stats.mtimeMs - left.stats.mtimeMs);
    let bytes = 0;
    for (const [newer, { path, stats }] of entries.entries()) {
      bytes += stats.size;
      if (bytes > this.limits.bytes / SHELVES || newer >= this.limits.entries / SHELVES)
        quietly(() => fs.unlinkSync(path));
    }
  }
}

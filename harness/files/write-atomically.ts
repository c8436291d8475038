import { randomBytes } from 'node:crypto';
import { chmodSync, mkdirSync, realpathSync, renameSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { UsageError, messageOf } from '../errors.js';

/** A reader sees the old file or the new one, never a part. Links and permissions stay as they are. */
export function writeAtomically(path: string, content: string | Buffer): void {
  let temporary: string | undefined;
  try {
    const existing = statSync(path, { throwIfNoEntry: false });
    // A device or a pipe, such as /dev/stdout, must not be replaced.
    if (existing && !existing.isFile()) return writeFileSync(path, content);
    const destination = existing ? realpathSync(path) : path;
    mkdirSync(dirname(destination), { recursive: true });
    temporary = join(dirname(destination), `.docproof-${randomBytes(6).toString('hex')}.tmp`);
    writeFileSync(temporary, content, { flush: true });
    if (existing) chmodSync(temporary, existing.mode);
    renameSync(temporary, destination);
  } catch (error) {
    if (temporary) rmSync(temporary, { force: true });
    throw new UsageError(`${path} cannot be written: ${messageOf(error)}`);
  }
}

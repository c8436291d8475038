import { randomBytes } from 'node:crypto';
import * as fs from 'node:fs';
import { dirname, join } from 'node:path';
import { UsageError, messageOf } from '../errors.js';
import { destinationOf } from './file-identity.js';
import { statOf } from './paths.js';

const ANY_WRITE_BIT = 0o222;
const OPEN_STREAM = /^\/(dev\/(stdout|stderr|fd\/\d+)|proc\/self\/fd\/\d+)$/;
const STORAGE_FAULTS: Record<string, string | undefined> = {
  ENOSPC: 'the disk is full',
  EDQUOT: 'the disk quota is used up',
  EFBIG: 'the file would be larger than the system allows',
  EROFS: 'the disk is read-only',
};

function codeOf(error: unknown): string {
  return String((error as NodeJS.ErrnoException | undefined)?.code);
}

/** In plain words, if the error says that the disk takes no more. */
export function storageFault(error: unknown): string | undefined {
  return STORAGE_FAULTS[codeOf(error)];
}

/** The superuser may write anything, so the file's own bits count too. */
export function isReadOnly(path: string): boolean {
  const stats = statOf(path);
  if (!stats?.isFile()) return false;
  try {
    fs.accessSync(path, fs.constants.W_OK);
    return (stats.mode & ANY_WRITE_BIT) === 0;
  } catch {
    return true;
  }
}

function writeAt(descriptor: number, bytes: Buffer, start: number, end: number): void {
  for (let at = start; at < end;) at += fs.writeSync(descriptor, bytes, at, end - at, at);
}

/** The file grows first, so that a full disk shows before any old byte is gone. */
function overwrite(path: string, bytes: Buffer, { size }: fs.Stats): void {
  const descriptor = fs.openSync(path, 'r+');
  try {
    try {
      writeAt(descriptor, bytes, size, bytes.length);
    } catch (error) {
      fs.ftruncateSync(descriptor, size);
      throw error;
    }
    writeAt(descriptor, bytes, 0, Math.min(size, bytes.length));
    fs.ftruncateSync(descriptor, bytes.length);
    fs.fsyncSync(descriptor);
  } finally {
    fs.closeSync(descriptor);
  }
}

function replace(destination: string, bytes: Buffer, existing?: fs.Stats): void {
  fs.mkdirSync(dirname(destination), { recursive: true });
  const temporary = join(dirname(destination), `.docproof-${randomBytes(6).toString('hex')}.tmp`);
  try {
    fs.writeFileSync(temporary, bytes, { flush: true, flag: 'wx', mode: existing?.mode });
    if (existing) {
      const { uid, gid } = fs.statSync(temporary);
      if (uid !== existing.uid || gid !== existing.gid) fs.chownSync(temporary, existing.uid, existing.gid);
      fs.chmodSync(temporary, existing.mode);
    }
    fs.renameSync(temporary, destination);
  } finally {
    fs.rmSync(temporary, { force: true });
  }
}

function write(path: string, bytes: Buffer): void {
  const existing = fs.statSync(path, { throwIfNoEntry: false });
  if (existing && (!existing.isFile() || OPEN_STREAM.test(path))) return fs.appendFileSync(path, bytes);
  if (isReadOnly(path)) throw new Error('it is read-only');
  if (existing && existing.nlink > 1) return overwrite(path, bytes, existing);
  try {
    replace(destinationOf(path), bytes, existing);
  } catch (error) {
    // Another's file, one in a closed folder, and one that is mounted by itself can be written but not replaced.
    if (!existing || !['EPERM', 'EACCES', 'EBUSY', 'EROFS'].includes(codeOf(error))) throw error;
    overwrite(path, bytes, existing);
  }
}

/**
 * A reader sees the old file or the new one, never a part. Owner, mode and links stay as they are: where a new file
 * could not keep them, the old one is written over instead.
 */
export function writeAtomically(path: string, content: string | Buffer): void {
  try {
    write(path, Buffer.from(content));
  } catch (error) {
    // The pipe's reader has all that it wants.
    if (codeOf(error) === 'EPIPE') return;
    throw new UsageError(`${path} cannot be written: ${storageFault(error) ?? messageOf(error)}.`);
  }
}

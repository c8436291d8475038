import { fstatSync, writeFileSync } from 'node:fs';
import { messageOf } from '../errors.js';
import { storageFault } from '../files/write-atomically.js';
import type { CliContext } from './context.js';

const READER_LEFT = new Set<unknown>(['EPIPE', 'ECONNRESET', 'ERR_STREAM_DESTROYED']);

/**
 * A standard stream that never throws. A reader such as `head` may stop listening, which is no fault.
 * Of any other failure, `onLoss` hears the first.
 */
export function guardedStream(
  stream: typeof process.stdout | typeof process.stderr,
  onLoss: (cause: string) => void,
): CliContext['stdout'] {
  let isBroken = false;
  const fail = (error: unknown): void => {
    if (isBroken) return;
    isBroken = true;
    if (!READER_LEFT.has((error as NodeJS.ErrnoException).code)) onLoss(storageFault(error) ?? messageOf(error));
  };
  stream.on('error', fail);
  // Node's own stream takes a write that the disk cut short for a whole one.
  const isFile = fstatSync(stream.fd).isFile();
  return {
    isTTY: stream.isTTY,
    write(text): void {
      if (isBroken) return;
      try {
        if (isFile) writeFileSync(stream.fd, text);
        else stream.write(text);
      } catch (error) {
        fail(error);
      }
    },
  };
}

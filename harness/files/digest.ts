import { createHash } from 'node:crypto';

/** A short name for a text. It tells versions apart, and is no defence against a forger. */
export function digest(text: string | Uint8Array, length = 16): string {
  return createHash('sha256').update(text).digest('hex').slice(0, length);
}

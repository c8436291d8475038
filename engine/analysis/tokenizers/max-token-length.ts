import { illegalArgument } from '../../errors.js';

export const DEFAULT_MAX_TOKEN_LENGTH = 255;
const LIMIT = 1024 * 1024;

/** The grammar-based tokenizers find a wrong length only when they are first used. */
export function checkMaxTokenLength(length: number): void {
  if (length < 1) throw illegalArgument('maxTokenLength must be greater than zero');
  if (length > LIMIT) throw illegalArgument(`maxTokenLength may not exceed ${LIMIT}`);
}

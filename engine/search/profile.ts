import { unsupported } from '../errors.js';
import type { JsonObject } from '../json/value.js';

export function profileShard(..._args: unknown[]): JsonObject {
  throw unsupported('profile');
}

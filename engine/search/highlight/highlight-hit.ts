import { unsupported } from '../../errors.js';
import type { JsonObject } from '../../json/value.js';
import type { Binding, ShardContext } from '../query.js';
import type { HighlightRequest } from './options.js';

export function bindHighlighting(
  _r: HighlightRequest,
  _s: ShardContext,
  _b: Binding,
): (doc: number) => JsonObject | undefined {
  throw unsupported('highlighting');
}

import { unsupported } from '../../errors.js';
import type { JsonObject } from '../../json/value.js';
import type { Node } from '../../node/node.js';

export type HighlightRequest = object;

export function parseHighlight(_json: JsonObject, _node: Node): HighlightRequest {
  throw unsupported('highlighting');
}

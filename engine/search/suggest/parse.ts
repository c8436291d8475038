import { unsupported } from '../../errors.js';
import type { JsonObject } from '../../json/value.js';
import type { Node } from '../../node/node.js';
import type { Suggester } from './suggester.js';

export interface NamedSuggestion {
  name: string;
  kind: string;
  suggester: Suggester;
}

export function parseSuggest(_json: JsonObject, _node: Node): NamedSuggestion[] {
  throw unsupported('suggesters');
}

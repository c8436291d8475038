import type { Json } from '../../json/value.js';
import type { Node } from '../../node/node.js';
import { completionSuggester } from './completion.js';
import { phraseSuggester } from './phrase.js';
import type { SuggestInput, Suggester } from './suggester.js';
import { termSuggester } from './term.js';

export const SUGGESTERS = new Map<string, (body: Json, input: SuggestInput, node: Node) => Suggester>([
  ['term', termSuggester],
  ['phrase', phraseSuggester],
  ['completion', completionSuggester],
]);

import { illegalArgument, parseError, parsingError } from '../../errors.js';
import { moveTo } from '../../json/cursor.js';
import { tokenName } from '../../json/object-reader.js';
import { type Json, type JsonObject, entriesOf, isObject, isScalar } from '../../json/value.js';
import type { Node } from '../../node/node.js';
import { unknownNamedObject } from '../errors.js';
import { SUGGESTERS } from './registry.js';
import type { SuggestInput, Suggester } from './suggester.js';

export interface NamedSuggestion {
  name: string;
  kind: string;
  suggester: Suggester;
}

function parseSuggestion(name: string, json: JsonObject, sharedText: string | undefined, node: Node): NamedSuggestion {
  const input: SuggestInput = {};
  let section: [kind: string, body: Json] | undefined;
  for (const [key, value] of entriesOf(json)) {
    moveTo(json, key);
    if (value === null) continue;
    if (isObject(value) && !SUGGESTERS.has(key)) throw unknownNamedObject('SuggestionBuilder', key, node);
    if (isObject(value)) section = [key, value];
    else if (isScalar(value) && (key === 'text' || key === 'prefix' || key === 'regex')) input[key] = String(value);
    else throw parsingError(`suggestion does not support [${key}]`);
  }
  if (!section) throw parseError('missing suggestion object');
  const [kind, body] = section;
  const parse = SUGGESTERS.get(kind);
  if (!parse) throw unknownNamedObject('SuggestionBuilder', kind, node);
  return {
    name,
    kind,
    suggester: parse(body, { ...input, text: input.text ?? input.prefix ?? input.regex ?? sharedText }, node),
  };
}

export function parseSuggest(json: JsonObject, node: Node): NamedSuggestion[] {
  const sharedText = isScalar(json.text) ? String(json.text) : undefined;
  return entriesOf(json).flatMap(([name, value]) => {
    moveTo(json, name);
    if (isObject(value)) return [parseSuggestion(name, value, sharedText, node)];
    if (name === 'text' && sharedText !== undefined) return [];
    if (!isScalar(value)) throw parsingError(`unexpected token [${tokenName(value)}] after [${name}]`);
    throw illegalArgument(`[suggest] does not support [${name}]`);
  });
}

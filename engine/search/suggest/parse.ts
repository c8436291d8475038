import { illegalArgument, parseError, parsingError } from '../../errors.js';
import { mapItems, mapMembers, moveTo } from '../../json/cursor.js';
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
  const take = (key: string, value: Json): void => {
    // The parser has no branch for `null` or for brackets.
    if (Array.isArray(value)) return void mapItems(value, (item) => take(key, item));
    if (value === null) return;
    if (isObject(value) && !SUGGESTERS.has(key)) throw unknownNamedObject('SuggestionBuilder', key, node);
    if (isObject(value)) section = [key, value];
    else if (key === 'text' || key === 'prefix' || key === 'regex') input[key] = String(value);
    else throw parsingError(`suggestion does not support [${key}]`);
  };
  mapMembers(json, take);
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

import { located } from '../json/cursor.js';
import { parseJson } from '../json/parse.js';
import { stringifyJson } from '../json/stringify.js';
import { type Json, type JsonObject, entriesOf, isObject, newObject } from '../json/value.js';
import { inHashOrder } from './hash-order.js';

function hashOrdered(json: Json): Json {
  if (Array.isArray(json)) return json.map(hashOrdered);
  if (!isObject(json)) return json;
  return newObject([...inHashOrder(new Map(entriesOf(json)))].map(([key, value]) => [key, hashOrdered(value)]));
}

/** The text that the server writes from a part of a body that it has read into maps. */
export function rewrittenText(json: JsonObject): string {
  return stringifyJson(hashOrdered(json));
}

/** Some APIs write such a part again, and parse that. The positions in their errors are then those of the new text. */
export function checkRewritten(json: JsonObject, check: (rewritten: JsonObject) => unknown): void {
  const rewritten = parseJson(rewrittenText(json), { positions: true }) as JsonObject;
  located(rewritten, () => check(rewritten));
}

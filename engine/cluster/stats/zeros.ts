import { type JsonObject, newObject } from '../../json/value.js';

/** Nothing is ever under way between two requests, and the engine does not time its work. */
export function zeros(...keys: string[]): JsonObject {
  return newObject(keys.map((key) => [key, 0]));
}

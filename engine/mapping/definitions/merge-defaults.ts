import { type Json, type JsonObject, entriesOf, equalJson, isObject, newObject } from '../../json/value.js';

function isNamedList(items: Json[]): items is JsonObject[] {
  return items.every((item) => isObject(item) && entriesOf(item).length === 1);
}

function mergeValue(own: Json, inherited: Json): Json {
  if (isObject(own) && isObject(inherited)) return mergeDefaults(own, inherited);
  if (!Array.isArray(own) || !Array.isArray(inherited)) return own;
  if (!isNamedList(own) || !isNamedList(inherited)) {
    return [...inherited, ...own.filter((item) => !inherited.some((other) => equalJson(item, other)))];
  }
  // Lists of named objects, as dynamic templates are, merge by name.
  const byName = new Map<string, JsonObject>();
  for (const item of [...own, ...inherited]) {
    const [[name]] = entriesOf(item);
    byName.set(name, mergeDefaults(byName.get(name) ?? {}, item));
  }
  return [...byName.values()];
}

/** Fills in what a mapping leaves unsaid from that of a template or of `_default_`. */
export function mergeDefaults(own: JsonObject, defaults: JsonObject): JsonObject {
  const merged = newObject(entriesOf(own));
  for (const [key, inherited] of entriesOf(defaults)) {
    const value = merged[key];
    merged[key] = value === undefined ? inherited : mergeValue(value, inherited);
  }
  return merged;
}

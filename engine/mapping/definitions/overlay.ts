import { illegalArgument } from '../../errors.js';
import { entriesOf, isObject, newObject, type Json, type JsonObject } from '../../json/value.js';
import { childPath } from './definition.js';
import { mergeDefaults } from './merge-defaults.js';

/* How the mappings of a composable template, its components and a request add up. */

function isObjectField({ type = 'object' }: JsonObject): boolean {
  return type === 'object' || type === 'nested';
}

function overlayField(path: string, own: Json, below: Json | undefined): Json {
  if (!isObject(own) || !isObject(below)) return own;
  if (isObjectField(own) !== isObjectField(below))
    throw illegalArgument(`can't merge a non object mapping [${path}] with an object mapping`);
  return isObjectField(own) ? overlayObject(path, own, below) : own;
}

function overlayObject(path: string, own: JsonObject, below: JsonObject): JsonObject {
  const merged = newObject([...entriesOf(below), ...entriesOf(own)]);
  if (!isObject(own.properties) || !isObject(below.properties)) return merged;
  const properties = newObject();
  for (const [key, field] of [...entriesOf(below.properties), ...entriesOf(own.properties)]) {
    // A name with dots stands for an object around the rest of it.
    const [, name = key, rest] = /^([^.]+)\.(.+)$/s.exec(key) ?? [];
    const whole = rest === undefined ? field : { properties: newObject([[rest, field]]) };
    properties[name] = overlayField(childPath(path, name), whole, properties[name]);
  }
  return Object.assign(merged, { properties });
}

/** Objects and `_meta` merge. A field, or a dynamic template, replaces the one of its name. */
export function overlayMapping(own: JsonObject, below: JsonObject): JsonObject {
  const merged = overlayObject('', own, below);
  if (isObject(own._meta) && isObject(below._meta)) merged._meta = mergeDefaults(own._meta, below._meta);
  for (const key of ['runtime', 'derived']) {
    const [upper, lower] = [own[key], below[key]];
    if (isObject(upper) && isObject(lower)) merged[key] = newObject([...entriesOf(lower), ...entriesOf(upper)]);
  }
  if (Array.isArray(own.dynamic_templates) && Array.isArray(below.dynamic_templates)) {
    const all = [...below.dynamic_templates, ...own.dynamic_templates];
    merged.dynamic_templates = [
      ...new Map(all.map((item) => [isObject(item) ? Object.keys(item)[0] : item, item])).values(),
    ];
  }
  return merged;
}

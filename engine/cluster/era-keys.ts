import type { Dialect } from '../dialects/dialect.js';
import type { Trait } from '../dialects/trait.js';
import { type JsonObject, isObject } from '../json/value.js';

/** The keys of a response that only some eras have, by their dotted path. */
export type EraKeys = Readonly<Record<string, Trait<boolean>>>;

/** Removes from `body` the keys that the dialect's era does not have. */
export function keysOfEra(dialect: Dialect, keys: EraKeys, body: JsonObject): JsonObject {
  for (const [path, when] of Object.entries(keys)) {
    if (dialect.get(when)) continue;
    const steps = path.split('.');
    const parent = steps
      .slice(0, -1)
      .reduce<unknown>(
        (at, step) => (isObject(at) ? at[step] : Array.isArray(at) ? at[Number(step)] : undefined),
        body,
      );
    if (isObject(parent)) parent[steps[steps.length - 1]] = undefined;
  }
  return body;
}

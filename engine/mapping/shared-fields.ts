import { illegalArgument } from '../errors.js';
import { equalJson } from '../json/value.js';
import { type Definition, type LeafDefinition, childPath } from './definitions/definition.js';
import { allParameters, checkCompatible, conflictError } from './definitions/merge.js';
import { TypeMapping } from './type-mapping.js';

/* In an index with several types, fields of the same path are one field of the index. */

/** What each type may set as it likes. */
const PER_TYPE_PARAMETERS = ['copy_to', 'include_in_all', 'ignore_above', 'ignore_malformed', 'coerce', 'enabled'];

function sharedDifferences(
  mine: LeafDefinition,
  theirs: LeafDefinition,
  path: string,
  { context }: TypeMapping,
): string[] {
  const [own, other] = [allParameters(mine, { path, context }), allParameters(theirs, { path, context })];
  return Object.keys(mine.spec.parameters).filter(
    (key) => !PER_TYPE_PARAMETERS.includes(key) && !equalJson(own[key], other[key]),
  );
}

function adopt(definition: Definition, path: string, from: TypeMapping): Definition {
  const adoptAll = <T extends Definition>(children: ReadonlyMap<string, T>): Map<string, T> =>
    new Map([...children].map(([name, child]) => [name, adopt(child, childPath(path, name), from) as T]));
  if (definition.kind === 'alias') return definition;
  if (definition.kind === 'object') return { ...definition, properties: adoptAll(definition.properties) };
  const model = from.fields.get(path)?.definition ?? definition;
  const changes = sharedDifferences(definition, model, path, from).map((key) => [key, model.given[key]]);
  return {
    ...definition,
    given: { ...definition.given, ...Object.fromEntries(changes) },
    multiFields: adoptAll(definition.multiFields),
  };
}

/** Checks a changed type against another. With `updatesAll`, the other takes over the parameters that may change. */
export function reconcile(changed: TypeMapping, other: TypeMapping, updatesAll: boolean): TypeMapping {
  const { context } = changed;
  for (const path of changed.objects.keys()) {
    if (!other.fields.has(path)) continue;
    throw illegalArgument(
      `[${path}] is defined as an object in mapping [${changed.name}] but this name is already used for a field in other types`,
    );
  }
  let differs = false;
  for (const [path, { definition }] of changed.fields) {
    if (other.objects.has(path)) {
      throw illegalArgument(
        `[${path}] is defined as a field in mapping [${changed.name}] but this name is already used for an object in other types`,
      );
    }
    const existing = other.fields.get(path)?.definition;
    if (!existing) continue;
    checkCompatible(existing, definition, { path, context }, true);
    const keys = sharedDifferences(existing, definition, path, changed);
    differs ||= keys.length > 0;
    if (keys.length === 0 || updatesAll) continue;
    const problems = keys.map(
      (key) => `is used by multiple types. Set update_all_types to true to update [${key}] across all types.`,
    );
    throw conflictError({ path, context }, problems);
  }
  if (!differs) return other;
  const root = adopt(other.definition.root, '', changed) as typeof other.definition.root;
  return new TypeMapping({ ...other.definition, root }, context);
}

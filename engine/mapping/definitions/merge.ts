import {
  CONFLICTS_MENTION_OTHER_TYPES,
  DECLARES_PARAMETERS,
  OBJECT_FLAGS_ARE_FIXED,
  REFUSES_ENABLED_CHANGE,
  REFUSES_EVERY_TYPE_CHANGE,
} from '../../dialects/traits/mapping.js';
import { EngineError, illegalArgument } from '../../errors.js';
import { type JsonObject, equalJson, newObject } from '../../json/value.js';
import type { MappingContext } from '../context.js';
import { illegalState, javaText } from '../errors.js';
import { SINGLE_TYPE } from '../type-name.js';
import { isDeclared, parametersOf, withDefaults, type TypeSpec } from '../types/type-spec.js';
import {
  type Definition,
  type LeafDefinition,
  type ObjectDefinition,
  type TypeDefinition,
  childPath,
} from './definition.js';
import type { Place } from './read-field.js';
import { flatProperties } from './subobjects.js';

export function allParameters({ type, spec, given }: LeafDefinition, { path, context }: Place): JsonObject {
  return withDefaults(spec, { name: path, type, context, params: given }).params;
}

export function conflictError({ path, context }: Place, problems: string[]): EngineError {
  const where = context.node.dialect.get(CONFLICTS_MENTION_OTHER_TYPES) ? ' in other types' : '';
  const listed = problems.map((problem) => `mapper [${path}] ${problem}`).join(', ');
  return illegalArgument(`Mapper for [${path}] conflicts with existing mapping${where}:\n[${listed}]`);
}

function checkDeclared(spec: TypeSpec, before: JsonObject, after: JsonObject, { path, context }: Place): void {
  const problems = [...parametersOf(spec, context)].flatMap(([key, { conflict, fixedOnceDeclared }]) => {
    const [from = null, to = null] = [before[key], after[key]];
    if (equalJson(from, to)) return [];
    const isFixed = fixedOnceDeclared ?? (typeof conflict === 'function' ? conflict(from, to, path) : conflict);
    return isFixed ? `\n\tCannot update parameter [${key}] from [${javaText(from)}] to [${javaText(to)}]` : [];
  });
  if (problems.length > 0)
    throw illegalArgument(`Mapper for [${path}] conflicts with existing mapper:${problems.join('')}`);
}

/** Refuses an update that changes the type, or a parameter that the indexed data depends on. */
export function checkCompatible(
  current: LeafDefinition,
  next: LeafDefinition,
  place: Place,
  acrossTypes = false,
): void {
  const { path, context } = place;
  if (current.type !== next.type) {
    const isSameClass = current.spec.family !== undefined && current.spec.family === next.spec.family;
    throw illegalArgument(
      isSameClass || acrossTypes || context.node.dialect.get(REFUSES_EVERY_TYPE_CHANGE)
        ? `mapper [${path}] cannot be changed from type [${current.type}] to [${next.type}]`
        : `mapper [${path}] of different type, current_type [${current.type}], merged_type [${next.type}]`,
    );
  }
  const [before, after] = [allParameters(current, place), allParameters(next, place)];
  if (isDeclared(current.spec, context) && current.type !== 'join')
    return checkDeclared(current.spec, before, after, place);
  const problems = [...parametersOf(current.spec, context)].flatMap(([key, { conflict, sticky }]) => {
    if (equalJson(before[key], after[key]) || (sticky && next.given[key] === undefined)) return [];
    return (typeof conflict === 'function' ? conflict(before[key], after[key], path) : conflict) ?? [];
  });
  if (problems.length === 0) return;
  if (current.type === 'join') throw illegalState(`invalid update for join field [${path}]:\n[${problems[0]}]`);
  if (path === '_source') throw illegalArgument(`Can't merge because of conflicts: [${problems.join(', ')}]`);
  if (path === '_parent') throw illegalArgument(problems[0]);
  throw conflictError(place, problems);
}

function mergeChildren<T extends Definition>(
  current: ReadonlyMap<string, T>,
  next: ReadonlyMap<string, T>,
  place: Place,
): Map<string, T> {
  const merged = new Map(current);
  for (const [name, definition] of next) {
    const existing = current.get(name);
    const inner = { path: childPath(place.path, name), context: place.context };
    merged.set(name, existing ? (mergeDefinitions(existing, definition, inner) as T) : definition);
  }
  return merged;
}

function mergeLeaves(current: LeafDefinition, next: LeafDefinition, place: Place): LeafDefinition {
  checkCompatible(current, next, place);
  const kept = Object.entries(current.given).filter(
    ([key]) => current.spec.parameters[key].sticky && !isDeclared(current.spec, place.context),
  );
  const given = newObject([...kept, ...Object.entries(next.given)]);
  return { ...next, given, multiFields: mergeChildren(current.multiFields, next.multiFields, place) };
}

function checkObjectFlags(current: ObjectDefinition, next: ObjectDefinition, path: string): void {
  const fail = (parameter: string, where: string): never => {
    throw new EngineError(500, 'mapper_exception', `the [${parameter}] parameter can't be updated ${where}`);
  };
  if ((current.enabled ?? true) !== (next.enabled ?? true))
    fail('enabled', `for the object mapping [${path || SINGLE_TYPE}]`);
  if (!current.includeInParent !== !next.includeInParent) fail('include_in_parent', 'on a nested object mapping');
  if (!current.includeInRoot !== !next.includeInRoot) fail('include_in_root', 'on a nested object mapping');
}

function mergeObjects(current: ObjectDefinition, next: ObjectDefinition, place: Place): ObjectDefinition {
  const { path, context } = place;
  const isStrict = context.node.dialect.get(REFUSES_EVERY_TYPE_CHANGE);
  if (Boolean(current.nested) !== Boolean(next.nested)) {
    const change = current.nested ? 'nested to non-nested' : 'non-nested to nested';
    throw illegalArgument(
      isStrict
        ? `cannot change object mapping from ${change}`
        : `object mapping [${path}] can't be changed from ${change}`,
    );
  }
  if (context.node.dialect.get(OBJECT_FLAGS_ARE_FIXED)) checkObjectFlags(current, next, path);
  if (next.subobjects !== undefined && next.subobjects !== (current.subobjects ?? true)) {
    const reason = `the [subobjects] parameter can't be updated for the object mapping [${path || SINGLE_TYPE}]`;
    throw new EngineError(500, 'mapper_exception', reason);
  }
  const added = current.subobjects === false ? flatProperties(next.properties, place) : next.properties;
  const changesEnabled = (next.enabled ?? true) !== (current.enabled ?? true);
  if (changesEnabled && path !== '' && context.node.dialect.get(REFUSES_ENABLED_CHANGE)) {
    const reason = `Can't update attribute for type [_doc.${path}.enabled] in index mapping`;
    throw new EngineError(500, 'mapper_exception', reason);
  }
  return {
    ...current,
    dynamic: next.dynamic ?? current.dynamic,
    includeInAll: next.includeInAll ?? current.includeInAll,
    properties: mergeChildren(current.properties, added, place),
  };
}

export function mergeDefinitions(current: Definition, next: Definition, place: Place): Definition {
  const { path } = place;
  if (current === next) return current;
  if (
    (current.kind === 'object') !== (next.kind === 'object') &&
    place.context.node.dialect.get(REFUSES_EVERY_TYPE_CHANGE)
  ) {
    throw illegalArgument(`can't merge a non object mapping [${path}] with an object mapping`);
  }
  if (current.kind === 'object') {
    if (next.kind === 'object') return mergeObjects(current, next, place);
    throw illegalArgument(`Can't merge a non object mapping [${path}] with an object mapping [${path}]`);
  }
  if (current.kind === 'alias') {
    if (next.kind === 'alias') return next;
    throw illegalArgument(`Cannot merge a field alias mapping [${path}] with a mapping that is not for a field alias.`);
  }
  if (next.kind === 'leaf') return mergeLeaves(current, next, place);
  const className = next.kind === 'object' ? 'ObjectMapper' : 'FieldAliasMapper';
  throw illegalArgument(
    `mapper [${path}] of different type, current_type [${current.type}], merged_type [${className}]`,
  );
}

/** Root options and `_meta` are replaced whole where the update has them. */
export function mergeTypes(current: TypeDefinition, next: TypeDefinition, context: MappingContext): TypeDefinition {
  const place = { path: '', context };
  const metaFields = new Map(current.metaFields);
  for (const [name, definition] of next.metaFields) {
    const existing = current.metaFields.get(name) ?? { ...definition, given: newObject() };
    // Whether routing is required is fixed when the type is made.
    if (name !== '_routing' || context.node.dialect.get(DECLARES_PARAMETERS))
      metaFields.set(name, mergeLeaves(existing, definition, { path: name, context }));
  }
  const givenOptions = Object.fromEntries(Object.entries(next.options).filter(([, value]) => value !== undefined));
  return {
    name: current.name,
    root: mergeObjects(current.root, next.root, place),
    options: {
      ...current.options,
      ...givenOptions,
      runtime: new Map([...(current.options.runtime ?? []), ...(next.options.runtime ?? [])]),
    },
    metaFields,
  };
}

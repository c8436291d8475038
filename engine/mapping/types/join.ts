import { illegalArgument } from '../../errors.js';
import { inHashOrder } from '../../java/hash-order.js';
import { tokenName } from '../../json/object-reader.js';
import { type Json, type JsonObject, entriesOf, isNumber, isObject, newObject } from '../../json/value.js';
import { allowsSeveralTypes } from '../context.js';
import { IndexingError, illegalState, javaText, mapperParsing } from '../errors.js';
import type { JoinRelations } from '../values.js';
import { KEYWORD_ANALYZER } from './keyword.js';
import { LATE_PARAMETERS, flag, readStrings } from './parameters.js';
import type { FieldBehaviour, FieldSite, TypeSpec } from './type-spec.js';

function childrenByParent(relations: Json | undefined): Map<string, string[]> {
  const entries = isObject(relations) ? entriesOf(relations) : [];
  return new Map(
    entries.map(([parent, children]) => [
      parent,
      [...inHashOrder(new Map(readStrings(children).map((child) => [child, child]))).keys()],
    ]),
  );
}

function readRelations(value: Json, { name }: FieldSite): Json {
  if (!isObject(value)) throw mapperParsing(`[relations] of join field [${name}] must be an object`);
  const relations = [...childrenByParent(value)];
  const children = relations.flatMap(([, names]) => names);
  const shared = children.filter((child, index) => children.indexOf(child) !== index);
  if (shared.length > 0) {
    const problems = shared.map((child) => `[${child}] cannot have multiple parents`);
    throw illegalArgument(`invalid definition for join field [${name}]:\n${javaText(problems)}`);
  }
  return newObject(relations.map(([parent, names]) => [parent, names.length === 1 ? names[0] : names]));
}

/** Relations can be added, but none removed, and no name can take on a new role. */
function relationsConflict(
  currentJson: Json | undefined,
  nextJson: Json | undefined,
  field: string,
): string | undefined {
  const [current, next] = [childrenByParent(currentJson), childrenByParent(nextJson)];
  const knownChildren = [...current.values()].flat();
  for (const [parent, children] of current) {
    if (!next.has(parent)) return `cannot remove parent [${parent}] in join field [${field}]`;
    const lost = children.find((child) => !next.get(parent)?.includes(child));
    if (lost !== undefined) return `cannot remove child [${lost}] in join field [${field}]`;
  }
  for (const [parent, children] of next) {
    if (!current.has(parent) && knownChildren.includes(parent))
      return `cannot create parent [${parent}] from an existing child`;
    const demoted = children.find((child) => current.has(child) && !knownChildren.includes(child));
    if (demoted !== undefined) return `cannot create child [${demoted}] from an existing parent`;
  }
  return undefined;
}

function readMembership(value: Json, field: string): { name?: string; parent?: string } {
  if (typeof value === 'string') return { name: value };
  if (!isObject(value))
    throw illegalState(`[${field}] expected START_OBJECT or VALUE_STRING but was: ${tokenName(value)}`);
  const membership: JsonObject = {};
  for (const [key, given] of entriesOf(value)) {
    if (typeof given !== 'string' && !isNumber(given)) continue;
    if (key !== 'parent' && (key !== 'name' || isNumber(given))) {
      throw illegalArgument(`unknown field name [${key}] in join field [${field}]`);
    }
    membership[key] = String(given);
  }
  return membership;
}

function build({ name: field, params }: FieldSite): FieldBehaviour {
  const children = childrenByParent(params.relations);
  const join: JoinRelations = {
    children,
    parentOf: (child) => [...children].find(([, names]) => names.includes(child))?.[0],
    idField: (parent) => `${field}#${parent}`,
  };
  const keywordLike = { aggregatable: true, indexAnalyzer: KEYWORD_ANALYZER, searchAnalyzer: KEYWORD_ANALYZER };
  return {
    ...keywordLike,
    join,
    subFields: [...children.keys()].map((parent) => ({
      ...keywordLike,
      name: join.idField(parent),
      type: 'parent',
      kind: 'keyword',
    })),
    index(value, document) {
      const { name, parent } = readMembership(value, field);
      const { id, routing } = document.scope.identity;
      const parentName = name === undefined ? undefined : join.parentOf(name);
      if (name === undefined || (parentName === undefined && !children.has(name))) {
        throw illegalArgument(`unknown join name [${name ?? null}] for field [${field}]`);
      }
      if (parentName !== undefined) {
        if (parent === undefined) throw illegalArgument(`[parent] is missing for join field [${field}]`);
        if (routing === undefined) throw illegalArgument(`[routing] is missing for join field [${field}]`);
        document.addKeyword(join.idField(parentName), parent);
      }
      if (children.has(name)) document.addKeyword(join.idField(name), id);
      if (document.fields.has(field)) {
        throw new IndexingError(
          `DocValuesField "${field}" appears more than once in this document (only one value is allowed per field)`,
        );
      }
      document.addKeyword(field, name);
    },
  };
}

export const join: TypeSpec = {
  kind: 'keyword',
  failure: 'bare',
  refusesMultiFields: true,
  parameters: {
    meta: LATE_PARAMETERS.meta,
    eager_global_ordinals: flag(true, { shown: 'always' }),
    relations: { read: readRelations, fallback: {}, shown: 'always', conflict: relationsConflict },
  },
  check({ name, context }) {
    if (allowsSeveralTypes(context)) {
      throw illegalState(`cannot create join field [${name}] on multi-types index [${context.indexName}]`);
    }
    if ((context.settings.number('index.routing_partition_size') ?? 1) > 1) {
      throw illegalState(`cannot create join field [${name}] for the partitioned index [${context.indexName}]`);
    }
    if (name.includes('.'))
      throw illegalArgument(`join field [${name}] cannot be added inside an object or in a multi-field`);
  },
  build,
};

import { SEVERAL_TYPES } from '../../../dialects/traits/mapping.js';
import type { EngineError } from '../../../errors.js';
import type { ShardContext } from '../../../store/shard-context.js';
import { queryShardError } from '../definition.js';
import { termDocs } from '../lucene/postings.js';
import { valuesOf } from '../lucene/predicate-query.js';

/** One end of a relation. */
export interface Side {
  /** Its roles, in Lucene's notation. */
  text: string;
  /** The key by which a document joins, if it is of this side. It is the parent's id. */
  keyOf(doc: number): string | undefined;
  docsWith(key: string): readonly number[];
}

export interface Relation {
  parent: Side;
  child: Side;
  /** The field that holds the name of a document's role, and the field in which a child holds its parent's id. */
  roleField: string;
  idField: string;
}

function side(shard: ShardContext, roleField: string, roles: readonly string[], idField: string): Side {
  const keyOf = (doc: number): string | undefined =>
    roles.includes(valuesOf<string>(shard, roleField, doc)[0]) ? valuesOf<string>(shard, idField, doc)[0] : undefined;
  return {
    text: roles.map((role) => `${roleField}:${role}`).join(' '),
    keyOf,
    docsWith: (key) => termDocs(shard, idField, [key]).filter((doc) => keyOf(doc) === key),
  };
}

/** The roles of a relation that is named by its parent or by one of its children. */
function rolesOf(
  { index: { mapping } }: ShardContext,
  name: string,
  isChild: boolean,
): { parent?: string; children: readonly string[] } {
  const join = mapping.joinField?.join;
  if (isChild) return { parent: join ? join.parentOf(name) : mapping.type(name)?.parentType, children: [name] };
  return {
    parent: name,
    children: join?.children.get(name) ?? mapping.typeNames.filter((type) => mapping.type(type)?.parentType === name),
  };
}

/** A relation of the index's `join` field or, in the eras with several types, of a type's `_parent`. */
export function findRelation(shard: ShardContext, name: string, role: 'parent' | 'child'): Relation | undefined {
  const { joinField } = shard.index.mapping;
  const { parent, children } = rolesOf(shard, name, role === 'child');
  if (parent === undefined || children.length === 0) return undefined;
  const [roleField, idField] = joinField?.join
    ? [joinField.name, joinField.join.idField(parent)]
    : ['_type', `_parent#${parent}`];
  return {
    roleField,
    idField,
    parent: side(shard, roleField, [parent], joinField ? idField : '_id'),
    child: side(shard, roleField, children, idField),
  };
}

export function missingRelation(
  shard: ShardContext,
  query: string,
  name: string,
  role: 'parent' | 'child',
): EngineError {
  const { joinField } = shard.index.mapping;
  if (joinField)
    return queryShardError(shard, `[${query}] join field [${joinField.name}] doesn't hold [${name}] as a ${role}`);
  const problem = shard.node.dialect.get(SEVERAL_TYPES)
    ? `no mapping found for type [${name}]`
    : 'no join field has been configured';
  return queryShardError(shard, `[${query}] ${problem}`);
}

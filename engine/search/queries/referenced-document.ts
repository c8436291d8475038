import { DEPRECATES_TYPES_IN_QUERIES, HAS_TYPED_QUERIES } from '../../dialects/traits/queries.js';
import type { ObjectReader } from '../../json/object-reader.js';
import { type Json, entriesOf, isObject } from '../../json/value.js';
import type { Node } from '../../node/node.js';

/** The `type` with which a query names a document, in the eras that have types. */
export function readDocumentType(reader: ObjectReader, node: Node, warning: string, key = 'type'): string | undefined {
  const type = node.dialect.get(HAS_TYPED_QUERIES) ? reader.string(key) : undefined;
  if (type !== undefined && node.dialect.get(DEPRECATES_TYPES_IN_QUERIES)) node.deprecate(`[types removal] ${warning}`);
  return type;
}

/** Everything at a dotted path of a source, with arrays opened. */
export function valuesAtPath(value: Json | undefined, path: string): Json[] {
  if (value === undefined || value === null) return [];
  if (Array.isArray(value)) return value.flatMap((item) => valuesAtPath(item, path));
  if (path === '') return [value];
  if (!isObject(value)) return [];
  return entriesOf(value).flatMap(([key, child]) =>
    `${path}.`.startsWith(`${key}.`) ? valuesAtPath(child, path.slice(key.length + 1)) : [],
  );
}

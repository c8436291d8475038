import { PARENT_PARAM, TYPES_IN_REQUESTS } from '../../dialects/traits/documents.js';
import { illegalArgument } from '../../errors.js';
import { type Json, type JsonObject, equalJson, isObject } from '../../json/value.js';
import type { Node } from '../../node/node.js';
import { type Script, compileUpdateScript } from '../../scripting/script.js';
import type { ScannedDocument } from '../../search/execute.js';
import { typeAndId } from '../identity.js';
import type { IndexOperation, Operation } from '../operations.js';

const METADATA_KEYS = ['_index', '_type', '_id', '_version', '_routing', '_parent'] as const;
const CONTEXT_KEYS = [...METADATA_KEYS, '_source', 'op'];
export type MetadataKey = (typeof METADATA_KEYS)[number];

/** Takes over into a write what a script has made of one key of `ctx`. */
export type MetadataChange = (operation: IndexOperation, key: MetadataKey, value: Json) => IndexOperation;

export function sourceOfHit({ index, document }: ScannedDocument): JsonObject {
  if (document.source) return document.source;
  throw illegalArgument(
    `[${index.name}]${typeAndId(index.mapping.context.node, document.type, document.id)} didn't store _source`,
  );
}

/** Lets a script change the write of each hit, turn it into a delete, or call it off. */
export function scripted(
  node: Node,
  script: Script | undefined,
  write: (hit: ScannedDocument) => IndexOperation,
  onChange: MetadataChange,
): (hit: ScannedDocument) => Operation | undefined {
  if (!script) return write;
  let run: ((ctx: JsonObject) => JsonObject) | undefined;
  return (hit) => {
    const { id, type, version, routing = null, parent = null } = hit.document;
    let operation = write(hit);
    const before: JsonObject = {
      _index: hit.index.name,
      _type: node.dialect.get(TYPES_IN_REQUESTS) ? type : undefined,
      _id: id,
      _version: version,
      _routing: routing,
      _parent: node.dialect.get(PARENT_PARAM) ? parent : undefined,
    };
    const after = (run ??= compileUpdateScript(script, node))({ ...before, _source: sourceOfHit(hit), op: 'index' });
    if (after.op == null) throw illegalArgument('Script cleared operation type');
    if (!isObject(after._source)) throw illegalArgument('ctx._source must be a map');
    for (const key of METADATA_KEYS) {
      const value = after[key] ?? null;
      if (before[key] !== undefined && !equalJson(before[key], value)) operation = onChange(operation, key, value);
    }
    const added = Object.keys(after).filter((key) => !CONTEXT_KEYS.includes(key));
    if (added.length > 0) throw illegalArgument(`Invalid fields added to context [${added.join(',')}]`);
    const op = String(after.op).toLowerCase();
    if (op === 'index') return { ...operation, source: after._source };
    if (op === 'delete') return { ...operation, action: 'delete', id: operation.id ?? '' };
    if (op === 'noop') return undefined;
    throw illegalArgument(`Operation type [${op}] not allowed, only [noop, index, delete] are allowed`);
  };
}

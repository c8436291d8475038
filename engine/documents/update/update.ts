import {
  SEQUENCE_NUMBERS_IN_NOOPS,
  SEQUENCE_NUMBERS_IN_UPDATE_GETS,
  UPDATE_THROUGH_WRITE_ALIAS,
} from '../../dialects/traits/documents.js';
import { EngineError } from '../../errors.js';
import { dataStreamOf } from '../../indices/data-streams/store.js';
import { resolveSingleIndex } from '../../indices/resolve.js';
import { type Json, type JsonObject, isObject, newObject } from '../../json/value.js';
import { NO_SOURCE, WHOLE_SOURCE, filterSource } from '../../mapping/source-filter.js';
import type { Node } from '../../node/node.js';
import { findDocument } from '../get.js';
import { routingOf, typeAndId } from '../identity.js';
import type { IndexOperation, UpdateOperation } from '../operations.js';
import { type DocumentPlace, nextVersion, shardFields } from '../versioning.js';
import type { WriteResult } from '../write-result.js';
import { deleteDocument, indexDocument, placeOf, writeDocument, writeTarget } from '../write.js';
import { type Change, changeOf, upsertOf } from './changes.js';
import type { UpdateInstructions } from './instructions.js';

const NOT_FOUND_VERSION = -1;

function documentError(
  node: Node,
  place: DocumentPlace,
  status: number,
  missing: 'document' | 'document source',
): EngineError {
  const type = `${missing.replace(' ', '_')}_missing_exception`;
  return new EngineError(status, type, `${typeAndId(node, place.type, place.id)}: ${missing} missing`, {
    fields: shardFields(place),
  });
}

function valuesAt(value: Json | undefined, path: string[]): Json[] {
  if (Array.isArray(value)) return value.flatMap((item) => valuesAt(item, path));
  if (path.length === 0) return value === undefined ? [] : [value];
  return isObject(value) && Object.hasOwn(value, path[0]) ? valuesAt(value[path[0]], path.slice(1)) : [];
}

/** The `get` of the response. */
function updatedDocument(
  node: Node,
  result: WriteResult,
  source: JsonObject,
  asked: UpdateInstructions,
): JsonObject | undefined {
  const { fields = [] } = asked;
  if (result.version === NOT_FOUND_VERSION) return { found: false };
  if (!asked.source?.fetch && fields.length === 0) return undefined;
  const values = fields
    .map((name) => [name, valuesAt(source, name.split('.'))] as const)
    .filter(([, found]) => found.length > 0);
  const numbered = node.dialect.get(SEQUENCE_NUMBERS_IN_UPDATE_GETS);
  return {
    _seq_no: numbered ? result.seqNo : undefined,
    _primary_term: numbered ? result.primaryTerm : undefined,
    found: true,
    _source:
      result.outcome === 'deleted'
        ? undefined
        : filterSource(source, fields.includes('_source') ? WHOLE_SOURCE : (asked.source ?? NO_SOURCE), node),
    fields: values.length > 0 ? newObject(values) : undefined,
  };
}

/** In a bulk request, pipelines see only the document of an upsert. On its own, an update sends any result through them. */
export function updateDocument(node: Node, operation: UpdateOperation, inBulk = false): WriteResult {
  const { instructions, type, id } = operation;
  const target = writeTarget(node, operation);
  if (!inBulk && !node.dialect.get(UPDATE_THROUGH_WRITE_ALIAS)) resolveSingleIndex(node, operation.index);
  const routing = routingOf(target, operation);
  const place = placeOf(node, target, operation, id, routing);
  const current = findDocument(node, place.index, place.shard, { type, id })?.stored;
  if (current) nextVersion(node, place, operation);
  if (current && !current.source) throw documentError(node, place, 400, 'document source');
  const change: Change | undefined = current
    ? changeOf(node, place.index.name, current, instructions)
    : upsertOf(node, instructions);
  if (!change) throw documentError(node, place, 404, 'document');

  const key = {
    index: place.index.name,
    type,
    id,
    routing: routing ?? current?.routing,
    parent: operation.parent ?? current?.parent,
  };
  const write: IndexOperation = { ...key, action: 'index', source: change.source, pipeline: operation.pipeline };
  let result: WriteResult;
  if (change.action === 'delete') result = deleteDocument(node, { ...key, action: 'delete' });
  else if (change.action === 'index')
    result =
      current && (inBulk || dataStreamOf(node, key.index)) ? writeDocument(node, write) : indexDocument(node, write);
  else {
    place.shard.counters.noopUpdates++;
    const { version = NOT_FOUND_VERSION, seqNo, primaryTerm } = current ?? {};
    result = { indexName: key.index, type, id, outcome: 'noop', version, seqNo, primaryTerm };
  }
  const get = updatedDocument(node, result, change.source, instructions);
  if (change.action !== 'none') return { ...result, get };
  const numbers = node.dialect.get(SEQUENCE_NUMBERS_IN_NOOPS) ? {} : { seqNo: undefined, primaryTerm: undefined };
  // The items of a bulk request report on their shard, whether or not they changed it.
  return { ...result, ...numbers, get, written: inBulk ? place : undefined };
}

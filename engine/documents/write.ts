import { DELETE_CREATES_INDEX, SEVERAL_TYPES } from '../dialects/traits/documents.js';
import { EngineError, asEngineError, illegalArgument } from '../errors.js';
import { isStarted, requiredCopies } from '../indices/allocation.js';
import { resolveOrCreate } from '../indices/auto-create.js';
import { checkBlocks } from '../indices/blocks.js';
import { indexClosed, noSuchIndex, singleIndexMissing } from '../indices/errors.js';
import { type ResolvedIndex, resolveWriteIndex } from '../indices/resolve.js';
import { stringifyJson } from '../json/stringify.js';
import { addSequenceFields } from '../mapping/sequence-fields.js';
import type { Node } from '../node/node.js';
import { generateId } from '../store/identifiers.js';
import { shardFor } from '../store/routing.js';
import { checkAppend, checkBackingIndexWrite, checkIsNotRedirected } from './data-stream-writes.js';
import { checkParent, routingOf } from './identity.js';
import type { DeleteOperation, IndexOperation, Operation } from './operations.js';
import { afterPipelines } from './pipelines.js';
import { mapSource } from './source-text.js';
import { ANY_VERSION, type DocumentPlace, type Version, nextVersion } from './versioning.js';
import type { Outcome, WriteResult } from './write-result.js';

export function checkIsAlias(node: Node, name: string): void {
  if (resolveWriteIndex(node, name)?.alias) return;
  throw noSuchIndex(name, ` and [require_alias] request flag is [true] and [${name}] is not an alias`);
}

/** The open, writable index of an operation. All but a plain delete create it if need be. */
export function writeTarget(node: Node, operation: Operation): ResolvedIndex {
  const name = operation.index;
  if (operation.requireAlias && operation.action !== 'delete') checkIsAlias(node, name);
  const isPlainDelete = operation.action === 'delete' && (operation.versionType ?? 'internal') === 'internal';
  const creates = !isPlainDelete || node.dialect.get(DELETE_CREATES_INDEX);
  const target = creates
    ? resolveOrCreate(node, name, { needsStream: operation.requireDataStream })
    : resolveWriteIndex(node, name);
  if (!target) throw singleIndexMissing(node, name);
  if (target.index.state === 'close') throw indexClosed(target.index);
  checkBlocks(node, [target.index], 'write');
  if (target.dataStream) checkAppend(node, operation, target.dataStream);
  return target;
}

/** The shard of an operation, if enough of its copies are active. */
export function placeOf(
  node: Node,
  { index }: ResolvedIndex,
  operation: Operation,
  id: string,
  routing?: string,
): DocumentPlace {
  const shard = shardFor(index, id, routing);
  const [started, needed] = [isStarted(node, index, shard), requiredCopies(index, operation.waitFor)];
  if (started && needed <= 1) return { index, shard, type: index.mapping.resolveType(operation.type), id };
  const problem = started
    ? `Not enough active copies to meet shard count of [${needed}] (have 1, needed ${needed}).`
    : 'primary shard is not active';
  throw new EngineError(503, 'unavailable_shards_exception', `[${index.name}][${shard.id}] ${problem}`);
}

function resultOf({ index, shard, id }: DocumentPlace, type: string, outcome: Outcome, version: Version): WriteResult {
  const { maxSeqNo: seqNo, primaryTerm } = shard;
  return { indexName: index.name, type, id, outcome, version, seqNo, primaryTerm, written: { index, shard } };
}

function putDocument(node: Node, place: DocumentPlace, operation: IndexOperation, routing?: string): WriteResult {
  const { index, shard, type, id } = place;
  const { parent } = operation;
  const parsed = mapSource(operation.source, node, (source) =>
    index.mapping.parseDocument({ id, type, routing, parent, source, dynamicTemplates: operation.dynamicTemplates }),
  );
  index.mapping = parsed.mapping;
  const version = nextVersion(node, place, operation, operation.action === 'create');
  const outcome = shard.latest(type, id) ? 'updated' : 'created';
  const seqNo = shard.maxSeqNo + 1;
  addSequenceFields(parsed.documents, seqNo, version);
  shard.put({
    stored: { id, type, routing, parent, version, seqNo, primaryTerm: shard.primaryTerm, source: parsed.source },
    documents: parsed.documents,
    sourceBytes: (typeof operation.source === 'string' ? operation.source : stringifyJson(operation.source)).length,
  });
  shard.counters.countWrite(type, 'indexed');
  return resultOf(place, operation.type, outcome, version);
}

/** Indexes a document as it stands, past any pipeline. */
export function writeDocument(node: Node, operation: IndexOperation): WriteResult {
  const target = writeTarget(node, operation);
  const routing = routingOf(target, operation);
  checkParent(target, operation);
  if (operation.id === '') throw illegalArgument('if _id is specified it must not be empty');
  const place = placeOf(node, target, operation, operation.id ?? generateId(node), routing);
  try {
    return putDocument(node, place, operation, routing);
  } catch (error) {
    if (error instanceof EngineError && error.status === 409) place.shard.counters.indexFailed++;
    throw error;
  }
}

function ingestAndWrite(node: Node, operation: IndexOperation): WriteResult {
  const executed: string[] = [];
  const ingested = afterPipelines(node, operation, executed);
  if (ingested) {
    checkBackingIndexWrite(node, ingested);
    const result = writeDocument(node, ingested);
    return operation.listsPipelines ? { ...result, executedPipelines: executed } : result;
  }
  const { index, type, id } = operation;
  return { indexName: index, type, id, outcome: 'noop', version: operation.version ?? ANY_VERSION };
}

export function indexDocument(node: Node, operation: IndexOperation): WriteResult {
  try {
    return ingestAndWrite(node, operation);
  } catch (thrown) {
    checkIsNotRedirected(node, operation, asEngineError(thrown));
    throw thrown;
  }
}

export function deleteDocument(node: Node, operation: DeleteOperation): WriteResult {
  const target = writeTarget(node, operation);
  const place = placeOf(node, target, operation, operation.id, routingOf(target, operation));
  const { index, shard, type, id } = place;
  // With one type to an index, even a delete settles which type that is.
  if (!node.dialect.get(SEVERAL_TYPES) && !index.mapping.type(type)) index.mapping = index.mapping.merge(type, {});
  const version = nextVersion(node, place, operation);
  const outcome = shard.latest(type, id) ? 'deleted' : 'not_found';
  shard.delete(type, id, {
    version,
    seqNo: shard.maxSeqNo + 1,
    primaryTerm: shard.primaryTerm,
    time: node.clock.stamp(),
  });
  shard.counters.countWrite(type, 'deleted');
  return resultOf(place, operation.type, outcome, version);
}

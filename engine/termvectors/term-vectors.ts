import {
  OWN_STATISTICS_FOR_NEW_FIELDS,
  TERM_VECTOR_TYPES,
  WRAPS_VERSION_CONFLICTS,
} from '../dialects/traits/termvectors.js';
import { getDocument } from '../documents/get.js';
import { routingOf } from '../documents/identity.js';
import { versionConflict } from '../documents/versioning.js';
import { EngineError, asEngineError } from '../errors.js';
import { checkBlocks } from '../indices/blocks.js';
import { resolveSingleIndex } from '../indices/resolve.js';
import { type JsonObject, newObject } from '../json/value.js';
import type { Node } from '../node/node.js';
import type { ShardReader } from '../store/reader.js';
import { shardFor } from '../store/routing.js';
import { type FieldVector, vectorsOfArtificial, vectorsOfStored } from './field-vectors.js';
import { renderField } from './render.js';
import type { TermVectorsRequest } from './request.js';

export function addressOf(request: TermVectorsRequest, node: Node, index = request.index): JsonObject {
  return {
    _index: index,
    _type: node.dialect.get(TERM_VECTOR_TYPES) === 'removed' ? undefined : (request.type ?? '_doc'),
    _id: request.id,
  };
}

/** Whatever goes wrong on the shard comes back as a 500. */
function executionFailure(causedBy: EngineError): EngineError {
  return new EngineError(500, 'exception', 'failed to execute term vector request', {
    causedBy,
    rootCauses: [causedBy],
  });
}

function renderFields(
  vectors: Map<string, FieldVector>,
  request: TermVectorsRequest,
  reader: ShardReader,
  node: Node,
): JsonObject {
  const fields = [...vectors]
    .filter(([, vector]) => vector.tokens.length > 0)
    .sort(([left], [right]) => (left < right ? -1 : 1));
  const readerFor = (name: string): ShardReader | undefined =>
    node.dialect.get(OWN_STATISTICS_FOR_NEW_FIELDS) && !reader.fieldStatistics(name) ? undefined : reader;
  return newObject(fields.map(([name, vector]) => [name, renderField(name, vector, request, readerFor(name))]));
}

function ofArtificial(request: TermVectorsRequest, source: JsonObject, node: Node): JsonObject {
  const target = resolveSingleIndex(node, request.index as string);
  const { index } = target;
  checkBlocks(node, [index], 'read');
  const routing = routingOf(target, { index: index.name, type: request.type ?? '_doc', routing: request.routing });
  // Without a routing, the server takes any shard.
  const shard = routing === undefined ? index.shards[0] : shardFor(index, routing, routing);
  try {
    const vectors = renderFields(
      vectorsOfArtificial(source, { ...request, routing }, index, node),
      request,
      shard.reader(),
      node,
    );
    return { ...addressOf(request, node, index.name), _version: 0, found: true, took: 0, term_vectors: vectors };
  } catch (error) {
    throw executionFailure(asEngineError(error));
  }
}

/** The response for one document of a valid request. */
export function termVectors(request: TermVectorsRequest, node: Node): JsonObject {
  if (request.doc) return ofArtificial(request, request.doc, node);
  const { type = '_doc', id = '', routing, realtime } = request;
  const { index, shard, found } = getDocument(node, { index: request.index as string, type, id, routing, realtime });
  const address = addressOf(request, node, index.name);
  if (!found) return { ...address, _version: 0, found: false, took: 0 };
  const { version } = found.stored;
  if (request.version !== undefined && request.version !== String(version)) {
    const explanation = `current version [${version}] is different than the one provided [${request.version}]`;
    const conflict = versionConflict(node, { index, shard, type, id }, explanation);
    throw node.dialect.get(WRAPS_VERSION_CONFLICTS) ? executionFailure(conflict) : conflict;
  }
  // To read a fresh document, the server refreshes a reader of its own, which searches do not see.
  const reader = realtime === false || shard.isRefreshed(type, id) ? shard.reader() : shard.pendingReader();
  const vectors = renderFields(vectorsOfStored(found, request, index, node), request, reader, node);
  return { ...address, _version: version, found: true, took: 0, term_vectors: vectors };
}

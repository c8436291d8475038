import { ELASTIC_DATA_STREAMS } from '../dialects/traits/data-streams.js';
import { SHARD_ERRORS_NAME_THEIR_ACTION } from '../dialects/traits/documents.js';
import { SINGLE_INDEX_IS_NO_EXPRESSION } from '../dialects/traits/errors.js';
import { CLOSED_INDEX_STATUS, NAME_CLASHES_MENTION_DATA_STREAMS } from '../dialects/traits/indices.js';
import { EngineError, indexNotFound } from '../errors.js';
import type { JsonObject } from '../json/value.js';
import { TRANSPORT_ADDRESS } from '../node/identity.js';
import type { Node } from '../node/node.js';
import type { Index } from '../store/index.js';

/** The keys by which an error names its index. */
export function indexFields(index: Pick<Index, 'name' | 'uuid'>): JsonObject {
  return { index_uuid: index.uuid, index: index.name };
}

export function indexClosed(index: Index): EngineError {
  const status = index.mapping.context.node.dialect.get(CLOSED_INDEX_STATUS);
  return new EngineError(status, 'index_closed_exception', 'closed', { fields: indexFields(index) });
}

export function invalidIndexName(name: string, problem: string): EngineError {
  const fields = indexFields({ name, uuid: '_na_' });
  return new EngineError(400, 'invalid_index_name_exception', `Invalid index name [${name}], ${problem}`, { fields });
}

export function illegalState(reason: string): EngineError {
  return new EngineError(500, 'illegal_state_exception', reason);
}

/** A failed validation that is not the request's own, such as that of a new index's settings. */
export function validationError(problems: string[]): EngineError {
  const list = problems.map((problem, at) => `${at + 1}: ${problem};`).join('');
  return new EngineError(400, 'validation_exception', `Validation Failed: ${list}`);
}

/** A missing index, where no expression was resolved to find that out. */
export function noSuchIndex(name: string, addition = ''): EngineError {
  const { status, type, reason } = indexNotFound(name);
  return new EngineError(status, type, reason + addition, { fields: { index_uuid: '_na_', index: name } });
}

/** A missing index, where the expression had to give at least one. */
export function nothingMatches(expressions: readonly string[]): EngineError {
  const [name] = expressions;
  const { status, type, reason, details } = indexNotFound(expressions.length === 1 ? name : 'null');
  const named = expressions.length === 1 ? details.fields : { 'resource.id': [...expressions] };
  return new EngineError(status, type, reason, { fields: { ...named, 'resource.type': 'index_expression' } });
}

/** The missing index of an operation that takes just one. */
export function singleIndexMissing(node: Node, name: string): EngineError {
  return node.dialect.get(SINGLE_INDEX_IS_NO_EXPRESSION) ? indexNotFound(name) : nothingMatches([name]);
}

/** An error that reached the client from a shard's own handler, which the server gives as the root cause. */
export function fromShardAction(node: Node, action: string, error: EngineError): EngineError {
  const reason = `[${node.name}][${TRANSPORT_ADDRESS}][${action}[s]]`;
  const rootCauses = [new EngineError(error.status, 'remote_transport_exception', reason)];
  const details = node.dialect.get(SHARD_ERRORS_NAME_THEIR_ACTION) ? { ...error.details, rootCauses } : error.details;
  return new EngineError(error.status, error.type, error.reason, details);
}

/** An alias that has the name of an index or of a data stream. */
export function nameClash(node: Node, alias: string, owner: Index, rival: 'index' | 'data stream'): EngineError {
  const duplicate = `the following duplicates were found [${alias} (alias of [${owner.name}/${owner.uuid}])`;
  return illegalState(
    node.dialect.get(NAME_CLASHES_MENTION_DATA_STREAMS)
      ? `index, alias, and data stream names need to be unique, but ${duplicate} conflicts with ${rival}]`
      : `index and alias names need to be unique, but ${duplicate}]`,
  );
}

export function duplicateNames(clash: string): EngineError {
  return illegalState(
    `index, alias, and data stream names need to be unique, but the following duplicates were found [${clash}]`,
  );
}

/** The name of a data stream, in an API that takes indices alone. */
export function streamIsNoIndex(node: Node, name: string): EngineError {
  const error = indexNotFound(name);
  if (!node.dialect.get(ELASTIC_DATA_STREAMS)) return error;
  return error.with({ fields: { ...error.details.fields, excluded_ds: 'true' } });
}

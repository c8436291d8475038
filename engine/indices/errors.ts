import { EngineError } from '../errors.js';
import type { JsonObject } from '../json/value.js';
import type { Index } from '../store/index.js';

/** The keys by which an error names its index. */
export function indexFields(index: Pick<Index, 'name' | 'uuid'>): JsonObject {
  return { index_uuid: index.uuid, index: index.name };
}

export function indexClosed(index: Index): EngineError {
  return new EngineError(400, 'index_closed_exception', 'closed', { fields: indexFields(index) });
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

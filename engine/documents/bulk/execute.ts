import { ELASTIC_DATA_STREAMS } from '../../dialects/traits/data-streams.js';
import { EngineError, asEngineError } from '../../errors.js';
import { resolveDateMathName } from '../../indices/date-math-name.js';
import { resolveWriteIndex } from '../../indices/resolve.js';
import type { Node } from '../../node/node.js';
import type { Operation } from '../operations.js';
import { updateDocument } from '../update/update.js';
import { deleteDocument, indexDocument } from '../write.js';
import type { WriteResult } from '../write-result.js';

/** Carries out one operation of many: its error is its result, and the others go on. */
export function attempt(node: Node, operation: Operation): WriteResult | EngineError {
  try {
    if (operation.action === 'update') return updateDocument(node, operation, true);
    return operation.action === 'delete' ? deleteDocument(node, operation) : indexDocument(node, operation);
  } catch (thrown) {
    return asEngineError(thrown);
  }
}

export function succeeded(result: WriteResult | EngineError): result is WriteResult {
  return !(result instanceof EngineError);
}

/** The index that a failed operation is reported under: the concrete one, if it got so far. */
export function failedIndexName(node: Node, operation: Operation): string {
  try {
    const target = resolveWriteIndex(node, operation.index);
    // A document that a stream took failed in its write index.
    if (operation.action === 'create' && target && node.dialect.get(ELASTIC_DATA_STREAMS)) return target.index.name;
    return target?.dataStream ?? target?.index.name ?? resolveDateMathName(node, operation.index);
  } catch (thrown) {
    asEngineError(thrown);
    return operation.index;
  }
}

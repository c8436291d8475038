import type { Dialect } from '../../dialects/dialect.js';
import { DOCUMENT_ERRORS_HAVE_POSITIONS } from '../../dialects/traits/errors.js';
import { EngineError, type Position } from '../../errors.js';
import { JsonSyntaxError } from '../../json/syntax-error.js';

const OWN_TYPES = ['mapper_parsing_exception', 'strict_dynamic_mapping_exception'];

function asDocumentError(error: EngineError, position: Position | undefined): EngineError {
  if (!OWN_TYPES.includes(error.type)) return error;
  const type = error.type.replace('mapper_parsing', 'document_parsing');
  const { causedBy } = error.details;
  return new EngineError(400, type, error.reason, {
    position,
    causedBy: causedBy && asDocumentError(causedBy, position),
  });
}

/** The error of a document that cannot be read or mapped. `position` is that of the token at fault. */
export function documentFailure(error: EngineError, position: Position | undefined, dialect: Dialect): EngineError {
  const isPositioned = dialect.get(DOCUMENT_ERRORS_HAVE_POSITIONS);
  if (OWN_TYPES.includes(error.type)) return isPositioned ? asDocumentError(error, position) : error;
  const causedBy = error instanceof JsonSyntaxError ? error.asWordedBy(dialect) : error;
  if (!isPositioned) return new EngineError(400, 'mapper_parsing_exception', 'failed to parse', { causedBy });
  return new EngineError(400, 'document_parsing_exception', `failed to parse: ${causedBy.shownReason}`, {
    position,
    causedBy,
  });
}

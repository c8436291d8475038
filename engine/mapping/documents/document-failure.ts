import type { Dialect } from '../../dialects/dialect.js';
import { DOCUMENT_ERRORS_HAVE_POSITIONS } from '../../dialects/traits/errors.js';
import { EngineError, type Position, illegalArgument } from '../../errors.js';
import { positionIn } from '../../json/cursor.js';
import { JsonSyntaxError } from '../../json/syntax-error.js';
import { type JsonObject } from '../../json/value.js';
import { type Definition } from '../definitions/definition.js';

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

function fieldCount(definition: Definition): number {
  const children =
    definition.kind === 'object' ? definition.properties : definition.kind === 'leaf' ? definition.multiFields : [];
  return [...children.values()].reduce<number>((count, child) => count + fieldCount(child), 1);
}

/** The error of a mapping that a document has extended. Later releases count the fields while they read the document. */
export function extensionFailure(
  error: EngineError,
  [before, after]: readonly [Definition, Definition],
  source: JsonObject,
  dialect: Dialect,
): EngineError {
  if (!error.message.startsWith('Limit of total fields') || !dialect.get(DOCUMENT_ERRORS_HAVE_POSITIONS)) return error;
  const reason = `${error.message} while adding new fields [${fieldCount(after) - fieldCount(before)}]`;
  return documentFailure(illegalArgument(reason), positionIn(source), dialect);
}

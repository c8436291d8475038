import { type Dialect } from '../dialects/dialect.js';
import { DOCUMENT_ERRORS_HAVE_POSITIONS } from '../dialects/traits/errors.js';
import { EngineError, asEngineError, illegalArgument } from '../errors.js';
import { TrailingContent, parseJson } from '../json/parse.js';
import { stringifyJson } from '../json/stringify.js';
import { JsonSyntaxError } from '../json/syntax-error.js';
import { type Json, type JsonObject, isObject } from '../json/value.js';
import { documentFailure } from '../mapping/documents/document-failure.js';
import { mapperParsing } from '../mapping/errors.js';
import { type Node } from '../node/node.js';

function unreadable(error: EngineError, dialect: Dialect): EngineError {
  if (!(error instanceof TrailingContent))
    return documentFailure(error, error instanceof JsonSyntaxError ? error.lastPosition : undefined, dialect);
  const extra = illegalArgument(`Malformed content, found extra data after parsing: ${error.token}`);
  return dialect.get(DOCUMENT_ERRORS_HAVE_POSITIONS) ? extra : documentFailure(extra, undefined, dialect);
}

/** The source of a document about to be indexed. */
export function parseSourceText(source: string | JsonObject, { dialect }: Node, positions = false): JsonObject {
  if (typeof source !== 'string') return source;
  if (source.trim() === '') throw unreadable(mapperParsing('failed to parse, document is empty'), dialect);
  let parsed: Json = null;
  try {
    if (source.trimStart().startsWith('{')) parsed = parseJson(source, { positions, origin: 'bytes' });
  } catch (thrown) {
    throw unreadable(asEngineError(thrown), dialect);
  }
  if (isObject(parsed)) return parsed;
  if (dialect.get(DOCUMENT_ERRORS_HAVE_POSITIONS))
    throw unreadable(mapperParsing('Malformed content, must start with an object'), dialect);
  const reason = 'Compressor detection can only be called on some xcontent bytes or compressed xcontent bytes';
  throw unreadable(new EngineError(400, 'not_x_content_exception', reason), dialect);
}

/** Maps a source. Positions cost time, so only a source that fails is read again with them, for its error. */
export function mapSource<T>(source: string | JsonObject, node: Node, map: (parsed: JsonObject) => T): T {
  const parsed = parseSourceText(source, node);
  try {
    return map(parsed);
  } catch (thrown) {
    asEngineError(thrown);
    return map(parseSourceText(typeof source === 'string' ? source : stringifyJson(source), node, true));
  }
}

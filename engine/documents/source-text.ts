import { EngineError, asEngineError } from '../errors.js';
import { parseJson } from '../json/parse.js';
import { type Json, type JsonObject, isObject } from '../json/value.js';

function failedToParse(cause: EngineError): EngineError {
  return new EngineError(400, 'mapper_parsing_exception', 'failed to parse', { causedBy: cause });
}

/** The source of a document about to be indexed. */
export function parseSourceText(source: string | JsonObject): JsonObject {
  if (typeof source !== 'string') return source;
  if (source.trim() === '')
    throw new EngineError(400, 'mapper_parsing_exception', 'failed to parse, document is empty');
  let parsed: Json = null;
  try {
    if (source.trimStart().startsWith('{')) parsed = parseJson(source);
  } catch (thrown) {
    throw failedToParse(asEngineError(thrown));
  }
  if (isObject(parsed)) return parsed;
  const reason = 'Compressor detection can only be called on some xcontent bytes or compressed xcontent bytes';
  throw failedToParse(new EngineError(400, 'not_x_content_exception', reason));
}

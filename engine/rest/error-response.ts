import type { Dialect } from '../dialects/dialect.js';
import { EngineError, UnsupportedFeature, illegalArgument } from '../errors.js';
import { type Json, isObject } from '../json/value.js';
import { doubtAbout, inEra } from './era-errors.js';
import { PlainError } from './plain-errors.js';
import type { RestResponse } from './route.js';

function toEngineError(thrown: unknown, dialect: Dialect): EngineError {
  if (thrown instanceof EngineError) {
    const doubt = doubtAbout(thrown, dialect);
    return doubt ? toEngineError(doubt, dialect) : inEra(thrown, dialect);
  }
  if (thrown instanceof UnsupportedFeature) {
    return new EngineError(501, 'unsupported_feature', thrown.message, { fields: { feature: thrown.feature } });
  }
  if (thrown instanceof RangeError && thrown.message.includes('call stack')) {
    return illegalArgument('the request is nested too deeply to be processed');
  }
  // A fault of the engine says nothing about the request, so it has a type that no real server sends.
  const fields = { stack_trace: thrown instanceof Error ? thrown.stack : undefined };
  return new EngineError(500, 'engine_fault', String(thrown), { fields });
}

/** The engine has no Java frames to show, so a trace is its first line: the exception and its message. */
function addTraces(error: Json | undefined): void {
  if (Array.isArray(error)) error.forEach(addTraces);
  if (!isObject(error)) return;
  const className = String(error.type).replace(/(?:^|_)(.)/g, (_match, letter: string) => letter.toUpperCase());
  error.stack_trace ??= `${className}: ${String(error.reason)}\n`;
  addTraces(error.root_cause);
  addTraces(error.caused_by);
}

export function errorResponse(thrown: unknown, dialect: Dialect, withTraces: boolean): RestResponse {
  if (thrown instanceof PlainError) return thrown.toResponse();
  const error = toEngineError(thrown, dialect);
  const body = error.toResponseBody();
  if (withTraces) addTraces(body.error);
  return { status: error.status, body };
}

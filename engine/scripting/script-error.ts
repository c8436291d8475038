import type { Dialect } from '../dialects/dialect.js';
import { SCRIPT_ERRORS_HAVE_POSITION, SCRIPT_ERROR_STATUS } from '../dialects/traits/scripting.js';
import { EngineError } from '../errors.js';
import type { JsonObject } from '../json/value.js';

const CONTEXT_CHARACTERS = 25;

export interface FailedScript {
  source: string;
  lang: string;
  dialect: Dialect;
}

/** What `Debug.explain` throws: its fields go into the script's error. */
export class ExplainRequest extends EngineError {
  constructor(readonly description: JsonObject) {
    super(500, 'painless_explain_error', null);
  }
}

/** `quoted` is the part of the source that the error shows. With `elides`, dots stand for what it leaves out. */
export function scriptException(
  { source, lang, dialect }: FailedScript,
  reason: string,
  cause: EngineError,
  offset: number,
  { start = 0, end = source.length, elides = false } = {},
): EngineError {
  const [before, after] = [elides && start > 0 ? '... ' : '', elides && end < source.length ? ' ...' : ''];
  const fields = {
    ...(cause instanceof ExplainRequest ? cause.description : {}),
    script_stack: [
      before + source.slice(start, end) + after,
      `${' '.repeat(before.length + offset - start)}^---- HERE`,
    ],
    script: source,
    lang,
    position: dialect.get(SCRIPT_ERRORS_HAVE_POSITION) ? { offset, start, end } : undefined,
  };
  return new EngineError(dialect.get(SCRIPT_ERROR_STATUS), 'script_exception', reason, { fields, causedBy: cause });
}

export function compileFailure(script: FailedScript, cause: EngineError, offset: number): EngineError {
  const start = Math.max(0, offset - CONTEXT_CHARACTERS);
  const end = Math.min(script.source.length, offset + CONTEXT_CHARACTERS);
  return scriptException(script, 'compile error', cause, offset, { start, end, elides: true });
}

/** It quotes the statement that failed. `boundaries` are the places where statements start. */
export function runtimeFailure(
  script: FailedScript,
  cause: EngineError,
  offset: number,
  boundaries: Iterable<number>,
): EngineError {
  let [start, end] = [0, script.source.length];
  for (const boundary of boundaries) {
    if (boundary <= offset) start = Math.max(start, boundary);
    else end = Math.min(end, boundary);
  }
  return scriptException(script, 'runtime error', cause, offset, { start, end });
}

import type { Dialect } from '../dialects/dialect.js';
import * as traits from '../dialects/traits/errors.js';
import { MALFORMED_JSON_STATUS } from '../dialects/traits/rest.js';
import { EngineError, type Position } from '../errors.js';
import { type Origin, positionAt, positionBefore } from './cursor.js';

const MAX_QUOTED_BYTES = 500;

export interface SyntaxProblem {
  readonly text: string;
  /** How far Jackson has read. */
  readonly offset: number;
  /** Where its later versions point instead: at the fault itself. */
  readonly faultOffset?: number;
  /** The bracket that the message goes on to name. */
  readonly opening?: { offset: number; phrase: string };
  readonly type?: 'json_parse_exception' | 'json_e_o_f_exception' | 'input_coercion_exception';
  readonly origin?: Origin;
}

function sourceName({ text, origin }: SyntaxProblem, dialect: Dialect): string {
  const style = dialect.get(traits.JSON_SOURCE_IN_ERRORS);
  if (style === 'redacted') return 'REDACTED (`StreamReadFeature.INCLUDE_SOURCE_IN_LOCATION` disabled)';
  if (origin === 'text') return `(String)"${text}"`;
  if (style === 'stream' && !origin) return '(org.elasticsearch.common.io.stream.InputStreamStreamInput)';
  const bytes = Buffer.from(text);
  const surplus = bytes.length - MAX_QUOTED_BYTES;
  return `(byte[])"${bytes.subarray(0, MAX_QUOTED_BYTES).toString()}"${surplus > 0 ? `[truncated ${surplus} bytes]` : ''}`;
}

/** An error of Jackson, the server's JSON parser: bad syntax, or a token that is asked for as what it is not. */
export class JsonSyntaxError extends EngineError {
  constructor(
    readonly complaint: string,
    readonly problem: SyntaxProblem,
  ) {
    const { line, col } = positionAt(problem.text, problem.offset);
    super(400, problem.type ?? 'json_parse_exception', `${complaint}\n at [line: ${line}, column: ${col}]`);
  }

  /** The place of the last token that was read in full. */
  get lastPosition(): Position {
    return positionBefore(this.problem.text, this.problem.faultOffset ?? this.problem.offset);
  }

  asWordedBy(dialect: Dialect): EngineError {
    const { text, offset, faultOffset = offset, opening } = this.problem;
    const place = (at: number): string => {
      const { line, col } = positionAt(text, at);
      return `[Source: ${sourceName(this.problem, dialect)}; line: ${line}, column: ${col}]`;
    };
    const at = dialect.get(traits.JSON_ERRORS_POINT_AT_FAULT) ? faultOffset : offset;
    const bracket = opening ? ` (${opening.phrase} at ${place(opening.offset)})` : '';
    const reason = `${this.complaint}${bracket}\n at ${place(at)}`;
    const isCoercion = this.type === 'input_coercion_exception';
    const status = isCoercion ? dialect.get(traits.JSON_OVERFLOW_STATUS) : dialect.get(MALFORMED_JSON_STATUS);
    const causedBy = new EngineError(status, this.type, reason);
    if (!dialect.get(traits.JSON_ERRORS_ARE_WRAPPED)) return causedBy;
    const details = { causedBy, position: positionAt(text, at) };
    return this.type === 'json_e_o_f_exception'
      ? new EngineError(400, 'x_content_e_o_f_exception', 'Unexpected end of file', details)
      : new EngineError(400, 'x_content_parse_exception', reason, details);
  }
}

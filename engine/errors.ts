import type { JsonObject } from './json/value.js';

export interface Position {
  readonly line: number;
  readonly col: number;
}

export interface ErrorDetails {
  /** Where in the body the parser stood. `null` for an error that never says. */
  position?: Position | null;
  /** Further keys beside `type` and `reason`, such as `index`. */
  fields?: JsonObject;
  causedBy?: EngineError;
  /** Given where the error only wraps others, as a failed search phase does. */
  rootCauses?: EngineError[];
}

/** The errors of the server's content parsers, which are no root cause if they wrap another error of its own. */
const CONTENT_ERRORS = ['x_content_parse_exception', 'x_content_e_o_f_exception', 'named_object_not_found_exception'];

/** Errors of Java and its libraries. */
const FOREIGN_ERROR =
  /^(illegal_(argument|state)|number_format|null_pointer|class_cast|unsupported_operation|arithmetic|runtime|i_o|date_time\w*|zone_rules|query_validation|no_such_element|\w*out_of_bounds|json_\w+|input_coercion|x_content_\w+|named_object_not_found|mustache|pattern_syntax|too_complex_to_determinize|invalid_token_offsets)_exception$|^(too_many_clauses|token_mgr_error)$/;

/** An error response of the server. */
export class EngineError extends Error {
  constructor(
    readonly status: number,
    readonly type: string,
    readonly reason: string | null,
    readonly details: ErrorDetails = {},
  ) {
    super(reason ?? type);
  }

  /** A `parsing_exception` has its position in keys of its own, and the others in front of their reason. */
  get shownReason(): string | null {
    const { position } = this.details;
    if (!position || this.type === 'parsing_exception') return this.reason;
    return `[${position.line}:${position.col}] ${this.reason}`;
  }

  with(details: ErrorDetails): EngineError {
    return new EngineError(this.status, this.type, this.reason, { ...this.details, ...details });
  }

  /** The error as it stands inside a response, in a bulk item for one. */
  toJson(): JsonObject {
    return { ...this.toRootCause(), caused_by: this.details.causedBy?.toJson() };
  }

  toResponseBody(): JsonObject {
    const rootCauses = this.rootCauses().map((cause) => cause.toRootCause());
    return { error: { root_cause: rootCauses, ...this.toJson() }, status: this.status };
  }

  /** The server looks for a root cause only through its own kinds of error. */
  get isForeign(): boolean {
    // Lucene's query parser has a `parse_exception` of its own.
    const isLucenes = this.type === 'parse_exception' && /^(Cannot parse |Encountered |'\*' or )/.test(this.message);
    return isLucenes || FOREIGN_ERROR.test(this.type);
  }

  private rootCauses(): EngineError[] {
    const { rootCauses, causedBy } = this.details;
    if (rootCauses) return rootCauses;
    if (!causedBy) return [this];
    const looksInside = CONTENT_ERRORS.includes(this.type)
      ? !causedBy.isForeign || CONTENT_ERRORS.includes(causedBy.type)
      : !this.isForeign && !causedBy.isForeign && /pars(e|ing)_|^(mapper|query_shard)_exception/.test(causedBy.type);
    return looksInside ? causedBy.rootCauses() : [this];
  }

  private toRootCause(): JsonObject {
    const { type, shownReason: reason } = this;
    const { position, fields } = this.details;
    return { type, reason, ...(type === 'parsing_exception' && position), ...fields };
  }
}

/**
 * The real server knows this and the engine does not. It is no `EngineError`, so that code which wraps or
 * collects errors (bulk items, shard failures, `ignore_failure`) lets it through, and the whole request gets 501.
 */
export class UnsupportedFeature extends Error {
  constructor(readonly feature: string) {
    super(`the bundled engine does not support ${feature}`);
  }
}

export function unsupported(feature: string): UnsupportedFeature {
  return new UnsupportedFeature(feature);
}

/** For `catch` blocks: gives the server error, and throws anything else on. */
export function asEngineError(error: unknown): EngineError {
  if (error instanceof EngineError) return error;
  throw error;
}

export function illegalArgument(reason: string, causedBy?: EngineError): EngineError {
  return new EngineError(400, 'illegal_argument_exception', reason, { causedBy });
}

export function parsingError(reason: string): EngineError {
  return new EngineError(400, 'parsing_exception', reason);
}

export function parseError(reason: string, causedBy?: EngineError): EngineError {
  return new EngineError(400, 'parse_exception', reason, { causedBy });
}

export function contentParseError(reason: string, causedBy?: EngineError): EngineError {
  return new EngineError(400, 'x_content_parse_exception', reason, { causedBy });
}

export function validationFailed(...problems: string[]): EngineError {
  const list = problems.map((problem, index) => `${index + 1}: ${problem};`).join('');
  return new EngineError(400, 'action_request_validation_exception', `Validation Failed: ${list}`);
}

export function resourceNotFound(reason: string): EngineError {
  return new EngineError(404, 'resource_not_found_exception', reason);
}

export function indexNotFound(index: string): EngineError {
  const fields = { 'resource.type': 'index_or_alias', 'resource.id': index, index_uuid: '_na_', index };
  return new EngineError(404, 'index_not_found_exception', `no such index [${index}]`, { fields });
}

import type { JsonObject } from './json/value.js';

export interface ErrorDetails {
  /** Further keys beside `type` and `reason`, such as `index`. */
  fields?: JsonObject;
  causedBy?: EngineError;
  /** Given where the error only wraps others, as a failed search phase does. */
  rootCauses?: EngineError[];
}

const PARSE_ERRORS = [
  'x_content_parse_exception',
  'named_object_not_found_exception',
  'parsing_exception',
  'parse_exception',
];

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

  /** The error as it stands inside a response, in a bulk item for one. */
  toJson(): JsonObject {
    return { ...this.toRootCause(), caused_by: this.details.causedBy?.toJson() };
  }

  toResponseBody(): JsonObject {
    const rootCauses = this.rootCauses().map((cause) => cause.toRootCause());
    return { error: { root_cause: rootCauses, ...this.toJson() }, status: this.status };
  }

  private rootCauses(): EngineError[] {
    const { rootCauses, causedBy } = this.details;
    const wrapsParseError = this.type === 'x_content_parse_exception' && PARSE_ERRORS.includes(causedBy?.type ?? '');
    return rootCauses ?? (causedBy && wrapsParseError ? causedBy.rootCauses() : [this]);
  }

  private toRootCause(): JsonObject {
    return { type: this.type, reason: this.reason, ...this.details.fields };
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

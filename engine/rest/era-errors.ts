import type { Dialect } from '../dialects/dialect.js';
import * as traits from '../dialects/traits/rest.js';
import { EngineError, type UnsupportedFeature, unsupported } from '../errors.js';
import { JsonSyntaxError } from '../json/syntax-error.js';
import { doubtfulReason, unknownInRelease } from './newer-releases.js';
import { reworded } from './reworded-errors.js';

const NOT_A_DURATION = /^failed to parse .*(?:as a time value|fractional time values)/;

function chainOf(error: EngineError): EngineError[] {
  const { causedBy, rootCauses = [] } = error.details;
  return [error, ...(causedBy ? chainOf(causedBy) : rootCauses)];
}

/** What 5.x lets pass in a body. The engine's parsers are strict in every era. */
function leniencyNeeded({ message }: EngineError): string | undefined {
  if (message.startsWith("Duplicate field '")) return 'duplicate keys in JSON';
  return message.endsWith('as only [true] or [false] are allowed.')
    ? 'booleans other than [true] and [false]'
    : undefined;
}

/** Where the release may accept a request that the engine has refused, the refusal must not stand. */
export function doubtAbout(error: EngineError, dialect: Dialect): UnsupportedFeature | undefined {
  if (dialect.get(traits.PARSING_IS_LENIENT)) {
    const feature = chainOf(error).map(leniencyNeeded).find(Boolean);
    return feature === undefined ? undefined : unsupported(feature);
  }
  const reason = dialect.isNewerThanModelled ? doubtfulReason(chainOf(error)) : undefined;
  return reason === undefined ? undefined : unknownInRelease(reason, dialect);
}

/** An error as the release words it. The core throws those of 7.3. */
export function inEra(error: EngineError, dialect: Dialect): EngineError {
  if (error instanceof JsonSyntaxError) return error.asWordedBy(dialect);
  const { status, type, reason } = error;
  const { causedBy } = error.details;
  const details = { ...error.details, causedBy: causedBy && inEra(causedBy, dialect) };
  if (type === 'json_parse_exception' && !causedBy) {
    return new EngineError(dialect.get(traits.MALFORMED_JSON_STATUS), type, reason, details);
  }
  if (type === 'index_not_found_exception' && !dialect.get(traits.MISSING_INDEX_IS_NAMED)) {
    return new EngineError(status, type, reason?.replace(/^(no such index) \[.*\]$/, '$1') ?? null, details);
  }
  if (type === 'x_content_parse_exception' && !dialect.get(traits.CONTENT_PARSE_ERRORS)) {
    const olderType = details.causedBy ? 'parsing_exception' : 'illegal_argument_exception';
    return new EngineError(status, olderType, reason, causedBy ? details : {});
  }
  if (dialect.get(traits.BAD_DURATIONS_ARE_PARSE_ERRORS) && NOT_A_DURATION.test(error.message)) {
    return new EngineError(status, 'parse_exception', reason, details);
  }
  return reworded(error.with(details), dialect);
}

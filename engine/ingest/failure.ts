import type { Dialect } from '../dialects/dialect.js';
import { WRAPS_PROCESSOR_FAILURES } from '../dialects/traits/ingest.js';
import { EngineError, illegalArgument } from '../errors.js';
import type { JsonObject } from '../json/value.js';
import { classDefinition } from '../scripting/painless/library/registry.js';
import { javaClassOf } from '../scripting/values/java-error.js';

/** The failure of a processor, on its way to a handler or to the client. */
export class ProcessorFailure extends Error {
  /** The inner pipeline that it came out of. */
  pipeline?: string;

  constructor(
    readonly error: EngineError,
    readonly header: { processor_type: string; processor_tag?: string },
  ) {
    super(error.message);
  }

  /** What `on_failure_message` holds: the message of the innermost cause. */
  get rootMessage(): string | null {
    let cause = this.error;
    while (cause.details.causedBy) cause = cause.details.causedBy;
    return cause.reason;
  }

  toEngineError(dialect: Dialect): EngineError {
    const header: JsonObject = { ...this.header };
    if (!dialect.get(WRAPS_PROCESSOR_FAILURES)) return this.error;
    const causedBy = illegalArgument(javaText(this.error), this.error);
    return new EngineError(500, 'exception', javaText(causedBy), { causedBy, fields: { header } });
  }
}

/** The option `if` could not be evaluated. */
export class ConditionFailure extends ProcessorFailure {}

function nestedText(error: EngineError): string {
  const { causedBy } = error.details;
  const name = error.type === 'parse_exception' ? 'ElasticsearchParseException' : javaClassOf(error);
  return `${name}${error.reason === null ? '' : `[${error.reason}]`};${causedBy ? ` nested: ${nestedText(causedBy)}` : ''}`;
}

/** The exceptions whose class does not follow from their type. */
const CLASS_NAMES = new Map([
  ['fail_processor_exception', 'org.elasticsearch.ingest.common.FailProcessorException'],
  ['find_match', 'org.elasticsearch.dissect.DissectException$FindMatch'],
  ['pattern_parse', 'org.elasticsearch.dissect.DissectException$PatternParse'],
]);

/** `toString` of an exception. The server's own exceptions list their causes. */
export function javaText(error: EngineError): string {
  const place = error.type === 'parse_exception' ? undefined : classDefinition(javaClassOf(error))?.in;
  const name = CLASS_NAMES.get(error.type) ?? (place && `${place}.${javaClassOf(error)}`);
  if (name === undefined) return error.details.causedBy ? nestedText(error) : nestedText(error).slice(0, -1);
  return error.reason === null ? name : `${name}: ${error.reason}`;
}

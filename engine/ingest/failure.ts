import type { Dialect } from '../dialects/dialect.js';
import { wrapsProcessorFailures } from '../dialects/traits/ingest.js';
import { EngineError, illegalArgument } from '../errors.js';
import type { JsonObject } from '../json/value.js';
import { classDefinition } from '../scripting/painless/library/registry.js';
import { javaClassOf } from '../scripting/values/java-error.js';

/** The failure of a processor, on its way to a handler or to the client. */
export class ProcessorFailure extends Error {
  constructor(
    readonly error: EngineError,
    readonly header: { processor_type: string; processor_tag?: string; pipeline_origin?: string[] },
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
    const { status, type, reason, details } = this.error;
    const header: JsonObject = { ...this.header };
    if (!dialect.get(wrapsProcessorFailures))
      return new EngineError(status, type, reason, { causedBy: details.causedBy });
    const causedBy = illegalArgument(javaText(this.error), this.error);
    return new EngineError(500, 'exception', javaText(causedBy), { causedBy, fields: { header } });
  }
}

function nestedText(error: EngineError): string {
  const { causedBy } = error.details;
  return `${javaClassOf(error)}${error.reason === null ? '' : `[${error.reason}]`};${causedBy ? ` nested: ${nestedText(causedBy)}` : ''}`;
}

/** `toString` of an exception. The server's own exceptions list their causes. */
function javaText(error: EngineError): string {
  const name = javaClassOf(error);
  const place = name === 'FailProcessorException' ? 'org.elasticsearch.ingest.common' : classDefinition(name)?.in;
  if (place === undefined) return nestedText(error);
  return `${place}.${name}${error.reason === null ? '' : `: ${error.reason}`}`;
}

import { EngineError } from '../errors.js';
import { inHashOrder } from '../java/hash-order.js';
import { doubleToString } from '../java/numbers.js';
import { type Json, JsonDouble, entriesOf, isObject } from '../json/value.js';

export function mapperParsing(reason: string, causedBy?: EngineError): EngineError {
  return new EngineError(400, 'mapper_parsing_exception', reason, { causedBy });
}

export function illegalState(reason: string): EngineError {
  return new EngineError(500, 'illegal_state_exception', reason);
}

export function numberFormat(text: string): EngineError {
  return new EngineError(400, 'number_format_exception', text === '' ? 'empty String' : `For input string: "${text}"`);
}

export function typeMissing(types: string, index?: string): EngineError {
  const fields = index === undefined ? undefined : { index_uuid: '_na_', index };
  return new EngineError(404, 'type_missing_exception', `type[${types}] missing`, { fields });
}

/** A value as Java's maps and lists print it in messages. */
export function javaText(value: Json): string {
  if (Array.isArray(value)) return `[${value.map(javaText).join(', ')}]`;
  if (value instanceof JsonDouble) return doubleToString(value.value);
  if (!isObject(value)) return String(value);
  return `{${[...inHashOrder(new Map(entriesOf(value)))]
    .map(([key, child]) => `${key}=${javaText(child)}`)
    .join(', ')}}`;
}

/** Refuses the parameters that nothing has read. `subject` starts the message. */
export function rejectLeftovers(subject: string, leftovers: [string, Json][]): void {
  if (leftovers.length === 0) return;
  const listed = [...inHashOrder(new Map(leftovers))].map(([key, value]) => ` [${key} : ${javaText(value)}]`).join('');
  throw mapperParsing(`${subject} has unsupported parameters: ${listed}`);
}

/** Raised on the server only after a document has been parsed, so no parsing error wraps it. */
export class IndexingError extends EngineError {
  constructor(reason: string) {
    super(400, 'illegal_argument_exception', reason);
  }
}

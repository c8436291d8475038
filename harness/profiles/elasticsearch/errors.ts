import { isRecord, valueAt } from '../../../reports/json-text.js';
import type { TargetDescription, Value } from '../../../reports/result.js';
import { shorten } from '../../../reports/text.js';
import type { Exchange } from '../../session/conversation.js';
import { EngineFault, Unsupported } from '../../session/verdicts.js';

export function errorTypeOf({ body }: Pick<Exchange, 'body'>): string | undefined {
  const type = valueAt(body, 'error', 'type');
  return typeof type === 'string' ? type : undefined;
}

/** The innermost cause that the server names. */
export function errorSummary({ body, text }: Pick<Exchange, 'body' | 'text'>): string {
  const error = valueAt(body, 'error', 'root_cause', 0) ?? valueAt(body, 'error');
  if (!isRecord(error)) return typeof error === 'string' ? error : shorten(text.trim(), 2000) || 'no body';
  const cause = valueAt(body, 'error', 'caused_by', 'reason');
  return `${String(error.type)}: ${String(error.reason)}${cause && cause !== error.reason ? ` (${String(cause)})` : ''}`;
}

function javaText(value: Value): string {
  if (Array.isArray(value)) return `[${value.map(javaText).join(', ')}]`;
  if (!isRecord(value)) return String(value);
  return `{${Object.entries(value)
    .map(([key, item]) => `${key}=${javaText(item)}`)
    .join(', ')}}`;
}

/** An error as Java prints a map, which is the text that `catch:/regex/` was written against. */
export function errorText({ body }: Pick<Exchange, 'body'>): string {
  return javaText(valueAt(body, 'error') ?? body);
}

/** The bundled engine names its own faults and gaps, in this process and over HTTP. */
export function screenEngineAnswer(exchange: Exchange, target: TargetDescription): void {
  const { status, body, text, request } = exchange;
  const errorType = errorTypeOf(exchange);
  if (errorType === 'engine_fault') throw new EngineFault(String(valueAt(body, 'error', 'stack_trace') ?? text));
  if (status === 501 && (errorType === 'unsupported_feature' || target.url === undefined))
    throw new Unsupported(String(valueAt(body, 'error', 'feature') ?? `${request.method} ${request.path}`));
}

import type { DialectName } from '../../engine/index.js';
import { isRecord, valueAt } from '../../reports/json-text.js';
import type { Value } from '../../reports/result.js';
import { shorten, showValue } from '../../reports/text.js';
import type { RequestRules } from '../scenarios/scenario.js';
import { CATCH_STATUSES, catchPattern } from '../snippets/expected-error.js';
import type { Exchange } from './conversation.js';
import { Disagreement } from './verdicts.js';

export interface ExchangeRules extends RequestRules {
  allowedWarnings?: string[];
  /** A fixture only has to succeed. */
  ignoreWarnings?: boolean;
  ignoredStatuses?: number[];
}

// Servers send these on ordinary requests, to announce the next major release. No page lists them.
const BLANKET_WARNINGS = ['[types removal]', 'the default number of shards will change'];
// These eras had no `bad_request`, so their pages write `request` for a 400.
const DIALECTS_WITHOUT_BAD_REQUEST: readonly DialectName[] = ['5', '0.90'];

/** The innermost cause that the server names. */
export function errorSummary({ body, text }: Pick<Exchange, 'body' | 'text'>): string {
  const error = valueAt(body, 'error', 'root_cause', 0) ?? valueAt(body, 'error');
  if (!isRecord(error)) return typeof error === 'string' ? error : shorten(text.trim(), 2000) || 'no body';
  const cause = valueAt(body, 'error', 'caused_by', 'reason');
  return `${String(error.type)}: ${String(error.reason)}${cause && cause !== error.reason ? ` (${String(cause)})` : ''}`;
}

/** An error as Java prints a map, which is the text that `catch:/regex/` was written against. */
function javaText(value: Value): string {
  if (Array.isArray(value)) return `[${value.map(javaText).join(', ')}]`;
  if (!isRecord(value)) return String(value);
  return `{${Object.entries(value)
    .map(([key, item]) => `${key}=${javaText(item)}`)
    .join(', ')}}`;
}

function isCaught(kind: string, exchange: Exchange, dialect: DialectName): boolean {
  const { status, body, line } = exchange;
  if (status < 400) return false;
  const pattern = catchPattern(kind, line);
  if (pattern) return pattern.occursIn(javaText(valueAt(body, 'error') ?? body));
  if (kind !== 'request') return status === CATCH_STATUSES.get(kind);
  return status === 400
    ? DIALECTS_WITHOUT_BAD_REQUEST.includes(dialect)
    : ![...CATCH_STATUSES.values()].includes(status);
}

function statusProblem(exchange: Exchange, rules: ExchangeRules, dialect: DialectName): string | undefined {
  const { status, request } = exchange;
  if (rules.catch !== undefined) {
    if (isCaught(rules.catch, exchange, dialect)) return undefined;
    const outcome =
      status < 400 ? `it succeeded with ${status}` : `it failed with ${status}: ${errorSummary(exchange)}`;
    return `the page expects the error ${rules.catch}, but ${outcome}`;
  }
  const isFine =
    status < 400 || (status === 404 && request.method === 'HEAD') || rules.ignoredStatuses?.includes(status);
  return isFine ? undefined : `the request failed with ${status}: ${errorSummary(exchange)}`;
}

function warningProblems({ warnings, status }: Exchange, rules: ExchangeRules): string[] {
  if (rules.ignoreWarnings) return [];
  const isExpected = (text: string): boolean =>
    rules.warnings.includes(text) ||
    BLANKET_WARNINGS.some((start) => text.startsWith(start)) ||
    (rules.allowedWarnings ?? []).includes(text);
  return [
    ...rules.warnings
      .filter((text) => !warnings.includes(text))
      .map((text) => `the target did not send the warning "${text}"`),
    // An expected error is the whole of what the page claims about its request.
    ...warnings
      .filter((text) => status < 400 && !isExpected(text))
      .map((text) => `the target sent a warning that the page does not expect: "${text}"`),
  ];
}

function shardProblem({ body, request }: Exchange, rules: ExchangeRules): string | undefined {
  const failures = valueAt(body, '_shards', 'failures');
  if (rules.skipShardFailures || request.path.startsWith('/_cat') || failures == null) return undefined;
  return Array.isArray(failures) && failures.length === 0
    ? undefined
    : `shards failed: ${showValue(valueAt(failures, 0, 'reason') ?? failures)}`;
}

export function enforceRules(exchange: Exchange, rules: ExchangeRules, dialect: DialectName): void {
  const status = statusProblem(exchange, rules, dialect);
  const problems = status
    ? [status]
    : [...warningProblems(exchange, rules), shardProblem(exchange, rules) ?? []].flat();
  if (problems.length > 0)
    throw new Disagreement(
      problems[0],
      problems.map((message) => ({ line: exchange.line, message })),
    );
}

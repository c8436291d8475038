import type { RequestRules } from '../scenarios/scenario.js';
import { CATCH_STATUSES, catchPattern, catchStatus } from '../snippets/expected-error.js';
import type { PagePattern } from '../snippets/java-regex.js';
import type { BlockContext } from './block-runner.js';
import type { Exchange } from './conversation.js';
import { Disagreement } from './verdicts.js';

export interface ExchangeRules extends RequestRules {
  allowedWarnings?: string[];
  warningPatterns?: PagePattern[];
  allowedWarningPatterns?: PagePattern[];
  /** A fixture only has to succeed. */
  ignoreWarnings?: boolean;
  ignoredStatuses?: number[];
}

function isCaught(kind: string, exchange: Exchange, { server, settings, tolerances }: BlockContext): boolean {
  const { status, line, body } = exchange;
  if (catchStatus(kind)) return status === catchStatus(kind);
  if (status < 400) return false;
  const pattern = catchPattern(kind, line);
  if (pattern)
    return pattern.occursIn(server.errorText(exchange)) || Boolean(tolerances?.excusesErrorText(kind, status, body));
  if (kind !== 'request') return status === CATCH_STATUSES.get(kind);
  return status === 400 ? server.takes400AsRequest(settings) : ![...CATCH_STATUSES.values()].includes(status);
}

function statusProblem(exchange: Exchange, rules: ExchangeRules, context: BlockContext): string | undefined {
  const { status } = exchange;
  const { server } = context;
  if (rules.catch !== undefined) {
    if (isCaught(rules.catch, exchange, context)) return undefined;
    const outcome =
      status < 400 ? `it succeeded with ${status}` : `it failed with ${status}: ${server.errorSummary(exchange)}`;
    return `the page expects the ${catchStatus(rules.catch) ? 'status' : 'error'} ${rules.catch}, but ${outcome}`;
  }
  const isFine = rules.status !== undefined || server.isSuccess(exchange) || rules.ignoredStatuses?.includes(status);
  return isFine ? undefined : `the request failed with ${status}: ${server.errorSummary(exchange)}`;
}

export function enforceRules(exchange: Exchange, rules: ExchangeRules, context: BlockContext): void {
  const status = statusProblem(exchange, rules, context);
  const problems = status ? [status] : context.server.problemsOf(exchange, rules, context.tolerances);
  if (problems.length > 0)
    throw new Disagreement(
      problems[0],
      problems.map((message) => ({ line: exchange.line, message })),
    );
}

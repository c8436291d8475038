import type { Difference, SentRequest } from '../../reports/result.js';
import type { Exchange } from './conversation.js';
import type { ServerRules } from './server-rules.js';

/** Beyond so many differences of one response, naming each costs more than it tells. */
const MAX_NAMED = 500;

/** The differences of one response, each with its cause. */
export function withCauses(differences: readonly Difference[], exchange: Exchange, server: ServerRules): Difference[] {
  const named = differences.slice(0, MAX_NAMED);
  return differences.map((difference, at) =>
    at < MAX_NAMED ? { ...difference, cause: server.likelyCause(difference, exchange, named) } : difference,
  );
}

/** What an empty server must be sent to answer the request as the target did. */
export function replayUpTo(
  { request, writesBefore }: Pick<Exchange, 'request' | 'writesBefore'>,
  writes: readonly SentRequest[],
): SentRequest[] {
  return [...writes.slice(0, writesBefore), request];
}

import { describeDifference } from '../../reports/failure-text.js';
import { toJsonText } from '../../reports/json-text.js';
import { printable, shorten } from '../../reports/text.js';
import type { Verdict } from '../session/outcome.js';
import type { SessionOutcome } from './session.js';

const MAX_BODY_LENGTH = 50_000;
const MAX_DIFFERENCES_IN_MESSAGE = 20;

/** A verdict in Cucumber's terms: `unsupported` is pending, and what failed or errored throws. */
export function cucumberStatus(page: string, { status, reason, failure }: Verdict): 'skipped' | 'pending' | undefined {
  if (status === 'passed') return undefined;
  if (status === 'skipped') return 'skipped';
  if (status === 'unsupported') return 'pending';
  const places = (failure?.differences ?? [])
    .slice(0, MAX_DIFFERENCES_IN_MESSAGE)
    .map((difference) => `${failure?.file ?? page}:${difference.line}: ${describeDifference(difference)}`);
  const error = new Error([reason ?? status, ...places].map(printable).join('\n'));
  // The place that matters is in the page. And on a stack with quotes in it, Cucumber's parser backtracks for minutes.
  error.stack = undefined;
  throw error;
}

/** For the attachment that carries an outcome to the main process. Large bodies are cut. */
export function serializeOutcome(outcome: SessionOutcome): string {
  const { failure } = outcome;
  const response = failure?.response && { ...failure.response, body: shorten(failure.response.body, MAX_BODY_LENGTH) };
  return toJsonText({ ...outcome, failure: failure && { ...failure, response } });
}

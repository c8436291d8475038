import { Assertion, AssertionError, expect } from 'chai';
import { describeDifference } from '../../reports/failure-text.js';
import type { Difference, Value } from '../../reports/result.js';
import type { ExpectedResponse } from '../snippets/expected-response.js';
import { patternDifference, toDifference } from './differences.js';
import type { ExactMatcher } from './mismatches.js';

export interface ReceivedBody {
  text: string;
  body: Value;
}

declare global {
  // eslint-disable-next-line @typescript-eslint/no-namespace -- Chai's types are extended through its namespace
  namespace Chai {
    interface Assertion {
      /** The subject is a response. The error that it throws has `differences`, each at its line of the page. */
      matchDocumented(expected: ExpectedResponse, matcher: ExactMatcher): void;
    }
  }
}

function differencesFrom(
  expected: ExpectedResponse,
  { text, body }: ReceivedBody,
  matcher: ExactMatcher,
): Difference[] {
  if (expected.kind === 'none') return [];
  if (expected.kind === 'pattern')
    return expected.pattern.matches(text) || expected.pattern.isExcerptOf(text)
      ? []
      : [patternDifference(expected.pattern, expected.traced, text)];
  return matcher.mismatches(expected.node, body).map((mismatch) => toDifference(mismatch, expected.traced));
}

Assertion.addMethod(
  'matchDocumented',
  function (this: Chai.AssertionStatic, expected: ExpectedResponse, matcher: ExactMatcher) {
    const differences = differencesFrom(expected, this._obj as ReceivedBody, matcher);
    if (differences.length === 0) return;
    const lines = differences.map((difference) => `line ${difference.line}: ${describeDifference(difference)}`);
    throw new AssertionError(lines.join('\n'), { differences });
  },
);

/** Asserts the match, and gives what the assertion found wrong. */
export function assertDocumented(
  received: ReceivedBody,
  expected: ExpectedResponse,
  matcher: ExactMatcher,
): Difference[] {
  try {
    expect(received).to.matchDocumented(expected, matcher);
    return [];
  } catch (error) {
    if (error instanceof AssertionError) return (error as unknown as { differences: Difference[] }).differences;
    throw error;
  }
}

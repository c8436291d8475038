import { Assertion, expect } from 'chai';
import type { Difference, Value } from '../../reports/result.js';
import type { ExpectedResponse } from '../snippets/expected-response.js';
import { patternDifference, toDifference } from './differences.js';
import { Disagreement } from './disagreement.js';
import type { ExactMatcher } from './mismatches.js';

export interface ReceivedBody {
  text: string;
  body: Value;
}

/** What a page says of a response. */
export interface Claim {
  /** The block, as the page has it. */
  documented: string;
  differencesFrom(received: ReceivedBody): Difference[];
}

declare global {
  // eslint-disable-next-line @typescript-eslint/no-namespace -- Chai's types are extended through its namespace
  namespace Chai {
    interface Assertion {
      /** The subject is a response. The error that it throws has `differences`, each at its line of the page. */
      matchDocumented(claim: Claim): void;
    }
  }
}

export function bodyDifferences(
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

Assertion.addMethod('matchDocumented', function (this: Chai.AssertionStatic, claim: Claim) {
  const differences = claim.differencesFrom(this._obj as ReceivedBody);
  if (differences.length === 0) return;
  throw new Disagreement('the response differs from the documented one', differences, {
    documented: claim.documented,
  });
});

export function assertDocumented(received: ReceivedBody, claim: Claim): void {
  expect(received).to.matchDocumented(claim);
}

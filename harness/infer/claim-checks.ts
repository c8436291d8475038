import { valueAt } from '../../reports/json-text.js';
import type { Value } from '../../reports/result.js';
import { PageError } from '../errors.js';
import type { SourceLine } from '../files/source-lines.js';
import type { ExactMatcher } from '../match/mismatches.js';
import { termDifference } from '../match/term-list.js';
import type { BlockContext } from '../session/block-runner.js';
import type { ResponseCheck } from '../session/response-check.js';
import type { ExpectedResponse } from '../snippets/expected-response.js';
import { rewriteSnippet } from '../snippets/rewrite.js';
import { reviseTerms } from '../update/revise-block.js';
import { parseLikelyResponse } from './likely-response.js';

/** Compares the unmarked claims of a page with the latest response. */
export class ClaimChecks {
  constructor(
    private readonly context: BlockContext,
    private readonly check: ResponseCheck,
  ) {}

  likelyResponse(lines: SourceLine[], body: Value, matcher: ExactMatcher): void {
    const read = (own: SourceLine[]): ExpectedResponse => {
      const expected = parseLikelyResponse(own, this.context.settings.attributes);
      if (!expected) throw new PageError('invalid-response', own[0].line, 'This is no JSON response.');
      return expected;
    };
    this.context.counts.inferredChecks++;
    this.check.compare(lines, read, body, matcher);
  }

  terms(lines: SourceLine[]): void {
    const { settings, counts, recording } = this.context;
    const { body } = this.check.latest(lines);
    // With `explain` the tokens come step by step, and the list could mean any step's.
    if (recording || valueAt(body, 'detail') !== undefined) return;
    const tokens = valueAt(body, 'tokens');
    const actual = (Array.isArray(tokens) ? tokens : []).map((token) => String(valueAt(token, 'token')));
    const { traced } = rewriteSnippet({ lines, rewrites: [] }, settings.attributes);
    counts.checks++;
    counts.inferredChecks++;
    const difference = termDifference(traced, actual);
    if (difference)
      this.check.disagree('the terms differ from the documented ones', [difference], lines, () =>
        reviseTerms(lines, traced, actual),
      );
  }
}

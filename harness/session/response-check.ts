import { valueAt } from '../../reports/json-text.js';
import type { Difference, Value } from '../../reports/result.js';
import { PageError } from '../errors.js';
import { parseLikelyResponse } from '../infer/likely-response.js';
import { termDifference } from '../match/term-list.js';
import { assertDocumented } from '../match/chai-matcher.js';
import { ExactMatcher } from '../match/mismatches.js';
import type { SourceLine } from '../files/source-lines.js';
import { type ExpectedResponse, parseExpectedResponse } from '../snippets/expected-response.js';
import { type Snippet, rewriteSnippet } from '../snippets/rewrite.js';
import { reviseResponse, reviseTerms } from '../update/revise-block.js';
import type { Revision } from '../update/revision.js';
import type { BlockContext } from './block-runner.js';
import type { Exchange } from './conversation.js';
import { Disagreement } from './verdicts.js';

/** Compares what a page says of the latest response with that response. */
export class ResponseCheck {
  constructor(
    private readonly context: BlockContext,
    /** If given, a difference ends nothing: how to mend it is put here. */
    readonly revisions?: Revision[],
  ) {}

  response(snippet: Snippet): void {
    const { conversation, settings, recording } = this.context;
    if (recording) return;
    const read = (lines: SourceLine[]): ExpectedResponse =>
      parseExpectedResponse(rewriteSnippet({ ...snippet, lines }, settings.attributes));
    this.compare(snippet.lines, read, this.latest(snippet.lines).body, new ExactMatcher(conversation.stash));
  }

  likelyResponse(lines: SourceLine[], body: Value, matcher: ExactMatcher): void {
    const read = (own: SourceLine[]): ExpectedResponse => {
      const expected = parseLikelyResponse(own, this.context.settings.attributes);
      if (!expected) throw new PageError('invalid-response', own[0].line, 'This is no JSON response.');
      return expected;
    };
    this.context.counts.inferredChecks++;
    this.compare(lines, read, body, matcher);
  }

  terms(lines: SourceLine[]): void {
    const { settings, counts, recording } = this.context;
    const { body } = this.latest(lines);
    // With `explain` the tokens come step by step, and the list could mean any step's.
    if (recording || valueAt(body, 'detail') !== undefined) return;
    const tokens = valueAt(body, 'tokens');
    const actual = (Array.isArray(tokens) ? tokens : []).map((token) => String(valueAt(token, 'token')));
    const { traced } = rewriteSnippet({ lines, rewrites: [] }, settings.attributes);
    counts.checks++;
    counts.inferredChecks++;
    const difference = termDifference(traced, actual);
    if (difference)
      this.disagree('the terms differ from the documented ones', [difference], lines, () =>
        reviseTerms(lines, traced, actual),
      );
  }

  private latest(lines: readonly SourceLine[]): Exchange {
    const { latest } = this.context.conversation;
    if (latest) return latest;
    throw new PageError('response-without-request', lines[0].line, 'No request was sent before this response.');
  }

  private compare(
    lines: SourceLine[],
    read: (lines: SourceLine[]) => ExpectedResponse,
    body: Value,
    matcher: ExactMatcher,
  ): void {
    const exchange = { ...this.latest(lines), body };
    this.context.counts.checks++;
    const differences = assertDocumented(exchange, read(lines), matcher);
    if (differences.length === 0) return;
    this.disagree('the response differs from the documented one', differences, lines, () =>
      reviseResponse(lines, read, exchange, matcher),
    );
  }

  private disagree(
    reason: string,
    differences: Difference[],
    lines: readonly SourceLine[],
    revise: () => Revision,
  ): void {
    if (!this.revisions)
      throw new Disagreement(reason, differences, { documented: lines.map(({ text }) => text).join('\n') });
    this.revisions.push(revise());
  }
}

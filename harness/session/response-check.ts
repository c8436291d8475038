import { valueAt } from '../../reports/json-text.js';
import type { Difference } from '../../reports/result.js';
import { showValue } from '../../reports/text.js';
import { PageError } from '../errors.js';
import type { SourceLine } from '../files/source-lines.js';
import { type ReceivedBody, assertDocumented, bodyDifferences } from '../match/chai-matcher.js';
import { ExactMatcher } from '../match/mismatches.js';
import { onlyPaths } from '../match/only-paths.js';
import { headerDifferences, statusDifferences } from '../match/response-head.js';
import type { Path } from '../match/stash.js';
import { type ExpectedResponse, parseExpectedResponse } from '../snippets/expected-response.js';
import { ONLY, type Snippet, rewriteSnippet } from '../snippets/rewrite.js';
import { plainValue } from '../snippets/value-node.js';
import { refusal, reviseResponse } from '../update/revise-block.js';
import type { Revision } from '../update/revision.js';
import type { BlockContext } from './block-runner.js';
import type { Exchange } from './conversation.js';
import { documentedDifferences } from './tolerated.js';
import { Disagreement } from './verdicts.js';

function textOf(lines: readonly SourceLine[]): string {
  return lines.map(({ text }) => text).join('\n');
}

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
    const paths = snippet.rewrites.flatMap(({ text }) =>
      text.startsWith(ONLY) ? text.slice(ONLY.length).split(',') : [],
    );
    this.compare(snippet.lines, read, [], new ExactMatcher(conversation.stash), { checksHeaders: true, paths });
  }

  /** The exchange that the block of `lines` is about. */
  latest(lines: readonly SourceLine[]): Exchange {
    const { latest } = this.context.conversation;
    if (latest) return latest;
    throw new PageError('response-without-request', lines[0].line, 'No request was sent before this response.');
  }

  /** The block shows what the latest response has `within` that path. Unmarked headers are never held to. */
  compare(
    lines: SourceLine[],
    read: (lines: SourceLine[]) => ExpectedResponse,
    within: Path,
    matcher: ExactMatcher,
    { checksHeaders = false, paths = [] as string[] } = {},
  ): void {
    const { server, conversation, tolerances } = this.context;
    const whole = this.latest(lines);
    const exchange = paths.length > 0 ? { ...whole, body: onlyPaths(whole.body, paths) } : whole;
    const expected = read(lines);
    this.count(expected, whole, lines[0].line);
    const { head } = expected;
    const ofStatus = head ? statusDifferences(head, exchange) : [];
    const ofHeaders = head && checksHeaders ? headerDifferences(head, exchange, conversation.stash) : [];
    const ofBody = ({ text, body }: ReceivedBody): Difference[] =>
      documentedDifferences(
        { ...exchange, body },
        {
          within,
          value: tolerances && expected.kind === 'value' ? plainValue(expected.node) : undefined,
          differencesFrom: (part) => bodyDifferences(expected, { text, body: part }, matcher),
        },
        this.context,
      );
    // With another status it is another answer, and all the rest would differ too.
    const differencesFrom = (received: ReceivedBody): Difference[] =>
      ofStatus.length > 0 ? ofStatus : [...ofHeaders, ...ofBody(received)];
    if (!this.revisions) return assertDocumented(exchange, { documented: textOf(lines), differencesFrom });

    const uses = tolerances?.uses;
    if (differencesFrom(exchange).length === 0) return;
    const obstacle =
      (ofStatus.length + ofHeaders.length > 0 &&
        'its status or a header differs, so the request may be what is wrong') ||
      (tolerances?.uses !== uses && "the target's answer needs its tolerances here, so it is no model for the page");
    const part = { ...exchange, body: valueAt(exchange.body, ...within) ?? null };
    this.revisions.push(
      obstacle ? refusal(lines, obstacle) : reviseResponse(lines, read, part, matcher, server.isVolatile),
    );
  }

  /** A table that leaves whole rows out is not wrong, and proves too little to count as a check. */
  private count(expected: ExpectedResponse, exchange: Exchange, line: number): void {
    const { conversation, counts } = this.context;
    conversation.notices.acknowledge(exchange, expected.traced.text);
    if (expected.kind === 'pattern' && expected.pattern.isExcerptOf(exchange.text)) {
      const message = `The response has more rows than the page shows, so it is not verified: ${showValue(exchange.text)}.`;
      conversation.notices.add({ line, code: 'partial-table', message });
    } else counts.checks++;
  }

  /** For a claim that is no response. */
  disagree(reason: string, differences: Difference[], lines: readonly SourceLine[], revise: () => Revision): void {
    if (!this.revisions) throw new Disagreement(reason, differences, { documented: textOf(lines) });
    this.revisions.push(revise());
  }
}

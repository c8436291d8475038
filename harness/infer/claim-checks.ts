import type { Difference } from '../../reports/result.js';
import { PageError } from '../errors.js';
import type { SourceLine } from '../files/source-lines.js';
import { termDifference } from '../match/term-list.js';
import type { InferredStep } from '../scenarios/scenario.js';
import type { BlockContext } from '../session/block-runner.js';
import type { Exchange } from '../session/conversation.js';
import { enforceRules } from '../session/request-rules.js';
import type { ResponseCheck } from '../session/response-check.js';
import { Skipped } from '../session/verdicts.js';
import { rewriteSnippet } from '../snippets/rewrite.js';
import { reviseTerms } from '../update/revise-block.js';
import { documentedPart } from './documented-part.js';
import type { Ask, InferenceRules, Visit } from './inference-rules.js';
import { type LikelyResponse, parseLikelyResponse, topKeys, valueOf } from './likely-response.js';
import { headingDifferences, readTable, rowDifferences } from './text-table.js';
import { TolerantMatcher } from './tolerant-matcher.js';

const OTHER_ANSWER = 'the block after the request is the answer to another one';
const PERHAPS_OTHER_ANSWER = 'the response differs, and the page does not say that it is the one to this request';

/** Compares the unmarked claims of a page with the latest response. */
export class ClaimChecks {
  constructor(
    private readonly context: BlockContext,
    private readonly check: ResponseCheck,
    private readonly rules: InferenceRules,
    private readonly visit: Visit,
  ) {}

  async take(step: InferredStep): Promise<void> {
    const { conversation, settings, recording } = this.context;
    const latest = this.check.latest(step.lines);
    if (recording) return;
    if (step.kind === 'term-list') return this.terms(step.lines, latest);
    const ask: Ask = (request) => conversation.sendAside({ ...request, line: latest.line });
    const parsed = parseLikelyResponse(step.lines, settings.attributes);
    if (parsed && !(parsed instanceof PageError)) return this.response(step, parsed, latest, ask);
    this.requireSuccess(latest);
    return this.table(step, latest, ask);
  }

  private requireSuccess(exchange: Exchange): void {
    if (exchange.status < 400 || this.rules.isHarmless(exchange)) return;
    const reason = this.visit.unfairError(exchange);
    if (reason) throw new Skipped(reason);
    enforceRules(exchange, { warnings: [], ignoreWarnings: true }, this.context);
  }

  private async response(
    { kind, lines }: InferredStep,
    expected: LikelyResponse,
    latest: Exchange,
    ask: Ask,
  ): Promise<void> {
    const { settings, counts } = this.context;
    const node = valueOf(expected);
    if (!expected.head && !(node && this.rules.kindOfJson(node) === 'error')) this.requireSuccess(latest);
    const tolerance = this.visit.tolerance(latest);
    const isShortened = kind === 'shortened-response';
    const part = node
      ? documentedPart(latest.body, node, expected.isFragment, new TolerantMatcher(tolerance, isShortened))
      : { value: latest.body, path: [] };
    const matcher = new TolerantMatcher(tolerance, isShortened, part.path);
    const mismatches = node ? matcher.mismatches(node, part.value) : [];
    if (mismatches.length > 0 || (expected.head && expected.head.status !== latest.status)) {
      const reason =
        (latest.status >= 400 ? this.visit.unfairError(latest) : undefined) ??
        (part.path.length === 0 && this.rules.answersAnother(topKeys(expected), latest) ? OTHER_ANSWER : undefined) ??
        (await this.visit.unfairDifference(latest, mismatches, ask)) ??
        (kind === 'possible-response' ? PERHAPS_OTHER_ANSWER : undefined);
      if (reason) throw new Skipped(reason);
    }
    const read = (own: SourceLine[]): LikelyResponse => {
      const parsed = parseLikelyResponse(own, settings.attributes);
      if (parsed && !(parsed instanceof PageError)) return parsed;
      throw parsed ?? new PageError('invalid-response', own[0].line, 'This is no JSON response.');
    };
    counts.inferredChecks++;
    this.check.compare(lines, read, part.path, matcher);
  }

  private async table({ kind, lines }: InferredStep, latest: Exchange, ask: Ask): Promise<void> {
    const table = await this.visit.table(latest, ask);
    if (!table) throw new Skipped('the answer is no table, and the block after the request is not JSON');
    const { traced } = rewriteSnippet({ lines, rewrites: [] }, this.context.settings.attributes);
    const texts = traced.text.split('\n');
    const documented = readTable(
      lines.map(({ line }, at) => ({ line, text: texts[at] ?? '' })),
      table.columns,
    );
    if (!documented.heading && table.steady.length === 0)
      throw new Skipped("the table has no heading, and its rows describe the author's servers");
    let differences = headingDifferences(documented, table);
    if (differences.length === 0) {
      differences = rowDifferences(documented, table, kind === 'shortened-response');
      const reason = differences.length > 0 && (await this.visit.unfairDifference(latest, [], ask));
      if (reason) throw new Skipped(reason);
    }
    if (differences.length > 0 && kind === 'possible-response') throw new Skipped(PERHAPS_OTHER_ANSWER);
    const { line } = lines[0];
    this.settle('the table differs from the documented one', differences, lines, () => ({
      line,
      changes: [],
      leftAlone: [{ line, reason: 'the response is a table, not a value' }],
    }));
  }

  private terms(lines: SourceLine[], latest: Exchange): void {
    const actual = this.rules.termsOf(latest);
    if (!actual) return;
    const { traced } = rewriteSnippet({ lines, rewrites: [] }, this.context.settings.attributes);
    const difference = termDifference(traced, actual);
    this.settle('the terms differ from the documented ones', difference ? [difference] : [], lines, () =>
      reviseTerms(lines, traced, actual),
    );
  }

  private settle(
    reason: string,
    differences: Difference[],
    lines: SourceLine[],
    revise: Parameters<ResponseCheck['disagree']>[3],
  ): void {
    const { counts } = this.context;
    counts.checks++;
    counts.inferredChecks++;
    if (differences.length > 0) this.check.disagree(reason, differences, lines, revise);
  }
}

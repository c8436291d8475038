import { TransportError } from '../errors.js';
import type { SourceLine } from '../files/source-lines.js';
import { type InferredStep, type Step, linesOf } from '../scenarios/scenario.js';
import type { BlockContext } from '../session/block-runner.js';
import type { Exchange } from '../session/conversation.js';
import { skipIfHazardous } from '../session/hazards.js';
import { enforceRules } from '../session/request-rules.js';
import type { ResponseCheck } from '../session/response-check.js';
import { Disagreement, NotImplemented, Skipped, Unsupported } from '../session/verdicts.js';
import type { PageRequest } from '../snippets/request-block.js';
import { ClaimChecks } from './claim-checks.js';
import type { Gap } from './gaps.js';
import type { InferenceRules } from './inference-rules.js';
import { parseReaderRequests, roughRequests } from './reader-requests.js';
import { Trail, earlierStep } from './trail.js';

type Kind = InferredStep['kind'];
type Request = Omit<PageRequest, 'kind'>;

const CLAIMS: readonly Kind[] = ['likely-response', 'shortened-response', 'possible-response', 'term-list'];
const FAILED = 'does not succeed';

function verdictOf({ line, why, refusal }: Gap): Error {
  return refusal ?? new Skipped(`it depends on the request at line ${line}, which ${why}`);
}

/** What a write leaves undone if it ends so. `undefined` if nothing can be known of the target any more. */
function gapAfter(error: unknown, line: number): Gap | undefined {
  if (error instanceof Unsupported || error instanceof NotImplemented)
    return { line, why: 'is unsupported', isSkipped: true, refusal: error };
  if (error instanceof Skipped) return { line, why: 'is skipped', isSkipped: true };
  if (error instanceof Disagreement) return { line, why: FAILED };
  return error instanceof TransportError ? { line, why: 'had no answer', isSkipped: true } : undefined;
}

/** Sends unmarked requests as a person would who types them in, and judges only what is fair to judge. */
export class Reader {
  /** Absent until a step has needed the reader. */
  trail?: Trail;
  /** What the scenario's own requests have missed of the page's earlier writes. */
  private felt?: Gap;
  private expectsError = false;
  /** Of a block that is meant to fail, it is the last request that does. */
  private failingLine?: number;

  constructor(
    private readonly context: BlockContext,
    private readonly check: ResponseCheck,
    private readonly rules: InferenceRules,
  ) {}

  /** From here on, each request of the scenario is sent as a reader sends it, marked ones too. */
  follow(trail?: Trail): Trail {
    const { conversation } = this.context;
    conversation.beforeSend = (request) => this.prepare(request);
    this.trail ??= trail ?? new Trail(this.rules.visit(conversation.latest !== undefined), conversation.writes);
    conversation.writes = this.trail.writes;
    return this.trail;
  }

  /** Takes a step of any kind. A page is not accused over what follows from a write that did not happen. */
  async attend(step: Step, perform: () => void | Promise<void>): Promise<void> {
    const isRepeat = step.kind === 'fixture' || step.kind.startsWith('earlier-');
    this.expectsError =
      step.kind === 'requests'
        ? step.rules.catch !== undefined
        : 'lines' in step && step.kind !== 'test-steps' && earlierStep(step).kind === 'earlier-errors';
    this.failingLine = this.expectsError ? roughRequests(linesOf(step), this.context).at(-1)?.line : undefined;
    try {
      await perform();
    } catch (error) {
      throw error instanceof Disagreement && this.felt && !isRepeat ? verdictOf(this.felt) : error;
    } finally {
      if (isRepeat) this.felt = undefined;
    }
  }

  async take(step: InferredStep): Promise<void> {
    const { kind, lines } = step;
    try {
      if (CLAIMS.includes(kind)) {
        const visit = this.trail?.visit ?? this.rules.visit(false);
        return await new ClaimChecks(this.context, this.check, this.rules, visit).take(step);
      }
      const trail = this.follow();
      if (kind === 'earlier-unsent') this.passOver(lines, trail);
      else await this.sendAll(lines, kind, trail);
    } catch (error) {
      if (!(error instanceof Disagreement)) throw error;
      throw new Disagreement(error.reason, error.differences, { ...error.details, inferred: true });
    }
  }

  private async prepare(request: Request): Promise<void> {
    const { gaps, visit } = this.follow();
    const footprint = this.rules.footprint(request);
    this.felt ??= gaps.under(footprint);
    if (this.rules.isWrite(request)) gaps.note(footprint);
    const { conversation } = this.context;
    await visit.prepare(
      request,
      (aside) => conversation.sendAside({ ...aside, line: request.line }),
      request.line === this.failingLine,
    );
  }

  private passOver(lines: SourceLine[], trail: Trail): void {
    for (const request of roughRequests(lines, this.context).filter(this.rules.isWrite))
      trail.gaps.note(this.rules.footprint(request), { line: request.line, why: 'is skipped', isSkipped: true });
    trail.add({ kind: 'earlier-unsent', lines });
  }

  /** Whatever the verdict, the target is left just as repeating the block would leave it. */
  private async sendAll(lines: SourceLine[], kind: Kind, trail: Trail): Promise<void> {
    const { conversation, counts, recording } = this.context;
    let ending: { error: unknown; latest?: Exchange; pending?: typeof conversation.pending; felt?: Gap } | undefined;
    trail.isWhole = false;
    for (const request of parseReaderRequests(lines, this.context)) {
      const isJudged = !kind.startsWith('earlier-') && !ending;
      const missing = trail.gaps.skippedUnder(this.rules.footprint(request));
      try {
        if (isJudged) counts.requests++;
        const exchange = isJudged ? await this.send(request, trail) : await this.repeat(request, trail);
        if (!exchange) continue;
        if (recording) recording.push(exchange);
        else if (missing) throw verdictOf(missing);
        else this.judge(exchange, kind, trail);
      } catch (error) {
        if (!gapAfter(error, request.line) || trail.isLost) throw error;
        if (isJudged) ending = { error, latest: conversation.latest, pending: conversation.pending, felt: this.felt };
      }
    }
    trail.add(earlierStep({ kind, lines }));
    trail.isWhole = true;
    if (!ending) return void (conversation.pending = undefined);
    Object.assign(conversation, { latest: ending.latest, pending: ending.pending });
    this.felt = ending.felt;
    throw ending.error;
  }

  /** A read is not sent again, but what a reader did before it may have changed the target. */
  private async repeat(request: PageRequest, trail: Trail): Promise<undefined> {
    // What is only repeated has had its say in a scenario of its own.
    await this.context.conversation.notices.setAside(async () => {
      await (this.rules.isWrite(request) ? this.send(request, trail) : this.prepare(request));
    });
  }

  private async send(request: PageRequest, trail: Trail): Promise<Exchange> {
    const { line } = request;
    const leave = (gap: Gap | undefined): void => {
      if (gap && this.rules.isWrite(request)) trail.gaps.note(this.rules.footprint(request), gap);
    };
    try {
      skipIfHazardous(request, this.context);
      const exchange = await this.context.conversation.send(request);
      trail.unanswered = 0;
      if (this.expectsError) return exchange;
      if (this.isError(exchange) && trail.visit.unfairError(exchange))
        leave({ line, why: 'is skipped', isSkipped: !this.rules.findsNothing(exchange) });
      else if (this.isError(exchange) || this.rules.isIncomplete(exchange)) leave({ line, why: FAILED });
      return exchange;
    } catch (error) {
      if (error instanceof TransportError) trail.unanswered++;
      leave(gapAfter(error, line));
      throw error;
    }
  }

  private isError(exchange: Exchange): boolean {
    return exchange.status >= 400 && !this.rules.isHarmless(exchange);
  }

  /** Only a warning, since words are weaker evidence than a response. */
  private noteSuccess({ status, line, text }: Exchange): void {
    if (status >= 400 || /error|exception|fail(ures|ed)" ?: ?[^\s0[]/i.test(text)) return;
    const message = `The prose says that this request fails, but the target answers ${status}.`;
    this.context.conversation.notices.add({ line, code: 'unexpected-success', message });
  }

  private judge(exchange: Exchange, kind: Kind, { visit }: Trail): void {
    if (kind === 'announced-requests' && exchange.line === this.failingLine) this.noteSuccess(exchange);
    if (!this.isError(exchange)) return;
    // Where the page shows the error, the response says whether it is the one that was meant.
    if (kind === 'failing-requests') return;
    const reason = visit.unfairError(exchange);
    if (reason) throw this.felt?.why === FAILED ? verdictOf(this.felt) : new Skipped(reason);
    if (kind === 'announced-requests')
      throw new Skipped(`the request fails (${exchange.status}), as the prose announces`);
    if (kind === 'doubtful-requests')
      throw new Skipped(`the request fails (${exchange.status}), and the prose suggests that it is meant to`);
    if (kind === 'sketched-requests' && this.rules.lacksBody(exchange))
      throw new Skipped('the block shows only the address of a request, without the body that it needs');
    enforceRules(exchange, { warnings: [], ignoreWarnings: true }, this.context);
  }
}

import type { PageContext } from '../pages/page.js';
import type { Draft } from '../scenarios/draft.js';
import { type MarkedBlock, readContent } from '../scenarios/marked-block.js';
import { type Chain, type MarkedScenarios, brokenStep, chainMarkedBlocks } from '../scenarios/marked-scenarios.js';
import type { InferredStep, Step } from '../scenarios/scenario.js';
import { type PageRequest, requestsOf } from '../snippets/request-block.js';
import { type ClaimBlock, ClaimFinder, type Example } from './claims.js';
import { History, sentLines } from './history.js';
import type { InferenceRules } from './inference-rules.js';
import { warnOfNearMisses } from './near-misses.js';
import { announcedError, hasWords, showsSyntax } from './prose.js';
import { type Unsendable, readUnmarked } from './reader-requests.js';
import { examplesOf, isReadInOrder, loosen } from './reading-order.js';
import { earlierStep } from './trail.js';

export interface InferredPage {
  /** With the history and the claims that a reader would add to them. */
  marked: MarkedScenarios;
  drafts: Draft[];
}

function requestKind(
  example: Example,
  requests: readonly PageRequest[],
  claims: readonly ClaimBlock[],
): InferredStep['kind'] {
  const { leadIn, section } = example.marked.block;
  if (claims.some(({ showsError }) => showsError)) return 'failing-requests';
  // The page shows a success, whatever it says of errors.
  if (claims.length > 0) return 'reader-requests';
  const error = announcedError(leadIn, example.proseAfter(example.marked));
  if (error === 'certain') return 'announced-requests';
  const hasBody = requests.some(({ body }) => body !== undefined);
  if (showsSyntax(leadIn, section?.title ?? '', hasBody)) return hasBody ? 'doubtful-requests' : 'sketched-requests';
  return error ? 'doubtful-requests' : 'reader-requests';
}

function signature(requests: readonly PageRequest[]): string {
  return requests
    .map(({ method, path, body = '' }) => `${method} ${path.replace(/[?&]pretty\b[^&]*/, '')}${body}`)
    .join()
    .replace(/\s/g, '');
}

/** Goes through a page as its reader does, and gives each example what came before it and what is claimed of it. */
class PageReading {
  readonly drafts: Draft[] = [];
  readonly sent: PageRequest[] = [];
  private readonly history: History;
  private readonly finder: ClaimFinder;
  private readonly chains = new Map<MarkedBlock, Chain>();
  private previous?: { signature: string; api?: string; isAnswered: boolean; before: Step[] };
  private start?: Step[];

  constructor(
    { scenarios }: MarkedScenarios,
    private readonly isInOrder: boolean,
    private readonly context: PageContext,
    private readonly rules: InferenceRules,
  ) {
    this.history = new History(context, rules);
    this.finder = new ClaimFinder(context, rules);
    for (const chain of scenarios) for (const marked of chain.blocks) this.chains.set(marked, chain);
  }

  read(example: Example): void {
    const { marked } = example;
    if (marked.error || marked.block.unreadable || marked.role === 'teardown') return;
    if (marked.role === 'unmarked' || marked.isLoose) this.readLoose(example);
    else if (marked.role === 'not-a-test' || marked.markers.skip || this.chains.get(marked)?.skipReason !== undefined)
      this.history.add({ kind: 'earlier-unsent', lines: marked.block.lines });
    else this.readMarked(example);
  }

  /** The fixtures of `inferredSetup` open the history. One that is missing breaks every scenario that has one. */
  private opening(line: number): Step[] {
    if (!this.start) {
      this.start = this.history.fixtures(this.context.settings.inferredSetup, line);
      this.history.open(this.start.filter(({ kind }) => kind === 'fixture'));
    }
    return this.start.filter(({ kind }) => kind === 'broken');
  }

  private sendable({ marked: { block, snippet } }: Example): PageRequest[] | Unsendable {
    const requests = readUnmarked(snippet.lines, this.context, block.section?.title);
    const reason = Array.isArray(requests) && requests.map((request) => this.rules.beyondReach(request)).find(Boolean);
    return reason ? { reason } : requests;
  }

  private readLoose(example: Example): void {
    const { marked, following } = example;
    const { lines } = marked.snippet;
    const { line, leadIn, needsXPack } = marked.block;
    const responses = following.filter(
      ({ role, isLoose }) => role === 'response' && this.isInOrder && (isLoose || !marked.isLoose),
    );
    for (const response of responses.filter(({ markers }) => !markers.skip)) readContent(response, this.context);
    const chain = this.chains.get(marked);
    const requests = this.sendable(example);
    if (!Array.isArray(requests)) {
      const { reason, isList, fault } = requests;
      if (fault)
        this.context.findings.add('unreadable-request', fault.line, `This request is not sent: ${fault.message}`);
      if (!isList) this.history.add({ kind: 'earlier-unsent', lines });
      if (chain) chain.skipReason = reason;
      else this.drafts.push({ blocks: [marked], steps: [{ kind: 'skip', reason }], inferred: true });
      this.previous = this.previous && { ...this.previous, signature: '' };
      return;
    }
    marked.items = requests;
    // Tabs show one request in several ways, and a reader sends one of them.
    const twin = this.previous?.signature === signature(requests) && !hasWords(leadIn) ? this.previous : undefined;
    const before = twin?.before ?? [
      ...this.opening(line),
      ...this.history.soFar,
      ...this.history.sampleData(requests, line),
    ];
    const claims = this.claimsOf(example, requests, before, Boolean(twin));
    const own: InferredStep = { kind: requestKind(example, requests, claims), lines };
    if (!twin) this.history.add(earlierStep(own));
    if (chain) {
      chain.steps.splice(0, 1, ...before, own);
      return this.addClaims(chain, own, claims);
    }
    const exact = responses
      .filter(({ isLoose, markers }) => !isLoose && !markers.skip)
      .map((response): ClaimBlock => ({
        marked: response,
        step: response.error
          ? brokenStep(response.error)
          : { kind: 'response', snippet: response.snippet, phase: 'own' },
      }));
    const all = [...claims, ...exact].sort((left, right) => left.marked.block.line - right.marked.block.line);
    this.drafts.push({
      blocks: [marked, ...all.map((claim) => claim.marked)],
      steps: [
        ...(needsXPack ? [{ kind: 'needs-xpack' } as const] : []),
        ...before,
        own,
        ...all.map(({ step }) => step),
      ],
      inferred: true,
    });
  }

  private readMarked(example: Example): void {
    const { marked, following } = example;
    const { markers, block, snippet } = marked;
    const requests = requestsOf(marked.items);
    const chain = this.chains.get(marked);
    const sending = chain?.steps.find((step) => step.kind === 'requests' && step.snippet === snippet);
    const lines = sentLines(marked, this.context.settings.attributes);
    if (chain && sending) {
      if (this.isInOrder) this.addHistory(chain, marked, sending, requests);
      for (const response of following.filter(({ isLoose }) => isLoose)) readContent(response, this.context);
      const claims = this.claimsOf(example, requests, [], false).filter((claim) => this.holdsFor(claim, chain, marked));
      this.addClaims(chain, sending, claims);
    }
    if (requests.length > 0) this.history.add({ kind: markers.catch ? 'earlier-errors' : 'earlier-requests', lines });
    if (this.isInOrder) this.history.add(...this.fixturesOf(markers.teardowns, block.line));
  }

  private fixturesOf(uses: MarkedBlock['markers']['setups'], line: number): Step[] {
    return this.history.fixtures(
      uses.map(({ name }) => name),
      line,
    );
  }

  private addHistory(chain: Chain, marked: MarkedBlock, sending: Step, requests: readonly PageRequest[]): void {
    const { markers, block } = marked;
    if (chain.blocks[0] === marked) chain.steps.unshift(...this.opening(block.line), ...this.history.soFar);
    if (markers.setups.length === 0)
      chain.steps.splice(chain.steps.indexOf(sending), 0, ...this.history.sampleData(requests, block.line));
    // A block's own fixture stays only if a write needs it to be repeated.
    else if (requests.some(this.rules.isWrite)) this.history.add(...this.fixturesOf(markers.setups, block.line));
  }

  /** Where markers abound, an unmarked claim was written for the requests that readers see, and not for what is made of them. */
  private holdsFor({ marked: claimed, step, showsError }: ClaimBlock, chain: Chain, request: MarkedBlock): boolean {
    if (request.markers.catch && !showsError) return false;
    const isMarkedLater = request.block.language !== 'console' && !request.markers.names.has('CONSOLE');
    if (claimed.isLoose || (this.isInOrder && isMarkedLater)) return true;
    return !chain.blocks.some(
      ({ role, block, markers }) =>
        role === 'requests' &&
        block.line <= request.block.line &&
        (markers.rewrites.length > 0 || (markers.setups.length > 0 && step.kind !== 'term-list' && !this.isInOrder)),
    );
  }

  private claimsOf(example: Example, requests: readonly PageRequest[], before: Step[], isTwin: boolean): ClaimBlock[] {
    const { following } = example;
    const { previous } = this;
    const last = requests.at(-1);
    const api = last && this.rules.apiOf(last);
    const hasRivals = !isTwin && previous?.api === api && previous?.isAnswered === false && last?.body === undefined;
    const claims = this.finder.claims(example, { requests, hasRivals });
    const isAnswered = claims.length > 0 || following.some(({ role }) => role === 'response');
    this.previous = { signature: signature(requests), api, isAnswered, before };
    this.sent.push(...requests);
    return claims;
  }

  /** After the responses that markers have given to the same request. */
  private addClaims(chain: Chain, sending: Step, claims: readonly ClaimBlock[]): void {
    const sent = chain.steps.indexOf(sending);
    const after = chain.steps.findIndex((step, at) => at > sent && step.kind !== 'response');
    chain.steps.splice(after < 0 ? chain.steps.length : after, 0, ...claims.map(({ step }) => step));
    chain.blocks = [...chain.blocks, ...claims.map(({ marked }) => marked)].sort(
      (left, right) => left.block.line - right.block.line,
    );
  }
}

/** The scenarios of a page under `--infer`. `closing` is the prose after its last block. */
export function inferPage(
  blocks: readonly MarkedBlock[],
  closing: string,
  context: PageContext,
  rules: InferenceRules,
): InferredPage {
  const examples = examplesOf(blocks, closing);
  const isInOrder = isReadInOrder(blocks);
  const marked = chainMarkedBlocks(isInOrder ? loosen(blocks, examples, context) : blocks, context);
  const reading = new PageReading(marked, isInOrder, context, rules);
  for (const example of examples) reading.read(example);
  // A fixture may make any name.
  const hasFixtures =
    context.settings.inferredSetup.length > 0 || blocks.some(({ markers }) => markers.setups.length > 0);
  if (isInOrder && !hasFixtures)
    warnOfNearMisses(reading.sent, Object.keys(context.settings.indexSetups), rules, context.findings);
  return { marked, drafts: reading.drafts };
}

import { valueAt } from '../../reports/json-text.js';
import { PageError } from '../errors.js';
import type { SourceLine } from '../files/source-lines.js';
import { apiName } from '../profiles/elasticsearch/api-name.js';
import {
  createsIndex,
  indicesInPath,
  isSearch,
  isWrite,
  writesDocuments,
} from '../profiles/elasticsearch/request-effects.js';
import type { InferredStep } from '../scenarios/scenario.js';
import type { BlockContext } from '../session/block-runner.js';
import type { Exchange } from '../session/conversation.js';
import { skipIfHazardous } from '../session/hazards.js';
import { enforceRules } from '../session/request-rules.js';
import { Disagreement, Skipped } from '../session/verdicts.js';
import type { PageRequest } from '../snippets/request-block.js';
import { entryOf } from '../snippets/value-node.js';
import type { ClaimChecks } from './claim-checks.js';
import { documentedPart } from './documented-part.js';
import { parseLikelyResponse } from './likely-response.js';
import { parseReaderRequests } from './reader-requests.js';
import { TolerantMatcher } from './tolerant-matcher.js';
import { unfairReason } from './unfair-errors.js';

/** Sends unmarked requests as a person would who types them in, and judges only what is fair to judge. */
export class Reader {
  private needsRefresh = false;
  private sentText = '';
  private readonly mappedIndices = new Set<string>();
  /** The line of an earlier write that failed, which leaves the target other than the author's was. */
  private failedEarlier?: number;

  constructor(
    private readonly context: BlockContext,
    private readonly check: ClaimChecks,
  ) {}

  async take({ kind, lines }: InferredStep): Promise<void> {
    try {
      if (kind === 'earlier-requests') await this.repeatWrites(lines);
      else if (kind === 'likely-response') await this.matchResponse(lines);
      else if (kind === 'term-list') this.check.terms(lines);
      else await this.sendAll(lines, kind);
    } catch (error) {
      if (!(error instanceof Disagreement)) throw error;
      if (this.failedEarlier)
        throw new Skipped(`it depends on the request at line ${this.failedEarlier}, which does not succeed`);
      throw new Disagreement(error.reason, error.differences, { ...error.details, inferred: true });
    }
  }

  private async send(request: PageRequest): Promise<Exchange> {
    const { conversation } = this.context;
    const { line } = request;
    skipIfHazardous(request, this.context);
    if (createsIndex(request) && !request.path.startsWith('/.'))
      await conversation.sendAside({ line, method: 'DELETE', path: request.path.split('?')[0] });
    if (this.needsRefresh && (!isWrite(request) || /_by_query|_reindex/.test(request.path))) {
      await conversation.sendAside({ line, method: 'POST', path: '/_refresh' });
      this.needsRefresh = false;
    }
    if (createsIndex(request) || apiName(request.path) === '_mapping')
      this.mappedIndices.add(indicesInPath(request)[0]);
    this.needsRefresh ||= writesDocuments(request);
    this.sentText += `${request.path} ${request.body ?? ''} `;
    return conversation.send(request);
  }

  private async repeatWrites(lines: SourceLine[]): Promise<void> {
    for (const request of parseReaderRequests(lines, this.context.settings.attributes).filter(isWrite)) {
      const { status, body } = await this.send(request);
      const isHarmless = request.method === 'DELETE' && status === 404;
      if ((status >= 400 && !isHarmless) || valueAt(body, 'errors') === true) this.failedEarlier ??= request.line;
    }
  }

  private async sendAll(lines: SourceLine[], kind: InferredStep['kind']): Promise<void> {
    const { settings, counts, recording } = this.context;
    // A fixture may have left documents that no search sees yet.
    this.needsRefresh ||= this.context.conversation.latest !== undefined;
    for (const request of parseReaderRequests(lines, settings.attributes)) {
      counts.requests++;
      const exchange = await this.send(request);
      recording?.push(exchange);
      if (
        recording ||
        exchange.status < 400 ||
        (exchange.status === 404 && ['HEAD', 'DELETE'].includes(request.method))
      )
        continue;
      const reason = unfairReason(exchange, this.mappedIndices);
      if (reason) throw new Skipped(reason);
      if (kind === 'doubtful-requests')
        throw new Skipped(`the request fails (${exchange.status}), and the prose suggests that it is meant to`);
      if (kind !== 'failing-requests') enforceRules(exchange, { warnings: [], ignoreWarnings: true }, this.context);
    }
  }

  /** What the page shows of documents cannot be judged on a target that the page gave none. */
  private async requireDocuments({ request, line }: Exchange): Promise<void> {
    const path = `/${[indicesInPath(request).join(','), '_count'].filter(Boolean).join('/')}`;
    const { body } = await this.context.conversation.sendAside({ line, method: 'GET', path });
    if (valueAt(body, 'count') === 0) throw new Skipped('the response shows documents that the page never indexes');
  }

  private async matchResponse(lines: SourceLine[]): Promise<void> {
    const { conversation, settings, recording } = this.context;
    const expected = parseLikelyResponse(lines, settings.attributes);
    const { latest } = conversation;
    if (recording) return;
    if (!expected || !latest)
      throw new PageError('invalid-response', lines[0].line, 'This is no JSON response to a request.');
    if (latest.status >= 400 && !entryOf(expected.node, 'error'))
      enforceRules(latest, { warnings: [], ignoreWarnings: true }, this.context);

    const matcher = new TolerantMatcher(apiName(latest.request.path), this.sentText);
    const body = documentedPart(latest.body, expected, matcher);
    if (body === undefined) throw new Skipped('the JSON after the request is the answer to another one');
    if (latest.status < 400 && isSearch(latest.request) && matcher.mismatches(expected.node, body).length > 0)
      await this.requireDocuments(latest);
    this.check.likelyResponse(lines, body, matcher);
  }
}

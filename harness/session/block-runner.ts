import type { TargetDescription } from '../../reports/result.js';
import type { PageSettings } from '../config/page-settings.js';
import type { RequestRules } from '../scenarios/scenario.js';
import type { BlockItem, PageRequest } from '../snippets/request-block.js';
import type { ApiCall, TestStep } from '../snippets/test-steps.js';
import type { TracedText } from '../snippets/traced-text.js';
import { itemsOf, textOf } from '../snippets/value-node.js';
import { RejectedCall, hasUnknownParameter, requestForCall } from '../profiles/elasticsearch/api-request.js';
import { ApiSpec } from '../profiles/elasticsearch/api-spec.js';
import { assertionDifferences } from './assertions.js';
import { compareAnalyzers } from '../profiles/elasticsearch/compare-analyzers.js';
import type { Conversation, Exchange } from './conversation.js';
import { type ExchangeRules, enforceRules } from './request-rules.js';
import { skipIfMet, skipUnlessSelected } from '../profiles/elasticsearch/skip-conditions.js';
import { Disagreement, Skipped } from './verdicts.js';

export interface Counts {
  checks: number;
  inferredChecks: number;
  requests: number;
}

export interface BlockContext {
  conversation: Conversation;
  settings: PageSettings;
  target: TargetDescription;
  counts: Counts;
  /** If given, exchanges are put here and nothing is judged. */
  recording?: Exchange[];
  /** Its requests only have to succeed. */
  isFixture?: boolean;
}

/** Runs the requests and YAML steps of one block or fixture. */
export class BlockRunner {
  constructor(private readonly context: BlockContext) {}

  async run(items: readonly BlockItem[], rules: RequestRules): Promise<void> {
    const last = items.findLast((item) => item.kind === 'request');
    for (const item of items) {
      if (item.kind === 'steps') for (const step of item.steps) await this.follow(step, item.traced);
      else if (item !== last) await this.send(item, { ...rules, catch: undefined });
      else if (rules.catch === 'param') this.expectRejection(item);
      else await this.send(item, rules);
    }
  }

  private async send(request: PageRequest, rules: ExchangeRules): Promise<void> {
    const { conversation, settings, counts, recording, isFixture } = this.context;
    counts.requests++;
    const exchange = await conversation.send(request);
    if (recording) recording.push(exchange);
    else enforceRules(exchange, { ...rules, ignoreWarnings: isFixture }, settings.dialect);
  }

  private expectRejection(request: PageRequest): void {
    const { settings, recording } = this.context;
    if (settings.apiSpec === undefined)
      throw new Skipped('catch:param needs API descriptions: set "apiSpec" in the config');
    if (recording || hasUnknownParameter(request, ApiSpec.of(settings))) return;
    throw Disagreement.at(
      request.line,
      'the page expects the error param, but the API descriptions allow this request',
    );
  }

  private async call(call: ApiCall): Promise<void> {
    const { conversation, settings, target } = this.context;
    skipUnlessSelected(call, target);
    let request: PageRequest;
    try {
      request = requestForCall(call, ApiSpec.of(settings), conversation.stash);
    } catch (error) {
      if (!(error instanceof RejectedCall)) throw error;
      if (call.catch === 'param') return;
      throw Disagreement.at(call.line, error.message);
    }
    if (call.catch === 'param')
      throw Disagreement.at(call.line, 'the test expects the error param, but the API description allows this call');
    const ignoredStatuses = itemsOf(call.arguments.find(({ key }) => key === 'ignore')?.value).map((item) =>
      Number(textOf(item)),
    );
    await this.send(request, { ...call, ignoredStatuses, skipShardFailures: true });
  }

  private async follow(step: TestStep, traced: TracedText): Promise<void> {
    const { conversation, counts, recording, target } = this.context;
    if (step.kind === 'do') return this.call(step);
    if (step.kind === 'skip') return skipIfMet(step, target);
    if (step.kind === 'set') {
      const value = conversation.stash.lookUp(step.path);
      if (value !== undefined) conversation.stash.set(step.name, value);
      else if (!recording)
        throw Disagreement.at(step.line, `the response has nothing at ${step.path} to save as $${step.name}`);
      return;
    }
    if (recording) return;
    counts.checks++;
    if (step.kind === 'compare_analyzers') return compareAnalyzers(step, conversation);
    const differences = assertionDifferences(step, traced, conversation.stash);
    if (differences.length > 0) throw new Disagreement(`the assertion "${step.kind}" does not hold`, differences);
  }
}

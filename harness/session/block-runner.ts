import type { TargetDescription } from '../../reports/result.js';
import type { PageSettings } from '../config/page-settings.js';
import type { Tolerances } from '../match/tolerances.js';
import type { RequestRules } from '../scenarios/scenario.js';
import { catchStatus } from '../snippets/expected-error.js';
import type { BlockItem, PageRequest } from '../snippets/request-block.js';
import type { RequestSyntax } from '../snippets/request-syntax.js';
import type { TestStep } from '../snippets/test-steps.js';
import type { TracedText } from '../snippets/traced-text.js';
import type { Conversation, Exchange } from './conversation.js';
import { type ExchangeRules, enforceRules } from './request-rules.js';
import type { ServerRules } from './server-rules.js';
import { TEST_STEP_RUNNERS, type TestStepRunner, runAssertion } from './test-step-runners.js';

export interface Counts {
  checks: number;
  inferredChecks: number;
  requests: number;
}

export interface BlockContext {
  conversation: Conversation;
  settings: PageSettings;
  target: TargetDescription;
  syntax: RequestSyntax;
  server: ServerRules;
  tolerances?: Tolerances;
  counts: Counts;
  allowRemote?: boolean;
  /** If given, exchanges are put here and nothing is judged. */
  recording?: Exchange[];
  /** Its requests only have to succeed. */
  isFixture?: boolean;
}

/** Runs the requests and YAML steps of one block or fixture. */
export class BlockRunner {
  constructor(readonly context: BlockContext) {}

  async run(items: readonly BlockItem[], rules: RequestRules): Promise<void> {
    const last = items.findLast((item) => item.kind === 'request');
    for (const item of items) {
      if (item.kind === 'steps') for (const step of item.steps) await this.follow(step, item.traced);
      else if (item !== last) await this.send(item, { ...rules, catch: undefined, status: undefined });
      else if (rules.catch === 'param') this.context.server.expectRejection(item, this.context);
      else await this.send(item, rules);
    }
  }

  async send(request: PageRequest, rules: ExchangeRules): Promise<void> {
    const { conversation, counts, recording, isFixture } = this.context;
    counts.requests++;
    const exchange = await conversation.send(request, catchStatus(rules.catch) ?? rules.status);
    const expectsWarnings = rules.warnings.length > 0 || Boolean(rules.warningPatterns?.length);
    const ignoreWarnings = isFixture || (conversation.followsClientRules && !expectsWarnings);
    if (recording) recording.push(exchange);
    else enforceRules(exchange, { ...rules, ignoreWarnings }, this.context);
  }

  private async follow(step: TestStep, traced: TracedText): Promise<void> {
    const run = this.context.server.testSteps[step.kind] ?? TEST_STEP_RUNNERS[step.kind] ?? runAssertion;
    await (run as TestStepRunner<TestStep>)(step, this, traced);
  }
}

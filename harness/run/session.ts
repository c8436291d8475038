import { resolve } from 'node:path';
import type { Outcome } from '../../reports/result.js';
import type { PageSettings } from '../config/page-settings.js';
import { PageError } from '../errors.js';
import { Reader } from '../infer/reader.js';
import { type Step, linesOf } from '../scenarios/scenario.js';
import { parseRequestBlock } from '../snippets/request-block.js';
import { rewriteSnippet } from '../snippets/rewrite.js';
import type { Target } from '../targets/target.js';
import type { Revision } from '../update/revision.js';
import { type BlockContext, BlockRunner } from '../session/block-runner.js';
import { Conversation, type Exchange } from '../session/conversation.js';
import { readFixture, yamlStepItems } from '../session/fixture.js';
import { type Verdict, verdictFor } from '../session/outcome.js';
import { ResponseCheck } from '../session/response-check.js';
import { skipIfMet } from '../profiles/elasticsearch/skip-conditions.js';
import { Skipped } from '../session/verdicts.js';

/** `judge` compares with the page. `record` only keeps the answers, for comparing targets. `revise` says how to mend the page. */
export type SessionMode = 'judge' | 'record' | 'revise';

export interface SessionOutcome extends Outcome {
  exchanges?: Exchange[];
  revisions?: Revision[];
}

/** One scenario on one target: takes its steps in order, and comes to its outcome. */
export class Session {
  private readonly context: BlockContext;
  private readonly check: ResponseCheck;
  private readonly reader: Reader;
  private readonly teardown: Step[] = [];
  private verdict?: Verdict;

  constructor(settings: PageSettings, target: Target, mode: SessionMode) {
    const counts = { checks: 0, inferredChecks: 0, requests: 0 };
    const recording = mode === 'record' ? [] : undefined;
    this.context = { conversation: new Conversation(target), settings, target: target.description, counts, recording };
    this.check = new ResponseCheck(this.context, mode === 'revise' ? [] : undefined);
    this.reader = new Reader(this.context, this.check);
  }

  /** Gives the verdict if the step ends the scenario. */
  async take(step: Step): Promise<Verdict | undefined> {
    if ('phase' in step && step.phase === 'teardown') this.teardown.push(step);
    else this.verdict ??= await this.attempt(step);
    return this.verdict;
  }

  async finish(): Promise<SessionOutcome> {
    const { counts, recording, conversation } = this.context;
    const exchanges = recording?.slice();
    const mayTearDown = !this.verdict || (conversation.latest && !this.verdict.transport && !this.verdict.notRun);
    for (const step of mayTearDown ? this.teardown : []) {
      const verdict = await this.attempt(step);
      this.verdict ??= verdict;
    }
    return {
      status: 'passed',
      ...this.verdict,
      ...counts,
      inferredChecks: counts.inferredChecks || undefined,
      exchanges,
      revisions: this.check.revisions,
    };
  }

  private async attempt(step: Step): Promise<Verdict | undefined> {
    try {
      await this.perform(step);
      return undefined;
    } catch (error) {
      const fixture = step.kind === 'fixture' ? step : undefined;
      return verdictFor(error, { conversation: this.context.conversation, lines: linesOf(step), fixture });
    }
  }

  private async perform(step: Step): Promise<void> {
    const { settings, target } = this.context;
    switch (step.kind) {
      case 'skip':
        throw new Skipped(step.reason);
      case 'skip-if':
        return skipIfMet(step, target);
      case 'needs-xpack':
        if (target.xpack) return;
        throw new Skipped('the page needs X-Pack, which the target lacks');
      case 'broken':
        throw new PageError('page-error', step.line, step.message);
      case 'fixture':
        return this.runFixture(step.file);
      case 'requests': {
        const items = parseRequestBlock(rewriteSnippet(step.snippet, settings.attributes).traced);
        const skipShardFailures = step.rules.skipShardFailures || step.phase === 'setup';
        return new BlockRunner(this.context).run(items, { ...step.rules, skipShardFailures });
      }
      case 'test-steps':
        return new BlockRunner(this.context).run(yamlStepItems(step.lines), { warnings: [] });
      case 'response':
        return this.check.response(step.snippet);
      default:
        return this.reader.take(step);
    }
  }

  /** What a fixture sends and asserts is not the page's, and a documented response is never compared with it. */
  private async runFixture(file: string): Promise<void> {
    const { conversation, settings } = this.context;
    const { latest } = conversation;
    const counts = { checks: 0, inferredChecks: 0, requests: 0 };
    const runner = new BlockRunner({ ...this.context, counts, recording: undefined, isFixture: true });
    await runner.run(readFixture(resolve(settings.root, file)), { warnings: [], skipShardFailures: true });
    if (latest) conversation.remember(latest);
  }
}

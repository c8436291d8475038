import { resolve } from 'node:path';
import type { Outcome, SentRequest } from '../../reports/result.js';
import type { PageSettings } from '../config/page-settings.js';
import { Tolerances } from '../match/tolerances.js';
import type { Profile } from '../profiles/profile.js';
import { type Step, linesOf } from '../scenarios/scenario.js';
import type { BlockContext } from '../session/block-runner.js';
import { Conversation, type Exchange } from '../session/conversation.js';
import { type Verdict, verdictFor } from '../session/outcome.js';
import { ResponseCheck } from '../session/response-check.js';
import { kindOf } from '../steps/registry.js';
import type { StepContext } from '../steps/step-kind.js';
import type { Target } from '../targets/target.js';
import type { Revision } from '../update/revision.js';

/** `judge` compares with the page. `record` only keeps the answers, for comparing targets. `revise` says how to mend the page. */
export type SessionMode = 'judge' | 'record' | 'revise';

export interface SessionOptions {
  mode?: SessionMode;
  /** Send inferred requests that make the server contact another host. */
  allowRemote?: boolean;
}

export interface SessionOutcome extends Outcome {
  exchanges?: Exchange[];
  /** With `exchanges`: the requests on which they can depend. */
  writes?: SentRequest[];
  revisions?: Revision[];
}

/** One scenario on one target: takes its steps in order, and comes to its outcome. */
export class Session {
  private readonly context: StepContext;
  private readonly teardown: Step[] = [];
  private verdict?: Verdict;

  constructor(
    settings: PageSettings,
    target: Target,
    profile: Profile,
    { mode = 'judge', allowRemote }: SessionOptions,
  ) {
    const { tolerate } = target.description;
    const context: BlockContext = {
      conversation: new Conversation(target, profile.server),
      settings,
      target: target.description,
      server: profile.server,
      tolerances: tolerate && new Tolerances(tolerate, profile.tolerances),
      counts: { checks: 0, inferredChecks: 0, requests: 0 },
      allowRemote,
      recording: mode === 'record' ? [] : undefined,
    };
    this.context = { ...context, profile, check: new ResponseCheck(context, mode === 'revise' ? [] : undefined) };
  }

  /** Gives the verdict if the step ends the scenario. */
  async take(step: Step): Promise<Verdict | undefined> {
    if ('phase' in step && step.phase === 'teardown') this.teardown.push(step);
    else this.verdict ??= await this.attempt(step);
    return this.verdict;
  }

  async finish(): Promise<SessionOutcome> {
    const { counts, recording, conversation, tolerances } = this.context;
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
      tolerated: !this.verdict && tolerances?.needed.length ? tolerances.needed : undefined,
      notices: conversation.notices.list.length > 0 ? conversation.notices.list : undefined,
      exchanges,
      writes: recording && conversation.writes,
      revisions: this.context.check.revisions,
    };
  }

  private async attempt(step: Step): Promise<Verdict | undefined> {
    const { conversation, settings } = this.context;
    const earlier = conversation.latest;
    try {
      const perform = (): void | Promise<void> => kindOf(step).perform(step, this.context);
      // Requests that are only repeated have had their say in a scenario of their own.
      await (step.kind === 'earlier-requests' ? this.context.conversation.notices.setAside(perform) : perform());
      return undefined;
    } catch (error) {
      const fixture = step.kind === 'fixture' ? { ...step, path: resolve(settings.root, step.file) } : undefined;
      return verdictFor(error, { conversation, lines: linesOf(step), fixture, earlier });
    }
  }
}

import { resolve } from 'node:path';
import type { Outcome, SentRequest } from '../../reports/result.js';
import type { PageSettings } from '../config/page-settings.js';
import { Reader } from '../infer/reader.js';
import type { Trail } from '../infer/trail.js';
import { Tolerances } from '../match/tolerances.js';
import type { Profile } from '../profiles/profile.js';
import { type HistoryStep, type Step, linesOf } from '../scenarios/scenario.js';
import type { BlockContext } from '../session/block-runner.js';
import { Conversation, type Exchange } from '../session/conversation.js';
import { type Verdict, verdictFor } from '../session/outcome.js';
import { ResponseCheck } from '../session/response-check.js';
import { kindOf } from '../steps/registry.js';
import type { StepContext } from '../steps/step-kind.js';
import type { Target } from '../targets/target.js';
import type { Revision } from '../update/revision.js';
import type { Handover } from './handover.js';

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
  /** With `tellsRepeatable`: it rests on nothing but the page and what that depends on. */
  isRepeatable?: boolean;
}

const OFF_TARGET: readonly Step['kind'][] = ['skip', 'needs-xpack', 'broken'];
/** They change the target in ways that no history repeats. */
const OFF_TRAIL: readonly Step['kind'][] = ['fixture', 'requests', 'test-steps'];

/** After a longer history, an outcome leaves out the requests that lead to it: a page's would grow as its square. */
const MAX_HISTORY_SHOWN = 40;

/** One scenario on one target: takes its steps in order, and comes to its outcome. */
export class Session {
  private readonly context: StepContext;
  private readonly teardown: Step[] = [];
  private verdict?: Verdict;
  private isOnTrail = true;
  private hasLongHistory = false;

  constructor(
    settings: PageSettings,
    target: Target,
    profile: Profile,
    { mode = 'judge', allowRemote }: SessionOptions,
    private readonly handover: Handover,
  ) {
    const { tolerate } = target.description;
    const context: BlockContext = {
      conversation: new Conversation(target, profile.server),
      settings,
      target: target.description,
      syntax: profile.syntax,
      server: profile.server,
      tolerances: tolerate && new Tolerances(tolerate, profile.tolerances),
      counts: { checks: 0, inferredChecks: 0, requests: 0 },
      allowRemote,
      recording: mode === 'record' ? [] : undefined,
    };
    const check = new ResponseCheck(context, mode === 'revise' ? [] : undefined);
    this.context = { ...context, profile, check, reader: new Reader(context, check, profile.inference) };
  }

  /** What has been done on the target, if the page's next scenario can go on from it. */
  get trail(): Trail | undefined {
    if (this.handover.isUntouched) return this.handover.trail;
    const { trail } = this.context.reader;
    return this.isOnTrail && trail?.isWhole ? trail : undefined;
  }

  /** Gives the verdict if the step ends the scenario. */
  async take(step: Step): Promise<Verdict | undefined> {
    if ('phase' in step && step.phase === 'teardown') this.teardown.push(step);
    else this.verdict ??= await this.attempt(step);
    if (step.kind === 'history') this.verdict ??= await this.catchUp(step);
    if (OFF_TRAIL.includes(step.kind)) this.isOnTrail = false;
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
      ...(this.hasLongHistory && { replay: undefined, writes: undefined }),
      revisions: this.context.check.revisions,
    };
  }

  /** Takes those steps of a history that the target has not seen yet. */
  private async catchUp({ steps, length }: HistoryStep): Promise<Verdict | undefined> {
    const trail = this.context.reader.follow();
    this.hasLongHistory = length > MAX_HISTORY_SHOWN;
    for (const step of steps.slice(trail.length, length)) {
      const verdict = await this.attempt(step);
      if (verdict) this.isOnTrail = false;
      if (verdict) return verdict;
      if (step.kind === 'fixture') trail.add(step);
    }
    return undefined;
  }

  private async attempt(step: Step): Promise<Verdict | undefined> {
    const { conversation, settings, reader } = this.context;
    const earlier = conversation.latest;
    try {
      const trail = OFF_TARGET.includes(step.kind) ? undefined : await this.handover.settle(step);
      if (trail) reader.follow(trail);
      await reader.attend(step, () => kindOf(step).perform(step, this.context));
      return undefined;
    } catch (error) {
      const fixture = step.kind === 'fixture' ? { ...step, path: resolve(settings.root, step.file) } : undefined;
      return verdictFor(error, { conversation, lines: linesOf(step), fixture, earlier });
    }
  }
}

import { setImmediate as nextTurn } from 'node:timers/promises';
import type { PageCache } from '../cache/page-cache.js';
import type { ExtractionHooks } from '../extraction/project.js';
import type { ExtractedPage, Scenario } from '../scenarios/scenario.js';
import { verdictFor } from '../session/outcome.js';
import { Stopped } from '../session/verdicts.js';
import type { TargetSpec } from '../targets/target.js';
import { type CucumberRun, type FeatureOptions, outcomeOf } from './cucumber.js';
import type { OpenTarget } from './open-target.js';
import { PageQueue } from './page-queue.js';
import type { RunOptions } from './plan.js';
import type { SessionOutcome } from './session.js';
import { BAILED } from './stop-signal.js';
import { WORTH_A_THREAD, mayUseTwoCores } from './two-cores.js';

export interface ScheduledRun extends CucumberRun {
  /** How many of the outcomes come from the cache. */
  reused: number;
}

type EndsRun = NonNullable<FeatureOptions['endsRun']>;

/** Decides which of a run's scenarios need running, and how soon they can start. */
export class Schedule {
  private early?: Promise<CucumberRun>;

  private constructor(
    private readonly spec: TargetSpec,
    private readonly options: RunOptions,
    private readonly cache?: PageCache,
  ) {}

  static async for(spec: TargetSpec, cwd: string, options: RunOptions): Promise<Schedule> {
    if (!options.cache || spec.kind !== 'engine') return new Schedule(spec, options);
    const { PageCache } = await import('../cache/page-cache.js');
    const cache = PageCache.open({ ...process.env, ...options.env }, cwd, [spec, Boolean(options.allowRemote)]);
    return new Schedule(spec, options, cache);
  }

  /** With these, extraction passes over the pages that have not changed. */
  get hooks(): ExtractionHooks {
    return { read: this.cache?.read };
  }

  /** Like `hooks`, and a large run starts while `extract` is still at work. Every page that it gives must be meant to run. */
  async overlapping<T>(extract: (hooks: ExtractionHooks) => Promise<T>, open: () => Promise<OpenTarget>): Promise<T> {
    const { options } = this;
    const needsAllPages = options.shard || options.changed !== undefined || options.bail;
    if (needsAllPages || !mayUseTwoCores(this.spec, options)) return extract(this.hooks);
    const queue = new PageQueue();
    const failure = new AbortController();
    const onPage = async (page: ExtractedPage): Promise<void> => {
      queue.add(this.withoutKept(page));
      if (queue.total < WORTH_A_THREAD) return;
      if (!this.early) {
        const signal = AbortSignal.any([failure.signal, ...(options.signal ? [options.signal] : [])]);
        this.early = (await open()).runQueue(queue, { ...this.featureOptions(), signal });
        // `run` hears of it.
        this.early.catch(() => undefined);
      }
      await nextTurn();
    };
    try {
      return await extract({ ...this.hooks, onPage });
    } catch (error) {
      failure.abort();
      queue.close();
      await this.early?.catch(() => undefined);
      throw error;
    } finally {
      queue.close();
    }
  }

  /** The outcome of every scenario of the pages, be it kept or new. */
  async run(pages: readonly ExtractedPage[], target: OpenTarget, endsRun?: EndsRun): Promise<ScheduledRun> {
    const scenarios = pages.flatMap((page) => page.scenarios);
    const kept = new Map(scenarios.map((scenario) => [scenario, this.keptOutcome(scenario, endsRun)]));
    const rest = pages.map((page) => this.withoutKept(page, endsRun));
    const isAllKept = scenarios.length > 0 && rest.every((page) => page.scenarios.length === 0);
    const run: CucumberRun = isAllKept
      ? { outcomes: new Map(), leftovers: [] }
      : await (this.early ?? target.run(rest, 'judge', { ...this.featureOptions(), endsRun }));

    const outcomes = new Map<Scenario, SessionOutcome>();
    let { stopped } = run;
    let reused = 0;
    let hasBailed = false;
    for (const scenario of scenarios) {
      const old = kept.get(scenario);
      if (old && hasBailed) {
        stopped ??= BAILED;
        outcomes.set(scenario, { ...verdictFor(new Stopped(BAILED), { lines: [] }), checks: 0, durationMs: 0 });
        continue;
      }
      const { isRepeatable, ...outcome }: SessionOutcome = old ?? outcomeOf(run, scenario);
      outcomes.set(scenario, outcome);
      if (old) reused++;
      if (isRepeatable && !outcome.transport && !outcome.notRun && !outcome.flaky) this.cache?.keep(scenario, outcome);
      hasBailed ||= endsRun?.(scenario, outcome) ?? false;
    }
    this.cache?.save();
    return { ...run, outcomes, stopped, reused };
  }

  private featureOptions(): FeatureOptions {
    return { ...this.options, tellsRepeatable: this.cache && !this.options.onMessage };
  }

  /** Cucumber's message stream needs every scenario to run, and the one that ends a run must stop Cucumber too. */
  private keptOutcome(scenario: Scenario, endsRun?: EndsRun): SessionOutcome | undefined {
    const outcome = this.options.onMessage ? undefined : this.cache?.outcomeOf(scenario);
    return outcome && !endsRun?.(scenario, outcome) ? outcome : undefined;
  }

  private withoutKept(page: ExtractedPage, endsRun?: EndsRun): ExtractedPage {
    return { ...page, scenarios: page.scenarios.filter((scenario) => !this.keptOutcome(scenario, endsRun)) };
  }
}

import { dirname, resolve } from 'node:path';
import { After, AfterAll, Before, World, setDefaultTimeout, setWorldConstructor } from '@cucumber/cucumber';
import type { PageSettings } from '../harness/config/page-settings.js';
import { cucumberStatus, serializeOutcome } from '../harness/run/cucumber-verdict.js';
import { OUTCOME_MEDIA_TYPE, type RunParameters, Station } from '../harness/run/station.js';
import type { RequestRules, Step } from '../harness/scenarios/scenario.js';
import type { Verdict } from '../harness/session/outcome.js';
import { Session } from '../harness/run/session.js';
import type { Rewrite } from '../harness/snippets/rewrite.js';

export type StepResult = Promise<'skipped' | 'pending' | undefined>;

interface Modifiers {
  rewrites: Rewrite[];
  rules: RequestRules;
}

function noModifiers(): Modifiers {
  return { rewrites: [], rules: { warnings: [] } };
}

/** One scenario of a page. It gathers what the steps say of the next block, and hands whole steps to the session. */
export class PageWorld extends World<RunParameters> {
  featureFolder = '.';
  nextBlock = noModifiers();
  private page = '';
  private begun?: Session | Verdict;
  private hasEnded = false;
  private readonly started = performance.now();

  async open(page: string, settings: PageSettings): StepResult {
    this.page = page;
    const root = this.parameters.root ?? resolve(this.featureFolder, settings.root);
    this.begun = await Station.of(this.parameters).begin({ ...settings, root });
    return this.begun instanceof Session ? undefined : this.endWith(this.begun);
  }

  takeModifiers(): Modifiers {
    const modifiers = this.nextBlock;
    this.nextBlock = noModifiers();
    return modifiers;
  }

  async take(step: Step): StepResult {
    if (!(this.begun instanceof Session))
      throw new Error('A feature must start with: Given the page "…" and an empty target');
    const verdict = await this.begun.take(step);
    return verdict && this.endWith(verdict);
  }

  async close(): StepResult {
    if (!this.begun) return undefined;
    const outcome = await Station.of(this.parameters).end(this.begun);
    this.attach(
      serializeOutcome({ ...outcome, durationMs: Math.round(performance.now() - this.started) }),
      OUTCOME_MEDIA_TYPE,
    );
    // Only a teardown can still change the verdict here.
    return this.hasEnded ? undefined : cucumberStatus(this.page, outcome);
  }

  private endWith(verdict: Verdict): Awaited<StepResult> {
    this.hasEnded = true;
    return cucumberStatus(this.page, Station.of(this.parameters).conceal(verdict));
  }
}

setWorldConstructor(PageWorld);
// Each request has a time-out of its own.
setDefaultTimeout(-1);

Before(function (this: PageWorld, { pickle }) {
  this.featureFolder = dirname(pickle.uri);
});

After(function (this: PageWorld) {
  return this.close();
});

AfterAll(function () {
  Station.close(this.parameters as RunParameters);
});

// Ctrl-C reaches every worker. The main process hears it too, and winds them down in order.
if (process.env.CUCUMBER_PARALLEL) process.on('SIGINT', () => undefined);

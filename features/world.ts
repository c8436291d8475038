import { dirname, resolve } from 'node:path';
import { After, AfterAll, Before, World, setDefaultTimeout, setWorldConstructor } from '@cucumber/cucumber';
import type { PageSettings } from '../harness/config/page-settings.js';
import { type FeatureTree, historyOf } from '../harness/gherkin/feature-history.js';
import type { SentenceForm } from '../harness/gherkin/sentences.js';
import { cucumberStatus, serializeOutcome } from '../harness/run/cucumber-verdict.js';
import { ScenarioRun } from '../harness/run/scenario-run.js';
import { OUTCOME_MEDIA_TYPE, type RunParameters, Station } from '../harness/run/station.js';
import type { Step } from '../harness/scenarios/scenario.js';
import type { Verdict } from '../harness/session/outcome.js';
import type { NextBlock } from '../harness/steps/step-kind.js';

export type StepResult = Promise<'skipped' | 'pending' | undefined>;

function unmodified(): NextBlock {
  return { rewrites: [], rules: { warnings: [] } };
}

/** One scenario of a page. It turns sentences into steps, and verdicts into Cucumber's statuses. */
export class PageWorld extends World<RunParameters> {
  featureFolder = '.';
  place: { tree: FeatureTree; scenarioId: string } = { tree: {}, scenarioId: '' };
  private nextBlock = unmodified();
  private page = '';
  private run?: ScenarioRun;
  private hasEnded = false;

  async open(page: string, settings: PageSettings): StepResult {
    this.page = page;
    const root = this.parameters.root ?? resolve(this.featureFolder, settings.root);
    this.run = await ScenarioRun.begin(Station.of(this.parameters), { ...settings, root });
    return this.endWith(this.run.refusal);
  }

  async hear(form: SentenceForm, values: readonly string[]): StepResult {
    const step = form.read(values, this.nextBlock);
    if (!step) return undefined;
    if ('snippet' in step) this.nextBlock = unmodified();
    return this.take(step);
  }

  follow(): StepResult {
    return this.take(historyOf(this.place.tree, this.place.scenarioId));
  }

  async close(): StepResult {
    if (!this.run) return undefined;
    const outcome = await this.run.finish();
    this.attach(serializeOutcome(outcome), OUTCOME_MEDIA_TYPE);
    // Only a teardown can still change the verdict here.
    return this.hasEnded ? undefined : cucumberStatus(this.page, outcome);
  }

  private async take(step: Step): StepResult {
    if (!this.run) throw new Error('A feature must start with: Given the page "…" and an empty target');
    return this.endWith(await this.run.take(step));
  }

  private endWith(verdict: Verdict | undefined): Awaited<StepResult> {
    if (!verdict) return undefined;
    this.hasEnded = true;
    return cucumberStatus(this.page, verdict);
  }
}

setWorldConstructor(PageWorld);
// Each request has a time-out of its own.
setDefaultTimeout(-1);

Before(function (this: PageWorld, { pickle, gherkinDocument }) {
  this.place = { tree: gherkinDocument, scenarioId: pickle.astNodeIds[0] };
  this.featureFolder = dirname(pickle.uri);
});

After(function (this: PageWorld) {
  return this.close();
});

AfterAll(function () {
  const parameters = this.parameters as RunParameters;
  return parameters.staysOpen ? undefined : Station.close(parameters);
});

// Ctrl-C reaches every worker. The main process hears it too, and winds them down in order.
if (process.env.CUCUMBER_PARALLEL) process.on('SIGINT', () => undefined);

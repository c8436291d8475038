import type { TargetDescription } from '../../reports/result.js';
import type { Config } from '../config/config.js';
import { type PageSettings, baseSettings } from '../config/page-settings.js';
import { profileOf } from '../profiles/registry.js';
import type { ExtractedPage, Scenario } from '../scenarios/scenario.js';
import { upkeepFor } from '../targets/configured-reset.js';
import { PageQueue } from './page-queue.js';
import { type LoneOptions, type LoneOutcome, runAlone } from './scenario-run.js';
import type { SessionMode } from './session.js';
import { describeEngine, engineOptions } from '../targets/engine-options.js';
import { inspectTarget } from '../targets/prepare.js';
import type { TargetSpec } from '../targets/target.js';
import { type CucumberRun, type FeatureOptions, runFeatures } from './cucumber.js';
import { WORTH_A_THREAD, mayUseTwoCores, runOnTwoCores } from './two-cores.js';

export interface OpenTarget {
  description: TargetDescription;
  run(pages: readonly ExtractedPage[], mode: SessionMode, options: FeatureOptions): Promise<CucumberRun>;
  /** Starts on a queue that is still being filled, in a second thread. */
  runQueue(queue: PageQueue, options: FeatureOptions): Promise<CucumberRun>;
  /** One scenario, without Cucumber. */
  runAlone(scenario: Scenario, settings: PageSettings, options: LoneOptions): Promise<LoneOutcome>;
}

/** Refuses a server that cannot be used. Nothing is written to it before `run`. */
export async function openTarget(target: TargetSpec, config: Config, allowWipe = false): Promise<OpenTarget> {
  const { root } = config;
  if (target.kind === 'engine') {
    return {
      description: describeEngine(engineOptions(target, baseSettings(config))),
      run(pages, mode, options) {
        const queue = PageQueue.of(pages);
        return queue.total >= WORTH_A_THREAD && mayUseTwoCores(target, options)
          ? runOnTwoCores(queue, { target, mode, root }, options)
          : runFeatures(pages, { target, mode, root }, options);
      },
      runQueue: (queue, options) => runOnTwoCores(queue, { target, mode: 'judge', root }, options),
      runAlone: (scenario, settings, options) => runAlone(scenario, settings, { target }, options),
    };
  }
  const upkeep = upkeepFor(target, profileOf(target).upkeep);
  const { description, occupy } = await inspectTarget(target, upkeep, allowWipe);
  return {
    description,
    run: (pages, mode, options) =>
      occupy((prepared) =>
        runFeatures(pages, { target, prepared, mode, root }, { ...options, workers: target.urls.length }),
      ),
    runQueue: (queue, options) =>
      occupy((prepared) => runOnTwoCores(queue, { target, prepared, mode: 'judge', root }, options)),
    runAlone: (scenario, settings, options) =>
      occupy((prepared) => runAlone(scenario, settings, { target, prepared }, options)),
  };
}

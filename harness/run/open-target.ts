import type { TargetDescription } from '../../reports/result.js';
import type { Config } from '../config/config.js';
import { type PageSettings, baseSettings } from '../config/page-settings.js';
import { profileOf } from '../profiles/registry.js';
import type { ExtractedPage, Scenario } from '../scenarios/scenario.js';
import { upkeepFor } from '../targets/configured-reset.js';
import { type LoneOptions, type LoneOutcome, runAlone } from './scenario-run.js';
import type { SessionMode } from './session.js';
import { EngineTarget, engineOptions } from '../targets/engine-target.js';
import { inspectTarget } from '../targets/prepare.js';
import type { TargetSpec } from '../targets/target.js';
import { type CucumberRun, type FeatureOptions, runFeatures } from './cucumber.js';

export interface OpenTarget {
  description: TargetDescription;
  run(pages: readonly ExtractedPage[], mode: SessionMode, options: FeatureOptions): Promise<CucumberRun>;
  /** One scenario, without Cucumber. */
  runAlone(scenario: Scenario, settings: PageSettings, options: LoneOptions): Promise<LoneOutcome>;
}

/** Refuses a server that cannot be used. Nothing is written to it before `run`. */
export async function openTarget(target: TargetSpec, config: Config, allowWipe = false): Promise<OpenTarget> {
  const { root } = config;
  if (target.kind === 'engine') {
    return {
      description: new EngineTarget(engineOptions(target, baseSettings(config))).description,
      run: (pages, mode, options) => runFeatures(pages, { target, mode, root }, options),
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
    runAlone: (scenario, settings, options) =>
      occupy((prepared) => runAlone(scenario, settings, { target, prepared }, options)),
  };
}

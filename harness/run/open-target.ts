import type { TargetDescription } from '../../reports/result.js';
import type { Config } from '../config/config.js';
import { type PageSettings, baseSettings } from '../config/page-settings.js';
import type { ExtractedPage, Scenario } from '../scenarios/scenario.js';
import { runAlone } from './scenario-run.js';
import type { SessionMode, SessionOutcome } from './session.js';
import { EngineTarget, engineOptions } from '../targets/engine-target.js';
import { inspectTarget } from '../targets/prepare.js';
import type { TargetSpec } from '../targets/target.js';
import { type CucumberOptions, type CucumberRun, runFeatures } from './cucumber.js';

export interface OpenTarget {
  description: TargetDescription;
  run(pages: readonly ExtractedPage[], mode: SessionMode, options: CucumberOptions): Promise<CucumberRun>;
  /** One scenario, without Cucumber. */
  runAlone(scenario: Scenario, settings: PageSettings, signal?: AbortSignal): Promise<SessionOutcome>;
}

/** Refuses a server that cannot be used. Nothing is written to it before `run`. */
export async function openTarget(target: TargetSpec, config: Config, allowWipe = false): Promise<OpenTarget> {
  const { root } = config;
  if (target.kind === 'engine') {
    return {
      description: new EngineTarget(engineOptions(target, baseSettings(config))).description,
      run: (pages, mode, options) => runFeatures(pages, { target, mode, root }, options),
      runAlone: (scenario, settings, signal) => runAlone(scenario, settings, { target }, signal),
    };
  }
  const { empty, ...prepared } = await inspectTarget(target, allowWipe);
  return {
    description: prepared.description,
    async run(pages, mode, options) {
      await empty();
      return runFeatures(pages, { target, prepared, mode, root }, { ...options, workers: target.urls.length });
    },
    async runAlone(scenario, settings, signal) {
      await empty();
      return runAlone(scenario, settings, { target, prepared }, signal);
    },
  };
}

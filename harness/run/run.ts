import { type Result, SCHEMA_VERSION, type ScenarioResult } from '../../reports/result.js';
import { UsageError } from '../errors.js';
import { relativePath } from '../files/paths.js';
import { type ProjectOptions, extractProject, openProject } from '../scenarios/project.js';
import { listingOf } from '../scenarios/scenario.js';
import { type TargetOptions, resolveTarget } from '../targets/target-spec.js';
import type { CucumberOptions } from './cucumber.js';
import { openTarget } from './open-target.js';

export interface RunOptions extends ProjectOptions, TargetOptions, CucumberOptions {
  /** `engine` (the default), `engine:DIALECT`, a URL, or the name of a target in the config. */
  target?: string;
}

export async function run(options: RunOptions = {}): Promise<Result> {
  const started = new Date();
  const project = await openProject(options);
  const spec = resolveTarget(options.target ?? 'engine', project.config, options);
  const pages = await extractProject(project);
  if (pages.length === 0) throw new UsageError('No page was found.');
  const target = await openTarget(spec, project.config, options.allowWipe);
  const { outcomes, stopped } = await target.run(pages, 'judge', options);
  const scenarios = pages
    .flatMap((page) => page.scenarios)
    .map((scenario): ScenarioResult => ({
      ...listingOf(scenario),
      ...(outcomes.get(scenario) ?? {
        status: 'errored',
        checks: 0,
        reason: "Cucumber's worker ended before this scenario did",
      }),
    }));
  return {
    schemaVersion: SCHEMA_VERSION,
    target: target.description,
    root: relativePath(project.cwd, project.config.root),
    startedAt: started.toISOString(),
    durationMs: Date.now() - started.getTime(),
    incomplete: stopped,
    scenarios,
    diagnostics: pages.flatMap((page) => page.diagnostics),
  };
}

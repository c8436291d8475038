import { resolve } from 'node:path';
import type { PageUpdate, Result } from '../../reports/result.js';
import { UsageError } from '../errors.js';
import { withFileColumns } from '../scenarios/file-columns.js';
import { listingOf } from '../scenarios/scenario.js';
import { resolveTarget } from '../targets/target-spec.js';
import { outcomeOf } from './cucumber.js';
import { leftoversOf } from './leftover-notes.js';
import { noticeDiagnostics } from './notice-diagnostics.js';
import { openTarget } from './open-target.js';
import { type RunOptions, planRun, resultOf } from './plan.js';
import { laterReleaseAdvice } from './release-advice.js';

/** Extracts the pages and runs their scenarios. It throws only if nothing could run. */
export async function run(options: RunOptions = {}): Promise<Result> {
  if (options.updateBaseline && options.baseline === undefined)
    throw new UsageError('--update-baseline needs --baseline FILE.');
  let plan = await planRun(options);
  const { config, cwd } = plan.project;
  const spec = resolveTarget(options.target ?? 'engine', config, options);
  const gate =
    options.baseline === undefined
      ? undefined
      : new (await import('../gate/gate.js')).Gate(resolve(cwd, options.baseline), options);
  const updater = options.update && new (await import('./update-pages.js')).PageUpdater(plan, spec);
  const target = await openTarget(spec, config, options.allowWipe);
  let updates: PageUpdate[] | undefined;
  if (updater) {
    updates = await updater.update(target, options);
    plan = { ...(await planRun(options)), started: plan.started };
  }
  const cucumberRun = await target.run(plan.pages, 'judge', options);
  const scenarios = plan.pages
    .flatMap((page) => page.scenarios)
    .map((scenario) => ({ ...listingOf(scenario), ...withFileColumns(outcomeOf(cucumberRun, scenario), scenario) }));
  const result = {
    ...resultOf(plan, options, [spec]),
    target: target.description,
    incomplete: cucumberRun.stopped,
    leftovers: leftoversOf([cucumberRun]),
    updates,
    scenarios,
  };
  result.diagnostics.push(...noticeDiagnostics(scenarios, config.lint?.rules));
  const judged = gate ? gate.apply(result, plan.scope) : result;
  if (cucumberRun.stopped) return judged;
  const advice = await laterReleaseAdvice(plan.pages, judged.scenarios, spec, {
    ...options,
    rules: config.lint?.rules,
  });
  return { ...judged, diagnostics: [...judged.diagnostics, ...advice] };
}

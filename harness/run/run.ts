import type { PageUpdate, Result } from '../../reports/result.js';
import { resolveTarget } from '../targets/target-spec.js';
import { judge, openGate } from './judge.js';
import { openTarget } from './open-target.js';
import { type RunOptions, planRun } from './plan.js';
import { laterReleaseAdvice } from './release-advice.js';

/** Extracts the pages and runs their scenarios. It throws only if nothing could run. */
export async function run(options: RunOptions = {}): Promise<Result> {
  let plan = await planRun(options);
  const { config, cwd } = plan.project;
  const spec = resolveTarget(options.target ?? 'engine', config, options);
  const gate = await openGate(cwd, options);
  const updater = options.update && new (await import('./update-pages.js')).PageUpdater(plan, spec);
  const target = await openTarget(spec, config, options.allowWipe);
  let updates: PageUpdate[] | undefined;
  if (updater) {
    updates = await updater.update(target, options);
    plan = { ...(await planRun(options)), started: plan.started };
  }
  const result = { ...(await judge(plan, { spec, target, gate }, options)), updates };
  const judged = gate ? gate.apply(result, plan.scope) : result;
  if (result.incomplete) return judged;
  const advice = await laterReleaseAdvice(plan.pages, judged.scenarios, spec, {
    ...options,
    rules: config.lint?.rules,
  });
  return { ...judged, diagnostics: [...judged.diagnostics, ...advice] };
}

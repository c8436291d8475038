import type { PageUpdate, Result } from '../../reports/result.js';
import { openProject } from '../extraction/project.js';
import { resolveTarget } from '../targets/target-spec.js';
import { judge, openGate } from './judge.js';
import { type OpenTarget, openTarget } from './open-target.js';
import { type RunOptions, planProject } from './plan.js';
import { laterReleaseAdvice } from './release-advice.js';
import { Schedule } from './schedule.js';

/** Extracts the pages and runs their scenarios. It throws only if nothing could run. */
export async function run(options: RunOptions = {}): Promise<Result> {
  const started = new Date();
  const project = await openProject(options, options.target ?? 'engine');
  const { config, cwd } = project;
  const spec = resolveTarget(options.target ?? 'engine', config, options);
  const gate = await openGate(cwd, options);
  let opening: Promise<OpenTarget> | undefined;
  const open = (): Promise<OpenTarget> => (opening ??= openTarget(spec, config, options.allowWipe));
  let updates: PageUpdate[] | undefined;
  if (options.update) {
    const { PageUpdater } = await import('./update-pages.js');
    const updater = new PageUpdater({ ...(await planProject(project, options)), started }, spec);
    updates = await updater.update(await open(), options);
  }
  const schedule = await Schedule.for(spec, cwd, options);
  const plan = { ...(await schedule.overlapping((hooks) => planProject(project, options, hooks), open)), started };
  const result = { ...(await judge(plan, { spec, target: await open(), gate, schedule }, options)), updates };
  const judged = gate ? gate.apply(result, plan.scope) : result;
  if (result.incomplete) return judged;
  const advice = await laterReleaseAdvice(plan.pages, judged.scenarios, spec, {
    ...options,
    rules: config.lint?.rules,
  });
  return { ...judged, diagnostics: [...judged.diagnostics, ...advice] };
}

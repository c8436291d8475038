import { resolve } from 'node:path';
import { type Result, type ScenarioResult, isFailing, lacksSupport } from '../../reports/result.js';
import { UsageError } from '../errors.js';
import type { Gate } from '../gate/gate.js';
import { profileOf } from '../profiles/registry.js';
import { withFileColumns } from '../scenarios/file-columns.js';
import { type Scenario, listingOf } from '../scenarios/scenario.js';
import type { TargetSpec } from '../targets/target.js';
import { outcomeOf } from './cucumber.js';
import { leftoversOf } from './leftover-notes.js';
import { noticeDiagnostics } from './notice-diagnostics.js';
import type { OpenTarget } from './open-target.js';
import { type Plan, type RunOptions, resultOf } from './plan.js';
import type { Schedule } from './schedule.js';
import type { SessionOutcome } from './session.js';

/** Reads the baseline at once, so that a bad one stops a run before it starts. */
export async function openGate(cwd: string, options: RunOptions): Promise<Gate | undefined> {
  if (options.updateBaseline && options.bail)
    throw new UsageError('--update-baseline needs the whole run, so it does not go with --bail.');
  if (options.baseline !== undefined)
    return new (await import('../gate/gate.js')).Gate(resolve(cwd, options.baseline), options);
  if (options.updateBaseline) throw new UsageError('--update-baseline needs --baseline FILE.');
  return undefined;
}

function scenarioResult(scenario: Scenario, outcome: SessionOutcome): ScenarioResult {
  return { ...listingOf(scenario), ...withFileColumns(outcome, scenario) };
}

/** The APIs of the config's `apiSpec` that no scenario with a verdict calls. */
export function unexercisedApisOf({ pages, project }: Plan, results: readonly ScenarioResult[]): string[] | undefined {
  const skipped = new Set(results.filter(({ status }) => status === 'skipped').map(({ id }) => id));
  const ran = pages.map((page) => ({ ...page, scenarios: page.scenarios.filter(({ id }) => !skipped.has(id)) }));
  return profileOf(project).pages.unexercisedApis?.(ran);
}

/** Runs a plan's scenarios against what their pages say. The gate is only asked where `--bail` should stop. */
export async function judge(
  plan: Plan,
  { spec, target, gate, schedule }: { spec: TargetSpec; target: OpenTarget; gate?: Gate; schedule: Schedule },
  options: RunOptions,
): Promise<Result> {
  const isNews = options.bail && gate?.newsTest(plan.scope);
  const endsRun = (scenario: Scenario, outcome: SessionOutcome): boolean =>
    (isFailing(outcome) || lacksSupport(outcome, options.strict)) &&
    (!isNews || isNews(scenarioResult(scenario, outcome)));
  const run = await schedule.run(plan.pages, target, options.bail ? endsRun : undefined);
  const scenarios = plan.pages
    .flatMap((page) => page.scenarios)
    .map((scenario) => scenarioResult(scenario, outcomeOf(run, scenario)));
  const result = {
    ...resultOf(plan, options, [spec]),
    target: target.description,
    incomplete: run.stopped,
    reused: run.reused || undefined,
    leftovers: leftoversOf([run]),
    unexercisedApis: unexercisedApisOf(plan, scenarios),
    scenarios,
  };
  result.diagnostics.push(...noticeDiagnostics(scenarios, plan.project.config.lint?.rules));
  return result;
}

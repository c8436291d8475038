import type { Result, ScenarioResult } from '../../reports/result.js';
import { count } from '../../reports/text.js';
import { UsageError } from '../errors.js';
import { type ProjectOptions, extractProject, openProject } from '../extraction/project.js';
import { withFileColumns } from '../scenarios/file-columns.js';
import { listingOf } from '../scenarios/scenario.js';
import { suggestion } from '../suggestion.js';
import { type TargetOptions, resolveTarget } from '../targets/target-spec.js';
import { openTarget } from './open-target.js';
import type { RunOptions } from './plan.js';

export type ScenarioOptions = Omit<ProjectOptions, 'paths'> &
  TargetOptions &
  Pick<RunOptions, 'target' | 'signal' | 'allowRemote'>;

// A file's name may have a `#` too, and the part of an id after the file has none.
const ID = /^(.+)#[^#]+$/s;

/**
 * Runs one scenario in this process, without Cucumber, to the outcome that `run` would give it. `scenario` is its id,
 * or `page:line`, or a page that has no other.
 */
export async function runScenario(
  scenario: string,
  options: ScenarioOptions = {},
): Promise<ScenarioResult & Pick<Result, 'leftovers'>> {
  const pageOfId = /:\d+$/.test(scenario) ? undefined : ID.exec(scenario)?.[1];
  const project = await openProject({ ...options, paths: [pageOfId ?? scenario] }, options.target ?? 'engine');
  const spec = resolveTarget(options.target ?? 'engine', project.config, options);
  const pages = await extractProject(project);
  const all = pages.flatMap((page) => page.scenarios.map((own) => ({ page, own })));
  const fragment = scenario.slice(pageOfId?.length);
  const named = pageOfId === undefined ? all : all.filter(({ page, own }) => own.id === page.file + fragment);
  if (named.length !== 1) {
    const ids = all.map(({ own }) => own.id);
    const advice = ids.length > 0 ? ` ${suggestion(scenario, ids)}` : '';
    throw new UsageError(`"${scenario}" names ${count(named.length, 'scenario')}, and must name one.${advice}`);
  }
  const [{ page, own }] = named;
  const target = await openTarget(spec, project.config, options.allowWipe);
  const outcome = await target.runAlone(own, page.settings, options);
  return { ...listingOf(own), ...withFileColumns(outcome, own) };
}

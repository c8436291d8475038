import { resolve } from 'node:path';
import type { Outcome, Result } from '../../reports/result.js';
import { featureName } from '../../reports/scorecard/scorecard.js';
import { UsageError } from '../errors.js';
import { type Project, openProject } from '../extraction/project.js';
import { profileOf } from '../profiles/registry.js';
import { outcomeOf } from '../run/cucumber.js';
import { judge, openGate } from '../run/judge.js';
import { openTarget } from '../run/open-target.js';
import { type RunOptions, planOf } from '../run/plan.js';
import { Schedule } from '../run/schedule.js';
import type { Scenario } from '../scenarios/scenario.js';
import { HttpClient } from '../targets/http-client.js';
import { resolveTarget } from '../targets/target-spec.js';
import type { TargetSpec } from '../targets/target.js';
import { markBlocked } from './prerequisites.js';
import {
  isItself,
  isUnconfirmed,
  modulesOn,
  releaseNamed,
  releaseOfEngine,
  releaseReportedBy,
} from './release-choice.js';
import { readSuite, selectFeatures, suiteConfig, withScenarios } from './suite.js';

export interface VerifyOptions extends Omit<
  RunOptions,
  'paths' | 'infer' | 'changed' | 'update' | 'dryRun' | 'allowRemote'
> {
  /** The release to hold the target to, such as `elasticsearch-8`. The one that it reports, unless given. */
  as?: string;
  /** Areas and features. All, unless given. */
  only?: string[];
}

async function moduleGapsOf(spec: TargetSpec): Promise<(module: string) => boolean> {
  const { moduleGaps } = profileOf(spec);
  if (spec.kind !== 'http' || !moduleGaps) return () => false;
  const client = new HttpClient(spec.urls[0], spec);
  return moduleGaps(client)
    .catch(() => (): boolean => false)
    .finally(() => client.close());
}

/** Runs the bundled compatibility suite on a target. The result has a `suite`, so its reports are scorecards. */
export async function verify(options: VerifyOptions = {}): Promise<Result> {
  const started = new Date();
  const asked = options.as === undefined ? undefined : releaseNamed(options.as);
  const { config: own, cwd } = await openProject({ config: options.config, cwd: options.cwd });
  const spec = resolveTarget(options.target ?? 'engine', own, options);
  if (profileOf(spec) !== profileOf({}))
    throw new UsageError('The suite is of the Elasticsearch API, and this target has another "profile".');
  const gate = await openGate(cwd, options);
  const known = asked ?? (spec.kind === 'engine' ? releaseOfEngine(spec, own) : undefined);
  const target = await openTarget(spec, suiteConfig(known), options.allowWipe);
  const release = known ?? releaseReportedBy(target.description);

  const config = suiteConfig(release, own.apiSpec && resolve(own.root, own.apiSpec));
  const project: Project = { cwd, config, places: [], infer: false, profile: 'elasticsearch' };
  // Held to another release, a server that lacks something differs, whatever its modules.
  const lacks = isItself(target.description, release) ? await moduleGapsOf(spec) : (): boolean => false;
  const lackedModule = ({ modules }: Scenario): string | undefined => modulesOn(release, modules).find(lacks);
  const schedule = await Schedule.for(spec, cwd, options);
  const suite = withScenarios(await readSuite(project, schedule.hooks), (scenario) => {
    const module = lackedModule(scenario);
    return module
      ? { ...scenario, steps: [{ kind: 'skip', reason: `the server lacks the module ${module}` }] }
      : scenario;
  });
  const plan = { ...planOf(project, selectFeatures(suite, options.only ?? []), options), started };
  const result = await judge(plan, { spec, target, gate, schedule }, options);

  const scenarios = await markBlocked(result.scenarios, suite, async (witnesses) => {
    const pages = withScenarios(suite, (scenario) => witnesses.has(scenario) && scenario);
    const run = await target.run(pages, 'judge', { signal: options.signal });
    return new Map<string, Outcome>([...witnesses].map((witness) => [witness.id, outcomeOf(run, witness)]));
  });
  const byId = new Map(suite.flatMap((page) => page.scenarios).map((scenario) => [scenario.id, scenario]));
  const verified: Result = {
    ...result,
    rootInRepository: undefined,
    // What the suite's own pages are warned of is no news to its user.
    diagnostics: result.diagnostics.filter(({ severity }) => severity === 'error'),
    durationMs: Date.now() - started.getTime(),
    suite: {
      release: release.name,
      features: [...new Set([...byId.values()].map(featureName))],
      isPartial: options.only?.length ? true : undefined,
    },
    scenarios: scenarios.map((scenario) => {
      const source = byId.get(scenario.id);
      return {
        ...scenario,
        unconfirmed: isUnconfirmed(release, source?.modules) || undefined,
        lacksModule: source && lackedModule(source),
      };
    }),
  };
  return gate ? gate.apply(verified, plan.scope) : verified;
}

import { resolve } from 'node:path';
import { type RanOn, type Result, SCHEMA_VERSION } from '../../reports/result.js';
import { UsageError } from '../errors.js';
import { isInside, relativePath } from '../files/paths.js';
import { pathInRepository } from '../files/repository.js';
import type { Scope } from '../gate/gate.js';
import {
  type ExtractionHooks,
  type Project,
  type ProjectOptions,
  extractProject,
  openProject,
} from '../extraction/project.js';
import { unmatchedGlobs } from '../extraction/unmatched-globs.js';
import type { ExtractedPage } from '../scenarios/scenario.js';
import type { TargetOptions } from '../targets/target-spec.js';
import type { TargetSpec } from '../targets/target.js';
import { ChangedFiles } from './changed-files.js';
import type { CucumberOptions } from './cucumber.js';
import { describeInputs } from './ran-on.js';
import { unmodelledReleases } from './release-advice.js';

export interface Shard {
  /** From 1. */
  index: number;
  total: number;
}

export interface RunOptions extends ProjectOptions, TargetOptions, CucumberOptions {
  /** `engine` (the default), `engine:DIALECT`, a URL, or the name of a target in the config. */
  target?: string;
  /** Fail on what is unsupported, and on baseline entries that are out of date. */
  strict?: boolean;
  baseline?: string;
  updateBaseline?: boolean;
  /** Stop at the first failure that the baseline does not expect. */
  bail?: boolean;
  /** Reuse the bundled engine's outcomes for unchanged pages, and keep the new ones. The command line sets it. */
  cache?: boolean;
  shard?: Shard;
  /** A git ref. Only the pages that changed since then run, and those whose fixtures or includes did. */
  changed?: string;
  /** Rewrite wrong documented values from the target's answers. */
  update?: boolean;
  /** With `update`: write nothing. */
  dryRun?: boolean;
}

/** What a run is to run. */
export interface Plan {
  project: Project;
  pages: ExtractedPage[];
  started: Date;
  scope: Scope;
  /** For a shard. */
  ranOn?: RanOn;
}

function dependsOn({ file, dependencies }: ExtractedPage, changed: ChangedFiles): boolean {
  return (
    changed.has(file) ||
    dependencies.some(({ path, kind }) => (kind === 'file' ? changed.has(path) : changed.hasAnyIn(path)))
  );
}

/** Deals the scenarios out in turn, so that shards differ by one at most and each gets some of every chapter. */
function takeShard(pages: readonly ExtractedPage[], { index, total }: Shard): ExtractedPage[] {
  let position = 0;
  return pages.map((page) => ({ ...page, scenarios: page.scenarios.filter(() => position++ % total === index - 1) }));
}

function noScenario(pages: readonly ExtractedPage[]): UsageError {
  if (pages.length === 0)
    return new UsageError('No page was found. Name a page or a folder, or check "pages" in docproof.yaml.');
  const where = pages.length === 1 ? pages[0].file : `${pages.length} pages`;
  return new UsageError(
    `No scenario was found in ${where}. Mark a request with [source,console] or // CONSOLE, or pass --infer.`,
  );
}

export function requireScenarios(pages: readonly ExtractedPage[]): void {
  const hasContent = (page: ExtractedPage): boolean =>
    page.scenarios.length > 0 || page.diagnostics.some(({ severity }) => severity === 'error');
  if (!pages.some(hasContent)) throw noScenario(pages);
}

export async function planRun(options: RunOptions): Promise<Plan> {
  const started = new Date();
  return { ...(await planProject(await openProject(options, options.target ?? 'engine'), options)), started };
}

export async function planProject(
  project: Project,
  options: RunOptions,
  hooks?: ExtractionHooks,
): Promise<Omit<Plan, 'started'>> {
  const { config } = project;
  const changedSince = options.changed === undefined ? undefined : new ChangedFiles(config.root, options.changed);
  const changed = config.path && changedSince?.has(relativePath(config.root, config.path)) ? undefined : changedSince;
  const all = await extractProject(project, hooks);
  requireScenarios(all);
  return planOf(project, all, options, changed);
}

export function planOf(
  project: Project,
  all: ExtractedPage[],
  options: RunOptions,
  changed?: ChangedFiles,
): Omit<Plan, 'started'> {
  const { config, places } = project;
  const affected = changed ? all.filter((page) => dependsOn(page, changed)) : all;
  const affectedFiles = new Set(affected.map(({ file }) => file));
  const notInferred = new Set(all.filter((page) => !page.settings.infer).map(({ file }) => file));
  const covers = (file: string): boolean =>
    (places.length === 0 ||
      places.some(({ path, line }) => line === undefined && isInside(path, resolve(config.root, file)))) &&
    (!changed || affectedFiles.has(file) || changed.has(file));
  // Shards that update one baseline in turn each find it changed.
  const baseline = options.updateBaseline ? undefined : options.baseline;
  return {
    project,
    pages: options.shard ? takeShard(affected, options.shard) : affected,
    scope: {
      listed: all.flatMap((page) => page.listed ?? page.scenarios),
      covers,
      infers: (file) => !notInferred.has(file),
    },
    ranOn: options.shard && describeInputs(affected, baseline && resolve(project.cwd, baseline)),
  };
}

function targetArgument(spec: TargetSpec): string {
  if (spec.kind === 'http') return spec.name;
  return spec.dialect ? `engine:${spec.dialect}` : 'engine';
}

/** The part of a result that does not depend on the outcomes. */
export function resultOf(
  { project, pages, started, ranOn }: Plan,
  options: Omit<RunOptions, 'target'>,
  targets: readonly TargetSpec[],
): Result {
  const names = targets.map(targetArgument);
  return {
    schemaVersion: SCHEMA_VERSION,
    target: undefined,
    root: relativePath(project.cwd, project.config.root),
    rootInRepository: pathInRepository(project.config.root),
    rerunOptions: [
      ...(options.config === undefined
        ? []
        : ['--config', relativePath(project.cwd, resolve(project.cwd, options.config))]),
      ...(names.join() === 'engine' ? [] : names.flatMap((name) => ['--target', name])),
      ...(options.infer ? ['--infer'] : []),
    ],
    startedAt: started.toISOString(),
    durationMs: Date.now() - started.getTime(),
    shard: options.shard,
    ranOn,
    strict: options.strict,
    scenarios: [],
    diagnostics: [
      ...unmatchedGlobs(project),
      ...unmodelledReleases(pages, targets, project.config.lint?.rules),
      ...pages.flatMap((page) => page.diagnostics),
    ],
  };
}

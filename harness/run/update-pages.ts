import { isDeepStrictEqual } from 'node:util';
import { identityOf } from '../../engine/light.js';
import type { PageUpdate } from '../../reports/result.js';
import type { PageSettings } from '../config/page-settings.js';
import { extractPage } from '../extraction/extract-page.js';
import { filesOnDisk } from '../files/file-source.js';
import { type ExtractedPage, type Scenario, linesOf } from '../scenarios/scenario.js';
import { engineOptions } from '../targets/engine-options.js';
import type { EngineSpec, TargetSpec } from '../targets/target.js';
import { PageFile } from '../update/page-file.js';
import { type Revision, refusalAt } from '../update/revision.js';
import { type CucumberRun, outcomeOf } from './cucumber.js';
import type { OpenTarget } from './open-target.js';
import type { Plan, RunOptions } from './plan.js';

const UNSTEADY = "the target's answer differs from run to run, so cover what varies with a substitution";

function revisionsOf(run: CucumberRun, { scenarios }: ExtractedPage): Revision[] {
  return scenarios.flatMap((scenario) => outcomeOf(run, scenario).revisions ?? []);
}

function blocksOf(scenarios: readonly Scenario[]): Set<number | undefined> {
  return new Set(scenarios.flatMap(({ steps }) => steps.map((step) => linesOf(step)[0]?.line)));
}

/** One for each block. What two runs, or two scenarios with one setup, would mend differently has no one right value. */
export function steadyRevisions(
  first: readonly Revision[],
  second: readonly Revision[],
  passed: readonly Scenario[],
): Revision[] {
  const byLine = new Map(first.map((revision) => [revision.line, revision]));
  const again = new Set(second.map(({ line }) => line));
  const differing = [...first, ...second].filter((other) => !isDeepStrictEqual(other, byLine.get(other.line)));
  const unsteady = new Set([...differing.map(({ line }) => line), ...blocksOf(passed)]);
  return [...byLine].map(([line, revision]) =>
    again.has(line) && !unsteady.has(line) ? revision : refusalAt(line, UNSTEADY),
  );
}

export function doubtAboutEngine(spec: EngineSpec, settings: PageSettings): string | undefined {
  const { isNewerThanModelled, version } = identityOf(engineOptions(spec, settings));
  return isNewerThanModelled
    ? `the bundled engine models no release as late as ${version}, so the page may be right. Update it with --target and a real server`
    : undefined;
}

/** Mends pages from a target's answers. It is made before the target is opened, to notice any edit from then on. */
export class PageUpdater {
  private readonly files: PageFile[];

  constructor(
    private readonly plan: Plan,
    private readonly spec: TargetSpec,
  ) {
    const known = new Map<string, Buffer | undefined>();
    this.files = plan.pages.filter(({ scenarios }) => scenarios.length > 0).map((page) => new PageFile(page, known));
  }

  /** Only what a run accuses is mended, and only where the target says the same twice more. */
  async update(target: OpenTarget, { signal, workers, dryRun }: RunOptions): Promise<PageUpdate[]> {
    const judged = await target.run(this.plan.pages, 'judge', { signal, workers });
    const having = (status: string, { scenarios }: ExtractedPage): Scenario[] =>
      scenarios.filter((scenario) => outcomeOf(judged, scenario).status === status);
    const wrong = this.files
      .map((file) => ({ file, page: { ...file.page, scenarios: having('failed', file.page) } }))
      .filter(({ page }) => page.scenarios.length > 0);
    if (judged.stopped || wrong.length === 0) return [];
    const pages = wrong.map(({ page }) => page);
    const first = await target.run(pages, 'revise', { signal, workers });
    const second = first.stopped ? first : await target.run(pages, 'revise', { signal, workers });

    const updates: PageUpdate[] = [];
    for (const { file, page } of wrong) {
      if (second.stopped || signal?.aborted) break;
      const steady = steadyRevisions(revisionsOf(first, page), revisionsOf(second, page), having('passed', file.page));
      if (steady.length === 0) continue;
      const doubt = this.spec.kind === 'engine' && doubtAboutEngine(this.spec, page.settings);
      const revisions = doubt ? steady.map(({ line }) => refusalAt(line, doubt)) : steady;
      updates.push(await file.update(revisions, (text) => this.extract(page, text), !dryRun));
    }
    return updates;
  }

  private extract({ file, settings }: ExtractedPage, text: string): Promise<ExtractedPage> {
    const rules = this.plan.project.config.lint?.rules;
    return extractPage({ file, text, settings, files: filesOnDisk(settings.root), rules });
  }
}

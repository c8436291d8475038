import { resolve } from 'node:path';
import { type Diagnostic, type PageCoverage, type Result, byPlace } from '../../reports/result.js';
import { blockCount, totalCoverage } from '../../reports/summary.js';
import { percent } from '../../reports/text.js';
import { UsageError } from '../errors.js';
import { relativePath } from '../files/paths.js';
import { profileOf } from '../profiles/registry.js';
import { extractionOf } from './extract.js';
import { type Project, type ProjectOptions, extractProject, openProject } from './project.js';
import type { ExtractedPage, Step } from '../scenarios/scenario.js';
import { readFixture } from '../session/fixture.js';
import { Findings } from '../diagnostics/findings.js';

export interface LintOptions extends ProjectOptions {
  /** The least share of request blocks, in percent, that must run. */
  minTested?: number;
  /** The least share that must have a checked response. */
  minVerified?: number;
}

/** A page's scenarios share one history. */
function stepsOfPage({ scenarios }: ExtractedPage): Step[] {
  const own = scenarios.flatMap(({ steps }) => steps);
  return [...own, ...(own.find((step) => step.kind === 'history')?.steps ?? [])];
}

/** A run finds these only in the scenarios that get as far as the fixture. */
function fixtureDiagnostics(pages: readonly ExtractedPage[], project: Project): Diagnostic[] {
  const steps = pages.flatMap((page) => stepsOfPage(page));
  return [...new Set(steps.flatMap((step) => (step.kind === 'fixture' ? step.file : [])))].flatMap((file) => {
    const findings = new Findings(file);
    try {
      readFixture(resolve(project.config.root, file), profileOf(project).syntax);
    } catch (error) {
      findings.record(error);
    }
    return findings.list();
  });
}

/** A glob that matches nothing stands for at least one example that is not tested. */
function globCoverage(diagnostics: readonly Diagnostic[]): PageCoverage[] {
  const unmatched = diagnostics.filter(({ code }) => code === 'unmatched-pages');
  return unmatched
    .slice(0, 1)
    .map(({ file }) => ({ file, verified: 0, onlyRan: 0, skipped: 0, unmarked: unmatched.length }));
}

function thresholdDiagnostics(
  coverage: readonly PageCoverage[],
  { config }: Project,
  options: LintOptions,
): Diagnostic[] {
  const total = totalCoverage(coverage);
  const blocks = blockCount(total);
  const findings = new Findings(
    config.path ? relativePath(config.root, config.path) : (coverage[0]?.file ?? '.'),
    config.lint?.rules,
  );
  const thresholds: [string, number, number | undefined][] = [
    ['run', total.verified + total.onlyRan, options.minTested ?? config.lint?.minTested],
    ['have a checked response', total.verified, options.minVerified ?? config.lint?.minVerified],
  ];
  for (const [words, amount, least = 0] of thresholds) {
    if (amount * 100 >= least * blocks) continue;
    findings.add(
      'low-coverage',
      1,
      `${percent(amount, blocks)} of the request blocks ${words} (${amount} of ${blocks}), and the threshold is ${least}%.`,
    );
  }
  return findings.list();
}

/** The pages' diagnostics and coverage. It needs no target. */
export async function lint(options: LintOptions = {}): Promise<Result> {
  const project = await openProject(options);
  const pages = await extractProject(project);
  if (pages.length === 0)
    throw new UsageError('No page was found. Name a page or a folder, or check "pages" in docproof.yaml.');
  const extraction = extractionOf(project, pages);
  const coverage = [...globCoverage(extraction.diagnostics), ...pages.flatMap((page) => page.coverage ?? [])].filter(
    (page) => blockCount(page) > 0,
  );
  const diagnostics = [...extraction.diagnostics, ...fixtureDiagnostics(pages, project)].sort(byPlace);
  return {
    ...extraction,
    scenarios: [],
    diagnostics: [...diagnostics, ...thresholdDiagnostics(coverage, project, options)],
    coverage,
  };
}

import { type Result, SCHEMA_VERSION, type ScenarioListing } from '../../reports/result.js';
import { relativePath } from '../files/paths.js';
import { type Project, type ProjectOptions, extractProject, openProject } from './project.js';
import { type ExtractedPage, type Scenario, listingOf } from '../scenarios/scenario.js';
import { unmatchedGlobs } from './unmatched-globs.js';

export interface ListedScenario extends ScenarioListing {
  /** How many documented responses and claims it has. */
  responses: number;
  /** The page's own reason for not running it. */
  skip?: string;
  needsXPack: boolean;
}

/** A result without a target and outcomes. */
export interface Extraction extends Pick<Result, 'schemaVersion' | 'root' | 'diagnostics'> {
  scenarios: ListedScenario[];
}

function listed(scenario: Scenario): ListedScenario {
  const { steps } = scenario;
  return {
    ...listingOf(scenario),
    responses: steps.filter(({ kind }) => kind.endsWith('response') || kind === 'term-list').length,
    skip: steps.find((step) => step.kind === 'skip')?.reason,
    needsXPack: steps.some(({ kind }) => kind === 'needs-xpack'),
  };
}

export function extractionOf(project: Project, pages: readonly ExtractedPage[]): Extraction {
  const { cwd, config } = project;
  return {
    schemaVersion: SCHEMA_VERSION,
    root: relativePath(cwd, config.root),
    scenarios: pages.flatMap((page) => page.scenarios.map(listed)),
    diagnostics: [...unmatchedGlobs(project), ...pages.flatMap((page) => page.diagnostics)],
  };
}

/** Lists the scenarios of pages, and what is wrong with the pages, without running anything. */
export async function extract(options: ProjectOptions = {}): Promise<Extraction> {
  const project = await openProject(options);
  return extractionOf(project, await extractProject(project));
}

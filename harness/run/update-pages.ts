import { isDeepStrictEqual } from 'node:util';
import type { PageUpdate } from '../../reports/result.js';
import { type CucumberRun, outcomeOf } from './cucumber.js';
import type { OpenTarget } from './open-target.js';
import type { RunOptions } from './plan.js';
import type { ExtractedPage, Scenario } from '../scenarios/scenario.js';
import { applyRevisions } from '../update/page-file.js';
import type { Revision } from '../update/revision.js';

function revisionsOf(run: CucumberRun, scenario: Scenario): Revision[] {
  return outcomeOf(run, scenario).revisions ?? [];
}

/** One for each block. What two runs, or two scenarios with one setup, would mend differently has no one right value. */
function steadyRevisions({ scenarios }: ExtractedPage, runs: readonly CucumberRun[]): Revision[] {
  const [first, second] = runs.map((run) => scenarios.flatMap((scenario) => revisionsOf(run, scenario)));
  return [...new Map(first.map((revision) => [revision.line, revision])).values()].map((revision) => {
    const { line } = revision;
    const others = [...first, ...second].filter((other) => other.line === line);
    if (second.some((other) => other.line === line) && others.every((other) => isDeepStrictEqual(other, revision)))
      return revision;
    return {
      line,
      changes: [],
      leftAlone: [
        { line, reason: "the target's answer differs from run to run, so cover what varies with a substitution" },
      ],
    };
  });
}

/** Asks the target twice how the pages' responses should read, and rewrites them where it says the same both times. */
export async function updatePages(
  pages: readonly ExtractedPage[],
  target: OpenTarget,
  { signal, workers, dryRun }: RunOptions,
): Promise<PageUpdate[]> {
  const first = await target.run(pages, 'revise', { signal, workers });
  const wrong = pages
    .map((page) => ({
      ...page,
      scenarios: page.scenarios.filter((scenario) => revisionsOf(first, scenario).length > 0),
    }))
    .filter(({ scenarios }) => scenarios.length > 0);
  if (first.stopped || wrong.length === 0) return [];
  const second = await target.run(wrong, 'revise', { signal, workers });
  return second.stopped
    ? []
    : wrong.map((page) => applyRevisions(page, steadyRevisions(page, [first, second]), !dryRun));
}

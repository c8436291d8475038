import picomatch from 'picomatch';
import { areaOf, featureName } from '../../reports/scorecard/scorecard.js';
import type { Config } from '../config/config.js';
import type { Release } from '../config/releases.js';
import { UsageError } from '../errors.js';
import { type ExtractionHooks, type Project, extractProject } from '../extraction/project.js';
import { PACKAGE_FOLDER } from '../package-version.js';
import { FOR_OTHER_RELEASES } from '../scenarios/marked-scenarios.js';
import type { ExtractedPage, Scenario } from '../scenarios/scenario.js';
import { suggestion } from '../suggestion.js';

/** The config of the bundled pages. Of the user's own, only the targets and the API descriptions count. */
export function suiteConfig(release?: Release, apiSpec?: string): Config {
  return {
    root: PACKAGE_FOLDER.replace(/[\\/]$/, ''),
    pages: ['specs/**/*.adoc'],
    dialect: release?.dialect,
    engine: { version: release?.version },
    apiSpec,
  };
}

export function withScenarios(
  pages: readonly ExtractedPage[],
  change: (scenario: Scenario) => Scenario | false,
): ExtractedPage[] {
  return pages.map((page) => ({
    ...page,
    listed: page.listed ?? page.scenarios,
    scenarios: page.scenarios.flatMap((scenario) => change(scenario) || []),
  }));
}

function isForRelease({ steps: [first] }: Scenario): boolean {
  return first?.kind !== 'skip' || first.reason !== FOR_OTHER_RELEASES;
}

/** The release's scenarios. */
export async function readSuite(project: Project, hooks?: ExtractionHooks): Promise<ExtractedPage[]> {
  return withScenarios(await extractProject(project, hooks), (scenario) => isForRelease(scenario) && scenario);
}

/** `--only` takes an area, a feature with its area or without, or a pattern for either. */
export function selectFeatures(pages: readonly ExtractedPage[], only: readonly string[]): ExtractedPage[] {
  const wordsOf = (scenario: Scenario): string[] => {
    const feature = featureName(scenario);
    return [feature, areaOf(feature), feature.slice(areaOf(feature).length + 1)];
  };
  const known = new Set(pages.flatMap(({ scenarios }) => scenarios.flatMap(wordsOf)));
  const wanted = new Set<string>();
  for (const pattern of only.flatMap((list) => list.split(',')).filter(Boolean)) {
    const found = [...known].filter((word) => word === pattern || picomatch.isMatch(word, pattern));
    if (found.length === 0)
      throw new UsageError(
        `--only ${pattern}: this release has no such area or feature. ${suggestion(pattern, known)}`,
      );
    for (const word of found) wanted.add(word);
  }
  return withScenarios(
    pages,
    (scenario) => (wanted.size === 0 || wordsOf(scenario).some((word) => wanted.has(word))) && scenario,
  );
}

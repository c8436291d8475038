import { type DialectName, identityOf } from '../../engine/light.js';
import type { Diagnostic, ScenarioResult } from '../../reports/result.js';
import type { PageSettings } from '../config/page-settings.js';
import { Findings, type SeverityRules } from '../diagnostics/findings.js';
import type { ExtractedPage } from '../scenarios/scenario.js';
import type { Scenario } from '../scenarios/scenario.js';
import { engineOptions } from '../targets/engine-options.js';
import type { EngineSpec, TargetSpec } from '../targets/target.js';
import { type LoneOptions, runAlone } from './scenario-run.js';

const LATER_RELEASES: readonly { name: string; dialect: DialectName; version?: string }[] = [
  { name: 'Elasticsearch 8', dialect: '8' },
  { name: 'Elasticsearch 9', dialect: '9' },
  { name: 'Elasticsearch 7.17', dialect: '7', version: '7.17.0' },
  { name: 'OpenSearch 3', dialect: 'opensearch-3' },
  { name: 'OpenSearch 2', dialect: 'opensearch-2' },
];

/** One key mends them all, so a few examples are enough, and a large red run stays quick. */
const MOST_SCENARIOS_TRIED = 12;

export function unmodelledReleaseWarning(version: string): string {
  return `Version ${version} is later than any release that the engine models. It answers as the last one that it knows, and what it does not know is unsupported.`;
}

/** One warning for each version that the engine is asked to be and does not model, at the first page that asks. */
export function unmodelledReleases(
  pages: readonly ExtractedPage[],
  targets: readonly TargetSpec[],
  rules?: SeverityRules,
): Diagnostic[] {
  const seen = new Set<string>();
  return targets.flatMap((spec) =>
    pages.flatMap(({ file, settings }) => {
      if (spec.kind !== 'engine') return [];
      const { dialect, version } = engineOptions(spec, settings);
      const key = `${dialect} ${version}`;
      if (version === undefined || seen.has(key)) return [];
      seen.add(key);
      const findings = new Findings(file, rules);
      if (identityOf({ dialect, version }).isNewerThanModelled)
        findings.add('unmodelled-release', 1, unmodelledReleaseWarning(version));
      return findings.list();
    }),
  );
}

function keyFor({ dialect, version }: (typeof LATER_RELEASES)[number]): string {
  return version === undefined ? `dialect: "${dialect}"` : `engine: { version: "${version}" }`;
}

async function adviceFor(
  scenario: Scenario,
  hasFailed: boolean,
  settings: PageSettings,
  target: EngineSpec,
  options: LoneOptions,
): Promise<string | undefined> {
  let undecided: string | undefined;
  for (const release of LATER_RELEASES) {
    const later = { ...settings, dialect: release.dialect, engineVersion: release.version };
    const { status } = await runAlone(scenario, later, { target }, options);
    const remedy = `If the page is for that release, set ${keyFor(release)} in docproof.yaml.`;
    if (status === 'passed')
      return `The engine acts as Elasticsearch 7.3 unless told otherwise, and this passes on ${release.name}. ${remedy}`;
    if (status === 'unsupported' && hasFailed)
      undecided ??= `The engine acts as Elasticsearch 7.3 unless told otherwise. As ${release.name} it finds no fault here, but lacks something that the page uses. ${remedy}`;
  }
  return undecided;
}

/** Tries what went wrong on the default release on the later ones, and says which key would set it right. */
export async function laterReleaseAdvice(
  pages: readonly ExtractedPage[],
  results: readonly ScenarioResult[],
  spec: TargetSpec,
  options: LoneOptions & { rules?: SeverityRules },
): Promise<Diagnostic[]> {
  if (spec.kind !== 'engine' || spec.dialect !== undefined) return [];
  const unnamed = pages.filter(({ settings }) => !settings.namesRelease);
  const byId = new Map(unnamed.flatMap((page) => page.scenarios.map((own) => [own.id, { page, own }])));
  const troubled = ['failed', 'errored', 'unsupported'].flatMap((wanted) =>
    results.filter(
      ({ id, status, known, transport, notRun }) =>
        status === wanted && byId.has(id) && !known && !transport && !notRun,
    ),
  );
  const diagnostics: Diagnostic[] = [];
  for (const result of troubled.slice(0, MOST_SCENARIOS_TRIED)) {
    const found = byId.get(result.id);
    if (!found || options.signal?.aborted) break;
    const advice = await adviceFor(found.own, result.status === 'failed', found.page.settings, spec, options);
    const findings = new Findings(result.file, options.rules);
    if (advice) findings.add('later-release', result.line, advice);
    diagnostics.push(...findings.list());
  }
  return diagnostics;
}

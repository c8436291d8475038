import { basename } from 'node:path';
import type { ScenarioResult } from '../../harness/index.js';
import { byChapter, tally } from '../../reports/tally.js';
import { percent } from '../../reports/text.js';
import { type Row, markdownTable, writeSection } from '../doc-sections.js';
import { countedScenarios, runRatchet } from './corpus.js';

const CORPORA = [
  'saved-pages',
  'es-7.3',
  'es-7.6',
  'es-5.6',
  'rest-api',
  'clients-9',
  'opensearch-2.19',
  'opensearch-3.5',
];
const BY_CHAPTER = new Set(['es-7.3', 'es-7.6', 'es-5.6']);
const INFERRED = new Map([
  ['saved-pages', []],
  ['es-7.3', ['reference/analysis']],
]);
const HEADING = ['corpus and chapter', 'scenarios', 'pass', 'verified', 'only ran', 'failed', 'errored', 'unsupported'];

function row(name: string, scenarios: readonly ScenarioResult[]): Row {
  const counts = tally(scenarios);
  const share = percent(counts.verified + counts['only ran'], scenarios.length);
  return [
    name,
    scenarios.length,
    share,
    counts.verified,
    counts['only ran'],
    counts.failed,
    counts.errored,
    counts.unsupported,
  ];
}

/** Failures with the reason that their baseline gives, and how many share it. */
export function reasonRows(corpus: string, scenarios: readonly ScenarioResult[]): Row[] {
  const troubled = scenarios.filter(({ status }) => status === 'failed' || status === 'errored');
  const reasonOf = ({ known }: ScenarioResult): string => known?.reason ?? 'not explained';
  return [...new Set(troubled.map(reasonOf))].map((reason) => {
    const places = troubled
      .filter((scenario) => reasonOf(scenario) === reason)
      .map(({ file, line }) => `\`${file.replace(/^[^/]*\//, '')}:${line}\``);
    return [corpus, places.length, reason, places.join(', ')];
  });
}

/** The unmarked examples of marked pages. Without them, a lost feature of `--infer` would go unnoticed. */
async function checkInference(update: boolean): Promise<void> {
  const counts: Row[] = [['pages', 'inferred checks', 'wrong claims']];
  for (const [corpus, paths] of INFERRED) {
    const { scenarios } = await runRatchet(corpus, `${corpus}.inferred`, {
      paths,
      infer: true,
      updateBaseline: update,
    });
    const checks = scenarios.reduce((sum, { inferredChecks = 0 }) => sum + inferredChecks, 0);
    const wrong = scenarios.flatMap(({ file, failure }) => (failure ? `\`${basename(file)}:${failure.line}\`` : []));
    counts.push([[corpus, ...paths].join('/'), checks, wrong.join(', ')]);
  }
  if (update) writeSection('conformance.md', 'inferred', markdownTable(counts, true));
}

/** Every corpus on the bundled engine. */
export async function checkBundledEngine(update: boolean): Promise<void> {
  const figures: Row[] = [HEADING];
  const reasons: Row[] = [['corpus', 'scenarios', 'cause', 'where']];
  for (const corpus of CORPORA) {
    const counted = countedScenarios(corpus, await runRatchet(corpus, corpus, { updateBaseline: update }));
    const chapters = BY_CHAPTER.has(corpus) ? [...byChapter(counted)] : [];
    figures.push(row(`**${corpus}**`, counted), ...chapters.map(([chapter, own]) => row(chapter, own)));
    if (!corpus.startsWith('opensearch')) reasons.push(...reasonRows(corpus, counted));
  }
  await checkInference(update);
  console.log(`\n${markdownTable(figures)}`);
  if (!update) return;
  writeSection('conformance.md', 'bundled', markdownTable(figures));
  writeSection('conformance.md', 'bundled-failures', markdownTable(reasons, true));
}

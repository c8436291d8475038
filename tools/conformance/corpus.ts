import { existsSync, readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { type Result, type RunOptions, type ScenarioResult, run } from '../../harness/index.js';
import { summaryLine } from '../../reports/summary.js';
import { terminalReport } from '../../reports/terminal.js';

export const PROJECT = fileURLToPath(new URL('../..', import.meta.url));
const CORPUS = resolve(PROJECT, process.env.DOCPROOF_CORPUS ?? '../shared/corpus');

interface CensusRow {
  file: string;
  line: number;
  scope: string;
}

export function hasCorpus(corpus: string): boolean {
  return existsSync(resolve(CORPUS, corpus));
}

export function corpusPath(corpus: string, ...below: string[]): string {
  if (!hasCorpus(corpus))
    throw new Error(`There is no corpus ${corpus} in ${CORPUS}. Name its folder with DOCPROOF_CORPUS.`);
  return resolve(CORPUS, corpus, ...below);
}

/** Says what is wrong, and makes the command fail once it has done the rest. */
export function complain(problem: string): void {
  console.error(problem);
  process.exitCode = 1;
}

function placeOf({ file, line }: { file: string; line: number }): string {
  return `${file}:${line}`;
}

/** The scenarios that count: a census's core ones, or else those that are not skipped. It also checks the census. */
export function countedScenarios(corpus: string, { scenarios }: Result): ScenarioResult[] {
  const path = corpusPath(corpus, 'census.json');
  if (!existsSync(path)) return scenarios.filter(({ status }) => status !== 'skipped');
  const scopes = new Map(
    (JSON.parse(readFileSync(path, 'utf8')) as CensusRow[]).map((row) => [placeOf(row), row.scope]),
  );
  const found = new Set(scenarios.map(placeOf));
  const odd = [
    ...[...found].filter((place) => !scopes.has(place)),
    ...[...scopes.keys()].filter((place) => !found.has(place)),
  ];
  if (odd.length > 0) complain(`${corpus}: the census and the extractor differ at ${odd.join(', ')}`);
  return scenarios.filter((scenario) => scopes.get(placeOf(scenario)) === 'core');
}

/** Runs a corpus against `conformance/NAME.yaml`. A scenario that passed may not fail, be skipped or vanish. */
export async function runRatchet(corpus: string, name: string, options: RunOptions): Promise<Result> {
  const result = await run({
    config: corpusPath(corpus, 'docproof.yaml'),
    baseline: resolve(PROJECT, `conformance/${name}.yaml`),
    ...options,
  });
  const { passed, newlySkipped = [], gone = [], fixed = [] } = result.gate ?? {};
  console.log(`${name}: ${summaryLine(result)}`);
  if (!passed || result.incomplete || newlySkipped.length + gone.length > 0) complain(terminalReport(result));
  else if (fixed.length > 0)
    console.log(`  ${fixed.length} more pass than the baseline knows. Keep them with --update.`);
  return result;
}

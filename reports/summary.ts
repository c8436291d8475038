import { type Leftover, type GateVerdict, type PageCoverage, type Result, isFailing, lacksSupport } from './result.js';
import { unconfirmedNote } from './scorecard/scorecard.js';
import { tally } from './tally.js';
import { count, digits, percent } from './text.js';
import { allowanceLines } from './tolerances.js';

export function targetLabel({ target, comparedWith }: Pick<Result, 'target' | 'comparedWith'>): string {
  if (!target) return 'no target';
  if (comparedWith) return `${targetLabel({ target })} against ${targetLabel({ target: comparedWith })}`;
  return target.version ? `${target.name} (${target.version})` : target.name;
}

export function summaryLine({ scenarios }: Result): string {
  const counts = tally(scenarios);
  const passed = counts.verified + counts['only ran'];
  const others = (['failed', 'errored', 'unsupported', 'skipped'] as const)
    .filter((verdict) => counts[verdict] > 0)
    .map((verdict) => `${digits(counts[verdict])} ${verdict}`);
  const parts = [
    `${digits(passed)} passed (${digits(counts.verified)} verified, ${digits(counts['only ran'])} only ran)`,
    ...others,
  ];
  const checks = scenarios.reduce((sum, scenario) => sum + scenario.checks, 0);
  const inferred = scenarios.reduce((sum, scenario) => sum + (scenario.inferredChecks ?? 0), 0);
  const compared = `${count(checks, 'check')}${inferred > 0 ? `, ${digits(inferred)} of them inferred` : ''}`;
  return `${count(scenarios.length, 'scenario')}: ${parts.join(', ')}; ${compared}`;
}

const APIS_NAMED = 8;

function unexercisedNote({ unexercisedApis: apis = [] }: Result): string[] {
  const more = apis.length > APIS_NAMED ? ', … (the JSON result has all)' : '';
  return apis.length > 0
    ? [`Nothing exercised ${count(apis.length, 'API')} of "apiSpec": ${apis.slice(0, APIS_NAMED).join(', ')}${more}`]
    : [];
}

function leftoverLine({ thing, url, reason, isOwn }: Leftover): string {
  return `${isOwn ? 'Left behind' : 'Left alone'} on ${url}: ${thing}: ${reason}`;
}

/** What a reader must know to weigh the summary line. Every report has these sentences. */
export function runNotes(result: Result): string[] {
  return [
    ...allowanceLines(result),
    ...unconfirmedNote(result),
    ...unexercisedNote(result),
    ...(result.leftovers ?? []).map(leftoverLine),
    ...(result.reused ? [`${count(result.reused, 'outcome')} reused from the cache (--no-cache runs everything)`] : []),
  ];
}

export function totalCoverage(pages: readonly PageCoverage[]): PageCoverage {
  const sum = (key: Exclude<keyof PageCoverage, 'file'>): number => pages.reduce((total, page) => total + page[key], 0);
  return {
    file: 'total',
    verified: sum('verified'),
    onlyRan: sum('onlyRan'),
    skipped: sum('skipped'),
    unmarked: sum('unmarked'),
  };
}

export function blockCount(coverage: PageCoverage): number {
  return coverage.verified + coverage.onlyRan + coverage.skipped + coverage.unmarked;
}

/** A heading row, a row a page, and the total. */
export function coverageRows(pages: readonly PageCoverage[]): string[][] {
  const rows = [...pages, totalCoverage(pages)].map((page) => [
    page.file,
    ...[page.verified, page.onlyRan, page.skipped, page.unmarked].map(String),
    percent(page.verified + page.onlyRan, blockCount(page)),
    percent(page.verified, blockCount(page)),
  ]);
  return [['page', 'verified', 'only ran', 'skipped', 'unmarked', 'tested %', 'verified %'], ...rows];
}

/** The gate's findings that are not empty, each with its heading. */
export function gateFindings(gate: GateVerdict): [string, string[]][] {
  const findings: [string, string[]][] = [
    ['New failures', gate.newFailures],
    ['Passed before, unsupported now', gate.newlyUnsupported],
    ['Checking less than before', gate.checkingLess ?? []],
    ['Passed before, skipped now', gate.newlySkipped],
    ['Fixed, and still in the baseline', gate.fixed],
    ['Partly fixed, and still in the baseline', gate.partlyFixed ?? []],
    ['Gone, and still in the baseline', gate.gone],
  ];
  return findings.filter(([, ids]) => ids.length > 0);
}

/** Whether nothing disagrees, or with a baseline nothing new. */
export function isGreen({ gate, strict, scenarios, diagnostics, incomplete }: Result): boolean {
  if (incomplete) return false;
  if (gate) return gate.passed;
  const isRed = scenarios.some((scenario) => isFailing(scenario) || lacksSupport(scenario, strict));
  return !isRed && !diagnostics.some(({ severity }) => severity === 'error');
}

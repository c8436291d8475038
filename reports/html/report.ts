import { causesOf, skipReasonsOf } from '../causes/causes.js';
import { type Result, isFailing } from '../result.js';
import { scorecardOf } from '../scorecard/scorecard.js';
import { sideBySide } from '../side-by-side.js';
import { targetLabel } from '../summary.js';
import { count } from '../text.js';
import { runVerdict } from '../verdict.js';
import { diagnosticsFilter } from './browser/diagnostics-filter.js';
import { scenarioList } from './browser/scenario-list.js';
import { causeList, skipReasonList } from './causes.js';
import { diagnosticsSection } from './diagnostics.js';
import { type Markup, markup } from './markup.js';
import { matrix } from './matrix.js';
import { chapters, gateSection, plainTables, targetCard, totals, verdictBanner } from './overview.js';
import { htmlPage } from './page.js';
import { type Run, scenarioSection } from './scenario-section.js';
import { scorecardSection } from './scorecard.js';
import { trend } from './trend.js';

function causesSection({ result, causes }: Run, run: number, suffix: string): Markup | false {
  return (
    causes.length > 0 &&
    markup`<section id="causes-${run}"><h2>Likeliest causes${suffix}</h2>${causeList(result, run, causes)}</section>`
  );
}

function skipsSection({ skipReasons }: Run, run: number, suffix: string): Markup | false {
  const amount = skipReasons.reduce((sum, { scenarios }) => sum + scenarios.length, 0);
  const heading = `Why ${count(amount, 'scenario')} ${amount === 1 ? 'was' : 'were'} skipped${suffix}`;
  return (
    amount > 0 && markup`<section id="skips-${run}"><h2>${heading}</h2>${skipReasonList(run, skipReasons)}</section>`
  );
}

function scorecard({ result }: Run, run: number, suffix: string): Markup | false {
  const card = scorecardOf(result);
  return card !== undefined && scorecardSection(card, run, suffix);
}

function contents(links: Record<string, string | false>): Markup {
  const items = Object.entries(links).map(([label, id]) => id && markup`<a href="#${id}">${label}</a>`);
  return markup`<nav aria-label="Sections">${items}</nav>`;
}

/** What makes the run red comes first. */
function oneRun(run: Run, trends: Markup): Markup {
  const { result } = run;
  const hasScenarios = result.scenarios.length > 0;
  const diagnostics = diagnosticsSection(result, 0, '');
  const leadsWithErrors =
    result.diagnostics.some(({ severity, known }) => severity === 'error' && !known) &&
    !result.scenarios.some((scenario) => isFailing(scenario) && !scenario.known && scenario.failure?.request);
  const skips = skipsSection(run, 0, '');
  return markup`${verdictBanner(result)}
    ${result.target && totals(result, 0)}
    ${hasScenarios && contents({ Scenarios: 'scenarios', Chapters: 'chapters', 'Why skipped': skips && 'skips-0', Diagnostics: diagnostics && 'diagnostics-0' })}
    ${gateSection(result, 0, '')}
    ${leadsWithErrors && diagnostics}
    ${scorecard(run, 0, '')}
    ${trends}
    ${causesSection(run, 0, '')}
    ${hasScenarios && [scenarioSection([run]), chapters(result)]}
    ${skips}
    ${!leadsWithErrors && diagnostics}
    ${plainTables(result)}`;
}

function severalTargets(runs: readonly Run[], trends: Markup): Markup {
  const results = runs.map(({ result }) => result);
  const each = (section: (run: Run, at: number, suffix: string) => Markup | false): (Markup | false)[] =>
    runs.map((run, at) => section(run, at, ` on ${targetLabel(run.result)}`));
  return markup`<header><p class="product">docproof</p><h1>${count(runs.length, 'target')}</h1></header>
    <div class="cards">${results.map(targetCard)}</div>
    ${matrix(results)}
    ${trends}
    ${each(({ result }, at, suffix) => gateSection(result, at, suffix))}
    ${each(scorecard)}
    ${each(causesSection)}
    ${results.some(({ scenarios }) => scenarios.length > 0) && scenarioSection(runs)}
    ${each(skipsSection)}
    ${each(({ result }, at, suffix) => diagnosticsSection(result, at, suffix))}`;
}

/** Several targets give a matrix, and several runs of one a trend. */
export function htmlReport(results: readonly Result[]): string {
  const { latest, histories } = sideBySide(results);
  const runs = latest.map((result) => ({
    result,
    causes: causesOf(result.scenarios),
    skipReasons: skipReasonsOf(result.scenarios),
  }));
  const trends = markup`${histories.map(trend)}`;
  const scripts = [diagnosticsFilter, ...(latest.some(({ scenarios }) => scenarios.length > 0) ? [scenarioList] : [])];
  if (runs.length > 1) return htmlPage(`docproof: ${runs.length} targets`, severalTargets(runs, trends), scripts);
  const [only] = latest;
  const title = `docproof: ${only.target ? targetLabel(only) : 'lint'} ${runVerdict(only).passed ? 'passed' : 'failed'}`;
  return htmlPage(title, oneRun(runs[0], trends), scripts);
}

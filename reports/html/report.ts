import { createHash } from 'node:crypto';
import { type Result, compareText } from '../result.js';
import { sideBySide } from '../side-by-side.js';
import { runNotes, summaryLine, targetLabel } from '../summary.js';
import { VERDICTS, type Verdict, causeOf, chapterNamer, verdictOf } from '../tally.js';
import { printable } from '../text.js';
import { Markup, markup } from './markup.js';
import { matrix } from './matrix.js';
import { causes, chapters, diagnostics, notices, plainTables, totals } from './overview.js';
import { scenarioDetails } from './scenario-details.js';
import { type Row, scenarioList } from './scenario-list.js';
import { STYLE } from './style.js';
import { shortTime, trend } from './trend.js';

const TROUBLE_FIRST: readonly string[] = [
  'failed',
  'errored',
  'unsupported',
  'verified',
  'only ran',
  'skipped',
] satisfies Verdict[];

function rowsOf(runs: readonly Result[]): Row[] {
  const chapterOf = chapterNamer(runs.flatMap((run) => run.scenarios.map(({ file }) => file)));
  const rows = runs.flatMap((result, run) =>
    result.scenarios.map((scenario): Row => {
      const { id, file, line, apis, reason, inferred, flaky, known, failure } = scenario;
      const labels = Object.entries({ inferred: inferred || failure?.inferred, flaky, known }).flatMap(
        ([label, holds]) => (holds ? label : []),
      );
      const [title, place] = [scenario.title, `${file}:${line}`].map(printable);
      const details = scenarioDetails(result, scenario).html;
      return {
        run,
        id,
        title,
        place,
        verdict: verdictOf(scenario),
        chapter: chapterOf(file),
        apis,
        cause: causeOf(scenario),
        reason,
        labels,
        details,
      };
    }),
  );
  return rows.sort((left, right) => TROUBLE_FIRST.indexOf(left.verdict) - TROUBLE_FIRST.indexOf(right.verdict));
}

function select(label: string, values: readonly string[]): Markup {
  const options = values.map((value) => markup`<option value="${value}">${value}</option>`);
  return markup`<label>${label}<select name="${label.toLowerCase()}"><option value="">all</option>${options}</select></label>`;
}

function listSection(runs: readonly Result[]): Markup {
  const rows = rowsOf(runs);
  const distinct = (values: string[]): string[] => [...new Set(values)].sort(compareText);
  const targets = runs.map((run, at) => markup`<option value="${at}">${targetLabel(run)}</option>`);
  return markup`<section><h2 id="scenarios" tabindex="-1">Scenarios</h2>
    <form id="filters" role="search">
      <label>Search (press /)<input id="search" name="search" type="search"></label>
      ${runs.length > 1 && markup`<label>Target<select name="run">${targets}</select></label>`}
      ${select('Verdict', VERDICTS)}
      ${select('Chapter', distinct(rows.map(({ chapter }) => chapter)))}
      ${select('API', distinct(rows.flatMap(({ apis }) => apis)))}
      ${select('Cause', distinct(rows.flatMap(({ cause }) => cause ?? [])))}
    </form>
    <p class="quiet"><span id="shown" role="status"></span> · <a href="#run=0">clear the filters</a></p>
    <noscript>The list needs JavaScript.</noscript>
    <div id="list"></div>
    <button id="more" type="button" hidden>Show more</button>
    <template id="row"><details>
      <summary><span class="badge"></span><span class="title"></span><span class="place"></span></summary>
      <div class="details"><a class="link">Link to this scenario</a><div class="body"></div></div>
    </details></template>
    <script type="application/json" id="rows">${new Markup(JSON.stringify(rows).replaceAll('<', '\\u003c'))}</script>
  </section>`;
}

function runHeading(result: Result, run: number, isAlone: boolean): Markup {
  return markup`${!isAlone && markup`<h2>${targetLabel(result)}</h2>`}
    ${result.target && markup`<p class="quiet">${summaryLine(result)} · ${shortTime(result)} UTC</p>${totals(result, run)}`}
    ${runNotes(result).map((note) => markup`<p class="notice">${note}</p>`)}
    ${notices(result)}`;
}

/** One file that loads nothing else. Several targets give a matrix, and several runs of one a trend. */
export function htmlReport(results: readonly Result[]): string {
  const { latest, histories } = sideBySide(results);
  const [first] = latest;
  const title = `docproof: ${latest.length > 1 ? `${latest.length} targets` : first.target ? targetLabel(first) : 'lint'}`;
  const script = `(${scenarioList.toString()})();`;
  const policy = `default-src 'none'; style-src 'unsafe-inline'; script-src 'sha256-${createHash('sha256').update(script).digest('base64')}'`;
  const hasScenarios = latest.some(({ scenarios }) => scenarios.length > 0);
  const page = markup`<!doctype html><html lang="en"><head>
    <meta charset="utf-8">
    <meta http-equiv="Content-Security-Policy" content="${policy}">
    <meta name="viewport" content="width=device-width, initial-scale=1">
    <title>${title}</title>
    <style>${new Markup(STYLE)}</style>
  </head><body><main>
    <h1>${title}</h1>
    ${latest.map((result, run) => runHeading(result, run, latest.length === 1))}
    ${latest.map(causes)}
    ${histories.map(trend)}
    ${latest.length > 1 ? matrix(latest) : [hasScenarios && chapters(first), plainTables(first)]}
    ${diagnostics(first)}
    ${hasScenarios && markup`${listSection(latest)}<script>${new Markup(script)}</script>`}
  </main></body></html>`;
  return `${page.html}\n`;
}

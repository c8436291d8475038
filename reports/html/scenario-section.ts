import { type Cause, type SkipReason, replayOf } from '../causes/causes.js';
import { curlCommands } from '../curl.js';
import { pathFromWorkingFolder } from '../failure-text.js';
import { type Result, type ScenarioResult, compareText } from '../result.js';
import { targetLabel } from '../summary.js';
import { VERDICTS, type Verdict, chapterNamer, groupBy, verdictOf } from '../tally.js';
import { featureName } from '../scorecard/scorecard.js';
import { printable, printableLines, shorten } from '../text.js';
import type { ListData, Row } from './browser/scenario-list.js';
import { Markup, markup } from './markup.js';
import { plainWords, scenarioDetails } from './scenario-details.js';

/** A result with what its scenarios share. */
export interface Run {
  result: Result;
  causes: Cause[];
  skipReasons: SkipReason[];
}

const TROUBLE_FIRST: readonly Verdict[] = ['failed', 'errored', 'unsupported', 'verified', 'only ran', 'skipped'];
const OFFERED_CAUSES = 40;

function whyOf({ failure, worse, reason, status }: ScenarioResult): string | undefined {
  if (!failure) return worse ?? (status === 'passed' ? undefined : reason);
  const more = failure.differences.length > 1 ? `, and ${failure.differences.length - 1} more` : '';
  return `${failure.file ? `in ${failure.file}: ` : ''}${shorten(plainWords(failure), 240)}${more}`;
}

function searchWords(result: Result, scenario: ScenarioResult): string {
  const { file, line, reason, apis, failure, known } = scenario;
  const differences = (failure?.differences ?? []).slice(0, 200);
  const at = (own: string, number: number): string => `${pathFromWorkingFolder(result, own)}:${number}`;
  const words = [
    at(file, line),
    ...differences.flatMap((difference) => [
      difference.path,
      difference.cause,
      at(failure?.file ?? file, difference.line),
    ]),
    ...replayOf(scenario).map(({ method, path }) => `${method} ${path}`),
    ...[reason, known?.reason, ...apis],
    result.suite && `feature=${featureName(scenario)};`,
  ];
  return [...new Set(words)].join(' ');
}

function nextLines({ scenarios }: Result): Map<ScenarioResult, number | undefined> {
  const pages = [...groupBy(scenarios, ({ file }) => file).values()];
  return new Map(pages.flatMap((own) => own.map((scenario, at) => [scenario, own[at + 1]?.line] as const)));
}

/** What is new comes first, then what is known. Skipped scenarios are grouped by their reason. */
function inOrder({ result, skipReasons }: Run): ScenarioResult[] {
  const placeOf = (scenario: ScenarioResult): number => {
    const place = TROUBLE_FIRST.indexOf(verdictOf(scenario));
    return scenario.worse || (place < 2 && !scenario.known) ? Math.min(place, 2) - 3 : place;
  };
  const ran = result.scenarios.filter(({ status }) => status !== 'skipped');
  return [...ran, ...skipReasons.flatMap(({ scenarios }) => scenarios)].sort(
    (left, right) => placeOf(left) - placeOf(right),
  );
}

function listData(runs: readonly Run[]): ListData {
  const chapterOf = chapterNamer(runs.flatMap(({ result }) => result.scenarios.map(({ file }) => file)));
  const commands = new Map<string, number>();
  const placeOf = (command: string): number => commands.get(command) ?? commands.set(command, commands.size).size - 1;
  const rows = runs.flatMap((own, run) => {
    const { result } = own;
    const next = nextLines(result);
    const keys = new Map<ScenarioResult, string[]>(result.scenarios.map((scenario) => [scenario, []]));
    for (const { key, scenarios } of [...own.causes, ...own.skipReasons])
      for (const scenario of scenarios) keys.get(scenario)?.push(printable(key));
    return inOrder(own).map((scenario): Row => {
      const { id, file, line, apis, inferred, flaky, known, failure, worse, status } = scenario;
      const labels = { inferred: inferred || failure?.inferred, flaky, known: known && status !== 'skipped', worse };
      const why = whyOf(scenario);
      return {
        run,
        id,
        title: printable(scenario.title),
        file: printable(file),
        lines: [line, next.get(scenario)],
        verdict: verdictOf(scenario),
        chapter: chapterOf(file),
        apis,
        causes: keys.get(scenario) ?? [],
        why: why && printable(why),
        labels: Object.entries(labels).flatMap(([label, holds]) => (holds ? label : [])),
        words: searchWords(result, scenario),
        details: scenarioDetails(result, scenario).html,
        replay: curlCommands(replayOf(scenario), result).map(placeOf),
      };
    });
  });
  return { rows, commands: [...commands.keys()].map(printableLines) };
}

function select(label: string, values: readonly string[]): Markup {
  const options = values.map((value) => markup`<option value="${value}">${shorten(value, 100)}</option>`);
  return markup`<label>${label}<select name="${label.toLowerCase()}"><option value="">all</option>${options}</select></label>`;
}

/** Every scenario of the runs, with filters. It needs `scenarioList` among the page's scripts. */
export function scenarioSection(runs: readonly Run[]): Markup {
  const data = listData(runs);
  const distinct = (values: string[]): string[] => [...new Set(values)].sort(compareText);
  const targets = runs.map(({ result }, at) => markup`<option value="${at}">${targetLabel(result)}</option>`);
  const causes = runs.flatMap((run) =>
    [run.causes, run.skipReasons].flatMap((own) => own.slice(0, OFFERED_CAUSES).map(({ key }) => printable(key))),
  );
  return markup`<section class="scenarios"><h2 id="scenarios" tabindex="-1">Scenarios</h2>
    <form id="filters" role="search">
      <label>Search (press /)<input id="search" name="search" type="search" placeholder="words, a path, or file:line"></label>
      ${runs.length > 1 && markup`<label>Target<select name="run">${targets}</select></label>`}
      ${select('Verdict', VERDICTS)}
      ${select('Chapter', distinct(data.rows.map(({ chapter }) => chapter)))}
      ${select('API', distinct(data.rows.flatMap(({ apis }) => apis)))}
      ${select('Cause', [...new Set(causes)])}
    </form>
    <p class="quiet"><span id="shown" role="status"></span> · <a id="clear" href="#run=0">clear the filters</a></p>
    <noscript>The list needs JavaScript.</noscript>
    <p id="gone" class="notice unsupported" role="status"></p>
    <div id="list"></div>
    <button id="more" type="button" hidden>Show more</button>
    <template id="row"><details>
      <summary><span class="badge"></span><span class="title"></span><span class="place"></span><span class="why"></span></summary>
      <div class="details"><div class="body"></div><p><a class="link">Link to this scenario</a></p></div>
    </details></template>
    <script type="application/json" id="rows">${new Markup(JSON.stringify(data).replaceAll('<', '\\u003c'))}</script>
  </section>`;
}

import { replayOf } from '../causes/causes.js';
import { pathFromWorkingFolder, rerunCommand } from '../failure-text.js';
import { toJsonText } from '../json-text.js';
import type { Difference, Failure, Result, ScenarioResult, Value } from '../result.js';
import { count, sentence, shorten, showValue } from '../text.js';
import { type ShownLine, bodyLines, isTextDifference, listing, pageLines, textDifference } from './marked-text.js';
import { type Markup, copyable, markup } from './markup.js';

const SHOWN_DIFFERENCES = 5;
const MAX_DIFFERENCES = 25;
/** What a substitution put where the page has a value. */
const REFERENCE = /\$(?:body|\{|_path)/;

function valueText(value: Value | undefined): Markup {
  return markup`<pre tabindex="0">${value === undefined ? '(nothing)' : shorten(toJsonText(value, 2), 2000)}</pre>`;
}

function sideBySide({ target, comparedWith }: Result, expected: Markup, actual: Markup): Markup {
  const [left, right] = comparedWith ? [target?.name, comparedWith.name] : ['The page', 'The target'];
  return markup`<div class="pair"><div><h5>${left}</h5>${expected}</div><div><h5>${right}</h5>${actual}</div></div>`;
}

function isRewritten({ expected }: Difference): boolean {
  return expected !== undefined && REFERENCE.test(toJsonText(expected));
}

/** A difference in words that the page's author knows: no pattern, and no reference that a substitution put in. */
export function plainWords(difference: Difference): string {
  const { path, message, actual } = difference;
  if (isTextDifference(difference)) return message.replace(/: ".*/s, '');
  const words = isRewritten(difference)
    ? `the page has a value here, the target returned ${showValue(actual)}`
    : message;
  return path ? `${path}: ${words}` : words;
}

function differenceDetails(result: Result, file: string, difference: Difference, failure: Failure): Markup {
  const { line, excerpt = [], expected, actual } = difference;
  const heading = markup`<h4>${shorten(plainWords(difference), 1000)} <span class="place">${file}:${line}</span></h4>`;
  if (isTextDifference(difference)) {
    const { page, response } = textDifference(
      difference,
      failure.documentedLine === undefined ? excerpt : documentedLines(result, failure),
    );
    return markup`${heading}<div class="wide">${sideBySide(result, listing(page, 'excerpt'), listing(response))}</div>`;
  }
  // The heading has short values whole.
  const isLong = [expected, actual].some((value) => value !== undefined && toJsonText(value).length > 80);
  return markup`${heading}
    ${excerpt.length > 0 && !result.comparedWith && listing(pageLines(excerpt, [difference]), 'excerpt')}
    ${isLong && !isRewritten(difference) && sideBySide(result, valueText(expected), valueText(actual))}`;
}

function documentedLines(result: Result, { documented = '', documentedLine, differences }: Failure): ShownLine[] {
  if (result.comparedWith)
    return bodyLines(
      documented,
      differences.filter(({ line }) => line === differences[0].line),
    );
  const lines = documented.split('\n').map((text) => ({ text }));
  if (documentedLine === undefined) return lines;
  return pageLines(
    lines.map(({ text }, at) => ({ text, line: documentedLine + at })),
    differences,
  );
}

function exchangeDetails(result: Result, failure: Failure): Markup {
  const { differences, request, response, documented } = failure;
  const sent =
    request &&
    listing(
      [{ text: `${request.method} ${request.path}` }, ...(request.body ? bodyLines(request.body) : [])],
      'request',
    );
  if (!response || differences.some(isTextDifference)) return markup`${sent && markup`<h4>Request</h4>${sent}`}`;
  const own = result.comparedWith ? differences.filter(({ line }) => line === differences[0].line) : differences;
  const body = listing(bodyLines(response.body, own));
  return markup`${sent && markup`<h4>Request</h4>${sent}`}
    <h4>Response, status ${response.status}</h4>
    ${documented === undefined ? body : sideBySide(result, listing(documentedLines(result, failure)), body)}`;
}

function failureDetails(result: Result, scenario: ScenarioResult, failure: Failure): Markup {
  const { differences } = failure;
  const file = pathFromWorkingFolder(result, failure.file ?? scenario.file);
  const all = differences
    .slice(0, MAX_DIFFERENCES)
    .map((difference) => differenceDetails(result, file, difference, failure));
  const left = differences.length - all.length;
  const rest = markup`<details class="rest"><summary>${count(differences.length - SHOWN_DIFFERENCES, 'more difference')}</summary>
    ${all.slice(SHOWN_DIFFERENCES)}${left > 0 && markup`<p>… and ${left} more, which the json report lists.</p>`}
  </details>`;
  return markup`${all.slice(0, SHOWN_DIFFERENCES)}${all.length > SHOWN_DIFFERENCES && rest}${exchangeDetails(result, failure)}`;
}

export function replayWords({ replay }: ScenarioResult, requests: number): string {
  return replay ? `${count(requests, 'request')}, for an empty server` : 'the last request, without those before it';
}

function outcomeWords({ status, checks, reason, failure }: ScenarioResult): string | undefined {
  if (status !== 'passed') return reason === failure?.message ? undefined : reason;
  return checks > 0 ? `${count(checks, 'check')} compared` : 'its requests succeeded, and nothing was compared';
}

/** What opens below a scenario's row. The browser fills in the commands of `.replay`. */
export function scenarioDetails(result: Result, scenario: ScenarioResult): Markup {
  const { failure, known, worse, status, tolerated } = scenario;
  const sentences = [
    outcomeWords(scenario),
    worse,
    known && `the baseline expects this${known.reason ? `: ${known.reason}` : ''}`,
    tolerated && `it needed these tolerances: ${tolerated.join(', ')}`,
  ];
  const requests = replayOf(scenario).length;
  return markup`${sentences.map((words) => words !== undefined && markup`<p>${sentence(words)}</p>`)}
    ${failure && failureDetails(result, scenario, failure)}
    ${requests > 0 && markup`<div class="replay">${copyable(`Send it yourself: ${replayWords(scenario, requests)}`, '')}</div>`}
    ${((status !== 'passed' && status !== 'skipped') || worse !== undefined) && copyable('Run it again', rerunCommand(result, scenario))}`;
}

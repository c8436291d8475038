import { curlCommand } from '../curl.js';
import { describeDifference, pathFromWorkingFolder, rerunCommand } from '../failure-text.js';
import { parseJsonText, toJsonText } from '../json-text.js';
import type { Difference, Failure, Result, ScenarioResult, Value } from '../result.js';
import { count, shorten } from '../text.js';
import { type Markup, markup } from './markup.js';

const MAX_DIFFERENCES = 25;
const MAX_TEXT = 20_000;

function pretty(text: string): string {
  try {
    return shorten(toJsonText(parseJsonText(text), 2), MAX_TEXT);
  } catch {
    return shorten(text, MAX_TEXT);
  }
}

function valueText(value: Value | undefined): string {
  return value === undefined ? '(nothing)' : shorten(toJsonText(value, 2), 2000);
}

function sideBySide(result: Result, expected: string, actual: string): Markup {
  const [left, right] = result.comparedWith ? [result.target?.name, result.comparedWith.name] : ['Expected', 'Actual'];
  return markup`<div class="pair">
    <div><h5>${left}</h5><pre tabindex="0">${expected}</pre></div>
    <div><h5>${right}</h5><pre tabindex="0">${actual}</pre></div>
  </div>`;
}

function copyable(title: string, command: string): Markup {
  return markup`<h4>${title}</h4><div class="command"><pre tabindex="0">${command}</pre><button type="button" class="copy">Copy</button></div>`;
}

function differenceDetails(result: Result, file: string, difference: Difference): Markup {
  const { line, excerpt = [], expected, actual } = difference;
  const lines = excerpt.map(
    (own) =>
      markup`<span class="${own.line === line ? 'line wrong' : 'line'}"><i>${own.line}</i>${shorten(own.text, 400)}</span>`,
  );
  return markup`<h4><code>${file}:${line}</code> ${describeDifference(difference)}</h4>
    ${lines.length > 0 && markup`<pre class="excerpt" tabindex="0">${lines}</pre>`}
    ${(expected !== undefined || actual !== undefined) && sideBySide(result, valueText(expected), valueText(actual))}`;
}

function failureDetails(result: Result, scenario: ScenarioResult, failure: Failure): Markup {
  const { differences, request, response, documented } = failure;
  const file = pathFromWorkingFolder(result, failure.file ?? scenario.file);
  const left = differences.length - MAX_DIFFERENCES;
  const body = pretty(response?.body ?? '');
  const sent = request && shorten(`${request.method} ${request.path}\n${request.body ?? ''}`.trimEnd(), MAX_TEXT);
  return markup`
    ${differences.slice(0, MAX_DIFFERENCES).map((difference) => differenceDetails(result, file, difference))}
    ${left > 0 && markup`<p>… and ${count(left, 'more difference')}, which the json report lists.</p>`}
    ${sent && markup`<h4>Request</h4><pre tabindex="0">${sent}</pre>`}
    ${response && markup`<h4>Response, status ${response.status}</h4>`}
    ${response && (documented === undefined ? markup`<pre tabindex="0">${body}</pre>` : sideBySide(result, result.comparedWith ? pretty(documented) : shorten(documented, MAX_TEXT), body))}
    ${request && copyable('Send it yourself', curlCommand(request, result.target?.url))}`;
}

/** What opens below a scenario's row. */
export function scenarioDetails(result: Result, scenario: ScenarioResult): Markup {
  const { reason, failure, known, checks, status } = scenario;
  const verdict =
    status === 'passed'
      ? checks > 0
        ? `${count(checks, 'check')} compared.`
        : 'Its requests succeeded, and nothing was compared.'
      : reason;
  return markup`<p>${verdict}</p>
    ${known && markup`<p>The baseline expects this${known.reason ? `: ${known.reason}` : '.'}</p>`}
    ${failure && failureDetails(result, scenario, failure)}
    ${status !== 'passed' && status !== 'skipped' && copyable('Run it again', rerunCommand(result, scenario))}`;
}

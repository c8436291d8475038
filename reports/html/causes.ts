import type { Cause, SkipReason } from '../causes/causes.js';
import { curlCommands } from '../curl.js';
import type { Result } from '../result.js';
import { count, digits, printable, shorten } from '../text.js';
import { type Markup, copyable, filterLink, firstAndRest, markup } from './markup.js';
import { plainWords, replayWords } from './scenario-details.js';

const SHOWN = 5;
/** Each of the others has its requests in its scenario's row. */
const MAX_EXAMPLES = 100;
const MAX_TEXT = 220;

function example(result: Result, run: number, { example: { scenario, difference, requests } }: Cause): Markup {
  const place = filterLink(`${scenario.file}:${scenario.line}`, { run, id: scenario.id });
  const what = difference ? plainWords(difference) : scenario.reason;
  return markup`<details class="example"><summary>example</summary>
    <p>${place}: ${shorten(what ?? '', 600)}</p>
    ${requests.length > 0 && copyable(`Send it yourself: ${replayWords(scenario, requests.length)}`, curlCommands(requests, result).join('\n'))}
  </details>`;
}

/** The work list of one run. Its links lead to the scenario list. */
export function causeList(result: Result, run: number, causes: readonly Cause[]): Markup {
  const items = causes.map((cause, at) => {
    const { key, kind, text, scenarios, gain } = cause;
    const isOne = scenarios.length === 1;
    const words = kind === 'unsupported' ? (isOne ? 'needs' : 'need') : isOne ? 'fails on' : 'fail on';
    return markup`<li class="${kind === 'unsupported' ? kind : 'failed'}">
      <p class="cause">${filterLink(count(scenarios.length, 'scenario'), { run, cause: printable(key) })} ${words} <code>${shorten(text, MAX_TEXT)}</code></p>
      <p class="gain" title="Scenarios with no cause left, once this one and those above it are fixed">fix this to gain <b>${digits(gain)}</b></p>
      ${at < MAX_EXAMPLES && example(result, run, cause)}
    </li>`;
  });
  return firstAndRest('causes', items, SHOWN, 'more cause');
}

export function skipReasonList(run: number, reasons: readonly SkipReason[]): Markup {
  const items = reasons.map(
    ({ key, text, scenarios }) =>
      markup`<li class="skipped"><p class="cause">${filterLink(count(scenarios.length, 'scenario'), { run, verdict: 'skipped', cause: printable(key) })}: ${shorten(text, MAX_TEXT)}</p></li>`,
  );
  return firstAndRest('skips', items, SHOWN, 'more reason');
}

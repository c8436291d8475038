import { pathFromWorkingFolder } from '../failure-text.js';
import type { Diagnostic, Result } from '../result.js';
import { groupBy } from '../tally.js';
import { count, digits } from '../text.js';
import { type Markup, markup } from './markup.js';

const MAX_PER_GROUP = 1000;
/** So few errors are worth their room unasked. */
const MAX_OPEN = 12;
const HUES = new Map([
  ['error', 'failed'],
  ['known error', 'skipped'],
  ['warning', 'unsupported'],
  ['info', 'skipped'],
]);

function levelOf({ severity, known }: Diagnostic): string {
  return known ? 'known error' : severity;
}

function group(result: Result, members: readonly Diagnostic[], isOpen: boolean): Markup {
  const [level, { code }] = [levelOf(members[0]), members[0]];
  const items = members
    .slice(0, MAX_PER_GROUP)
    .map(
      ({ file, line, message }) =>
        markup`<li><code>${pathFromWorkingFolder(result, file)}:${line}</code> ${message}</li>`,
    );
  const left = members.length - items.length;
  const pages = count(new Set(members.map(({ file }) => file)).size, 'page');
  return markup`<details data-kind="${level} ${code}"${isOpen && markup` open`}>
    <summary><span class="badge ${HUES.get(level)}">${level}</span> <code>${code}</code> <span class="quiet">${digits(members.length)} in ${pages}</span></summary>
    <ul>${items}</ul>${left > 0 && markup`<p>… and ${digits(left)} more, which the json report lists.</p>`}
  </details>`;
}

/** By severity and code, the gravest and then the commonest first. `suffix` goes after the heading. */
export function diagnosticsSection(result: Result, run: number, suffix: string): Markup | false {
  const { diagnostics } = result;
  const ofLevel = (level: string): Diagnostic[] => diagnostics.filter((own) => levelOf(own) === level);
  const errors = ofLevel('error').length;
  const groups = [...HUES.keys()].flatMap((level) =>
    [...groupBy(ofLevel(level), ({ code }) => code).values()]
      .sort((left, right) => right.length - left.length)
      .map((members) => group(result, members, level === 'error' && errors <= MAX_OPEN)),
  );
  const heading = `${count(diagnostics.length, 'diagnostic')} of the pages${errors > 0 ? `, ${count(errors, 'error')} among them` : ''}`;
  return (
    diagnostics.length > 0 &&
    markup`<section class="diagnostics" id="diagnostics-${run}"><h2>${heading}${suffix}</h2>
      <label>Filter by page, code or words<input type="search"></label><output class="quiet"></output>
      ${groups}
    </section>`
  );
}

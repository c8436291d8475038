import type { Result } from '../result.js';
import { matrixRows, passRate } from '../side-by-side.js';
import { targetLabel } from '../summary.js';
import type { Tally } from '../tally.js';
import { count, percent } from '../text.js';
import { type Markup, filterLink, markup, table } from './markup.js';
import { bar } from './overview.js';

const MAX_OPEN_APIS = 15;

function cell(counts: Tally, filters: Record<string, string | number>): Markup {
  const { passed, ran } = passRate(counts);
  const figures = ran === 0 ? 'none ran' : markup`<b>${percent(passed, ran)}</b> ${passed}/${ran}`;
  return markup`<span class="cell">${bar(counts)}${filterLink(figures, filters)}<span class="quiet">${counts.verified} verified</span></span>`;
}

/** The share that passes on each target, by chapter and by API. */
export function matrix(runs: readonly Result[]): Markup {
  const sections = (['chapter', 'API'] as const).map((by) => {
    const every = matrixRows(runs, by);
    const idle = every.slice(0, -1).filter(({ cells }) => cells.every((counts) => passRate(counts).ran === 0));
    const rows = every
      .filter((row) => !idle.includes(row))
      .map(({ name, cells }, at, all) => [
        name,
        ...cells.map((counts, run) =>
          cell(counts, at === all.length - 1 ? { run } : { run, [by.toLowerCase()]: name }),
        ),
      ]);
    const note =
      idle.length > 0 && markup`<p class="quiet">All skipped: ${idle.map(({ name }) => name).join(', ')}</p>`;
    const content = markup`${table([by, ...runs.map(targetLabel)], rows)}${note}`;
    const folded = markup`<details class="rest"><summary>${count(rows.length - 1, by)}</summary>${content}</details>`;
    return markup`<section class="matrix"><h2>Compatibility by ${by}</h2>${by === 'API' && rows.length > MAX_OPEN_APIS ? folded : content}</section>`;
  });
  return markup`${sections}`;
}

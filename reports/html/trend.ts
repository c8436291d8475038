import type { Result } from '../result.js';
import { VERDICTS, tally } from '../tally.js';
import { type Markup, markup, table } from './markup.js';
import { shortTime, verdictClass } from './overview.js';

const [WIDTH, HEIGHT, LEFT, RIGHT, TOP, BOTTOM] = [960, 260, 50, 20, 14, 28];
const MAX_LABELS = 6;

/** One target's runs, oldest first: a line for each verdict, and the same figures as a table. */
export function trend(runs: readonly Result[]): Markup {
  const tallies = runs.map((run) => tally(run.scenarios));
  const most = 2 * Math.ceil(Math.max(1, ...tallies.flatMap((counts) => Object.values(counts))) / 2);
  const x = (at: number): number => Math.round(LEFT + (at / (runs.length - 1)) * (WIDTH - LEFT - RIGHT));
  const y = (amount: number): number => Math.round(HEIGHT - BOTTOM - (amount / most) * (HEIGHT - TOP - BOTTOM));
  const grid = [0, most / 2, most].map(
    (amount) =>
      markup`<line x1="${LEFT}" x2="${WIDTH - RIGHT}" y1="${y(amount)}" y2="${y(amount)}"/><text x="${LEFT - 8}" y="${y(amount) + 4}" text-anchor="end">${amount}</text>`,
  );
  const labels = runs.map((run, at) => {
    const anchor = at === 0 ? 'start' : at === runs.length - 1 ? 'end' : 'middle';
    return (
      at % Math.ceil(runs.length / MAX_LABELS) === 0 &&
      markup`<text x="${x(at)}" y="${HEIGHT - 6}" text-anchor="${anchor}">${shortTime(run)}</text>`
    );
  });
  const shown = VERDICTS.filter((verdict) => tallies.some((counts) => counts[verdict] > 0));
  const lines = shown.map((verdict) => {
    const points = tallies.map((counts, at) => `${x(at)},${y(counts[verdict])}`).join(' ');
    const dots = tallies.map(
      (counts, at) =>
        markup`<circle cx="${x(at)}" cy="${y(counts[verdict])}" r="4"><title>${counts[verdict]} ${verdict}</title></circle>`,
    );
    return markup`<g class="${verdictClass(verdict)}"><polyline points="${points}"/>${dots}</g>`;
  });
  const heading = [
    'run (UTC)',
    ...VERDICTS.map((verdict) => markup`<span class="badge ${verdictClass(verdict)}">${verdict}</span>`),
  ];
  return markup`<section><h2>Trend of ${runs[0].target?.name}</h2>
    <svg class="trend" viewBox="0 0 ${WIDTH} ${HEIGHT}" role="img" aria-label="Scenarios by verdict over ${runs.length} runs">${grid}${labels}${lines}</svg>
    ${table(
      heading,
      runs.map((run, at) => [`${shortTime(run)} · ${run.target?.version ?? ''}`, ...Object.values(tallies[at])]),
    )}
  </section>`;
}

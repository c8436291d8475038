import { allowanceLines } from './tolerances.js';
import type { Result } from './result.js';
import { tally } from './tally.js';
import { escapeMarkup, printable } from './text.js';

const CHARACTER_WIDTH = 6.6;
const PADDING = 12;
const COLOURS: readonly [least: number, colour: string][] = [
  [95, '#2a7d3b'],
  [75, '#6b7d1e'],
  [50, '#a15c00'],
  [0, '#b3261e'],
];

/** The verified share of all scenarios. It is rounded down, so that 100% means all. */
export function badgeReport(result: Result): string {
  const { scenarios, suite, incomplete } = result;
  const share = scenarios.length === 0 ? 0 : Math.floor((100 * tally(scenarios).verified) / scenarios.length);
  const label = suite ? `${suite.release}${suite.isPartial ? ' (in part)' : ''}` : 'docs';
  const value = incomplete
    ? 'incomplete'
    : `${share}% verified${scenarios.some(({ tolerated }) => tolerated) ? ', with tolerances' : ''}`;
  const colour = incomplete ? '#666' : COLOURS.find(([least]) => share >= least)?.[1];
  const [left, right] = [label, value].map(({ length }) => Math.round(length * CHARACTER_WIDTH) + PADDING);
  const title = escapeMarkup(`${label}: ${value}`);
  const text = (words: string, start: number, width: number): string =>
    `<text x="${start + width / 2}" y="14" textLength="${width - PADDING}">${escapeMarkup(words)}</text>`;
  return `<svg xmlns="http://www.w3.org/2000/svg" class="docproof" width="${left + right}" height="20" role="img" aria-label="${title}">
  <title>${title}</title>
  <desc>${escapeMarkup(printable(allowanceLines(result).join(' ')))}</desc>
  <rect width="${left}" height="20" fill="#444"/>
  <rect x="${left}" width="${right}" height="20" fill="${colour}"/>
  <g fill="#fff" text-anchor="middle" font-family="Verdana,DejaVu Sans,sans-serif" font-size="11">
    ${text(label, 0, left)}
    ${text(value, left, right)}
  </g>
</svg>
`;
}

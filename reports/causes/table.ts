import { count, digits, shorten } from '../text.js';
import type { Cause } from './causes.js';

export function causeLabel({ kind, text }: Cause): string {
  return kind === 'unsupported' ? `unsupported: ${text}` : text;
}

/** For the formats that are text: a heading row, the first causes, and a row that counts the others. */
export function causeRows(
  causes: readonly Cause[],
  heading: string,
  limits: { rows: number; width: number },
): string[][] {
  const rows = causes
    .slice(0, limits.rows)
    .map((cause) => [shorten(causeLabel(cause), limits.width), digits(cause.scenarios.length), digits(cause.gain)]);
  const others = causes.slice(limits.rows);
  const blocked = new Set(others.flatMap(({ scenarios }) => scenarios)).size;
  const gain = others.reduce((sum, cause) => sum + cause.gain, 0);
  const rest = [`… and ${count(others.length, 'more cause')}`, digits(blocked), digits(gain)];
  return [[heading, 'scenarios', 'fix to gain'], ...rows, ...(others.length > 0 ? [rest] : [])];
}

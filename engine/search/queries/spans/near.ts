// Each clause's spans are passed once, from left to right, as in Lucene. So not every combination is found, and what
// matches and how it scores depends on which are.
import { Heap } from '../lucene/heap.js';
import type { Span } from './clauses.js';

function joined(parts: readonly Span[], start: number, end: number, looseness: number): Span {
  return { start, end, looseness, tokens: parts.flatMap(({ tokens }) => tokens) };
}

/** Follows each span of the first clause with the nearest spans of the others. A number is a gap of that width. */
export function orderedSpans(clauses: readonly (readonly Span[] | number)[], slop: number): Span[] {
  const firstReal = clauses.findIndex((clause) => typeof clause !== 'number');
  if (firstReal < 0) return [];
  const lead = clauses.slice(0, firstReal).reduce<number>((width, gap) => width + Number(gap), 0);
  const [heads, ...rest] = clauses.slice(firstReal);
  const cursors = rest.map(() => 0);
  const found: Span[] = [];
  for (const head of heads as readonly Span[]) {
    const parts = [head];
    let [end, looseness] = [head.end, 0];
    for (const [index, clause] of rest.entries()) {
      if (typeof clause === 'number') {
        end += clause;
        continue;
      }
      while (clause[cursors[index]]?.start < end) cursors[index]++;
      const next = clause[cursors[index]];
      if (!next) return found;
      looseness += next.start - end;
      end = next.end;
      parts.push(next);
    }
    if (looseness <= slop && head.start >= lead) found.push(joined(parts, head.start - lead, end, looseness));
  }
  return found;
}

/** Slides a window of one span for each clause, always moving the leftmost on. The spans may overlap. */
export function unorderedSpans(clauses: readonly (readonly Span[])[], slop: number): Span[] {
  if (clauses.some((spans) => spans.length === 0)) return [];
  const cursors = clauses.map(() => 0);
  const current = (clause: number): Span => clauses[clause][cursors[clause]];
  const leftmost = new Heap<number>(
    (left, right) => (current(left).start - current(right).start || current(left).end - current(right).end) < 0,
  );
  for (const clause of clauses.keys()) leftmost.add(clause);
  const found: Span[] = [];
  for (let end = 0; ; leftmost.replaceTop(leftmost.top)) {
    const parts = clauses.map((_spans, clause) => current(clause));
    const { start } = current(leftmost.top);
    end = Math.max(end, ...parts.map((part) => part.end));
    const covered = parts.reduce((length, part) => length + part.end - part.start, 0);
    if (end - start - covered <= slop) found.push(joined(parts, start, end, end - start));
    if (++cursors[leftmost.top] === clauses[leftmost.top].length) return found;
  }
}

import { illegalArgument } from '../../errors.js';
import { Boundaries } from './boundaries.js';
import { type HighlightTask, type Highlighter, encode } from './highlighter.js';
import type { HighlightOptions } from './options.js';
import type { Span } from './passages.js';
import { type PhraseMatch, vectorMatches } from './vector-phrases.js';

const DEFAULT_MARGIN = 6;

/** A stretch of the field's values, which are laid end to end with a space after each. */
interface Fragment extends Span {
  matches: PhraseMatch[];
}

/** Gathers the matches that fit into one fragment, and centres the fragment on them. */
function fragmentsAround(
  matches: readonly PhraseMatch[],
  { fragmentSize: size, fragmentOffset }: HighlightOptions,
): Fragment[] {
  const margin = fragmentOffset === undefined || fragmentOffset === -1 ? DEFAULT_MARGIN : fragmentOffset;
  const least = Math.max(1, margin * 3);
  if (margin < 0) throw illegalArgument(`margin(${margin}) is too small. It must be 0 or higher.`);
  if (size < least) throw illegalArgument(`fragCharSize(${size}) is too small. It must be ${least} or higher.`);
  const fragments: Fragment[] = [];
  for (let at = 0; at < matches.length;) {
    const first = matches[at++];
    const taken = fragments.at(-1)?.end ?? 0;
    if (first.start < taken) continue;
    const reach = Math.max(first.end, Math.max(first.start - margin, taken) + size);
    const gathered = [first];
    while (at < matches.length && matches[at].end <= reach) gathered.push(matches[at++]);
    const length = gathered[gathered.length - 1].end - first.start;
    const kept = gathered.filter(({ marks, end }) => marks.length === 1 || end - first.start <= size);
    const start = Math.max(taken, first.start - Math.max(0, Math.floor((size - length) / 2)));
    if (kept.length > 0) fragments.push({ start, end: start + Math.max(length, size), matches: kept });
  }
  return fragments;
}

/** A fragment never runs from one value into the next. */
function splitByValue(fragment: Fragment, valueSpans: readonly Span[]): Fragment[] {
  if (valueSpans.length === 1 || valueSpans.some(({ start, end }) => start <= fragment.start && fragment.end <= end))
    return [fragment];
  return valueSpans.flatMap((value) => {
    const inside = fragment.matches
      .map((match) => ({
        ...match,
        marks: match.marks.filter(({ start, end }) => start >= value.start && end < value.end),
      }))
      .filter(({ marks }) => marks.length > 0);
    const span = { start: Math.max(value.start, fragment.start), end: Math.min(value.end, fragment.end) };
    return inside.length > 0 ? [{ ...span, matches: inside }] : [];
  });
}

/** Moves a fragment's ends outwards, to the nearest boundaries. */
function widen(text: string, { start, end }: Span, options: HighlightOptions): Span {
  const { boundaryScanner = 'chars', boundaryChars, boundaryMaxScan } = options;
  const lastEnd = text.length - 1;
  if (boundaryScanner === 'word' || boundaryScanner === 'sentence') {
    return {
      start: new Boundaries(text.slice(0, start), boundaryScanner).before(start),
      end: end > lastEnd ? lastEnd : end + new Boundaries(text.slice(end), boundaryScanner).after(0),
    };
  }
  const isBoundary = (character: string): boolean => boundaryChars.includes(character);
  const from = Math.max(0, start - boundaryMaxScan);
  const back = text.slice(from, start).split('').findLastIndex(isBoundary);
  const ahead = text
    .slice(end, end + boundaryMaxScan)
    .split('')
    .findIndex(isBoundary);
  return {
    start: back >= 0 ? from + back + 1 : from === 0 ? 0 : start,
    end: end > lastEnd ? lastEnd : end + Math.max(ahead, 0),
  };
}

function markUp(text: string, fragment: Fragment, options: HighlightOptions): string {
  const { start, end } = widen(text, fragment, options);
  const { preTags, postTags } = options;
  let at = start;
  const parts = fragment.matches.flatMap(({ marks, tagNumber }) =>
    marks.map((mark) => {
      const before = encode(text.slice(at, mark.start), options);
      at = mark.end;
      const marked = encode(text.slice(mark.start, mark.end), options);
      return before + preTags[tagNumber % preTags.length] + marked + postTags[tagNumber % postTags.length];
    }),
  );
  return parts.join('') + encode(text.slice(at, end), options);
}

function chooseFragments(task: HighlightTask, valueSpans: readonly Span[]): Fragment[] {
  const { fragmentCount, scoreOrdered, noMatchSize } = task.options;
  const matches = vectorMatches(task);
  const whole = matches.length > 0 ? [{ start: 0, end: Infinity, matches }] : [];
  const fragments = (fragmentCount === 0 ? whole : fragmentsAround(matches, task.options)).flatMap((fragment) =>
    splitByValue(fragment, valueSpans),
  );
  if (fragments.length === 0 && noMatchSize > 0)
    return splitByValue({ start: 0, end: noMatchSize, matches: [] }, valueSpans);
  const scoreOf = (fragment: Fragment): number => fragment.matches.reduce((sum, { boost }) => sum + boost, 0);
  if (scoreOrdered && fragmentCount > 0) fragments.sort((left, right) => scoreOf(right) - scoreOf(left));
  return fragments.slice(0, fragmentCount || undefined);
}

export const fastVectorHighlighter: Highlighter = {
  objection: (field) =>
    String(field.params.term_vector).includes('positions_offsets')
      ? undefined
      : `the field [${field.name}] should be indexed with term vector with position offsets to be used with fast vector highlighter`,

  highlight(task) {
    const text = task.values.map((value) => `${value} `).join('');
    let next = 0;
    const valueSpans = task.values.map((value) => ({ start: next, end: (next += value.length + 1) }));
    // Lucene reads values only as far as its fragments have reached, and looks for boundaries in those alone.
    let read = 0;
    return chooseFragments(task, valueSpans).map((fragment) => {
      read = Math.max(read, valueSpans.find(({ end }) => end >= fragment.end)?.end ?? text.length);
      return markUp(text.slice(0, read), fragment, task.options);
    });
  },
};

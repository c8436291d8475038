import { JOINS_SENTENCES } from '../../dialects/traits/search.js';
import { illegalArgument } from '../../errors.js';
import { Boundaries } from './boundaries.js';
import type { HighlightTask } from './highlighter.js';

export interface Span {
  start: number;
  end: number;
}

/** Gives the passage of a value that holds a match. It is asked in the order of the text. */
export type PassageCutter = (matchStart: number) => Span;

/** Whole sentences, as many as fit the size. Of one that is too long, the words around the match. */
function boundedSentences(text: string, size: number, joinsSentences: boolean): PassageCutter {
  const sentences = new Boundaries(text, 'sentence');
  const words = new Boundaries(text, 'word');
  let window: Span = { start: -1, end: -1 };
  let previousEnd = -1;
  return (matchStart) => {
    const offset = matchStart + 1;
    let start = previousEnd;
    if (offset <= window.start || offset >= window.end) {
      window = { start: sentences.before(offset), end: sentences.after(matchStart) };
      while (joinsSentences && window.end < text.length && sentences.after(window.end) - window.start <= size)
        window.end = sentences.after(window.end);
      start = window.start;
    }
    let { end } = window;
    if (end - start > size) {
      if (offset - size > start) start = Math.max(start, words.before(offset - size));
      const reach = offset + Math.max(0, size - (offset - start));
      if (reach < end) end = Math.min(end, words.after(reach));
    }
    previousEnd = end;
    return { start, end };
  };
}

/** How the unified highlighter cuts each value of a field. */
export function passageCutters({ shard, field, options }: HighlightTask): (text: string) => PassageCutter {
  if (options.fragmentCount === 0 || field.kind !== 'text') return (text) => () => ({ start: 0, end: text.length });
  const unit = options.boundaryScanner ?? 'sentence';
  if (unit !== 'sentence' && unit !== 'word') throw illegalArgument(`Invalid boundary scanner type: ${unit}`);
  if (unit === 'sentence' && options.fragmentSize > 0)
    return (text) => boundedSentences(text, options.fragmentSize, shard.node.dialect.get(JOINS_SENTENCES));
  return (text) => {
    const boundaries = new Boundaries(text, unit);
    return (matchStart) => ({ start: boundaries.before(matchStart + 1), end: boundaries.after(matchStart) });
  };
}

import { placeOf } from './doc-sets.js';

/** One place of a phrase in one document. */
export interface PhraseSlot {
  /** Its position in the phrase. */
  offset: number;
  terms: readonly string[];
  /** Where any of its terms stands in the document, ascending. */
  positions: readonly number[];
}

/** Walks the positions of one slot. `start` is where the phrase would start if the slot were in its place. */
class Cursor {
  private at = 0;

  constructor(readonly slot: PhraseSlot) {}

  get position(): number {
    return this.slot.positions[this.at];
  }

  get start(): number {
    return this.position - this.slot.offset;
  }

  advance(): boolean {
    return ++this.at < this.slot.positions.length;
  }
}

function earlier(left: Cursor, right: Cursor): Cursor {
  return (left.start - right.start || left.slot.offset - right.slot.offset) <= 0 ? left : right;
}

function exactMatches(slots: readonly PhraseSlot[]): number[] {
  const starts = slots[0].positions.map((position) => position - slots[0].offset);
  return starts
    .filter((start) => slots.every(({ positions, offset }) => placeOf(positions, start + offset) >= 0))
    .map(() => 0);
}

/**
 * Slides a window over the document by moving the slot that lags most, and takes the narrowest window before another
 * slot becomes the laggard. Like Lucene, this does not find every combination, and scores depend on which it finds.
 */
function sloppyMatches(slots: readonly PhraseSlot[], slop: number): number[] {
  const cursors = slots.map((slot) => new Cursor(slot));
  const rivals = new Map(
    cursors.map((cursor) => [
      cursor,
      cursors.filter((other) => other !== cursor && other.slot.terms.some((term) => cursor.slot.terms.includes(term))),
    ]),
  );
  const rivalOnSameToken = (cursor: Cursor): Cursor | undefined =>
    rivals.get(cursor)?.find((other) => other.position === cursor.position);

  /** A word that the phrase has twice needs two tokens. Gives false when the tokens run out. */
  function separate(moved: Cursor): boolean {
    for (let cursor = moved, rival = rivalOnSameToken(cursor); rival; rival = rivalOnSameToken(cursor)) {
      cursor = earlier(cursor, rival);
      if (!cursor.advance()) return false;
    }
    return true;
  }

  const widthFrom = (first: Cursor): number => Math.max(...cursors.map(({ start }) => start)) - first.start;

  const matches: number[] = [];
  let hasMore = true;
  while (hasMore && cursors.some(rivalOnSameToken)) hasMore = separate(cursors.find(rivalOnSameToken) as Cursor);
  while (hasMore) {
    const laggard = cursors.reduce(earlier);
    const runnerUp = cursors.filter((cursor) => cursor !== laggard).reduce(earlier).start;
    let best = widthFrom(laggard);
    while ((hasMore = laggard.advance() && separate(laggard)) && laggard.start <= runnerUp) {
      best = Math.min(best, widthFrom(laggard));
    }
    if (best <= slop) matches.push(best);
  }
  return matches;
}

/** For each match, the moves that it would take to make it exact. */
export function phraseDistances(slots: readonly PhraseSlot[], slop: number): number[] {
  if (slots.length === 0 || slots.some(({ positions }) => positions.length === 0)) return [];
  return slop === 0 || slots.length === 1 ? exactMatches(slots) : sloppyMatches(slots, slop);
}

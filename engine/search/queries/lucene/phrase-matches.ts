/** One place of a phrase in one document. */
export interface PhraseSlot {
  /** Its position in the phrase. */
  offset: number;
  terms: readonly string[];
  /** Where any of its terms stands in the document, ascending. */
  positions: readonly number[];
}

export interface PhraseMatch {
  /** The moves that it would take to make the match exact. */
  distance: number;
  /** The position of each slot. */
  positions: number[];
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

function exactMatches(slots: readonly PhraseSlot[]): PhraseMatch[] {
  const sets = slots.map(({ positions }) => new Set(positions));
  return slots[0].positions
    .map((first) => slots.map(({ offset }) => first - slots[0].offset + offset))
    .filter((positions) => positions.every((position, index) => sets[index].has(position)))
    .map((positions) => ({ distance: 0, positions }));
}

/**
 * Slides a window over the document by moving the slot that lags most, and takes the narrowest window before another
 * slot becomes the laggard. Like Lucene, this does not find every combination, and scores depend on which it finds.
 */
function sloppyMatches(slots: readonly PhraseSlot[], slop: number): PhraseMatch[] {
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

  const windowFrom = (first: Cursor): PhraseMatch => ({
    distance: Math.max(...cursors.map(({ start }) => start)) - first.start,
    positions: cursors.map(({ position }) => position),
  });

  const matches: PhraseMatch[] = [];
  let hasMore = true;
  while (hasMore && cursors.some(rivalOnSameToken)) hasMore = separate(cursors.find(rivalOnSameToken) as Cursor);
  while (hasMore) {
    const laggard = cursors.reduce(earlier);
    const runnerUp = cursors.filter((cursor) => cursor !== laggard).reduce(earlier).start;
    let best = windowFrom(laggard);
    while ((hasMore = laggard.advance() && separate(laggard)) && laggard.start <= runnerUp) {
      const window = windowFrom(laggard);
      if (window.distance < best.distance) best = window;
    }
    if (best.distance <= slop) matches.push(best);
  }
  return matches;
}

export function phraseMatches(slots: readonly PhraseSlot[], slop: number): PhraseMatch[] {
  if (slots.length === 0 || slots.some(({ positions }) => positions.length === 0)) return [];
  return slop === 0 || slots.length === 1 ? exactMatches(slots) : sloppyMatches(slots, slop);
}

const { fround } = Math;

/** How alike two words are, from 0 to 1. */
export type Similarity = (left: string, right: string) => number;

/** For each prefix of `text`, the empty one first, the edits that turn `pattern` into it. */
export function editsToPrefixes<T>(pattern: ArrayLike<T>, text: ArrayLike<T>, transpositions: boolean): number[] {
  let twoBack: number[] = [];
  let previous = Array.from({ length: text.length + 1 }, (_unused, at) => at);
  for (let row = 0; row < pattern.length; row++) {
    const current = [row + 1];
    for (let at = 0; at < text.length; at++) {
      const isSwap =
        transpositions && row > 0 && at > 0 && pattern[row] === text[at - 1] && pattern[row - 1] === text[at];
      const replaced = previous[at] + Number(pattern[row] !== text[at]);
      current.push(Math.min(replaced, previous[at + 1] + 1, current[at] + 1, isSwap ? twoBack[at - 1] + 1 : Infinity));
    }
    [twoBack, previous] = [previous, current];
  }
  return previous;
}

function damerauLevenshtein(left: string, right: string): number {
  const [from, to] = [[...left], [...right]];
  return fround(1 - fround(editsToPrefixes(from, to, true)[to.length] / Math.min(from.length, to.length)));
}

function levenshtein(left: string, right: string): number {
  return fround(1 - fround(editsToPrefixes(left, right, false)[right.length] / Math.max(left.length, right.length)));
}

/** Lucene's variant rewards a common prefix of any length. */
function jaroWinkler(left: string, right: string): number {
  const [short, long] = left.length > right.length ? [right, left] : [left, right];
  const reach = Math.max(Math.floor(long.length / 2) - 1, 0);
  const taken = new Set<number>();
  const inShort = short.split('').filter((character, at) => {
    for (let other = Math.max(at - reach, 0); other <= at + reach; other++) {
      if (long[other] === character && !taken.has(other)) return taken.add(other);
    }
    return false;
  });
  const count = inShort.length;
  if (count === 0) return 0;
  const inLong = long.split('').filter((_character, at) => taken.has(at));
  const swaps = inShort.filter((character, at) => character !== inLong[at]).length >> 1;
  const jaro = fround(
    fround(fround(fround(count / left.length) + fround(count / right.length)) + fround((count - swaps) / count)) / 3,
  );
  if (jaro < fround(0.7)) return jaro;
  let prefix = 0;
  while (prefix < short.length && left[prefix] === right[prefix]) prefix++;
  return fround(jaro + fround(fround(Math.min(fround(0.1), fround(1 / long.length)) * prefix) * fround(1 - jaro)));
}

/** Kondrak's edit distance over pairs of letters, in which a pair that is half right costs half. */
function bigrams(left: string, right: string): number {
  if (left.length < 2 || right.length < 2)
    return fround(Number(left[0] === right[0]) / Math.max(left.length, right.length));
  let previous = Array.from({ length: left.length + 1 }, (_unused, at) => at);
  for (let row = 0; row < right.length; row++) {
    const current = [row + 1];
    for (let at = 0; at < left.length; at++) {
      const differing = Number(left[at] !== right[row]) + Number(left[at - 1] !== right[row - 1]);
      const cost = row === 0 && at === 0 ? differing : differing / 2;
      current.push(Math.min(current[at] + 1, previous[at + 1] + 1, previous[at] + cost));
    }
    previous = current;
  }
  return fround(1 - fround(previous[left.length] / Math.max(left.length, right.length)));
}

export const STRING_DISTANCES = new Map<string, Similarity>([
  ['internal', damerauLevenshtein],
  ['damerau_levenshtein', damerauLevenshtein],
  ['levenshtein', levenshtein],
  ['jaro_winkler', jaroWinkler],
  ['ngram', bigrams],
]);

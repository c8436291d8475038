// The intervals of a source are minimal: none of them contains another. So they ascend by start and by end alike.
import { unsupported } from '../../../errors.js';
import type { PositionedTerm } from '../../query.js';
import { checkClauseCount } from '../lucene/clause-limit.js';
import { sum } from '../lucene/doc-sets.js';
import type { FieldTerm, PositionLookup } from '../spans/clauses.js';

/** A run of positions. `end` is part of it. */
export interface Interval {
  start: number;
  end: number;
  /** The positions inside it that belong to none of its parts. */
  gaps: number;
  /** The positions that it takes up in an interval around it, where those are not all from its start to its end. */
  width?: number;
  tokens: readonly PositionedTerm[];
}

export interface IntervalSource {
  /** Lucene's notation. */
  readonly text: string;
  /** A document that matches has one of them. */
  readonly terms: readonly FieldTerm[];
  /** The least width that an interval can have. Wider ones score less. */
  readonly minExtent: number;
  /** The sources of which this is the union. A longer one would be lost to a shorter, where only it would fit. */
  readonly alternatives?: () => readonly IntervalSource[];
  intervals(positions: PositionLookup): readonly Interval[];
}

export const NO_INTERVALS: IntervalSource = { text: 'no_match', terms: [], minExtent: 0, intervals: () => [] };

export function alternativesOf(source: IntervalSource): readonly IntervalSource[] {
  return source.alternatives?.() ?? [source];
}

/** Single terms cannot contain each other, so they can stay together. */
export function separableAlternatives(source: IntervalSource): readonly IntervalSource[] {
  const all = alternativesOf(source);
  const singles = all.filter(({ minExtent }) => minExtent === 1);
  return [
    ...(singles.length === 0 ? [] : [{ ...anyOf(singles), alternatives: undefined }]),
    ...all.filter(({ minExtent }) => minExtent !== 1),
  ];
}

function combinations(sources: readonly IntervalSource[]): IntervalSource[][] {
  return sources.reduce<IntervalSource[][]>(
    (heads, source) => {
      const longer = heads.flatMap((head) => separableAlternatives(source).map((next) => [...head, next]));
      checkClauseCount(longer.length);
      return longer;
    },
    [[]],
  );
}

function minimal(intervals: readonly Interval[]): Interval[] {
  const kept: Interval[] = [];
  for (const interval of [...intervals].sort((left, right) => left.end - right.end || right.start - left.start)) {
    if (interval.start > (kept.at(-1)?.start ?? -1)) kept.push(interval);
  }
  return kept;
}

function cover(parts: readonly Interval[]): Interval {
  const [start, end] = [Math.min(...parts.map((part) => part.start)), Math.max(...parts.map((part) => part.end))];
  return {
    start,
    end,
    gaps: end - start + 1 - sum(parts.map((part) => part.width ?? part.end - part.start + 1)),
    tokens: parts.flatMap(({ tokens }) => tokens),
  };
}

export function termSource(field: string, term: string): IntervalSource {
  return {
    text: term,
    terms: [{ field, term }],
    minExtent: 1,
    intervals: (positions) =>
      positions({ field, term }).map((position) => ({
        start: position,
        end: position,
        gaps: 0,
        tokens: [{ term, position }],
      })),
  };
}

export function anyOf(sources: readonly IntervalSource[]): IntervalSource {
  if (sources.length === 1) return sources[0];
  return {
    text: `or(${sources.map(({ text }) => text).join(',')})`,
    terms: sources.flatMap(({ terms }) => terms),
    minExtent: Math.min(...sources.map(({ minExtent }) => minExtent)),
    alternatives: () => sources.flatMap(alternativesOf),
    intervals: (positions) => minimal(sources.flatMap((source) => source.intervals(positions))),
  };
}

type Chain = (lists: readonly (readonly Interval[])[]) => Interval[][];

function conjunction(name: string, sources: readonly IntervalSource[], chains: Chain): IntervalSource {
  if (sources.length === 1) return sources[0];
  return {
    text: `${name}(${sources.map(({ text }) => text).join(',')})`,
    terms: sources.flatMap(({ terms }) => terms),
    minExtent: sum(sources.map(({ minExtent }) => minExtent)),
    alternatives: () =>
      combinations(sources).map((parts) => ({ ...conjunction(name, parts, chains), alternatives: undefined })),
    intervals: (positions) => minimal(chains(sources.map((source) => source.intervals(positions))).map(cover)),
  };
}

/** For each interval of the first list, the first of each further list that starts after the one before has ended. */
const orderedChains: Chain = ([heads, ...rest]) => {
  const cursors = rest.map(() => 0);
  return heads.flatMap((head) => {
    const chain = [head];
    for (const [index, list] of rest.entries()) {
      while (list[cursors[index]]?.start <= chain[index].end) cursors[index]++;
      if (cursors[index] >= list.length) return [];
      chain.push(list[cursors[index]]);
    }
    return [chain];
  });
};

/** Every window of one interval from each list, moving the leftmost on. */
const unorderedChains: Chain = (lists) => {
  const cursors = lists.map(() => 0);
  const windows: Interval[][] = [];
  while (lists.every((list, index) => cursors[index] < list.length)) {
    const window = lists.map((list, index) => list[cursors[index]]);
    windows.push(window);
    cursors[
      window.indexOf(
        window.reduce((best, part) => ((part.start - best.start || best.end - part.end) < 0 ? part : best)),
      )
    ]++;
  }
  return windows;
};

/**
 * Lucene 8 loses its place where a chain of three or more parts starts inside the one before and a middle part lies
 * beyond that one's end. It then reports an interval that is not there.
 */
const faultFreeChains: Chain = (lists) => {
  const chains = orderedChains(lists);
  for (const [index, chain] of lists.length > 2 ? chains.entries() : []) {
    const [nextHead, lastStart] = [lists[0][index + 1], chain[chain.length - 1].start];

    if (nextHead?.end < lastStart && (chains[index + 1]?.at(-2)?.end ?? Infinity) >= lastStart) {
      throw unsupported('interleaved matches of an ordered interval rule with three or more parts');
    }
  }
  return chains;
};

export function ordered(sources: readonly IntervalSource[], refusesInterleaving = false): IntervalSource {
  return conjunction('ORDERED', sources, refusesInterleaving ? faultFreeChains : orderedChains);
}

export function unordered(sources: readonly IntervalSource[]): IntervalSource {
  return conjunction('UNORDERED', sources, unorderedChains);
}

/** Runs of `count` intervals of one source. The gaps between them count for the rule around. */
export function repeated(source: IntervalSource, count: number): IntervalSource {
  if (count === 1) return source;
  return {
    text: Array<string>(count).fill(source.text).join(),
    terms: source.terms,
    minExtent: source.minExtent,
    intervals(positions) {
      const all = source.intervals(positions);
      const runs = all.slice(count - 1).map((_last, at) => cover(all.slice(at, at + count)));
      return runs.map((run) => ({ ...run, width: run.end - run.start + 1 - run.gaps }));
    },
  };
}

/** Widens each interval, over removed words or to one end of the field. */
export function extended(source: IntervalSource, before: number, after: number): IntervalSource {
  if (before === 0 && after === 0) return source;
  return {
    text: `EXTEND(${source.text},${before},${after})`,
    terms: source.terms,
    minExtent: source.minExtent + before + after,
    intervals: (positions) =>
      source
        .intervals(positions)
        .map((interval) => ({ ...interval, start: Math.max(0, interval.start - before), end: interval.end + after })),
  };
}

export function filtered(source: IntervalSource, text: string, keep: (interval: Interval) => boolean): IntervalSource {
  return {
    text,
    terms: source.terms,
    minExtent: source.minExtent,
    intervals: (positions) => source.intervals(positions).filter(keep),
  };
}

/** A negative `limit` is none. */
export function withMaxGaps(source: IntervalSource, limit: number): IntervalSource {
  if (limit < 0) return source;
  return anyOf(
    separableAlternatives(source).map((part) =>
      filtered(part, `MAXGAPS/${limit}(${part.text})`, ({ gaps }) => gaps <= limit),
    ),
  );
}

import { type Outcome, compareText } from './result.js';

/** A status, with `passed` split by whether anything was compared. */
export const VERDICTS = ['verified', 'only ran', 'failed', 'errored', 'unsupported', 'skipped'] as const;
export type Verdict = (typeof VERDICTS)[number];
export type Tally = Record<Verdict, number>;

export function verdictOf({ status, checks }: Pick<Outcome, 'status' | 'checks'>): Verdict {
  if (status !== 'passed') return status;
  return checks > 0 ? 'verified' : 'only ran';
}

export function tally(outcomes: readonly Outcome[]): Tally {
  const counts = Object.fromEntries(VERDICTS.map((verdict) => [verdict, 0])) as Tally;
  for (const outcome of outcomes) counts[verdictOf(outcome)]++;
  return counts;
}

/** Sorted by key. An item may stand under several. */
export function groupBy<T>(items: readonly T[], keysOf: (item: T) => string | readonly string[]): Map<string, T[]> {
  const groups = new Map<string, T[]>();
  for (const item of items) {
    for (const key of [keysOf(item)].flat()) {
      const group = groups.get(key);
      if (group) group.push(item);
      else groups.set(key, [item]);
    }
  }
  return new Map([...groups].sort(([left], [right]) => compareText(left, right)));
}

/** Names a file's chapter: its first folder below the one that all `files` share. */
export function chapterNamer(files: readonly string[]): (file: string) => string {
  const folders = [...new Set(files)].map((file) => file.split('/').slice(0, -1));
  const [first = []] = folders;
  const differing = first.findIndex((name, depth) => folders.some((other) => other[depth] !== name));
  const shared = differing < 0 ? first.length : differing;
  const isFlat = folders.every((folder) => folder.length === shared);
  return (file) => {
    const parts = file.split('/').slice(shared);
    return parts.length > 1 || isFlat ? parts[0] : '(top level)';
  };
}

export function byChapter<T extends { file: string }>(items: readonly T[]): Map<string, T[]> {
  const chapterOf = chapterNamer(items.map((item) => item.file));
  return groupBy(items, (item) => chapterOf(item.file));
}

import { type Release, type ReleaseName, compareReleases, descendsFrom, releaseNamed } from './release.js';

/** One behaviour that differs between releases: its oldest value, and each change. All of them are in `traits/`. */
export interface Trait<T> {
  readonly oldest: T;
  /** Ancestors come before their descendants. */
  readonly changes: readonly (readonly [from: Release, value: T])[];
}

/** One release, or one of each product. */
type Starts = [ReleaseName] | [`${number}.${number}`, `opensearch-${number}.${number}`];

/** A change holds for all that descends from its release. So one of Elasticsearch after 7.10 leaves OpenSearch alone. */
export function trait<T>(oldest: T, changes: Partial<Record<ReleaseName, NoInfer<T>>>): Trait<T> {
  const dated = Object.entries(changes).map(
    ([name, value]) => [releaseNamed(name as ReleaseName), value as T] as const,
  );
  return { oldest, changes: dated.sort(([left], [right]) => compareReleases(left, right)) };
}

function turning(value: boolean, names: readonly ReleaseName[]): Partial<Record<ReleaseName, boolean>> {
  return Object.fromEntries(names.map((name) => [name, value]));
}

/** True from a release on: `since('7.4')`, or `since('7.12', 'opensearch-2.1')` where each product added it. */
export function since(...starts: Starts): Trait<boolean> {
  return trait<boolean>(false, turning(true, starts));
}

/** True until a release: `before('7.0')`, or `before('8.0', 'opensearch-2.0')` where each product removed it. */
export function before(...ends: Starts): Trait<boolean> {
  return trait<boolean>(true, turning(false, ends));
}

/** True from `first` on, and until the end that each product gives it. */
export function between(first: ReleaseName, ...ends: Starts): Trait<boolean> {
  return trait<boolean>(false, { [first]: true, ...turning(false, ends) });
}

export function valueAt<T>({ oldest, changes }: Trait<T>, release: Release): T {
  const change = changes.findLast(([from]) => descendsFrom(release, from));
  return change ? change[1] : oldest;
}

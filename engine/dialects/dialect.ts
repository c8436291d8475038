export const DIALECT_NAMES = ['7', '6', '5', '0.90', 'opensearch-2'] as const;
export type DialectName = (typeof DIALECT_NAMES)[number];

const DEFAULT_VERSIONS: Record<DialectName, string> = {
  '7': '7.3.0',
  '6': '6.5.0',
  '5': '5.6.4',
  '0.90': '0.90.6',
  'opensearch-2': '2.19.0',
};

/** An Elasticsearch release such as `7.4`, or `opensearch-2`, which comes after them all. */
export type Era = `${number}.${number}` | 'opensearch-2';

/** One behaviour that differs between eras: its oldest value, and each change. The tables are in `traits/`. */
export interface Trait<T> {
  readonly oldest: T;
  readonly changes: readonly (readonly [rank: number, value: T])[];
}

function rankOf(release: string): number {
  if (release === 'opensearch-2') return Infinity;
  const [major, minor = 0] = release.split('.').map(Number);
  return major * 1000 + minor;
}

export function trait<T>(oldest: T, changes: Partial<Record<Era, NoInfer<T>>>): Trait<T> {
  const ranked = Object.entries(changes).map(([era, value]) => [rankOf(era), value as T] as const);
  return { oldest, changes: ranked.sort((left, right) => left[0] - right[0]) };
}

/** True from `era` on. */
export function since(era: Era): Trait<boolean> {
  return trait<boolean>(false, { [era]: true });
}

/** True before `era`. */
export function before(era: Era): Trait<boolean> {
  return trait<boolean>(true, { [era]: false });
}

/** True from `first` on, and before `end`. */
export function between(first: Era, end: Era): Trait<boolean> {
  return trait<boolean>(false, { [first]: true, [end]: false });
}

/** The first release of each product whose additions the engine does not know. */
const FIRST_UNKNOWN = { elasticsearch: '7.11', opensearch: '2.20' } as const;

function valueAt<T>({ oldest, changes }: Trait<T>, rank: number): T {
  const change = changes.findLast(([from]) => from <= rank);
  return change ? change[1] : oldest;
}

/** The API era that an engine speaks. The core asks it for traits, and never compares versions. */
export class Dialect {
  readonly version: string;
  /** The release is later than any that the engine models, so what the engine does not know may still be right. */
  readonly isNewerThanModelled: boolean;
  private readonly rank: number;
  /** Without a version, pages may be for any release of the dialect. */
  private readonly latestRank: number;

  constructor(
    readonly name: DialectName,
    version?: string,
  ) {
    this.version = version ?? DEFAULT_VERSIONS[name];
    const [major, minor] = this.version.split('.').map((part) => parseInt(part));
    const release = rankOf(`${major}.${minor || 0}`);
    const firstUnknown = FIRST_UNKNOWN[name === 'opensearch-2' ? 'opensearch' : 'elasticsearch'];
    this.isNewerThanModelled = (name === '7' || name === 'opensearch-2') && release >= rankOf(firstUnknown);
    const versionIsOfEra = this.version.startsWith(`${name}.`) || this.isNewerThanModelled;
    this.rank = name === 'opensearch-2' ? Infinity : versionIsOfEra ? release : rankOf(DEFAULT_VERSIONS[name]);
    this.latestRank = version === undefined && name !== 'opensearch-2' ? rankOf(`${major}.999`) : this.rank;
  }

  get<T>(wanted: Trait<T>): T {
    return valueAt(wanted, this.rank);
  }

  /** Whether the release has it or, where no version was given, the last release of the dialect does. */
  mayHave(feature: Trait<boolean>): boolean {
    return this.get(feature) || valueAt(feature, this.latestRank);
  }
}

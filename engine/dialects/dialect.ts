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

/** The API era that an engine speaks. The core asks it for traits, and never compares versions. */
export class Dialect {
  readonly version: string;
  private readonly rank: number;

  constructor(
    readonly name: DialectName,
    version?: string,
  ) {
    this.version = version ?? DEFAULT_VERSIONS[name];
    const versionIsOfEra = this.version.startsWith(`${name}.`);
    this.rank = rankOf(name === 'opensearch-2' ? name : versionIsOfEra ? this.version : DEFAULT_VERSIONS[name]);
  }

  get<T>({ oldest, changes }: Trait<T>): T {
    const change = changes.findLast(([rank]) => rank <= this.rank);
    return change ? change[1] : oldest;
  }
}

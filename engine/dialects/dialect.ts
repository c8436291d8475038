import { type Product, type Release, compareReleases, releaseOf } from './release.js';
import { type Trait, valueAt } from './trait.js';

export const DIALECT_NAMES = ['9', '8', '7', '6', '5', '0.90', 'opensearch-2', 'opensearch-3'] as const;
export type DialectName = (typeof DIALECT_NAMES)[number];

export interface DialectDescription {
  readonly product: Product;
  /** The version that it reports unless another is given. */
  readonly defaultVersion: string;
  /** The releases that a version can select: each major version with its last minor. */
  readonly lastMinors: Readonly<Record<number, number>>;
}

export const DIALECTS: Readonly<Record<DialectName, DialectDescription>> = {
  '0.90': { product: 'elasticsearch', defaultVersion: '0.90.6', lastMinors: { 0: 90 } },
  '5': { product: 'elasticsearch', defaultVersion: '5.6.4', lastMinors: { 5: 6 } },
  '6': { product: 'elasticsearch', defaultVersion: '6.5.0', lastMinors: { 6: 8 } },
  '7': { product: 'elasticsearch', defaultVersion: '7.3.0', lastMinors: { 7: 17 } },
  '8': { product: 'elasticsearch', defaultVersion: '8.19.0', lastMinors: { 8: 19 } },
  '9': { product: 'elasticsearch', defaultVersion: '9.5.0', lastMinors: { 9: 5 } },
  'opensearch-2': { product: 'opensearch', defaultVersion: '2.19.0', lastMinors: { 1: 3, 2: 19 } },
  'opensearch-3': { product: 'opensearch', defaultVersion: '3.5.0', lastMinors: { 3: 5 } },
};

/** The last release of each product whose additions the engine knows. */
const LAST_MODELLED: Record<Product, string> = { elasticsearch: '9.5', opensearch: '3.5' };

function isNewerThanModelled(release: Release): boolean {
  return compareReleases(release, releaseOf(release.product, LAST_MODELLED[release.product])) > 0;
}

/** Pages for the previews of 6 and 7 have the version of one era and the API of the one before, so these stay as told. */
const CHOSEN_BY_NAME_ONLY: readonly DialectName[] = ['5', '6', '7'];

function lastMajorOf(name: DialectName): number {
  return Math.max(...Object.keys(DIALECTS[name].lastMinors).map(Number));
}

/** The dialect of a version whose major is later than those of `name`. The newest dialect takes all beyond it. */
function laterDialect(name: DialectName, { product, major }: Release): DialectName | undefined {
  if (major <= lastMajorOf(name) || Number.isNaN(major)) return undefined;
  const line = DIALECT_NAMES.filter((other) => DIALECTS[other].product === product);
  line.sort((left, right) => lastMajorOf(left) - lastMajorOf(right));
  const found = line.find((other) => major <= lastMajorOf(other)) ?? line[line.length - 1];
  return CHOSEN_BY_NAME_ONLY.includes(found) ? undefined : found;
}

/** The release that an engine acts as. The core asks it for traits, and never compares versions. */
export class Dialect {
  readonly name: DialectName;
  readonly product: Product;
  /** The version that it reports. */
  readonly version: string;
  /** The release is later than any that the engine models, so what the engine does not know may still be right. */
  readonly isNewerThanModelled: boolean;
  private readonly release: Release;
  /** Without a version, pages may be for any release of the dialect. */
  private readonly latestRelease: Release;

  private olderForm?: Dialect;

  constructor(
    name: DialectName,
    version?: string,
    /** The traits that keep the values of the major version before. */
    private readonly restored?: ReadonlySet<Trait<unknown>>,
  ) {
    const { product, defaultVersion, lastMinors } = DIALECTS[name];
    this.product = product;
    this.version = version ?? defaultVersion;
    const reported = releaseOf(product, this.version);
    const later = laterDialect(name, reported);
    this.name = later ?? name;
    this.release = later || reported.major in lastMinors ? reported : releaseOf(product, defaultVersion);
    this.isNewerThanModelled = isNewerThanModelled(this.release);
    this.latestRelease =
      version === undefined ? { ...this.release, minor: lastMinors[this.release.major] } : this.release;
  }

  get<T>(wanted: Trait<T>): T {
    const { release } = this;
    return valueAt(
      wanted,
      this.restored?.has(wanted) ? { ...release, major: release.major - 1, minor: Infinity } : release,
    );
  }

  /** The same release, as it answers the clients of the major version before. */
  forOlderClients(restored: ReadonlySet<Trait<unknown>>): Dialect {
    return (this.olderForm ??= new Dialect(this.name, this.version, restored));
  }

  get servesOlderClient(): boolean {
    return this.restored !== undefined;
  }

  /** Whether the release has it or, where no version was given, the last release of the dialect does. */
  mayHave(feature: Trait<boolean>): boolean {
    return this.get(feature) || valueAt(feature, this.latestRelease);
  }
}

/** The dialect that an engine speaks when it is given this one and this version. */
export function selectedDialect(name: DialectName, version?: string): DialectName {
  return new Dialect(name, version).name;
}

export type Identity = Pick<Dialect, 'product' | 'version' | 'isNewerThanModelled'> & { readonly dialect: DialectName };

/** What an engine with these options says of itself. */
export function identityOf(options: { dialect?: DialectName; version?: string }): Identity {
  const { name, product, version, isNewerThanModelled } = new Dialect(options.dialect ?? '7', options.version);
  return { dialect: name, product, version, isNewerThanModelled };
}

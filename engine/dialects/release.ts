// Elasticsearch  0.90 ─ 5 ─ 6 ─ 7.0 … 7.10 ─ 7.17 ─ 8 ─ 9
// OpenSearch                            └─ 1 ─ 2 ─ 3

export type Product = 'elasticsearch' | 'opensearch';

/** A minor release of a product. Patches do not differ in what the engine models. */
export interface Release {
  readonly product: Product;
  readonly major: number;
  readonly minor: number;
}

/** A release as traits write it: `7.4` is of Elasticsearch, `opensearch-2.4` of OpenSearch. */
export type ReleaseName = `${number}.${number}` | `opensearch-${number}.${number}`;

const OPENSEARCH_PREFIX = 'opensearch-';

/** The last release that both products descend from. */
const FORK: Release = { product: 'elasticsearch', major: 7, minor: 10 };

/** Takes a version as a server reports it, such as `9.0.0-SNAPSHOT`. */
export function releaseOf(product: Product, version: string): Release {
  const [major, minor] = version.split('.').map((part) => parseInt(part));
  return { product, major, minor: minor || 0 };
}

export function releaseNamed(name: ReleaseName): Release {
  return name.startsWith(OPENSEARCH_PREFIX)
    ? releaseOf('opensearch', name.slice(OPENSEARCH_PREFIX.length))
    : releaseOf('elasticsearch', name);
}

/** An order in which every release comes after its ancestors. */
export function compareReleases(left: Release, right: Release): number {
  if (left.product !== right.product) return left.product === 'opensearch' ? 1 : -1;
  return left.major - right.major || left.minor - right.minor;
}

/** Whether `release` is `ancestor`, or grew out of it. */
export function descendsFrom(release: Release, ancestor: Release): boolean {
  if (release.product === ancestor.product) return compareReleases(release, ancestor) >= 0;
  return release.product === 'opensearch' && descendsFrom(FORK, ancestor);
}

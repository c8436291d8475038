import { DIALECT_NAMES, type DialectName } from '../../engine/light.js';
import type { Repository } from './repository.js';

export type Product = 'Elasticsearch' | 'OpenSearch';

export interface Release {
  product: Product;
  version?: string;
  /** Where the version was read, or why an era was assumed. */
  evidence: string;
  /** The major version to assume where none was read. */
  era?: number;
}

const VERSION = String.raw`(\d{1,2}\.\d{1,2}(?:\.\d+)?)(?![.\d]*\d)`;
const NAMES: Record<Product, string> = {
  Elasticsearch: 'elasticsearch|elastic|es|stack|elk',
  OpenSearch: 'opensearch',
};
const SETTINGS_FILE =
  /(^|\/)((docker-)?compose[^/]*\.ya?ml|Dockerfile|gradle\.properties|pom\.xml|(_data|data)\/versions?\.\w+|(attributes|versions)\.a(scii)?doc)$/i;

function count(text: string, pattern: RegExp): number {
  return text.match(pattern)?.length ?? 0;
}

function productOf(text: string): Product | undefined {
  const lead = count(text, /opensearch/gi) - count(text, /elasticsearch/gi);
  if (lead === 0) return undefined;
  return lead > 0 ? 'OpenSearch' : 'Elasticsearch';
}

function highest(text: string, patterns: readonly string[]): string | undefined {
  const versions = patterns.flatMap((pattern) =>
    [...text.matchAll(new RegExp(pattern, 'gi'))].map(([, version]) => version),
  );
  return versions.sort((left, right) => right.localeCompare(left, 'en', { numeric: true }))[0];
}

function isPlausible(product: Product, version: string | undefined): boolean {
  const major = Number.parseInt(version ?? '');
  return product === 'OpenSearch' ? major >= 1 && major <= 4 : major <= 10;
}

/** The site's own variables are believed first, then the servers that the repository starts, then what the pages say. */
export function findRelease(repository: Repository, siteConfigs: readonly string[], pages: readonly string[]): Release {
  const prose = pages.join('\n');
  const settingsFiles = ['.env', ...repository.files.filter((own) => SETTINGS_FILE.test(own))];
  const textOf = (files: readonly string[]): string => files.map((file) => repository.read(file)).join('\n');
  const product = productOf(prose + textOf(siteConfigs)) ?? productOf(textOf(settingsFiles)) ?? 'Elasticsearch';
  const variable = String.raw`(?<![a-z])(?:${NAMES[product]})[_.-]?version["']?\s*[:=>]\s*["']?v?${VERSION}`;
  const image = String.raw`\b${product}(?:-oss)?:${VERSION}`;
  for (const file of [...siteConfigs, ...settingsFiles]) {
    const version = highest(repository.read(file), [variable, image]);
    if (isPlausible(product, version)) return { product, version, evidence: `from ${file}` };
  }
  const mentions = [
    variable,
    image,
    String.raw`\b(?:${product}|introduced(?: in)?|added in|stack: ga)[ :*]+v?${VERSION}`,
  ];
  const versions = pages.map((page) => highest(page, mentions)).filter((version) => isPlausible(product, version));
  const version = highest(versions.join(' '), [VERSION]);
  if (version) return { product, version, evidence: 'the latest that the pages name' };
  if (/"_type"\s*:/.test(prose) && product === 'Elasticsearch')
    return { product, era: 7, evidence: 'assumed, since responses have a _type' };
  return { product, era: product === 'OpenSearch' ? 3 : 8, evidence: 'assumed, since nothing names a release' };
}

/** The engine's era for a release, and the version to report where the engine has that very era. */
export function engineFor({ product, version, era }: Release): { dialect: DialectName; version?: string } {
  const prefix = product === 'OpenSearch' ? 'opensearch-' : '';
  const major = era ?? Number.parseInt(version ?? '');
  const majorOf = (name: string): number => Number.parseInt(name.slice(prefix.length));
  const distance = (name: string): number => Math.abs(majorOf(name) - major);
  const [dialect] = DIALECT_NAMES.filter((name) => name.startsWith(prefix) && !Number.isNaN(majorOf(name))).sort(
    (left, right) => distance(left) - distance(right),
  );
  const full = version && (version.split('.').length === 2 ? `${version}.0` : version);
  return { dialect, version: distance(dialect) === 0 ? full : undefined };
}

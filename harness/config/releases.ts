import { type DialectName, selectedDialect } from '../../engine/light.js';
import type { PageSettings } from './page-settings.js';

export interface Release {
  name: string;
  dialect: DialectName;
  /** Where the dialect's own is another. */
  version?: string;
}

/** The releases that a page can name in `releases:`, and that `verify` has expectations for. */
export const RELEASES: readonly Release[] = [
  { name: 'elasticsearch-7.10', dialect: '7', version: '7.10.2' },
  { name: 'elasticsearch-8', dialect: '8' },
  { name: 'elasticsearch-9', dialect: '9' },
  { name: 'opensearch-2', dialect: 'opensearch-2' },
  { name: 'opensearch-3', dialect: 'opensearch-3' },
];

/** A product's name stands for all its releases. */
export const RELEASE_WORDS = ['elasticsearch', 'opensearch', ...RELEASES.map(({ name }) => name)];

const DEFAULT_MINOR_OF_7 = 3;

/** What a block's markers say of the releases that it holds for. */
export interface ReleaseLimits {
  releases?: string[];
  /** The first minor release of Elasticsearch 7. */
  sinceMinor?: number;
}

export function holdsFor({ releases, sinceMinor }: ReleaseLimits, settings: PageSettings): boolean {
  if (!releases && sinceMinor === undefined) return true;
  const dialect = selectedDialect(settings.dialect, settings.engineVersion);
  const name = RELEASES.find((release) => release.dialect === dialect)?.name;
  const minor = Number(settings.engineVersion?.split('.')[1] ?? DEFAULT_MINOR_OF_7);
  if (name === undefined || (dialect === '7' && minor < (sinceMinor ?? 0))) return false;
  return releases?.some((word) => name === word || name.startsWith(`${word}-`)) ?? true;
}

import { selectedDialect } from '../../engine/light.js';
import type { TargetDescription } from '../../reports/result.js';
import type { Config } from '../config/config.js';
import { RELEASES, type Release } from '../config/releases.js';
import { UsageError } from '../errors.js';
import { suggestion } from '../suggestion.js';
import type { EngineSpec } from '../targets/target.js';

const NAMES = RELEASES.map(({ name }) => name);
const ADVICE = `Pass --as with one of: ${NAMES.join(', ')}.`;

/** The modules that the real servers of CI lack. What needs one is written from the release's manual and source. */
const NOT_ON_ORACLE: Record<string, RegExp> = {
  'elasticsearch-7.10': /^(x-pack|ingest-geoip|data-streams)/,
  'elasticsearch-8': /./,
  'elasticsearch-9': /./,
  'opensearch-2': /^(ingest-geoip|opensearch-knn|search-pipeline)/,
};

/** What Elasticsearch 8 has in these modules, the other releases have in their core, if they have it. */
const IN_CORE: Record<string, string[]> = {
  'elasticsearch-7.10': ['aggregations', 'legacy-geo'],
  'opensearch-2': ['aggregations', 'legacy-geo', 'x-pack'],
  'opensearch-3': ['aggregations', 'legacy-geo', 'x-pack'],
};

export function modulesOn({ name }: Release, modules: readonly string[] = []): string[] {
  return modules.filter((module) => !IN_CORE[name]?.includes(module));
}

export function isUnconfirmed(release: Release, modules?: readonly string[]): boolean {
  return modulesOn(release, modules).some((module) => NOT_ON_ORACLE[release.name]?.test(module));
}

function ownReleaseOf({ product, version = '' }: TargetDescription): Release | undefined {
  const family = product === 'opensearch' ? product : 'elasticsearch';
  return RELEASES.find((known) => known.name.split('.')[0] === `${family}-${version.split('.')[0]}`);
}

export function isItself(target: TargetDescription, release: Release): boolean {
  return ownReleaseOf(target)?.name === release.name;
}

export function releaseNamed(name: string): Release {
  const release = RELEASES.find((known) => known.name === name);
  if (release) return release;
  throw new UsageError(`--as ${name}: the suite has no such release. ${suggestion(name, NAMES)}`);
}

export function releaseOfEngine(spec: EngineSpec, config: Config): Release {
  const dialect = spec.dialect ?? selectedDialect(config.dialect ?? '7', config.engine?.version);
  const release = RELEASES.find((known) => known.dialect === dialect);
  if (release) return release;
  throw new UsageError(`The suite has no release for the dialect "${dialect}". ${ADVICE}`);
}

/** An Elasticsearch before 7.10 keeps its version, so that it is not asked for what came later. */
export function releaseReportedBy({ name, product, version }: TargetDescription): Release {
  if (version === undefined) throw new UsageError(`${name} does not say which release it is. ${ADVICE}`);
  const minor = Number(version.split('.')[1]);
  const release = ownReleaseOf({ name, product, version });
  if (!release) throw new UsageError(`${name} says that it is ${product} ${version}, which the suite lacks. ${ADVICE}`);
  return release.dialect === '7' && minor < 10 ? { ...release, version: `7.${minor}.0` } : release;
}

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
  'opensearch-2': /^(x-pack|ingest-geoip|knn|search-pipeline)/,
  'opensearch-3': /^x-pack/,
};

export function isUnconfirmed({ name }: Release, modules: readonly string[] = []): boolean {
  return modules.some((module) => NOT_ON_ORACLE[name].test(module));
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
  const [major, minor] = version.split('.').map(Number);
  const family = product === 'opensearch' ? product : 'elasticsearch';
  const release = RELEASES.find((known) => known.name.split('.')[0] === `${family}-${major}`);
  if (!release) throw new UsageError(`${name} says that it is ${product} ${version}, which the suite lacks. ${ADVICE}`);
  return release.dialect === '7' && minor < 10 ? { ...release, version: `7.${minor}.0` } : release;
}

import type { TargetDescription } from '../../../reports/result.js';
import { CLIENT_RULES, type SkipCondition, VERSION_RANGE } from '../../snippets/prerequisites.js';
import type { ApiCall } from '../../snippets/test-steps.js';
import { Skipped } from '../../session/verdicts.js';

const RUNNER_FEATURES = new Set([
  'allowed_warnings',
  'allowed_warnings_regex',
  'arbitrary_key',
  'capabilities',
  'catch_unauthorized',
  CLIENT_RULES,
  'close_to',
  'contains',
  'default_shards',
  'embedded_stash_key',
  'exists',
  'fips_140',
  'gtelte',
  'headers',
  'is_after',
  'node_selector',
  'regex',
  'skip_os',
  'stash_in_key',
  'stash_in_path',
  'stash_path_replace',
  'transform_and_set',
  'warnings',
  'warnings_regex',
  'yaml',
]);

/** OpenSearch began again at 1 after Elasticsearch 7, so on it the low majors come last. */
function rank(version: string, product: string | undefined): number {
  const [major, minor = 0, patch = 0] = version.split(/[.-]/).map(Number);
  return ((product === 'opensearch' && major < 5 ? major + 100 : major) * 1000 + minor) * 1000 + patch;
}

export function covers(
  versions: string,
  { version, product }: Pick<TargetDescription, 'version' | 'product'>,
): boolean {
  if (versions === 'all') return true;
  if (version === undefined) return false;
  const own = rank(version, product);
  return versions.split(',').some((range) => {
    const [, from, to] = VERSION_RANGE.exec(range) ?? [];
    return (!from || own >= rank(from, product)) && (!to || own <= rank(to, product));
  });
}

export function skipIfMet({ versions, features, reason }: SkipCondition, target: TargetDescription): void {
  if (versions && covers(versions, target)) throw new Skipped(reason ?? `not for the versions "${versions}"`);
  const has = (feature: string): boolean =>
    RUNNER_FEATURES.has(feature) || feature === (target.xpack ? 'xpack' : 'no_xpack');
  const lacking = features.find((feature) => !has(feature));
  if (lacking !== undefined) throw new Skipped(`the test needs the feature "${lacking}"`);
}

/** A target is one address, so a call that asks for a node runs only if the target is such a node. */
export function skipUnlessSelected({ node }: ApiCall, target: TargetDescription): void {
  if (node?.byAttribute) throw new Skipped('the test selects a node by its attributes');
  if (node?.versions && !covers(node.versions, target))
    throw new Skipped(`the test needs a node of the versions "${node.versions}"`);
}

import { checkKeys, invalid, optionalText, textsAt } from './step-shapes.js';
import { type ValueNode, entryOf, itemsOf } from './value-node.js';

export const VERSION_RANGE = /^\s*(\d+(?:\.\d+)*)?\S*?\s*-\s*(\d+(?:\.\d+)*)?(?:-\w+)?\s*$/;
export const PREREQUISITE_KINDS = [
  'cluster feature',
  'known issue',
  'capability',
  'operating system',
  'flavour',
] as const;
export const FIXED_BY = ' until ';

/** Something that a test wants the target to have, or to lack, and that only the target can tell. */
export interface Prerequisite {
  kind: (typeof PREREQUISITE_KINDS)[number];
  /** A known issue is `FEATURE until FEATURE`, and a capability `METHOD path?parameters=…&capabilities=…`. */
  name: string;
  isWanted: boolean;
}

export interface SkipCondition {
  /** `all`, or ranges such as ` - 6.99.99`. */
  versions?: string;
  /** What the runner must be able to do. */
  features: string[];
  prerequisites?: Prerequisite[];
  reason?: string;
}

const SKIP_KEYS = [
  'version',
  'features',
  'cluster_features',
  'capabilities',
  'known_issues',
  'awaits_fix',
  'os',
  'reason',
];
/**
 * Only the tests of Elastic's clients name a flavour. Their runner never looks at warnings that a test does not
 * mention, and takes any text for true.
 */
export const CLIENT_RULES = 'client_rules';

const REQUIRES_KEYS = ['cluster_features', 'test_runner_features', 'capabilities', 'stack', 'serverless', 'reason'];

export function versionsOf(node: ValueNode, line: number): string | undefined {
  const versions = optionalText(node, 'version')?.trim();
  if (versions && versions !== 'all' && !versions.split(',').every((range) => VERSION_RANGE.test(range))) {
    throw invalid(line, `"${versions}" is no range of versions. Write "all", or such as "6.0.0 - 6.99.99".`);
  }
  return versions;
}

function capabilityName(node: ValueNode, line: number): string {
  checkKeys('capabilities', node, line, ['path', 'method', 'parameters', 'capabilities']);
  const path = optionalText(node, 'path');
  if (!path) throw invalid(line, 'A capability needs a "path".');
  const lists = ['parameters', 'capabilities'].filter((key) => optionalText(node, key));
  const query = lists.map((key) => `${key}=${optionalText(node, key)}`).join('&');
  return `${optionalText(node, 'method') ?? 'GET'} ${path}${query && `?${query}`}`;
}

function knownIssueName(node: ValueNode, line: number): string {
  const keys = ['cluster_feature', 'fixed_by'];
  checkKeys('known_issues', node, line, keys);
  const features = keys.map((key) => optionalText(node, key));
  if (!features.every(Boolean)) throw invalid(line, 'A known issue needs "cluster_feature" and "fixed_by".');
  return features.join(FIXED_BY);
}

/** `stack: false` and `serverless: false` each rule one flavour of server out. */
function flavoursRuledOut(node: ValueNode, line: number): string[] {
  return ['stack', 'serverless'].filter((flavour) => {
    const value = optionalText(node, flavour) ?? 'true';
    if (value !== 'true' && value !== 'false') throw invalid(line, `"${flavour}" is true or false.`);
    return value === 'false';
  });
}

function prerequisitesOf(node: ValueNode, line: number, isWanted: boolean): Prerequisite[] {
  const each = (kind: Prerequisite['kind'], names: string[], wanted: boolean): Prerequisite[] =>
    names.map((name) => ({ kind, name, isWanted: wanted }));
  const listed = (key: string): ValueNode[] => itemsOf(entryOf(node, key));
  return [
    ...each('flavour', flavoursRuledOut(node, line), false),
    ...each('cluster feature', textsAt(node, 'cluster_features'), isWanted),
    ...each(
      'known issue',
      listed('known_issues').map((item) => knownIssueName(item, line)),
      false,
    ),
    ...each(
      'capability',
      listed('capabilities').map((item) => capabilityName(item, line)),
      isWanted,
    ),
    ...each('operating system', textsAt(node, 'os'), false),
  ];
}

export function parseSkip(node: ValueNode, line: number): SkipCondition {
  checkKeys('skip', node, line, SKIP_KEYS);
  const fix = optionalText(node, 'awaits_fix');
  const reason = optionalText(node, 'reason');
  return {
    versions: fix === undefined ? versionsOf(node, line) : 'all',
    features: textsAt(node, 'features'),
    prerequisites: prerequisitesOf(node, line, false),
    reason: fix === undefined ? reason : `it awaits a fix (${fix})${reason ? `: ${reason}` : ''}`,
  };
}

export function parseRequires(node: ValueNode, line: number): SkipCondition {
  checkKeys('requires', node, line, REQUIRES_KEYS);
  const isClientTest = ['stack', 'serverless'].some((flavour) => optionalText(node, flavour) !== undefined);
  return {
    features: [...textsAt(node, 'test_runner_features'), ...(isClientTest ? [CLIENT_RULES] : [])],
    prerequisites: prerequisitesOf(node, line, true),
    reason: optionalText(node, 'reason'),
  };
}

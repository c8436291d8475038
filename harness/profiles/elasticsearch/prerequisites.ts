import { isRecord, valueAt } from '../../../reports/json-text.js';
import type { Value } from '../../../reports/result.js';
import type { BlockContext } from '../../session/block-runner.js';
import { FIXED_BY, type Prerequisite } from '../../snippets/prerequisites.js';
import { covers } from './skip-conditions.js';

// The last release that the two products share.
const OPENSEARCH_FORK = '7.10.2';

async function ask({ conversation }: BlockContext, path: string): Promise<Value> {
  return (await conversation.sendAside({ line: 1, method: 'GET', path })).body;
}

async function hasClusterFeature(name: string, context: BlockContext): Promise<boolean> {
  const { target } = context;
  const since = /^gte_v(\d+(?:\.\d+)*)$/.exec(name)?.[1];
  if (since) return covers(`${since} - `, target.product === 'opensearch' ? { version: OPENSEARCH_FORK } : target);
  const nodes = valueAt(await ask(context, '/_cluster/state?filter_path=nodes_features'), 'nodes_features');
  return Array.isArray(nodes) && nodes.every((node) => [valueAt(node, 'features')].flat().includes(name));
}

const CHECKS: Record<Prerequisite['kind'], (name: string, context: BlockContext) => Promise<boolean>> = {
  'cluster feature': hasClusterFeature,
  async 'known issue'(name, context) {
    const [feature, fix] = name.split(FIXED_BY);
    return (await hasClusterFeature(feature, context)) && !(await hasClusterFeature(fix, context));
  },
  async capability(name, context) {
    const [, method, path, lists] = /^(\S*) ([^?]*)\??(.*)$/s.exec(name) ?? [];
    const query = `${new URLSearchParams({ method, path }).toString()}${lists && `&${lists}`}`;
    return valueAt(await ask(context, `/_capabilities?${query}`), 'supported') === true;
  },
  /** `debian-8` stands for a name such as "Debian GNU/Linux 8 (jessie)". */
  async 'operating system'(name, context) {
    const wordsOf = (text: string): string[] =>
      text
        .toLowerCase()
        .split(/[^a-z\d]+/)
        .filter(Boolean);
    const nodes = valueAt(await ask(context, '/_nodes/os'), 'nodes');
    return Object.values(isRecord(nodes) ? nodes : {}).some((node) => {
      const words = wordsOf(String(valueAt(node, 'os', 'pretty_name') ?? ''));
      return wordsOf(name).every((word) => words.includes(word));
    });
  },
  async flavour(name, context) {
    return (valueAt(await ask(context, '/'), 'version', 'build_flavor') === 'serverless') === (name === 'serverless');
  },
};

export function targetHas({ kind, name }: Prerequisite, context: BlockContext): Promise<boolean> {
  return CHECKS[kind](name, context);
}

import { HOST } from '../../node/identity.js';
import type { Node } from '../../node/node.js';
import type { Settings } from '../../node/settings.js';
import { matchesAnyWildcard } from '../../node/wildcard.js';
import type { Index } from '../../store/index.js';
import { nodeAttributes } from '../nodes/description.js';
import { clusterSettings } from '../settings.js';

/** One rule's reason for keeping a shard copy off the node. */
export interface Refusal {
  decider: string;
  explanation: string;
}

/** The settings that govern allocation, those of the index before those of the cluster. */
function scopes(node: Node, index: Index): [scope: string, settings: Settings][] {
  return [
    ['index', index.settings.under('index.routing.allocation')],
    ['cluster', clusterSettings(node).under('cluster.routing.allocation')],
  ];
}

function nodeValue(node: Node, attribute: string): string | undefined {
  if (attribute === '_name' || attribute === 'name') return node.name;
  if (attribute === '_id') return node.id;
  return ['_ip', '_host_ip', '_publish_ip', '_host'].includes(attribute) ? HOST : nodeAttributes(node).get(attribute);
}

function filterProblem(node: Node, kind: string, filters: Settings): ((setting: string) => string) | undefined {
  const conditions = filters
    .entries()
    .map(([attribute]) => ({ attribute, patterns: filters.list(attribute) ?? [] }))
    // The node has every data tier.
    .filter(({ attribute, patterns }) => patterns.length > 0 && !attribute.startsWith('_tier'));
  const met = conditions.filter(({ attribute, patterns }) => {
    const value = nodeValue(node, attribute);
    return value !== undefined && matchesAnyWildcard(patterns, value);
  }).length;
  const passes = kind === 'exclude' ? met === 0 : met >= (kind === 'require' ? conditions.length : 1);
  if (conditions.length === 0 || passes) return undefined;
  const text = conditions.map(
    ({ attribute, patterns }) => `${attribute}:"${patterns.join(kind === 'require' ? ' AND ' : ' OR ')}"`,
  );
  return (setting) =>
    `node ${kind === 'exclude' ? 'matches' : 'does not match'} ${setting} filters [${text.join(',')}]`;
}

/** Filters also apply to a copy that is already there, though with one node it has nowhere to go. */
export function filterRefusal(node: Node, index: Index): Refusal | undefined {
  for (const [scope, settings] of scopes(node, index)) {
    for (const kind of ['require', 'include', 'exclude']) {
      const explain = filterProblem(node, kind, settings.under(kind));
      // The server's message for this one setting has a stray dot.
      const key = `${scope}.routing.allocation.${kind}${scope === 'index' && kind === 'exclude' ? '.' : ''}`;
      if (explain) return { decider: 'filter', explanation: explain(`${scope} setting [${key}]`) };
    }
  }
  return undefined;
}

function enableRefusal(node: Node, index: Index, primary: boolean): Refusal | undefined {
  const [scope, settings] = scopes(node, index).find(([, candidate]) => candidate.has('enable')) ?? [];
  const mode = settings?.string('enable')?.toLowerCase() ?? 'all';
  if (mode === 'all' || (primary && mode !== 'none')) return undefined;
  const forbidden =
    mode === 'none'
      ? 'no allocations are allowed'
      : `${mode === 'primaries' ? 'replica' : 'non-new primary'} allocations are forbidden`;
  return {
    decider: 'enable',
    explanation: `${forbidden} due to ${scope} setting [${scope}.routing.allocation.enable=${mode}]`,
  };
}

/** The started copies on the node. */
export interface Load {
  index: number;
  cluster: number;
}

function limitRefusal(node: Node, index: Index, load: Load): Refusal | undefined {
  for (const [scope, settings] of scopes(node, index)) {
    const limit = settings.number('total_shards_per_node') ?? -1;
    const count = scope === 'index' ? load.index : load.cluster;
    if (limit <= 0 || count < limit) continue;
    const whose = scope === 'index' ? ` for index [${index.name}]` : '';
    const setting = `${scope} setting [${scope}.routing.allocation.total_shards_per_node=${limit}]`;
    return {
      decider: 'shards_limit',
      explanation: `too many shards [${count}] allocated to this node${whose}, ${setting}`,
    };
  }
  return undefined;
}

function awarenessRefusal(node: Node): Refusal | undefined {
  const key = 'cluster.routing.allocation.awareness.attributes';
  const attributes = clusterSettings(node).list(key) ?? [];
  const missing = attributes.find((attribute) => !nodeAttributes(node).has(attribute));
  if (missing === undefined) return undefined;
  const explanation = `node does not contain the awareness attribute [${missing}]; required attributes cluster setting [${key}=${attributes.join(',')}]`;
  return { decider: 'awareness', explanation };
}

/** What the settings have against putting a new copy on the node. */
export function refusals(node: Node, index: Index, primary: boolean, load: Load): Refusal[] {
  const all = [
    enableRefusal(node, index, primary),
    filterRefusal(node, index),
    limitRefusal(node, index, load),
    awarenessRefusal(node),
  ];
  return all.filter((refusal) => refusal !== undefined);
}

import { ROLES, ROLE_LETTERS } from '../../dialects/traits/cluster.js';
import type { JsonObject } from '../../json/value.js';
import type { Node } from '../../node/node.js';
import { Settings } from '../../node/settings.js';
import { EPHEMERAL_ID, HOST, TRANSPORT_ADDRESS } from '../identity.js';

/** Test clusters give every node this attribute, and tests of allocation and `_cat/nodeattrs` rely on it. */
export const NODE_ATTRIBUTES: ReadonlyMap<string, string> = new Map([['testattr', 'test']]);

export function attributesJson(): JsonObject {
  return Object.fromEntries(NODE_ATTRIBUTES);
}

/** What the config file of a real node would hold. */
export function nodeSettings(node: Node): Settings {
  return new Settings([
    ['client.type', 'node'],
    ['cluster.name', node.clusterName],
    ['discovery.type', 'single-node'],
    ['node.name', node.name],
    ...[...NODE_ATTRIBUTES].map(([name, value]) => [`node.attr.${name}`, value] as const),
  ]);
}

/** The node as the cluster state lists it. */
export function discoveryNode(node: Node): JsonObject {
  return {
    name: node.name,
    ephemeral_id: EPHEMERAL_ID,
    transport_address: TRANSPORT_ADDRESS,
    attributes: attributesJson(),
  };
}

/** The node as statistics and task lists introduce it. Their `ip` has the port too. */
export function nodeHeading(node: Node): JsonObject {
  const roles = node.dialect.get(ROLES);
  return {
    name: node.name,
    transport_address: TRANSPORT_ADDRESS,
    host: HOST,
    ip: TRANSPORT_ADDRESS,
    roles,
    attributes: attributesJson(),
  };
}

/** The node as messages name it. */
export function nodeLabel(node: Node): string {
  const attributes = [...NODE_ATTRIBUTES].map((entry) => entry.join('=')).join(', ');
  const parts = [node.name, node.id, EPHEMERAL_ID, HOST, TRANSPORT_ADDRESS, node.dialect.get(ROLE_LETTERS), attributes];
  return parts.map((part) => `{${part}}`).join('');
}

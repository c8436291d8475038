import {
  COMPATIBILITY,
  FREE_COMPILATION,
  NODE_ATTRIBUTES,
  NODE_LABELS_HAVE_ROLES,
  ROLES,
  ROLE_LETTERS,
} from '../../dialects/traits/cluster.js';
import { INDEX_VERSION } from '../../dialects/traits/indices.js';
import { NODES_LIST_EXTERNAL_ID, NODES_LIST_ROLES, NODES_LIST_VERSIONS } from '../../dialects/traits/statistics.js';
import type { JsonObject } from '../../json/value.js';
import { EPHEMERAL_ID, HOST, TRANSPORT_ADDRESS } from '../../node/identity.js';
import type { Node } from '../../node/node.js';
import { Settings } from '../../node/settings.js';

/** Test clusters give every node the attribute `testattr`, and tests of allocation and `_cat/nodeattrs` rely on it. */
export function nodeAttributes({ dialect }: Node): ReadonlyMap<string, string> {
  return new Map(dialect.get(NODE_ATTRIBUTES));
}

export function attributesJson(node: Node): JsonObject {
  return Object.fromEntries(nodeAttributes(node));
}

/** What the config file of a real node would hold. */
export function nodeSettings(node: Node): Settings {
  return new Settings([
    ['client.type', 'node'],
    ['cluster.name', node.clusterName],
    ['discovery.type', 'single-node'],
    ['node.name', node.name],
    node.dialect.get(FREE_COMPILATION),
    ...[...nodeAttributes(node)].map(([name, value]) => [`node.attr.${name}`, value] as const),
  ]);
}

/** The node as the cluster state lists it. */
export function discoveryNode(node: Node): JsonObject {
  const { dialect } = node;
  const oldestMajor = parseInt(dialect.get(COMPATIBILITY)?.index ?? '0');
  const versions = {
    version: dialect.version,
    min_index_version: oldestMajor * 1_000_000 + 99,
    max_index_version: dialect.get(INDEX_VERSION),
  };
  return {
    name: node.name,
    ephemeral_id: EPHEMERAL_ID,
    transport_address: TRANSPORT_ADDRESS,
    external_id: dialect.get(NODES_LIST_EXTERNAL_ID) ? node.name : undefined,
    attributes: attributesJson(node),
    roles: dialect.get(NODES_LIST_ROLES) ? dialect.get(ROLES) : undefined,
    ...(dialect.get(NODES_LIST_VERSIONS) ? versions : {}),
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
    attributes: attributesJson(node),
  };
}

/** The node as messages name it. */
export function nodeLabel(node: Node): string {
  const attributes = [...nodeAttributes(node)].map((entry) => entry.join('=')).join(', ');
  const roles = node.dialect.get(NODE_LABELS_HAVE_ROLES) ? [node.dialect.get(ROLE_LETTERS)] : [];
  const parts = [node.name, node.id, EPHEMERAL_ID, HOST, TRANSPORT_ADDRESS, ...roles, attributes];
  return parts.map((part) => `{${part}}`).join('');
}

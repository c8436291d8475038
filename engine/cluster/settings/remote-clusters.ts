import { REMOTE_CLUSTERS_MAY_LACK_SEEDS } from '../../dialects/traits/cluster.js';
import { illegalArgument } from '../../errors.js';
import type { Node } from '../../node/node.js';
import type { Settings } from '../../node/settings.js';

/** The options that belong to one way of connecting. */
const MODE_OF_OPTION = new Map([
  ['seeds', 'SNIFF'],
  ['node_connections', 'SNIFF'],
  ['proxy_address', 'PROXY'],
  ['proxy_socket_connections', 'PROXY'],
  ['server_name', 'PROXY'],
]);

/** Checks that the options of each remote cluster fit together. The engine never connects to one. */
export function checkRemoteClusters(node: Node, settings: Settings): void {
  for (const [key] of settings.entries()) {
    const [, remote, option] = /^((?:cluster|search)\.remote\.[^.]+)\.(.+)$/.exec(key) ?? [];
    if (!remote || option === 'mode') continue;
    const [mode, required] = [settings.string(`${remote}.mode`)?.toUpperCase() ?? 'SNIFF', MODE_OF_OPTION.get(option)];
    if (required && required !== mode) {
      throw illegalArgument(
        `Setting "${key}" cannot be used with the configured "${remote}.mode" [required=${required}, configured=${mode}]`,
      );
    }
    if (required || settings.has(`${remote}.seeds`) || settings.has(`${remote}.proxy_address`)) continue;
    throw illegalArgument(
      node.dialect.get(REMOTE_CLUSTERS_MAY_LACK_SEEDS)
        ? `Cannot configure setting [${key}] if remote cluster is not enabled.`
        : `missing required setting [${remote}.seeds] for setting [${key}]`,
    );
  }
}

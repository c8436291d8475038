import type { Node } from '../node/node.js';
import { Settings } from '../node/settings.js';

export interface StoredSettings {
  persistent: Settings;
  transient: Settings;
  /** Transient over persistent. */
  effective: Settings;
}

export function storedSettings(): StoredSettings {
  return { persistent: new Settings(), transient: new Settings(), effective: new Settings() };
}

/** What `PUT /_cluster/settings` has set, validated. A setting that is absent has its default. */
export function clusterSettings(node: Node): Settings {
  return node.state(storedSettings).effective;
}

export function storeSettings(node: Node, persistent: Settings, transient: Settings): void {
  Object.assign(node.state(storedSettings), { persistent, transient, effective: persistent.merge(transient) });
}

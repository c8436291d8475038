import { lifecyclePolicies } from '../../indices/lifecycle/policy.js';
import { componentTemplates, composableTemplates, indexTemplates } from '../../indices/templates/store.js';
import { pipelinesSlot } from '../../ingest/pipeline.js';
import type { Node } from '../../node/node.js';
import type { Settings } from '../../node/settings.js';
import { storedScripts } from '../../scripting/stored-scripts.js';
import { storeSettings, storedSettings } from '../settings.js';
import { snapshotPolicies } from './policy.js';

/** What a snapshot holds besides indices. */
export interface GlobalState {
  persistentSettings: Settings;
  /** In the order of `collectionsOf`. */
  collections: ReadonlyMap<string, unknown>[];
}

function collectionsOf(node: Node): Map<string, unknown>[] {
  return [
    node.state(indexTemplates),
    node.state(componentTemplates),
    node.state(composableTemplates),
    node.state(pipelinesSlot),
    storedScripts(node),
    node.state(lifecyclePolicies),
    node.state(snapshotPolicies),
  ];
}

export function captureGlobalState(node: Node): GlobalState {
  return {
    persistentSettings: node.state(storedSettings).persistent,
    collections: collectionsOf(node).map((things) => new Map(things)),
  };
}

/** Index templates are laid over the current ones. Any other kind is replaced whole, if the snapshot has one of it. */
export function restoreGlobalState(node: Node, { persistentSettings, collections }: GlobalState): void {
  storeSettings(node, persistentSettings, node.state(storedSettings).transient);
  collectionsOf(node).forEach((current, at) => {
    if (current !== node.state(indexTemplates) && collections[at].size > 0) current.clear();
    for (const [name, thing] of collections[at]) current.set(name, thing);
  });
}

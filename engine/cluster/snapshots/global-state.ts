import { componentTemplates, composableTemplates, indexTemplates } from '../../indices/templates/store.js';
import type { Node, StateSlot } from '../../node/node.js';
import type { Settings } from '../../node/settings.js';
import { storeSettings, storedSettings } from '../settings.js';

type NamedThings = StateSlot<Map<string, unknown>>;

/** What a snapshot holds besides indices. */
export interface GlobalState {
  persistentSettings: Settings;
  things: Map<NamedThings, ReadonlyMap<string, unknown>>;
}

/** A restore lays these over those of the same name, and keeps the others. */
const MERGED: NamedThings[] = [indexTemplates];
/** A restore replaces all of a kind, if the snapshot has any. */
const REPLACED: NamedThings[] = [componentTemplates, composableTemplates];

export function captureGlobalState(node: Node): GlobalState {
  return {
    persistentSettings: node.state(storedSettings).persistent,
    things: new Map([...MERGED, ...REPLACED].map((slot) => [slot, new Map(node.state(slot))])),
  };
}

export function restoreGlobalState(node: Node, { persistentSettings, things }: GlobalState): void {
  storeSettings(node, persistentSettings, node.state(storedSettings).transient);
  for (const [slot, saved] of things) {
    const current = node.state(slot);
    if (REPLACED.includes(slot) && saved.size > 0) current.clear();
    for (const [name, thing] of saved) current.set(name, thing);
  }
}

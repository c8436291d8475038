import type { Node } from '../../node/node.js';
import { Settings } from '../../node/settings.js';
import type { SettingDefinition } from './definition.js';
import { INDEX_SETTINGS, INDEX_SETTING_GROUPS } from './definitions.js';

/** The definition of a setting, if the node's era has it. */
export function definitionOf(node: Node, key: string): SettingDefinition | undefined {
  const candidates = [INDEX_SETTINGS.get(key), INDEX_SETTING_GROUPS.find(([prefix]) => key.startsWith(prefix))?.[1]];
  return candidates.find((definition) => definition && (!definition.when || node.dialect.get(definition.when)));
}

function defaultOf(node: Node, key: string): string | string[] | undefined {
  const fallback = definitionOf(node, key)?.fallback;
  return typeof fallback === 'object' && !Array.isArray(fallback) ? String(node.dialect.get(fallback)) : fallback;
}

/** The value of a setting, or else its default. */
export function indexSetting(node: Node, settings: Settings, key: string): string {
  return settings.string(key) ?? String(defaultOf(node, key) ?? '');
}

/** The default of every setting that these settings leave alone. */
export function defaultSettings(node: Node, settings: Settings): Settings {
  const defaults = [...INDEX_SETTINGS.keys()].map((key) => [key, defaultOf(node, key) ?? null] as const);
  return new Settings(defaults.filter(([key, value]) => value !== null && !settings.has(key)));
}

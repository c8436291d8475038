import { type JsonObject, entriesOf, newObject } from '../../json/value.js';
import { mergeDefaults } from '../../mapping/definitions/merge-defaults.js';
import { DEFAULT_TYPE, SINGLE_TYPE } from '../../mapping/type-name.js';
import type { Node } from '../../node/node.js';
import { Settings } from '../../node/settings.js';
import { matchesAnyWildcard } from '../../node/wildcard.js';
import type { IndexDefinition } from '../definition.js';
import { type ComposableTemplate, componentTemplates, composableTemplates, indexTemplates } from './store.js';

/** The definitions that make up a composable template, the strongest first. */
export function layersOf(node: Node, template: ComposableTemplate): IndexDefinition[] {
  const components = template.composedOf.map((name) => node.state(componentTemplates).get(name));
  return [...components, template].flatMap((layer) => layer?.definition ?? []).reverse();
}

/** The templates that apply to a new index, the strongest first. */
export function templatesFor(node: Node, name: string): IndexDefinition[] {
  const fits = ({ patterns }: { patterns: string[] }): boolean => matchesAnyWildcard(patterns, name);
  const composable = [...node.state(composableTemplates).values()].filter(fits);
  composable.sort((left, right) => (right.priority ?? 0) - (left.priority ?? 0));
  if (composable.length > 0) return layersOf(node, composable[0]);
  return [...node.state(indexTemplates).values()].filter(fits).sort((left, right) => right.order - left.order);
}

/** A typeless mapping and a typed one describe the same type, under the name that came first. */
function mergeMappings(own: JsonObject, defaults: JsonObject): JsonObject {
  const merged = newObject(entriesOf(own));
  const fallbacks = entriesOf(defaults);
  for (const [type, fallback] of fallbacks) {
    const present = Object.keys(merged).filter((name) => name !== DEFAULT_TYPE);
    const isSameType =
      type !== DEFAULT_TYPE && present.length === 1 && (type === SINGLE_TYPE || present[0] === SINGLE_TYPE);
    const name = isSameType && fallbacks.length === 1 ? present[0] : type;
    merged[name] = mergeDefaults((merged[name] ?? {}) as JsonObject, fallback as JsonObject);
  }
  return merged;
}

/** A request's definition of an index, filled in from templates. Its `null` settings undo theirs, and stay on record. */
export function withTemplates(name: string, own: IndexDefinition, templates: IndexDefinition[]): IndexDefinition {
  const aliases = new Map(own.aliases);
  for (const [pattern, alias] of templates.flatMap((template) => [...template.aliases])) {
    const aliasName = pattern.replaceAll('{index}', () => name);
    if (!aliases.has(aliasName)) aliases.set(aliasName, alias);
  }
  return {
    settings: new Settings([own, ...templates].reverse().flatMap((layer) => layer.settings.entries())),
    mappings: templates.reduce((mappings, template) => mergeMappings(mappings, template.mappings), own.mappings),
    aliases,
    updateAllTypes: own.updateAllTypes,
  };
}

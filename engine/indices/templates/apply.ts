import { type JsonObject, entriesOf, newObject } from '../../json/value.js';
import { mergeDefaults } from '../../mapping/definitions/merge-defaults.js';
import { overlayMapping } from '../../mapping/definitions/overlay.js';
import { DEFAULT_TYPE, SINGLE_TYPE } from '../../mapping/type-name.js';
import type { Node } from '../../node/node.js';
import { Settings } from '../../node/settings.js';
import { matchesAnyWildcard } from '../../node/wildcard.js';
import type { IndexDefinition } from '../definition.js';
import {
  type ComponentTemplate,
  type ComposableTemplate,
  componentTemplates,
  composableTemplates,
  indexTemplates,
} from './store.js';

/** A composable template after its components, the weakest first. */
export function partsOf(
  node: Node,
  template: ComposableTemplate,
  known = node.state(componentTemplates),
): ComponentTemplate[] {
  return [...template.composedOf.flatMap((name) => known.get(name) ?? []), template];
}

/** The definitions that make up a composable template, the strongest first. */
export function layersOf(
  node: Node,
  template: ComposableTemplate,
  known = node.state(componentTemplates),
): IndexDefinition[] {
  return partsOf(node, template, known)
    .flatMap((part) => part.definition ?? [])
    .reverse();
}

/** The composable template with the highest priority that fits a name. */
export function composableTemplateFor(
  node: Node,
  name: string,
  templates: Iterable<[string, ComposableTemplate]> = node.state(composableTemplates),
): [string, ComposableTemplate] | undefined {
  return [...templates]
    .filter(([, { patterns }]) => matchesAnyWildcard(patterns, name))
    .sort(([, left], [, right]) => (right.priority ?? 0) - (left.priority ?? 0))[0];
}

/** The templates that apply to a new index, the strongest first. Those for every index pass over a hidden one. */
export function templatesFor(node: Node, name: string, own?: Settings): IndexDefinition[] {
  const askedHidden = own?.boolean('index.hidden');
  const isGlobal = ({ patterns }: { patterns: string[] }): boolean => patterns.includes('*');
  const candidates = [...node.state(composableTemplates)].filter(([, each]) => !askedHidden || !isGlobal(each));
  const composable = composableTemplateFor(node, name, candidates);
  if (composable) return layersOf(node, composable[1]);
  const legacy = [...node.state(indexTemplates).values()]
    .filter(({ patterns }) => matchesAnyWildcard(patterns, name))
    .sort((left, right) => right.order - left.order);
  const isHidden =
    askedHidden ?? legacy.find(({ settings }) => settings.has('index.hidden'))?.settings.boolean('index.hidden');
  return isHidden ? legacy.filter((template) => !isGlobal(template)) : legacy;
}

/** A typeless mapping and a typed one describe the same type, under the name that came first. */
function mergeMappings(own: JsonObject, { mappings, isComponent }: IndexDefinition): JsonObject {
  const merged = newObject(entriesOf(own));
  const fallbacks = entriesOf(mappings);
  for (const [type, fallback] of fallbacks) {
    const present = Object.keys(merged).filter((name) => name !== DEFAULT_TYPE);
    const isSameType =
      type !== DEFAULT_TYPE && present.length === 1 && (type === SINGLE_TYPE || present[0] === SINGLE_TYPE);
    const name = isSameType && fallbacks.length === 1 ? present[0] : type;
    merged[name] = (isComponent ? overlayMapping : mergeDefaults)(
      (merged[name] ?? {}) as JsonObject,
      fallback as JsonObject,
    );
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
    mappings: templates.reduce(mergeMappings, own.mappings),
    aliases,
    updateAllTypes: own.updateAllTypes,
  };
}

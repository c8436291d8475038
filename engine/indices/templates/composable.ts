import { asEngineError, contentParseError, illegalArgument, resourceNotFound } from '../../errors.js';
import type { JsonObject } from '../../json/value.js';
import type { Node } from '../../node/node.js';
import { matchesWildcard } from '../../node/wildcard.js';
import type { RestRequest } from '../../rest/request.js';
import type { RestResponse } from '../../rest/route.js';
import { aliasesToJson } from '../aliases/definition.js';
import { DeclaredFields } from '../declared-fields.js';
import { DEFINITION_KEYS, EMPTY_DEFINITION, type IndexDefinition, readDefinition } from '../definition.js';
import { layersOf, withTemplates } from './apply.js';
import { deleteTemplates, typelessMappings } from './legacy.js';
import { describeOverlaps } from './overlap.js';
import {
  type ComponentTemplate,
  type ComposableTemplate,
  componentTemplates,
  composableTemplates,
  indexTemplates,
} from './store.js';
import { invalidTemplate, tryOut, validateTemplate } from './validate.js';

function readComponent(reader: DeclaredFields, node: Node): ComponentTemplate {
  const json = reader.object('template');
  const unknown = Object.keys(json ?? {}).find((key) => !DEFINITION_KEYS.includes(key));
  if (unknown) throw contentParseError(`[template] unknown field [${unknown}]`);
  return {
    definition: json && readDefinition(json, node, false),
    version: reader.integer('version'),
    meta: reader.object('_meta'),
  };
}

function definitionToJson({ settings, mappings, aliases }: IndexDefinition, flat: boolean | undefined): JsonObject {
  return {
    settings: settings.entries().length > 0 ? settings.toJson({ flat }) : undefined,
    mappings: typelessMappings(mappings),
    aliases: aliases.size > 0 ? aliasesToJson(aliases) : undefined,
  };
}

export function handlePutComponentTemplate(request: RestRequest, node: Node): RestResponse {
  const name = request.part('name');
  const reader = new DeclaredFields(request.body(), 'component_template', node);
  const template = readComponent(reader, node);
  reader.finish();
  if (!template.definition) throw illegalArgument('Required [template]');
  if (request.boolean('create') && node.state(componentTemplates).has(name)) {
    throw illegalArgument(`component template [${name}] already exists`);
  }
  validateTemplate(node, name, [], template.definition);
  tryOut(node, template.definition);
  node.state(componentTemplates).set(name, template);
  return { body: { acknowledged: true } };
}

function checkOverlaps(node: Node, name: string, { patterns, priority = 0 }: ComposableTemplate): void {
  const subject = `index template [${name}] has index patterns [${patterns.join(', ')}] matching patterns from existing`;
  const rivals = [...node.state(composableTemplates)].filter(
    ([other, rival]) => other !== name && (rival.priority ?? 0) === priority,
  );
  const conflict = describeOverlaps(patterns, rivals);
  if (conflict) {
    throw illegalArgument(
      `${subject} ${conflict} that have the same priority [${priority}], multiple index templates may not match during index creation, please use a different priority`,
    );
  }
  const older = describeOverlaps(patterns, [...node.state(indexTemplates)]);
  if (older)
    node.deprecate(`${subject} older ${older}; this template [${name}] will take precedence during new index creation`);
}

/** The template in a request's body, checked as if it were about to be stored under `name`. */
export function parseComposableTemplate(
  request: RestRequest,
  node: Node,
  name = 'simulate_template',
): ComposableTemplate {
  const reader = new DeclaredFields(request.body(), 'index_template', node);
  reader.rejectUnsupported('data_stream', 'context');
  const patterns = reader.strings('index_patterns');
  const parts = {
    ...readComponent(reader, node),
    composedOf: reader.strings('composed_of') ?? [],
    priority: reader.integer('priority'),
  };
  reader.finish();
  if (!patterns) throw illegalArgument('Required [index_patterns]');
  const template = { ...parts, patterns };
  const { composedOf } = template;
  const missing = composedOf.filter((component) => !node.state(componentTemplates).has(component));
  if (missing.length > 0) {
    throw invalidTemplate(
      name,
      `index template [${name}] specifies component templates [${missing.join(', ')}] that do not exist`,
    );
  }
  if (request.boolean('create') && node.state(composableTemplates).has(name)) {
    throw illegalArgument(`index template [${name}] already exists`);
  }
  checkOverlaps(node, name, template);
  validateTemplate(node, name, patterns, template.definition ?? EMPTY_DEFINITION);
  try {
    tryOut(node, withTemplates(name, EMPTY_DEFINITION, layersOf(node, template)));
  } catch (thrown) {
    const composition = composedOf.length > 0 ? `with component templates [${composedOf.join(', ')}] ` : '';
    throw illegalArgument(
      `composable template [${name}] template after composition ${composition}is invalid`,
      asEngineError(thrown),
    );
  }
  return template;
}

export function handlePutComposableTemplate(request: RestRequest, node: Node): RestResponse {
  const name = request.part('name');
  node.state(composableTemplates).set(name, parseComposableTemplate(request, node, name));
  return { body: { acknowledged: true } };
}

function listTemplates<T extends ComponentTemplate>(
  request: RestRequest,
  kind: 'index' | 'component',
  templates: Map<string, T>,
  ownJson: (template: T) => JsonObject,
): RestResponse {
  const pattern = request.string('name');
  const found = [...templates].filter(([name]) => matchesWildcard(pattern ?? '*', name));
  if (found.length === 0 && pattern && !pattern.includes('*'))
    throw resourceNotFound(`${kind} template matching [${pattern}] not found`);
  const items = found.map(([name, template]) => {
    const { definition, version, meta } = template;
    const json = {
      template: definition && definitionToJson(definition, request.boolean('flat_settings')),
      version,
      _meta: meta,
    };
    return { name, [`${kind}_template`]: { ...ownJson(template), ...json } };
  });
  return { status: found.length > 0 || !pattern ? 200 : 404, body: { [`${kind}_templates`]: items } };
}

export function handleGetComponentTemplates(request: RestRequest, node: Node): RestResponse {
  return listTemplates(request, 'component', node.state(componentTemplates), () => ({}));
}

export function handleGetComposableTemplates(request: RestRequest, node: Node): RestResponse {
  return listTemplates(request, 'index', node.state(composableTemplates), ({ patterns, composedOf, priority }) => ({
    index_patterns: patterns,
    composed_of: composedOf.length > 0 ? composedOf : undefined,
    priority,
  }));
}

export function handleDeleteComponentTemplate(request: RestRequest, node: Node): RestResponse {
  const isDoomed = (component: string): boolean => matchesWildcard(request.part('name'), component);
  const users = [...node.state(composableTemplates)].filter(([, { composedOf }]) => composedOf.some(isDoomed));
  if (users.length === 0) return deleteTemplates(request, node, node.state(componentTemplates));
  const inUse = new Set(users.flatMap(([, { composedOf }]) => composedOf.filter(isDoomed)));
  throw illegalArgument(
    `component templates [${[...inUse].join(', ')}] cannot be removed as they are still in use by index templates [${users.map(([name]) => name).join(', ')}]`,
  );
}

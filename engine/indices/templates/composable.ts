import { COMPONENTS_REPLACE_FIELDS, DATA_STREAMS } from '../../dialects/traits/indices.js';
import { asEngineError, illegalArgument, resourceNotFound, unsupported, validationFailed } from '../../errors.js';
import type { JsonObject } from '../../json/value.js';
import type { Node } from '../../node/node.js';
import { matchesWildcard } from '../../node/wildcard.js';
import { DeclaredReader } from '../../rest/declared-reader.js';
import type { RestRequest } from '../../rest/request.js';
import type { RestResponse } from '../../rest/route.js';
import { aliasesToJson } from '../aliases/definition.js';
import { dataStreams } from '../data-streams/store.js';
import { DEFINITION_KEYS, EMPTY_DEFINITION, type IndexDefinition, readDefinition } from '../definition.js';
import { composableTemplateFor, layersOf, withTemplates } from './apply.js';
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

function readComponent(reader: DeclaredReader, node: Node): ComponentTemplate {
  const json = reader.object('template');
  const read = (): IndexDefinition => {
    const parts = new DeclaredReader(json, 'template', node);
    for (const key of DEFINITION_KEYS) parts.object(key);
    parts.finish();
    return { ...readDefinition(parts.source, node, false), isComponent: node.dialect.get(COMPONENTS_REPLACE_FIELDS) };
  };
  return {
    definition: json && reader.within('template', read),
    version: reader.long('version'),
    meta: reader.object('_meta'),
  };
}

function definitionToJson({ settings, mappings, aliases }: IndexDefinition): JsonObject {
  return {
    settings: settings.entries().length > 0 ? settings.toJson() : undefined,
    mappings: typelessMappings(mappings),
    aliases: aliases.size > 0 ? aliasesToJson(aliases) : undefined,
  };
}

function tryComposition(node: Node, name: string, layers: IndexDefinition[], complaint: string): void {
  try {
    tryOut(node, withTemplates(name, EMPTY_DEFINITION, layers));
  } catch (thrown) {
    throw illegalArgument(
      complaint,
      illegalArgument(`invalid composite mappings for [${name}]`, asEngineError(thrown)),
    );
  }
}

/** The index templates that are composed of a component must still hold with its new content. */
function checkUsers(node: Node, name: string, component: ComponentTemplate): void {
  const components = new Map(node.state(componentTemplates)).set(name, component);
  for (const [user, template] of node.state(composableTemplates)) {
    if (!template.composedOf.includes(name)) continue;
    const complaint = `updating component template [${name}] results in invalid composable template [${user}] after templates are merged`;
    tryComposition(node, user, layersOf(node, template, components), complaint);
  }
}

export function handlePutComponentTemplate(request: RestRequest, node: Node): RestResponse {
  const name = request.part('name');
  const reader = new DeclaredReader(request.body(), 'component_template', node);
  const template = readComponent(reader, node);
  reader.finish();
  if (!template.definition) throw illegalArgument('Required [template]');
  if (request.boolean('create') && node.state(componentTemplates).has(name)) {
    throw illegalArgument(`component template [${name}] already exists`);
  }
  validateTemplate(node, name, [], template.definition);
  tryOut(node, template.definition);
  checkUsers(node, name, template);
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

function readTimestampField(json: JsonObject, node: Node): string {
  if (!node.dialect.get(DATA_STREAMS)) throw unsupported('data streams, which are part of X-Pack');
  const stream = new DeclaredReader(json, 'data_stream_template', node);
  const field = new DeclaredReader(stream.object('timestamp_field') ?? {}, 'timestamp_field', node);
  const name = field.string('name') ?? '@timestamp';
  stream.finish();
  field.finish();
  return name;
}

/** The template in a request's body, checked as if it were about to be stored under `name`. */
export function parseComposableTemplate(
  request: RestRequest,
  node: Node,
  name = 'simulate_template',
): ComposableTemplate {
  const reader = new DeclaredReader(request.body(), 'index_template', node);
  reader.rejectUnsupported('context');
  const stream = reader.object('data_stream');
  const patterns = reader.strings('index_patterns');
  const parts = {
    ...readComponent(reader, node),
    composedOf: reader.strings('composed_of') ?? [],
    priority: reader.long('priority'),
    timestampField: stream && readTimestampField(stream, node),
  };
  reader.finish();
  if (!patterns) throw illegalArgument('Required [index_patterns]');
  if ((parts.priority ?? 0) < 0) throw validationFailed('index template priority must be >= 0');
  if (patterns.length === 0) throw illegalArgument('There must be at least one pattern, zero given');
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
  const composition = composedOf.length > 0 ? `with component templates [${composedOf.join(', ')}] ` : '';
  tryComposition(
    node,
    name,
    layersOf(node, template),
    `composable template [${name}] template after composition ${composition}is invalid`,
  );
  return template;
}

function streamsWithoutTemplate(node: Node, templates: Iterable<[string, ComposableTemplate]>): string[] {
  return [...node.state(dataStreams).keys()].filter(
    (stream) => composableTemplateFor(node, stream, templates)?.[1].timestampField === undefined,
  );
}

export function handlePutComposableTemplate(request: RestRequest, node: Node): RestResponse {
  const name = request.part('name');
  const template = parseComposableTemplate(request, node, name);
  const orphans = streamsWithoutTemplate(node, new Map(node.state(composableTemplates)).set(name, template));
  if (orphans.length > 0) {
    const configuration = template.timestampField === undefined ? 'and no data stream configuration ' : '';
    throw illegalArgument(
      `composable template [${name}] with index patterns [${template.patterns.join(', ')}], priority [${template.priority ?? null}] ${configuration}would cause data streams [${orphans.join(', ')}] to no longer match a data stream template`,
    );
  }
  node.state(composableTemplates).set(name, template);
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
      template: definition && definitionToJson(definition),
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
  return listTemplates(
    request,
    'index',
    node.state(composableTemplates),
    ({ patterns, composedOf, priority, timestampField }) => ({
      index_patterns: patterns,
      composed_of: composedOf.length > 0 ? composedOf : undefined,
      priority,
      data_stream: timestampField === undefined ? undefined : { timestamp_field: { name: timestampField } },
    }),
  );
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

export function handleDeleteComposableTemplate(request: RestRequest, node: Node): RestResponse {
  const templates = node.state(composableTemplates);
  const doomed = [...templates.keys()].filter((name) => matchesWildcard(request.part('name'), name));
  const orphans = streamsWithoutTemplate(
    node,
    [...templates].filter(([name]) => !doomed.includes(name)),
  );
  if (orphans.length === 0) return deleteTemplates(request, node, templates);
  throw illegalArgument(
    `unable to remove composable templates [${doomed.join(', ')}] as they are in use by a data streams [${orphans.join(', ')}]`,
  );
}

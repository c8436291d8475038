import type { Trait } from '../../dialects/trait.js';
import {
  ELASTIC_DATA_STREAMS,
  HAS_FAILURE_STORE,
  HAS_STREAM_LIFECYCLE,
  STREAMS_MAY_ALLOW_ROUTING,
  TEMPLATES_MAY_BE_DEPRECATED,
  TEMPLATES_MAY_LACK_COMPONENTS,
} from '../../dialects/traits/data-streams.js';
import { COMPONENTS_REPLACE_FIELDS, DATA_STREAMS } from '../../dialects/traits/indices.js';
import { LISTS_EMPTY_COMPOSITION } from '../../dialects/traits/opensearch.js';
import { asEngineError, illegalArgument, resourceNotFound, unsupported, validationFailed } from '../../errors.js';
import type { JsonObject } from '../../json/value.js';
import type { Node } from '../../node/node.js';
import { matchesWildcard } from '../../node/wildcard.js';
import { DeclaredReader } from '../../rest/declared-reader.js';
import { editDatesJson, editedNow } from '../../rest/edit-dates.js';
import type { RestRequest } from '../../rest/request.js';
import type { RestResponse } from '../../rest/route.js';
import { aliasesToJson } from '../aliases/definition.js';
import { lifecycleJson, parseLifecycle, parseStreamOptions, streamOptionsJson } from '../data-streams/lifecycle.js';
import { dataStreams } from '../data-streams/store.js';
import { checkTimestampField, withTimestamp } from '../data-streams/timestamp.js';
import { DEFINITION_KEYS, EMPTY_DEFINITION, type IndexDefinition, readDefinition } from '../definition.js';
import { composableTemplateFor, layersOf, partsOf, withTemplates } from './apply.js';
import { admitMissingBuiltIns } from './built-in.js';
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

/** Components that the default distribution installs, and the engine does not. */
const BUILT_IN_COMPONENT =
  /^(logs|metrics|synthetics|traces|ecs|data-streams|otel|apm|kibana-reporting)(@(tsdb-)?|-)(mappings|settings)$/;

function readComponent(reader: DeclaredReader, node: Node): ComponentTemplate {
  const read = (json: JsonObject): ComponentTemplate => {
    const parts = new DeclaredReader(json, 'template', node);
    for (const key of DEFINITION_KEYS) parts.object(key);
    const optional = <T>(
      key: string,
      when: Trait<boolean>,
      parse: (json: JsonObject, node: Node) => T,
    ): T | undefined =>
      !node.dialect.get(when) || parts.isNull(key) ? undefined : parts.parsedObject(key, (each) => parse(each, node));
    const lifecycle = optional('lifecycle', HAS_STREAM_LIFECYCLE, parseLifecycle);
    const streamOptions = optional('data_stream_options', HAS_FAILURE_STORE, parseStreamOptions);
    parts.finish();
    const isComponent = node.dialect.get(COMPONENTS_REPLACE_FIELDS);
    return {
      definition: { ...readDefinition(parts.source, node, false, true), isComponent },
      lifecycle,
      streamOptions,
    };
  };
  const json = reader.object('template');
  return {
    ...(json && reader.within('template', () => read(json))),
    version: reader.long('version'),
    meta: reader.object('_meta'),
    isDeprecated: node.dialect.get(TEMPLATES_MAY_BE_DEPRECATED) ? reader.boolean('deprecated') : undefined,
  };
}

function contentJson(
  { definition, lifecycle, streamOptions }: ComponentTemplate,
  withDefaults?: boolean,
): JsonObject | undefined {
  if (!definition) return undefined;
  const { settings, mappings, aliases } = definition;
  return {
    settings: settings.entries().length > 0 ? settings.toJson() : undefined,
    mappings: typelessMappings(mappings),
    aliases: aliases.size > 0 ? aliasesToJson(aliases) : undefined,
    lifecycle: lifecycle && lifecycleJson(lifecycle, withDefaults),
    data_stream_options: streamOptions && streamOptionsJson(streamOptions),
  };
}

function tryComposition(
  node: Node,
  name: string,
  template: ComposableTemplate,
  complaint: string,
  components?: Map<string, ComponentTemplate>,
): void {
  const parts = partsOf(node, template, components);
  const misplaced = parts.some(({ lifecycle }) => lifecycle)
    ? 'lifecycle configuration'
    : parts.some(({ streamOptions }) => streamOptions?.failureStore) && 'data stream options';
  if (misplaced && template.timestampField === undefined)
    throw illegalArgument(
      `index template [${name}] specifies ${misplaced} that can only be used in combination with a data stream`,
    );
  const timestampField = node.dialect.get(ELASTIC_DATA_STREAMS) ? template.timestampField : undefined;
  try {
    const layers = withTimestamp(node, layersOf(node, template, components), { timestampField });
    const index = tryOut(node, withTemplates(name, EMPTY_DEFINITION, layers));
    if (timestampField !== undefined) checkTimestampField(index, timestampField);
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
    tryComposition(node, user, template, complaint, components);
  }
}

function store<T extends ComponentTemplate>(node: Node, templates: Map<string, T>, name: string, template: T): void {
  templates.set(name, { ...template, dates: editedNow(node, templates.get(name)?.dates) });
}

export function parseComponentTemplate(
  json: JsonObject,
  node: Node,
): ComponentTemplate & { definition: IndexDefinition } {
  const reader = new DeclaredReader(json, 'component_template', node);
  const { definition, ...rest } = readComponent(reader, node);
  reader.finish();
  if (!definition) throw illegalArgument('Required [template]');
  return { ...rest, definition };
}

export function handlePutComponentTemplate(request: RestRequest, node: Node): RestResponse {
  const name = request.part('name');
  const template = parseComponentTemplate(request.body(), node);
  if (request.boolean('create') && node.state(componentTemplates).has(name)) {
    throw illegalArgument(`component template [${name}] already exists`);
  }
  validateTemplate(node, name, [], template.definition);
  tryOut(node, template.definition);
  checkUsers(node, name, template);
  store(node, node.state(componentTemplates), name, template);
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

function readStreamSection(json: JsonObject, node: Node): Partial<ComposableTemplate> {
  if (!node.dialect.get(DATA_STREAMS)) throw unsupported('data streams, which are part of X-Pack');
  const stream = new DeclaredReader(json, 'data_stream_template', node);
  if (node.dialect.get(ELASTIC_DATA_STREAMS)) {
    const makesHiddenStreams = stream.boolean('hidden');
    const allowsRouting = node.dialect.get(STREAMS_MAY_ALLOW_ROUTING) && stream.boolean('allow_custom_routing');
    stream.rejectUnsupported('failure_store');
    stream.finish();
    return { timestampField: '@timestamp', makesHiddenStreams, allowsRouting };
  }
  const field = new DeclaredReader(stream.object('timestamp_field') ?? {}, 'timestamp_field', node);
  const timestampField = field.string('name') ?? '@timestamp';
  stream.finish();
  field.finish();
  return { timestampField };
}

function streamSectionJson(node: Node, template: ComposableTemplate): JsonObject | undefined {
  const { timestampField, makesHiddenStreams = false, allowsRouting = false } = template;
  if (timestampField === undefined) return undefined;
  if (!node.dialect.get(ELASTIC_DATA_STREAMS)) return { timestamp_field: { name: timestampField } };
  return {
    hidden: makesHiddenStreams,
    allow_custom_routing: node.dialect.get(STREAMS_MAY_ALLOW_ROUTING) ? allowsRouting : undefined,
  };
}

function checkComponents(
  node: Node,
  name: string,
  { composedOf, optionalComponents, isDeprecated }: ComposableTemplate,
): void {
  const known = node.state(componentTemplates);
  const missing = composedOf.filter((component) => !known.has(component) && !optionalComponents?.includes(component));
  const builtIn = node.dialect.get(ELASTIC_DATA_STREAMS) && missing.find((each) => BUILT_IN_COMPONENT.test(each));
  if (builtIn) throw unsupported(`the built-in component template [${builtIn}]`);
  if (missing.length > 0) {
    const list = `[${missing.join(', ')}]`;
    const problem = optionalComponents
      ? `a missing component templates ${list} that does not exist and is not part of 'ignore_missing_component_templates'`
      : `component templates ${list} that do not exist`;
    throw invalidTemplate(name, `index template [${name}] specifies ${problem}`);
  }
  for (const component of isDeprecated ? [] : composedOf.filter((each) => known.get(each)?.isDeprecated))
    node.deprecate(`index template [${name}] uses deprecated component template [${component}]`);
}

export function readComposableTemplate(json: JsonObject, node: Node): ComposableTemplate {
  const reader = new DeclaredReader(json, 'index_template', node);
  reader.rejectUnsupported('context');
  const stream = reader.object('data_stream');
  const patterns = reader.strings('index_patterns');
  const parts = {
    ...readComponent(reader, node),
    composedOf: reader.strings('composed_of') ?? [],
    priority: reader.long('priority'),
    ...(stream && reader.within('data_stream', () => readStreamSection(stream, node))),
    allowsAutoCreation: node.dialect.get(ELASTIC_DATA_STREAMS) ? reader.boolean('allow_auto_create') : undefined,
    optionalComponents: node.dialect.get(TEMPLATES_MAY_LACK_COMPONENTS)
      ? reader.strings('ignore_missing_component_templates')
      : undefined,
  };
  reader.finish();
  if (!patterns) throw illegalArgument('Required [index_patterns]');
  if ((parts.priority ?? 0) < 0) throw validationFailed('index template priority must be >= 0');
  if (patterns.length === 0) throw illegalArgument('There must be at least one pattern, zero given');
  return { ...parts, patterns };
}

/** The template in a request's body, checked as if it were about to be stored under `name`. */
export function parseComposableTemplate(
  request: RestRequest,
  node: Node,
  name = 'simulate_template',
): ComposableTemplate {
  const template = readComposableTemplate(request.body(), node);
  const { patterns, composedOf } = template;
  checkComponents(node, name, template);
  if (request.boolean('create') && node.state(composableTemplates).has(name)) {
    throw illegalArgument(`index template [${name}] already exists`);
  }
  checkOverlaps(node, name, template);
  validateTemplate(node, name, patterns, template.definition ?? EMPTY_DEFINITION);
  const composition = composedOf.length > 0 ? `with component templates [${composedOf.join(', ')}] ` : '';
  tryComposition(
    node,
    name,
    template,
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
  store(node, node.state(composableTemplates), name, template);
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
    const { version, meta, isDeprecated } = template;
    const json = {
      template: contentJson(template, request.boolean('include_defaults')),
      version,
      _meta: meta,
      deprecated: isDeprecated,
      ...editDatesJson(request, template.dates),
    };
    return { name, [`${kind}_template`]: { ...ownJson(template), ...json } };
  });
  return { status: found.length > 0 || !pattern ? 200 : 404, body: { [`${kind}_templates`]: items } };
}

export function handleGetComponentTemplates(request: RestRequest, node: Node): RestResponse {
  admitMissingBuiltIns(node, request.string('name'));
  return listTemplates(request, 'component', node.state(componentTemplates), () => ({}));
}

export function handleGetComposableTemplates(request: RestRequest, node: Node): RestResponse {
  admitMissingBuiltIns(node, request.string('name'));
  return listTemplates(request, 'index', node.state(composableTemplates), (template) => ({
    index_patterns: template.patterns,
    composed_of:
      template.composedOf.length > 0 ||
      [ELASTIC_DATA_STREAMS, LISTS_EMPTY_COMPOSITION].some((era) => node.dialect.get(era))
        ? template.composedOf
        : undefined,
    priority: template.priority,
    data_stream: streamSectionJson(node, template),
    allow_auto_create: template.allowsAutoCreation,
    ignore_missing_component_templates: template.optionalComponents,
  }));
}

export function handleDeleteComponentTemplate(request: RestRequest, node: Node): RestResponse {
  const isDoomed = (component: string): boolean => matchesWildcard(request.part('name'), component);
  const users = [...node.state(composableTemplates)].filter(([, { composedOf, optionalComponents }]) =>
    composedOf.some((component) => isDoomed(component) && !optionalComponents?.includes(component)),
  );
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

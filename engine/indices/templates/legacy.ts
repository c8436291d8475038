import {
  DEPRECATES_LEGACY_TEMPLATES,
  TEMPLATES_REFUSE_UNKNOWN_KEYS,
  TEMPLATE_PATTERN_LISTS,
} from '../../dialects/traits/indices.js';
import { TEMPLATES_TAKE_TEMPLATE } from '../../dialects/traits/parameters.js';
import { illegalArgument, parseError, validationFailed } from '../../errors.js';
import { ObjectReader } from '../../json/object-reader.js';
import { type JsonObject, entriesOf, isIntegerLiteral, isObject, newObject } from '../../json/value.js';
import { DEFAULT_TYPE } from '../../mapping/type-name.js';
import { readInteger } from '../../mapping/types/parameters.js';
import type { Node } from '../../node/node.js';
import { matchesAnyWildcard, matchesWildcard } from '../../node/wildcard.js';
import type { RestRequest } from '../../rest/request.js';
import type { RestResponse } from '../../rest/route.js';
import { aliasesToJson } from '../aliases/definition.js';
import { checkBlocks } from '../blocks.js';
import { DEFINITION_KEYS, hasTypedMappings, readDefinition } from '../definition.js';
import { describeOverlaps } from './overlap.js';
import { type IndexTemplate, composableTemplates, indexTemplates } from './store.js';
import { templateMissing, tryOut, validateTemplate } from './validate.js';

function patternsOf(request: RestRequest, reader: ObjectReader, node: Node): string[] {
  const inUrl = request.string('template');
  const inBody = node.dialect.get(TEMPLATES_TAKE_TEMPLATE) ? reader.string('template') : undefined;
  if (!node.dialect.get(TEMPLATE_PATTERN_LISTS)) return [inBody ?? inUrl ?? []].flat();
  if (inUrl !== undefined) node.deprecate('Deprecated parameter[template] used, replaced by [index_patterns]');
  if (inBody !== undefined) node.deprecate('Deprecated field [template] used, replaced by [index_patterns]');
  if (isObject(reader.raw('index_patterns'))) {
    throw illegalArgument('Malformed [template] value, should be a string or a list of strings');
  }
  return reader.strings('index_patterns') ?? [inBody ?? inUrl ?? request.list('index_patterns') ?? []].flat();
}

function parseTemplate(request: RestRequest, node: Node): IndexTemplate {
  const typed = hasTypedMappings(
    request,
    node,
    'Specifying include_type_name in put index template requests is deprecated. The parameter will be removed in the next major version.',
    request.optionalBody()?.mappings === undefined ? undefined : 'put template',
  );
  const body = request.body();
  const reader = new ObjectReader(body, 'template', {
    unknownKey: (key) => parseError(`unknown key [${key}] in the template `),
  });
  const version = reader.raw('version');
  if (version !== undefined && !isIntegerLiteral(version))
    throw illegalArgument('Malformed [version] value, should be an integer');
  const template = {
    patterns: patternsOf(request, reader, node),
    order:
      reader.parsed('order', (order) => (order === null ? undefined : readInteger(order))) ??
      request.integer('order') ??
      0,
    version: version === undefined ? undefined : Number(version),
    ...readDefinition(body, node, typed),
  };
  for (const key of DEFINITION_KEYS) reader.raw(key);
  if (node.dialect.get(TEMPLATES_REFUSE_UNKNOWN_KEYS)) reader.finish();
  return template;
}

export function handlePutTemplate(request: RestRequest, node: Node): RestResponse {
  if (node.dialect.get(DEPRECATES_LEGACY_TEMPLATES))
    node.deprecate('Legacy index templates are deprecated in favor of composable templates.');
  const name = request.part('name');
  const template = parseTemplate(request, node);
  if (template.patterns.length === 0) {
    throw validationFailed(
      node.dialect.get(TEMPLATE_PATTERN_LISTS) ? 'index patterns are missing' : 'template is missing',
    );
  }
  validateTemplate(node, name, template.patterns, template);
  if (request.boolean('create') && node.state(indexTemplates).has(name)) {
    throw illegalArgument(`index_template [${name}] already exists`);
  }
  tryOut(node, template);
  const newer = describeOverlaps(template.patterns, [...node.state(composableTemplates)]);
  if (newer) {
    node.deprecate(
      `legacy template [${name}] has index patterns [${template.patterns.join(', ')}] matching patterns from existing composable ${newer}; this template [${name}] may be ignored in favor of a composable template at index creation time`,
    );
  }
  node.state(indexTemplates).set(name, template);
  return { body: { acknowledged: true } };
}

/** A template's mappings without the name of their type. */
export function typelessMappings(mappings: JsonObject): JsonObject | undefined {
  return entriesOf(mappings).find(([type]) => type !== DEFAULT_TYPE)?.[1] as JsonObject | undefined;
}

export function templateToJson(
  node: Node,
  template: IndexTemplate,
  style: { includeTypeName: boolean; flat?: boolean },
): JsonObject {
  const { order, version, patterns, settings, mappings, aliases } = template;
  return {
    order,
    version,
    ...(node.dialect.get(TEMPLATE_PATTERN_LISTS) ? { index_patterns: patterns } : { template: patterns[0] }),
    settings: settings.toJson(style),
    mappings: style.includeTypeName ? mappings : (typelessMappings(mappings) ?? {}),
    aliases: aliasesToJson(aliases),
  };
}

export function handleGetTemplates(request: RestRequest, node: Node): RestResponse {
  const warning = 'Specifying include_type_name in get index template requests is deprecated.';
  const style = {
    includeTypeName: hasTypedMappings(request, node, warning, 'get template'),
    flat: request.boolean('flat_settings'),
  };
  const names = request.list('name') ?? [];
  const found = [...node.state(indexTemplates)].filter(
    ([name]) => names.length === 0 || matchesAnyWildcard(names, name),
  );
  return {
    status: found.length > 0 || names.length === 0 ? 200 : 404,
    body: newObject(found.map(([name, template]) => [name, templateToJson(node, template, style)])),
  };
}

/** Deletes the templates of any kind whose names fit the request's pattern. */
export function deleteTemplates(request: RestRequest, node: Node, templates: Map<string, unknown>): RestResponse {
  checkBlocks(node, [], 'metadata_write');
  const pattern = request.part('name');
  const names = [...templates.keys()].filter((name) => matchesWildcard(pattern, name));
  if (names.length === 0 && pattern !== '*') throw templateMissing(pattern);
  for (const name of names) templates.delete(name);
  return { body: { acknowledged: true } };
}

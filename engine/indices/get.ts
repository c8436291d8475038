import { illegalArgument } from '../errors.js';
import { type JsonObject, newObject } from '../json/value.js';
import type { Node } from '../node/node.js';
import type { RestRequest } from '../rest/request.js';
import type { RestResponse } from '../rest/route.js';
import type { Index } from '../store/index.js';
import { aliasesToJson } from './aliases/definition.js';
import { checkBlocks } from './blocks.js';
import { dataStreamOf } from './data-streams/store.js';
import { hasTypedMappings } from './definition.js';
import { EXPAND_OPEN, requestedIndices } from './resolve.js';
import { settingsSections } from './settings/get.js';

const SECTIONS = ['aliases', 'mappings', 'settings'];
const SECTION_OF_FEATURE = new Map([
  ['_alias', 'aliases'],
  ['_aliases', 'aliases'],
  ['_mapping', 'mappings'],
  ['_mappings', 'mappings'],
  ['_settings', 'settings'],
]);

function describeIndices(
  request: RestRequest,
  node: Node,
  keep: (section: string) => boolean,
  emptied: readonly string[] = [],
): RestResponse {
  const includeTypeName = hasTypedMappings(
    request,
    node,
    'Using `include_type_name` in get indices requests is deprecated. The parameter will be removed in the next major version.',
    request.method === 'HEAD' ? undefined : 'get indices',
  );
  const indices = requestedIndices(request, node, EXPAND_OPEN);
  checkBlocks(node, indices, 'metadata_read');
  const describe = (index: Index): JsonObject => {
    const sections = {
      aliases: aliasesToJson(index.aliases),
      mappings: index.mapping.toJson({ includeTypeName }),
      ...settingsSections(request, node, index),
      data_stream: dataStreamOf(node, index.name)?.name,
    };
    const kept = Object.entries(sections).filter(([section]) => keep(section));
    return newObject(kept.map(([section, json]) => [section, emptied.includes(section) ? {} : json]));
  };
  return { body: newObject(indices.map((index) => [index.name, describe(index)])) };
}

export function handleGetIndex(request: RestRequest, node: Node): RestResponse {
  const features = request.list('features') ?? [];
  const unknown = features.filter((feature) => !SECTIONS.includes(feature));
  if (unknown.length > 0) throw illegalArgument(`Invalid features specified [${unknown.join(',')}]`);
  const left = features.length === 0 ? [] : SECTIONS.filter((each) => !features.includes(each));
  return describeIndices(request, node, () => true, left);
}

/** `GET /index/_settings,_mappings`. */
export function handleGetIndexFeatures(request: RestRequest, node: Node): RestResponse {
  const sections = (request.list('type') ?? []).map((feature) => {
    const section = SECTION_OF_FEATURE.get(feature);
    if (!section) throw illegalArgument(`No endpoint or operation is available at [${feature}]`);
    return section;
  });
  if (sections.length > 1) {
    node.deprecate(
      'Requesting comma-separated features is deprecated and will be removed in 6.0+, retrieve all features instead.',
    );
  }
  return describeIndices(request, node, (section) => sections.includes(section));
}

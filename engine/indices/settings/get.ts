import { type JsonObject, newObject } from '../../json/value.js';
import type { Node } from '../../node/node.js';
import { Settings } from '../../node/settings.js';
import { matchesAnyWildcard } from '../../node/wildcard.js';
import type { RestRequest } from '../../rest/request.js';
import type { RestResponse } from '../../rest/route.js';
import type { Index } from '../../store/index.js';
import { checkBlocks } from '../blocks.js';
import { EXPAND_OPEN, isAllIndices, requestedIndices } from '../resolve.js';
import { defaultSettings } from './lookup.js';

/** What `?human` adds. */
function readableSettings(node: Node, settings: Settings): Settings {
  const created = new Date(settings.number('index.creation_date') ?? 0);
  return new Settings([
    ['index.version.created_string', node.dialect.version],
    ['index.creation_date_string', created.toJSON()?.replace('.000Z', 'Z') ?? null],
  ]);
}

/** The `settings` of an index in a response, and its `defaults` where the request asks for them. */
export function settingsSections(request: RestRequest, node: Node, index: Index, names?: string[]): JsonObject {
  const render = (settings: Settings): JsonObject =>
    settings
      .filter((key) => !names || isAllIndices(names) || matchesAnyWildcard(names, key))
      .toJson({ flat: request.boolean('flat_settings') });
  const { settings } = index;
  return {
    settings: render(request.boolean('human') ? settings.merge(readableSettings(node, settings)) : settings),
    defaults: request.boolean('include_defaults') ? render(defaultSettings(node, settings)) : undefined,
  };
}

export function handleGetSettings(request: RestRequest, node: Node): RestResponse {
  const indices = requestedIndices(request, node, EXPAND_OPEN);
  checkBlocks(node, indices, 'metadata_read');
  const body = newObject();
  for (const index of indices) {
    const sections = settingsSections(request, node, index, request.list('name'));
    // An index with nothing to show is left out.
    if (sections.defaults || Object.keys(sections.settings as JsonObject).length > 0) body[index.name] = sections;
  }
  return { body };
}

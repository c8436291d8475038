import { CREATE_CHECKS_SECTIONS } from '../dialects/traits/errors.js';
import { BARE_SETTINGS_ON_CREATE } from '../dialects/traits/indices.js';
import { HAS_INCLUDE_TYPE_NAME } from '../dialects/traits/mapping.js';
import { illegalArgument, parseError } from '../errors.js';
import { castFailure } from '../java/casts.js';
import { type Json, type JsonObject, entriesOf, isObject, newObject } from '../json/value.js';
import { includesTypeName, SINGLE_TYPE, typelessAnnouncement } from '../mapping/type-name.js';
import type { Node } from '../node/node.js';
import { Settings } from '../node/settings.js';
import type { RestRequest } from '../rest/request.js';
import type { Alias } from '../store/index.js';
import { parseAliases } from './aliases/definition.js';
import { checkEraParams } from './era-params.js';
import { indexSettingsFromJson } from './settings/validate.js';

/** What a request or a template says about a new index. */
export interface IndexDefinition {
  settings: Settings;
  /** By type name. */
  mappings: JsonObject;
  aliases: ReadonlyMap<string, Alias>;
  /** Lets types disagree about a field that they share, the last one winning. */
  updateAllTypes?: boolean;
  /** A part of a composable template: a stronger definition replaces its fields whole. */
  isComponent?: boolean;
}

export const EMPTY_DEFINITION: IndexDefinition = { settings: new Settings(), mappings: {}, aliases: new Map() };
export const DEFINITION_KEYS = ['settings', 'mappings', 'aliases'];

/** Whether the mappings of this request stand under type names. `api` names it in the notice of a coming change. */
export function hasTypedMappings(request: RestRequest, node: Node, warning: string, api?: string): boolean {
  checkEraParams(request, node, { include_type_name: HAS_INCLUDE_TYPE_NAME });
  return includesTypeName(request, node, `[types removal] ${warning}`, api && typelessAnnouncement(api));
}

function section(body: JsonObject, key: string): JsonObject | undefined {
  const value = body[key] ?? undefined;
  if (value === undefined || isObject(value)) return value;
  throw key === 'settings'
    ? illegalArgument('Malformed [settings] section, should include an inner object')
    : castFailure(value);
}

function soleValue(object: JsonObject, key: string): Json | undefined {
  const entries = entriesOf(object);
  return entries.length === 1 && entries[0][0] === key ? entries[0][1] : undefined;
}

function mappingsByType(mappings: JsonObject | undefined, typed: boolean): JsonObject {
  if (!mappings) return {};
  if (!typed) {
    if (soleValue(mappings, SINGLE_TYPE) === undefined) return { [SINGLE_TYPE]: mappings };
    throw illegalArgument(
      `The mapping definition cannot be nested under a type [${SINGLE_TYPE}] unless include_type_name is set to true.`,
    );
  }
  const definitions = entriesOf(mappings).map(([type, definition]): [string, Json] => {
    if (isObject(definition)) return [type, soleValue(definition, type) ?? definition];
    throw illegalArgument(
      `Malformed [mappings] section for type [${type}], should include an inner object describing the mapping`,
    );
  });
  return newObject(definitions);
}

/** Reads `settings`, `mappings` and `aliases`, and leaves other keys to the caller. */
export function readDefinition(body: JsonObject, node: Node, typed: boolean, isComposable = false): IndexDefinition {
  return {
    settings: indexSettingsFromJson(section(body, 'settings') ?? {}),
    mappings: mappingsByType(section(body, 'mappings'), typed),
    aliases: parseAliases(section(body, 'aliases'), node, isComposable),
  };
}

/** The body of a create index request. */
export function parseCreateBody(body: JsonObject, node: Node, typed: boolean): IndexDefinition {
  const keys = Object.keys(body);
  const unknown = keys.find((key) => !DEFINITION_KEYS.includes(key));
  if (!node.dialect.get(BARE_SETTINGS_ON_CREATE) && unknown)
    throw parseError(`unknown key [${unknown}] for create index`);
  const scalar = node.dialect.get(CREATE_CHECKS_SECTIONS).find((key) => keys.includes(key) && !isObject(body[key]));
  if (scalar) throw parseError(`key [${scalar}] must be an object`);
  return readDefinition(keys.some((key) => DEFINITION_KEYS.includes(key)) ? body : { settings: body }, node, typed);
}

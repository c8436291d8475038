import { HAS_PLUGIN_CODECS } from '../../dialects/traits/cluster.js';
import { HAS_LEGACY_CODECS, SETTINGS_JUST_REMOVED } from '../../dialects/traits/index-settings.js';
import { LENIENT_BOOLEANS } from '../../dialects/traits/mapping.js';
import { WARNING_AGENT } from '../../dialects/traits/rest.js';
import { EngineError, illegalArgument, unsupported } from '../../errors.js';
import type { JsonObject } from '../../json/value.js';
import { isIpAddress } from '../../mapping/ip-address.js';
import type { Node } from '../../node/node.js';
import { Settings } from '../../node/settings.js';
import { similarNames } from '../../rest/did-you-mean.js';
import { INDEX_SETTINGS, UNSUPPORTED_SETTING_PREFIXES } from './definitions.js';
import { LACKING_SETTINGS } from './later-definitions.js';
import { flag } from './value-checks.js';
import { definitionOf } from './lookup.js';

const OPENSEARCH_CODEC = /^(lz4|zlib|zstd|qat_)/;
const ADDRESS_FILTER = /^index\.routing\.allocation\.\w+\._(host_|publish_)?ip$/;
const MIN_SIMILARITY = 0.7;

/** Settings of a request, where the `index.` before a key may be left out. */
export function indexSettingsFromJson(json: JsonObject): Settings {
  const prefixed = (key: string): string => (key.startsWith('index.') || key.endsWith('*') ? key : `index.${key}`);
  return new Settings(
    Settings.fromJson(json)
      .entries()
      .map(([key, value]) => [prefixed(key), value]),
  );
}

function unknownSetting(node: Node, key: string): EngineError {
  const known = [...INDEX_SETTINGS.keys()].filter((name) => definitionOf(node, name));
  const similar = similarNames(key, known, MIN_SIMILARITY);
  const advice =
    similar.length > 0
      ? `did you mean ${similar.length > 1 ? 'any of ' : ''}[${similar.join(', ')}]?`
      : 'please check that any required plugins are installed, or check the breaking changes documentation for removed settings';
  return illegalArgument(`unknown setting [${key}] ${advice}`);
}

function checkAddresses(key: string, addresses: string[]): void {
  const invalid = addresses.find((address) => !address.includes('*') && !isIpAddress(address));
  if (invalid !== undefined) throw illegalArgument(`invalid IP address [${invalid}] for [${key}]`);
}

/** The rules between the settings of one index. */
export function checkSettingsTogether(settings: Settings): void {
  const [threads, merges] = ['thread', 'merge'].map((kind) =>
    settings.number(`index.merge.scheduler.max_${kind}_count`),
  );
  if (threads === undefined || merges === undefined || threads <= merges) return;
  throw illegalArgument(`maxThreadCount (= ${threads}) should be <= maxMergeCount (= ${merges})`);
}

/** Refuses unknown keys and bad values, and warns of deprecated keys. */
export function validateIndexSettings(node: Node, settings: Settings): void {
  for (const [key, value] of settings.entries().sort(([left], [right]) => (left < right ? -1 : 1))) {
    const definition = definitionOf(node, key);
    if (!definition) {
      const lacking = LACKING_SETTINGS.flatMap(([when, prefixes]) => (node.dialect.get(when) ? prefixes : []));
      if (
        [...UNSUPPORTED_SETTING_PREFIXES, ...lacking.map((prefix) => `index.${prefix}`)].some((prefix) =>
          key.startsWith(prefix),
        )
      ) {
        throw unsupported(`the index setting [${key}]`);
      }
      if (!node.dialect.get(SETTINGS_JUST_REMOVED).includes(key.slice('index.'.length)))
        throw unknownSetting(node, key);
      node.deprecate(
        `[${key}] setting was deprecated in the previous Elasticsearch release and is removed in this release.`,
      );
      throw illegalArgument(`unknown setting [${key}]`);
    }
    if (value === null) continue;
    // These only choose how the fields are compressed on disk.
    if (
      key === 'index.codec' &&
      /^legacy_(default|best_compression)$/.test(String(value)) &&
      node.dialect.get(HAS_LEGACY_CODECS)
    )
      continue;
    const isPluginCodec =
      key === 'index.codec' && OPENSEARCH_CODEC.test(String(value)) && node.dialect.get(HAS_PLUGIN_CODECS);
    if (isPluginCodec) throw unsupported(`this value of the index setting [${key}]`);
    if (definition.check === flag && node.dialect.get(LENIENT_BOOLEANS) && value !== 'true' && value !== 'false') {
      throw unsupported(`a flag other than true or false in the index setting [${key}]`);
    }
    const values = Array.isArray(definition.fallback) ? settings.list(key) : [settings.string(key) as string];
    for (const item of values ?? []) definition.check(item, key);
    if (ADDRESS_FILTER.test(key)) checkAddresses(key, settings.list(key) ?? []);
    if (definition.deprecated && node.dialect.get(definition.deprecated)) {
      node.deprecate(
        `[${key}] setting was deprecated in ${node.dialect.get(WARNING_AGENT)} and will be removed in a future release! See the breaking changes documentation for the next major version.`,
      );
    }
  }
}

/** What is wrong with settings that a client gives for a new index or a template, beyond their values. */
export function privateSettingProblems(node: Node, settings: Settings): string[] {
  const keys = settings.entries().map(([key]) => key);
  const managed = keys.filter((key) => definitionOf(node, key)?.mutability === 'private');
  return managed.map((key) => `private index setting [${key}] can not be set explicitly`);
}

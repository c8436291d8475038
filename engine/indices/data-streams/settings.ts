import type { JsonObject } from '../../json/value.js';
import type { Node } from '../../node/node.js';
import { Settings } from '../../node/settings.js';
import { validateIndexSettings } from '../settings/validate.js';
import { effectiveSettings } from './create.js';
import { type DataStream, backingIndices } from './store.js';

const FOR_ALL_INDICES = ['index.lifecycle.name', 'index.lifecycle.prefer_ilm'];
const FOR_LATER_INDICES = ['index.number_of_shards'];

export function streamSettingsJson(node: Node, stream: DataStream): JsonObject {
  return {
    name: stream.name,
    settings: stream.settings.toJson(),
    effective_settings: effectiveSettings(node, stream).toJson(),
  };
}

/** A setting that a stream cannot take is reported for the stream, and fails no request. */
export function changeStreamSettings(node: Node, stream: DataStream, changes: Settings, dryRun: boolean): JsonObject {
  const keys = changes.entries().map(([key]) => key);
  const among = (allowed: string[]): string[] => keys.filter((key) => allowed.includes(key));
  const refused = keys.filter((key) => !FOR_ALL_INDICES.includes(key) && !FOR_LATER_INDICES.includes(key));
  if (refused.length > 0) {
    return {
      name: stream.name,
      applied_to_data_stream: false,
      error: `Cannot set the following settings on a data stream: [${refused.join()}]`,
      settings: {},
      effective_settings: {},
      index_settings_results: { applied_to_data_stream_only: [], applied_to_data_stream_and_backing_indices: [] },
    };
  }
  validateIndexSettings(node, changes);
  const changed = { ...stream, settings: stream.settings.merge(changes) };
  if (!dryRun) {
    stream.settings = changed.settings;
    const effective = effectiveSettings(node, stream);
    const inherited = new Settings(among(FOR_ALL_INDICES).map((key) => [key, effective.string(key) ?? null]));
    for (const index of backingIndices(node, stream)) index.settings = index.settings.merge(inherited);
  }
  return {
    name: stream.name,
    applied_to_data_stream: true,
    ...streamSettingsJson(node, changed),
    index_settings_results: {
      applied_to_data_stream_only: among(FOR_LATER_INDICES),
      applied_to_data_stream_and_backing_indices: among(FOR_ALL_INDICES),
    },
  };
}

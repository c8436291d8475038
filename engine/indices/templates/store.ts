import type { JsonObject } from '../../json/value.js';
import type { EditDates } from '../../rest/edit-dates.js';
import type { StreamLifecycle, StreamOptions } from '../data-streams/lifecycle.js';
import type { IndexDefinition } from '../definition.js';

/** A template of `/_template`. All that fit a new index apply, the higher `order` over the lower. */
export interface IndexTemplate extends IndexDefinition {
  patterns: string[];
  order: number;
  version?: number;
}

export interface ComponentTemplate {
  definition?: IndexDefinition;
  version?: number;
  meta?: JsonObject;
  isDeprecated?: boolean;
  dates?: EditDates;
  lifecycle?: StreamLifecycle;
  streamOptions?: StreamOptions;
}

/** A template of `/_index_template`. Only the one with the highest `priority` applies, and no legacy one with it. */
export interface ComposableTemplate extends ComponentTemplate {
  patterns: string[];
  composedOf: string[];
  priority?: number;
  /** Given where the template makes data streams. */
  timestampField?: string;
  makesHiddenStreams?: boolean;
  allowsRouting?: boolean;
  /** Overrules the cluster's `action.auto_create_index`. */
  allowsAutoCreation?: boolean;
  /** Those of `composedOf` that need not exist. */
  optionalComponents?: string[];
}

// State slots, by name.
export const indexTemplates = (): Map<string, IndexTemplate> => new Map();
export const componentTemplates = (): Map<string, ComponentTemplate> => new Map();
export const composableTemplates = (): Map<string, ComposableTemplate> => new Map();

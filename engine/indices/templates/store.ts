import type { JsonObject } from '../../json/value.js';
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
}

/** A template of `/_index_template`. Only the one with the highest `priority` applies, and no legacy one with it. */
export interface ComposableTemplate extends ComponentTemplate {
  patterns: string[];
  composedOf: string[];
  priority?: number;
  /** Given where the template makes data streams. */
  timestampField?: string;
}

// State slots, by name.
export const indexTemplates = (): Map<string, IndexTemplate> => new Map();
export const componentTemplates = (): Map<string, ComponentTemplate> => new Map();
export const composableTemplates = (): Map<string, ComposableTemplate> => new Map();

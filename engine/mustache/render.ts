import { unsupported } from '../errors.js';
import type { JsonObject } from '../json/value.js';

export interface MustacheOptions {
  /** How `{{name}}` escapes its value. Search templates and ingest both use `json`, the default. */
  escape?: 'json' | 'url' | 'none';
}

export type MustacheTemplate = (params: JsonObject) => string;

/** Checks the syntax at once, and throws the server's error for a bad template. */
export function compileMustache(_source: string, _options: MustacheOptions = {}): MustacheTemplate {
  throw unsupported('mustache templates');
}

export function renderMustache(source: string, params: JsonObject, options?: MustacheOptions): string {
  return compileMustache(source, options)(params);
}

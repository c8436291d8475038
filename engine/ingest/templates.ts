import { type Json, type JsonObject, entriesOf, isObject, newObject } from '../json/value.js';
import { type MustacheOptions, compileMustache } from '../mustache/render.js';
import { fromJson, toJson } from '../scripting/values/conversions.js';
import { allocate } from '../scripting/values/execution.js';
import { JavaList } from '../scripting/values/list.js';
import { JavaMap } from '../scripting/values/map.js';
import type { Value } from '../scripting/values/value.js';
import type { Config } from './config.js';
import type { IngestDocument } from './document.js';

export type Template<T> = (document: IngestDocument) => T;

function templateModel({ fields, ingest }: IngestDocument): JsonObject {
  const source = toJson(fields) as JsonObject;
  return newObject([...entriesOf(source), ['_source', source], ['_ingest', toJson(ingest)]]);
}

export function textTemplate(text: string, config: Config, escape?: MustacheOptions['escape']): Template<string> {
  if (!text.includes('{{')) return () => text;
  const render = config.locating(() => compileMustache(text, { escape }));
  return (document) => {
    const rendered = render(templateModel(document));
    allocate(4 * rendered.length);
    return rendered;
  };
}

/** Every string in it is a template, keys too. Each use gives a new copy. */
export function valueTemplate(json: Json, config: Config, escape?: MustacheOptions['escape']): Template<Value> {
  if (typeof json === 'string') return textTemplate(json, config, escape);
  if (Array.isArray(json)) {
    const items = json.map((item) => valueTemplate(item, config, escape));
    return (document) => new JavaList(items.map((item) => item(document)));
  }
  if (!isObject(json)) return () => fromJson(json);
  const entries = entriesOf(json).map(([key, value]) => [
    textTemplate(key, config),
    valueTemplate(value, config, escape),
  ]);
  return (document) => new JavaMap().putAll(entries.map(([key, value]) => [key(document), value(document)]));
}

/** For the names that only later releases take for templates. */
export function fieldTemplate(text: string, config: Config, isTemplate: boolean): Template<string> {
  return isTemplate ? textTemplate(text, config) : () => text;
}

import type { MustacheOptions } from '../mustache/render.js';
import { JavaList } from '../scripting/values/list.js';
import { JavaMap } from '../scripting/values/map.js';
import type { Value } from '../scripting/values/value.js';
import type { Config } from './config.js';
import { type Template, valueTemplate } from './templates.js';

const ESCAPES = new Map<string, MustacheOptions['escape']>([
  ['application/json', 'json'],
  ['text/plain', 'none'],
  ['application/x-www-form-urlencoded', 'url'],
]);

function deepCopy(value: Value): Value {
  if (value instanceof JavaList) return new JavaList(value.items.map(deepCopy));
  return value instanceof JavaMap
    ? new JavaMap().putAll(value.pairs().map(([key, child]) => [key, deepCopy(child)]))
    : value;
}

/** What `set` and `append` write: a `value`, or a copy of the field `copy_from`. With `mayBeMissing`, that gives `null`. */
export function valueSource(config: Config, mayBeMissing: boolean): { valueOf: Template<Value>; isComputed: boolean } {
  const [source, mediaType] = [config.optionalString('copy_from'), config.string('media_type', 'application/json')];
  if (!ESCAPES.has(mediaType))
    throw config.error('media_type', `property does not contain a supported media type [${mediaType}]`);
  const value = config.raw('value');
  if (source === undefined) {
    const valueOf = valueTemplate(config.required('value', value), config, ESCAPES.get(mediaType));
    return { valueOf, isComputed: typeof value === 'string' && value.includes('{{') };
  }
  if (value !== undefined)
    throw config.error('copy_from', 'cannot set both `copy_from` and `value` in the same processor');
  return {
    valueOf: (document) => (mayBeMissing && !document.has(source) ? null : deepCopy(document.get(source))),
    isComputed: true,
  };
}

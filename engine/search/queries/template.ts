import { parseJson } from '../../json/parse.js';
import { stringifyJson } from '../../json/stringify.js';
import { isObject } from '../../json/value.js';
import { renderMustache } from '../../mustache/render.js';
import { parseScript, templateSource } from '../../scripting/script.js';
import type { QueryParser } from './definition.js';

/** A query from a mustache template. 6.0 removed it. */
export const template: QueryParser = (body, context) => {
  const { node } = context;
  node.deprecate('[template] query is deprecated, use search template api instead');
  const script = parseScript(
    isObject(body.source) ? { ...body, source: stringifyJson(body.source) } : body,
    node,
    'mustache',
  );
  return context.parse(parseJson(renderMustache(templateSource(script, node), script.params)));
};

import { storedScriptsHaveLanguagePaths } from '../dialects/traits/scripting.js';
import {
  asEngineError,
  illegalArgument,
  parsingError,
  resourceNotFound,
  unsupported,
  validationFailed,
} from '../errors.js';
import { tokenName } from '../json/object-reader.js';
import { type JsonObject, entriesOf, isObject } from '../json/value.js';
import { compileMustache } from '../mustache/render.js';
import type { Node } from '../node/node.js';
import type { RestRequest } from '../rest/request.js';
import type { RestResponse, Route } from '../rest/route.js';
import { isContextName } from './contexts.js';
import { MAX_SCRIPT_BYTES, compileProgram, findLanguage } from './languages.js';
import { checkOptions, renamedText, scriptReader } from './script-spec.js';
import { type StoredScript, storedScripts } from './stored-scripts.js';

const JSON_TEMPLATE = { content_type: 'application/json; charset=UTF-8' };

function emptyTemplate(node: Node): StoredScript {
  node.deprecate('empty templates should no longer be used');
  return { lang: 'mustache', source: '' };
}

function parseStoredScript(body: JsonObject, node: Node): StoredScript {
  const [key, definition] = entriesOf(body).at(0) ?? [];
  if (key === undefined) return emptyTemplate(node);
  if (node.dialect.get(storedScriptsHaveLanguagePaths) && (key !== 'script' || !isObject(definition)))
    throw unsupported('the deprecated forms of a stored script');
  if (key !== 'script') throw parsingError(`unexpected field [${key}], expected [script]`);
  if (!isObject(definition))
    throw parsingError(`unexpected token [${tokenName(definition ?? null)}], expected [{, <source>]`);
  const reader = scriptReader(definition, 'stored script source');
  const [lang, source, options] = [
    reader.string('lang'),
    renamedText(reader, 'source', 'code', node),
    reader.object('options'),
  ];
  if (!lang) throw illegalArgument(lang === undefined ? 'must specify lang for stored script' : 'lang cannot be empty');
  if (!source && lang === 'mustache') return emptyTemplate(node);
  if (!source)
    throw illegalArgument(source === undefined ? 'must specify source for stored script' : 'source cannot be empty');
  checkOptions(options);
  return { lang, source, options: isObject(definition.source ?? definition.code) ? JSON_TEMPLATE : options };
}

/** The server compiles a stored script only if it is told the context. */
function checkCompiles(id: string, { lang, source }: StoredScript, context: string, node: Node): void {
  try {
    if (!isContextName(context)) throw illegalArgument(`Unknown context [${context}]`);
    if (lang === 'mustache' && context === 'template') compileMustache(source);
    else compileProgram({ lang, source, params: {} }, context, node);
  } catch (thrown) {
    const error = asEngineError(thrown);
    throw error.type === 'script_exception'
      ? error
      : illegalArgument(`failed to parse/compile stored script [${id}]`, error);
  }
}

function putScript(request: RestRequest, node: Node): RestResponse {
  const [id, context] = [request.part('id'), request.string('context')];
  const isOldEra = node.dialect.get(storedScriptsHaveLanguagePaths);
  if (isOldEra && context !== undefined) throw unsupported('a language in the path of a stored script');
  const script = parseStoredScript(request.body(), node);
  if (id.includes('#')) throw validationFailed("id cannot contain '#' for stored script");
  const bytes = Buffer.byteLength(request.bodyText);
  if (bytes > MAX_SCRIPT_BYTES)
    throw illegalArgument(
      `exceeded max allowed stored script size in bytes [${MAX_SCRIPT_BYTES}] with size [${bytes}] for script [${id}]`,
    );
  if (!findLanguage(script.lang, node))
    throw illegalArgument(`unable to put stored script with unsupported lang [${script.lang}]`);
  const checkedIn = isOldEra ? (script.lang === 'mustache' ? 'template' : 'field') : context;
  if (checkedIn !== undefined) checkCompiles(id, script, checkedIn, node);
  storedScripts(node).set(id, script);
  return { body: { acknowledged: true } };
}

export const storedScriptRoutes: Route[] = [
  {
    api: 'put_script',
    paths: ['PUT|POST /_scripts/{id}', 'PUT|POST /_scripts/{id}/{context}'],
    params: ['timeout', 'master_timeout', 'context'],
    takesBody: true,
    handle: putScript,
  },
  {
    api: 'get_script',
    paths: ['GET /_scripts/{id}'],
    params: ['master_timeout'],
    handle(request, node) {
      const id = request.part('id');
      const script = storedScripts(node).get(id);
      return {
        status: script ? 200 : 404,
        body: { _id: id, found: script !== undefined, script: script && { ...script } },
      };
    },
  },
  {
    api: 'delete_script',
    paths: ['DELETE /_scripts/{id}'],
    params: ['timeout', 'master_timeout'],
    handle(request, node) {
      const id = request.part('id');
      if (!storedScripts(node).delete(id))
        throw resourceNotFound(`stored script [${id}] does not exist and cannot be deleted`);
      return { body: { acknowledged: true } };
    },
  },
];

import {
  HAS_SEARCH_SCRIPTS,
  IGNORES_UNKNOWN_SCRIPT_KEYS,
  REFUSES_EMPTY_TEMPLATES,
  STORED_SCRIPTS_HAVE_LANGUAGE_PATHS,
  TAKES_BARE_TEMPLATES,
} from '../dialects/traits/scripting.js';
import { asEngineError, illegalArgument, parsingError, resourceNotFound, validationFailed } from '../errors.js';
import { tokenName } from '../json/object-reader.js';
import { stringifyJson } from '../json/stringify.js';
import { type JsonObject, entriesOf, isObject } from '../json/value.js';
import { compileMustache } from '../mustache/render.js';
import type { Node } from '../node/node.js';
import { declaredReader } from '../rest/declared-reader.js';
import type { RestRequest } from '../rest/request.js';
import type { RestResponse, Route } from '../rest/route.js';
import { contextNames } from './contexts.js';
import { MAX_SCRIPT_BYTES, compileProgram, findLanguage } from './languages.js';
import { checkOptions, renamedText } from './script-spec.js';
import { type StoredScript, deleteStoredScript, findStoredScript, storeScript } from './stored-scripts.js';

const JSON_TEMPLATE = { content_type: 'application/json; charset=UTF-8' };

function emptyTemplate(node: Node): StoredScript {
  if (node.dialect.get(REFUSES_EMPTY_TEMPLATES)) throw illegalArgument('source cannot be empty');
  node.deprecate('empty templates should no longer be used');
  return { lang: 'mustache', source: '' };
}

/** The forms from before `lang` and `source`: the text or the template, alone or under a key. */
function bareSource(body: JsonObject): string {
  const [key, inner] = entriesOf(body).at(0) ?? [];
  const source = key === 'script' || key === 'template' ? (inner ?? null) : body;
  return typeof source === 'string' ? source : stringifyJson(source);
}

function parseStoredScript(body: JsonObject, node: Node): StoredScript {
  const [key, definition] = entriesOf(body).at(0) ?? [];
  if (key === undefined) return emptyTemplate(node);
  if (node.dialect.get(STORED_SCRIPTS_HAVE_LANGUAGE_PATHS) && (key !== 'script' || !isObject(definition)))
    throw illegalArgument(
      key === 'script'
        ? 'must specify lang as a url parameter when using the deprecated stored script namespace'
        : 'unexpected stored script format',
    );
  if (key !== 'script' && node.dialect.get(TAKES_BARE_TEMPLATES)) {
    node.deprecate('the template context is now deprecated. Specify templates in a "script" element.');
    return { lang: 'mustache', source: bareSource(body) };
  }
  if (key !== 'script') throw parsingError(`unexpected field [${key}], expected [script]`);
  if (!isObject(definition))
    throw parsingError(`unexpected token [${tokenName(definition ?? null)}], expected [{, <source>]`);
  const reader = declaredReader(definition, 'stored script source', node);
  const [lang, source, options] = [
    reader.string('lang'),
    renamedText(reader, 'source', 'code', node),
    reader.object('options'),
  ];
  if (!node.dialect.get(IGNORES_UNKNOWN_SCRIPT_KEYS)) reader.finish();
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
    const known = contextNames(node.dialect).find((name) => name === context);
    if (!known) throw illegalArgument(`Unknown context [${context}]`);
    if (lang === 'mustache' && context === 'template') compileMustache(source);
    else compileProgram({ lang, source, params: {} }, known, node);
  } catch (thrown) {
    const error = asEngineError(thrown);
    throw error.type === 'script_exception'
      ? error
      : illegalArgument(`failed to parse/compile stored script [${id}]`, error);
  }
}

/** In the oldest era, a path of two parts is a language and an id. */
function namedScript(request: RestRequest, node: Node): { id: string; lang?: string; context?: string } {
  const [first, second] = [request.part('id'), request.string('context')];
  if (second === undefined || !node.dialect.get(STORED_SCRIPTS_HAVE_LANGUAGE_PATHS))
    return { id: first, context: second };
  node.deprecate(
    `specifying lang [${first}] as part of the url path is deprecated${request.method === 'PUT' || request.method === 'POST' ? ', use request content instead' : ''}`,
  );
  return { id: second, lang: first };
}

function putScript(request: RestRequest, node: Node): RestResponse {
  const { id, lang, context } = namedScript(request, node);
  const isOldEra = node.dialect.get(STORED_SCRIPTS_HAVE_LANGUAGE_PATHS);
  const script =
    lang === undefined ? parseStoredScript(request.body(), node) : { lang, source: bareSource(request.body()) };
  if (id.includes('#')) throw validationFailed("id cannot contain '#' for stored script");
  const bytes = Buffer.byteLength(request.bodyText);
  if (bytes > MAX_SCRIPT_BYTES)
    throw illegalArgument(
      `exceeded max allowed stored script size in bytes [${MAX_SCRIPT_BYTES}] with size [${bytes}] for script [${id}]`,
    );
  if (!findLanguage(script.lang, node))
    throw illegalArgument(`unable to put stored script with unsupported lang [${script.lang}]`);
  const isSearchScript = isOldEra || (context === 'search' && node.dialect.get(HAS_SEARCH_SCRIPTS));
  const checkedIn = isSearchScript ? (script.lang === 'mustache' ? 'template' : 'field') : context;
  if (checkedIn !== undefined) checkCompiles(id, script, checkedIn, node);
  const former = findStoredScript(id, undefined, node)?.lang ?? script.lang;
  if (isOldEra && former !== script.lang)
    node.deprecate(
      `stored script [${id}] already exists using a different lang [${former}], the new namespace for stored scripts will only use (id) instead of (lang, id)`,
    );
  storeScript(id, script, node);
  return { body: { acknowledged: true } };
}

function getScript(request: RestRequest, node: Node): RestResponse {
  const { id, lang } = namedScript(request, node);
  const script = findStoredScript(id, lang, node);
  const shown = lang === undefined ? script && { ...script } : script?.source;
  return { status: script ? 200 : 404, body: { _id: id, lang, found: script !== undefined, script: shown } };
}

function deleteScript(request: RestRequest, node: Node): RestResponse {
  const { id, lang } = namedScript(request, node);
  if (!deleteStoredScript(id, lang, node))
    throw resourceNotFound(
      `stored script [${id}]${lang ? ` using lang [${lang}]` : ''} does not exist and cannot be deleted`,
    );
  return { body: { acknowledged: true } };
}

const GET = { api: 'get_script', params: ['master_timeout'], handle: getScript };
const DELETE = { api: 'delete_script', params: ['timeout', 'master_timeout'], handle: deleteScript };

export const storedScriptRoutes: Route[] = [
  {
    api: 'put_script',
    paths: ['POST|PUT /_scripts/{id}', 'POST|PUT /_scripts/{id}/{context}'],
    params: ['timeout', 'master_timeout', 'context'],
    takesBody: true,
    handle: putScript,
  },
  { ...GET, paths: ['GET /_scripts/{id}'] },
  { ...GET, paths: ['GET /_scripts/{id}/{context}'], when: STORED_SCRIPTS_HAVE_LANGUAGE_PATHS },
  { ...DELETE, paths: ['DELETE /_scripts/{id}'] },
  { ...DELETE, paths: ['DELETE /_scripts/{id}/{context}'], when: STORED_SCRIPTS_HAVE_LANGUAGE_PATHS },
];

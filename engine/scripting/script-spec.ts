import { DEFAULT_SCRIPT_LANGUAGE, HAS_FILE_SCRIPTS } from '../dialects/traits/scripting.js';
import { illegalArgument, parseError, unsupported } from '../errors.js';
import { deprecateField } from '../node/deprecated-field.js';
import { stringifyJson } from '../json/stringify.js';
import { type Json, type JsonObject, entriesOf, isObject, newObject } from '../json/value.js';
import type { Node } from '../node/node.js';
import { DeclaredReader, declaredReader } from '../rest/declared-reader.js';
import { mapFromJson } from './values/conversions.js';

/** A script as a request gives it. */
export interface Script {
  /** The text of an inline script, or else the `id` of a stored one. */
  readonly source?: string;
  readonly id?: string;
  readonly lang?: string;
  readonly params: JsonObject;
}

/** The tokens that a script can start with. */
export function isScript(json: Json): boolean {
  return isObject(json) || typeof json === 'string';
}

/** The value of a key, or of its deprecated name. A template may be given as an object. */
export function renamedText(reader: DeclaredReader, key: string, oldKey: string, node: Node): string | undefined {
  const [given, old] = [key, oldKey].map((name) =>
    isObject(reader.raw(name)) && key === 'source' ? stringifyJson(reader.source[name] ?? null) : reader.text(name),
  );
  if (reader.has(oldKey)) deprecateField(node, `Deprecated field [${oldKey}] used, expected [${key}] instead`, reader);
  return given ?? old;
}

export function checkOptions(options: JsonObject = {}): void {
  const illegal = entriesOf(options).filter(([key]) => key !== 'content_type');
  if (illegal.length > 0)
    throw illegalArgument(`illegal compiler options [${mapFromJson(newObject(illegal))}] specified`);
}

/** Reads the short form (a string) or the object with `source` or `id`, `lang`, `params` and `options`. */
export function parseScript(
  json: Json | undefined,
  node: Node,
  defaultLang = node.dialect.get(DEFAULT_SCRIPT_LANGUAGE),
): Script {
  if (typeof json === 'string') return { source: json, lang: defaultLang, params: newObject() };
  const reader = declaredReader(json, 'script', node);
  if (node.dialect.get(HAS_FILE_SCRIPTS) && reader.has('file')) throw unsupported('scripts in files');
  const source = renamedText(reader, 'source', 'inline', node);
  const id = renamedText(reader, 'id', 'stored', node);
  const [lang, params = newObject(), options] = [
    reader.text('lang'),
    reader.object('params'),
    reader.object('options'),
  ];
  reader.finish();
  if (source !== undefined && id !== undefined) {
    const last = Object.keys(reader.source).findLast((key) => ['source', 'inline', 'id', 'stored'].includes(key));
    reader.fail(last ?? 'source', 'must only use one of [source, id] when specifying a script');
  }
  checkOptions(options);
  if (source !== undefined) return { source, lang: lang ?? defaultLang, params };
  if (id === undefined)
    throw illegalArgument('must specify either [source] for an inline script or [id] for a stored script');
  if (lang !== undefined && !node.dialect.get(HAS_FILE_SCRIPTS))
    throw illegalArgument('illegally specified <lang> for a stored script');
  if (lang !== undefined)
    node.deprecate(
      'specifying the field [lang] for executing stored scripts is deprecated; use only the field [id] to specify an <id>',
    );
  return { id, lang, params };
}

/** Reads a script that the server has as a map. It then passes over the keys that it does not know. */
export function scriptFromMap(json: Json, node: Node): Script | undefined {
  if (json === null) return undefined;
  if (!isScript(json)) throw illegalArgument('Script value should be a String or a Map');
  if (!isObject(json)) return parseScript(json, node);
  const known = entriesOf(json).filter(([key]) =>
    ['source', 'inline', 'id', 'stored', 'file', 'lang', 'params'].includes(key),
  );
  for (const [key, value] of known) {
    if (value !== null && (key === 'params' ? !isObject(value) : typeof value !== 'string'))
      throw parseError(`Value must be of type ${key === 'params' ? 'Map' : 'String'}: [${key}]`);
  }
  const given = known.filter(([, value]) => value !== null);
  if (given.every(([key]) => key === 'lang' || key === 'params'))
    throw parseError('Expected one of [source] or [id] fields, but found none');
  return parseScript(newObject(given), node);
}

/** The server's notation, as explanations and query descriptions print it. */
export function describeScript({ source, id, lang, params }: Script): string {
  const [type, options] = id === undefined ? ['inline', '{}'] : ['stored', 'null'];
  return `Script{type=${type}, lang='${lang ?? null}', idOrCode='${source ?? id}', options=${options}, params=${mapFromJson(params)}}`;
}

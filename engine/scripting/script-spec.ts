import { DEFAULT_SCRIPT_LANGUAGE, HAS_FILE_SCRIPTS } from '../dialects/traits/scripting.js';
import { contentParseError, illegalArgument, unsupported } from '../errors.js';
import { ObjectReader, tokenName } from '../json/object-reader.js';
import { stringifyJson } from '../json/stringify.js';
import { type Json, type JsonObject, entriesOf, isObject, newObject } from '../json/value.js';
import type { Node } from '../node/node.js';
import { mapFromJson } from './values/conversions.js';

/** A script as a request gives it. */
export interface Script {
  /** The text of an inline script, or else the `id` of a stored one. */
  readonly source?: string;
  readonly id?: string;
  readonly lang?: string;
  readonly params: JsonObject;
}

export function scriptReader(json: Json | undefined, owner: string): ObjectReader {
  return new ObjectReader(json, owner, {
    invalid: contentParseError,
    unknownKey: (key) => contentParseError(`[${owner}] unknown field [${key}], parser not found`),
  });
}

/** The value of a key, or of its deprecated name. A template may be given as an object. */
export function renamedText(reader: ObjectReader, key: string, oldKey: string, node: Node): string | undefined {
  if (reader.has(oldKey)) node.deprecate(`Deprecated field [${oldKey}] used, expected [${key}] instead`);
  const value = [reader.raw(key), reader.raw(oldKey)].find((given) => given !== undefined);
  if (value === undefined || typeof value === 'string') return value;
  if (isObject(value) && key === 'source') return stringifyJson(value);
  throw contentParseError(`[${reader.owner}] ${key} doesn't support values of type: ${tokenName(value)}`);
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
  const reader = scriptReader(json, 'script');
  if (node.dialect.get(HAS_FILE_SCRIPTS) && reader.has('file')) throw unsupported('scripts in files');
  if (isObject(json) && json.params === null)
    throw contentParseError("[script] params doesn't support values of type: VALUE_NULL");
  const source = renamedText(reader, 'source', 'inline', node);
  const id = renamedText(reader, 'id', 'stored', node);
  const [lang, params = newObject(), options] = [
    reader.string('lang'),
    reader.object('params'),
    reader.object('options'),
  ];
  reader.finish();
  if (source !== undefined && id !== undefined) {
    const cause = illegalArgument('must only use one of [source, id] when specifying a script');
    throw contentParseError('[script] failed to parse field [source]', cause);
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

/** The server's notation, as explanations and query descriptions print it. */
export function describeScript({ source, id, lang, params }: Script): string {
  const [type, options] = id === undefined ? ['inline', '{}'] : ['stored', 'null'];
  return `Script{type=${type}, lang='${lang ?? null}', idOrCode='${source ?? id}', options=${options}, params=${mapFromJson(params)}}`;
}

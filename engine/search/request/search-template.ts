import { listConfigFolder, readConfigText } from '../../analysis/config-files.js';
import { TEMPLATES_NAME_SEARCH_PIPELINES } from '../../dialects/traits/opensearch.js';
import { FILE_TEMPLATES } from '../../dialects/traits/search.js';
import { illegalArgument, validationFailed } from '../../errors.js';
import { parseJson } from '../../json/parse.js';
import { stringifyJson } from '../../json/stringify.js';
import { type Json, type JsonObject, isObject, newObject } from '../../json/value.js';
import { type MustacheTemplate, compileMustache } from '../../mustache/render.js';
import type { Node } from '../../node/node.js';
import { declaredReader } from '../../rest/declared-reader.js';
import { type Script, templateSource } from '../../scripting/script.js';
import { unknownKey } from '../errors.js';

export interface SearchTemplate {
  script: Script;
  explain?: boolean;
  profile?: boolean;
  pipeline?: string;
}

function fileTemplate(name: string, node: Node): string {
  const file = `${name}.mustache`;
  if (listConfigFolder(node, 'scripts', 'file').includes(file)) return readConfigText(node, `scripts/${file}`, 'file');
  throw illegalArgument(`unable to find file script [${name}] using lang [mustache]`);
}

/** Reads the body of a templated search. `storedId` is the id that the path gives. */
export function parseSearchTemplate(body: JsonObject, node: Node, storedId?: string): SearchTemplate {
  const reader = declaredReader(body, 'search_template', node);
  const file = node.dialect.get(FILE_TEMPLATES) ? reader.string('file') : undefined;
  const sourceKey = ['inline', 'template'].find((key) => reader.has(key)) ?? 'source';
  if (sourceKey !== 'source') node.deprecate(`Deprecated field [${sourceKey}] used, expected [source] instead`);
  const given = reader.raw(sourceKey);
  const inline = isObject(given) ? stringifyJson(given) : reader.text(sourceKey);
  const source = file === undefined ? inline : fileTemplate(file, node);
  const ownId = reader.text('id');
  const id = storedId ?? ownId;
  const params = reader.object('params') ?? newObject();
  const flags = { explain: reader.boolean('explain'), profile: reader.boolean('profile') };
  const pipeline = node.dialect.get(TEMPLATES_NAME_SEARCH_PIPELINES) ? reader.string('search_pipeline') : undefined;
  reader.finish();
  if (!id && !source)
    throw validationFailed(
      'template is missing',
      ...((id ?? source) === undefined ? ["template's script type is missing"] : []),
    );
  return { script: id ? { id, params } : { source, lang: 'mustache', params }, ...flags, pipeline };
}

export function compileTemplate(script: Script, node: Node): MustacheTemplate {
  return compileMustache(script.source ?? templateSource(script, node));
}

/** The JSON that a template gives for some parameters. */
export function renderJson(template: MustacheTemplate, params: JsonObject): JsonObject {
  const json: Json = parseJson(template(params), { allowTrailing: true, positions: true, origin: 'text' });
  if (!isObject(json)) throw unknownKey('template', json);
  return json;
}

import { HAS_RUNTIME_FIELDS } from '../../dialects/traits/field-types.js';
import { HAS_PAINLESS_EXECUTE } from '../../dialects/traits/scripting.js';
import { contentParseError, illegalArgument, validationFailed } from '../../errors.js';
import { resolveSingleIndex } from '../../indices/resolve.js';
import { type Json, type JsonObject, entriesOf, isObject, newObject } from '../../json/value.js';
import { type EmittedType, FIELD_SCRIPT_CONTEXTS } from '../../mapping/runtime/computation.js';
import type { Node } from '../../node/node.js';
import { declaredReader } from '../../rest/declared-reader.js';
import type { Route } from '../../rest/route.js';
import { type Script, bindScript, compileScript, parseScript, toJson, toText } from '../../scripting/script.js';
import { javaError } from '../../scripting/values/java-error.js';
import { DEFAULT_DATE_FORMAT, dateFormat } from '../../time/date-format.js';
import { UTC } from '../../time/zone.js';
import { parseQuery } from '../queries/parse.js';
import { scratchShard } from '../queries/percolation/scratch-shard.js';
import { bindEmitter } from '../runtime/emission.js';

function printEmitted(values: Json[], type: EmittedType): Json {
  if (type === 'geo_point') return values.map((coordinates) => ({ coordinates, type: 'Point' }));
  if (type === 'date') return values.map((millis) => dateFormat(DEFAULT_DATE_FORMAT).format(Number(millis), UTC));
  if (type !== 'composite') return values;
  const fields = newObject();
  for (const [key, value] of values.filter(isObject).flatMap(entriesOf)) {
    const name = `${FIELD_SCRIPT_CONTEXTS.composite}.${key}`;
    fields[name] = [fields[name] ?? [], value].flat();
  }
  return fields;
}

/** Indexes the given document on its own, with the mapping of an index, and runs the script on it. */
function runOnDocument(script: Script, context: 'filter' | 'score' | EmittedType, setup: JsonObject, node: Node): Json {
  const reader = declaredReader(setup, 'execute_script_context', node);
  const [indexName, document, query] = [reader.string('index'), reader.object('document'), reader.object('query')];
  reader.finish();
  if (indexName === undefined || document === undefined) {
    const missing = Object.entries({ index: indexName, document }).filter(([, value]) => value === undefined);
    throw validationFailed(...missing.map(([key]) => `${key} is a required parameter for current context`));
  }
  const { index } = resolveSingleIndex(node, indexName);
  const { shard, slotDocs } = scratchShard({ node, index }, '_doc', [document]);
  if (context !== 'filter' && context !== 'score')
    return printEmitted(bindEmitter(script, context, FIELD_SCRIPT_CONTEXTS[context], shard)(slotDocs[0]), context);
  const matches = query && parseQuery(query, node).bind(shard).matches(1);
  const score = matches?.scores[matches.docs.indexOf(slotDocs[0])];
  return toJson(bindScript(script, context, shard).run(slotDocs[0], { score }));
}

export const executeRoute: Route = {
  api: 'scripts_painless_execute',
  paths: ['GET|POST /_scripts/painless/_execute'],
  takesBody: true,
  when: HAS_PAINLESS_EXECUTE,
  handle(request, node) {
    const reader = declaredReader(request.body(), 'painless_execute_request', node);
    const [definition, context = 'painless_test', setup] = [
      reader.object('script'),
      reader.string('context'),
      reader.object('context_setup'),
    ];
    reader.finish();
    if (!definition) throw illegalArgument('Required [script]');
    const script = parseScript(definition, node);
    if (script.id !== undefined) throw validationFailed('only inline scripts are supported');
    if (context === 'filter' || context === 'score')
      return { body: { result: runOnDocument(script, context, setup ?? {}, node) } };
    const [emitted] = Object.entries(FIELD_SCRIPT_CONTEXTS).find(([, name]) => name === context) ?? [];
    if (emitted && node.dialect.get(HAS_RUNTIME_FIELDS))
      return { body: { result: runOnDocument(script, emitted as EmittedType, setup ?? {}, node) } };
    if (context !== 'painless_test') {
      const cause = javaError('UnsupportedOperationException', `unsupported script context name [${context}]`);
      throw contentParseError('Failed to build [painless_execute_request] after last required field arrived', cause);
    }
    return { body: { result: toText(compileScript(script, context, node).run()) } };
  },
};

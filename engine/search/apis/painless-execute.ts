import { HAS_PAINLESS_EXECUTE } from '../../dialects/traits/scripting.js';
import { contentParseError, illegalArgument, validationFailed } from '../../errors.js';
import { resolveSingleIndex } from '../../indices/resolve.js';
import type { Json, JsonObject } from '../../json/value.js';
import type { Node } from '../../node/node.js';
import { declaredReader } from '../../rest/declared-reader.js';
import type { Route } from '../../rest/route.js';
import { type Script, bindScript, compileScript, parseScript, toJson, toText } from '../../scripting/script.js';
import { javaError } from '../../scripting/values/java-error.js';
import { parseQuery } from '../queries/parse.js';
import { scratchShard } from '../queries/percolation/scratch-shard.js';

/** Indexes the given document on its own, with the mapping of an index, and runs the script on it. */
function runOnDocument(script: Script, context: 'filter' | 'score', setup: JsonObject, node: Node): Json {
  const reader = declaredReader(setup, 'execute_script_context', node);
  const [indexName, document, query] = [reader.string('index'), reader.object('document'), reader.object('query')];
  reader.finish();
  if (indexName === undefined || document === undefined) {
    const missing = Object.entries({ index: indexName, document }).filter(([, value]) => value === undefined);
    throw validationFailed(...missing.map(([key]) => `${key} is a required parameter for current context`));
  }
  const { index } = resolveSingleIndex(node, indexName);
  const { shard, slotDocs } = scratchShard({ node, index }, '_doc', [document]);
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
    if (context !== 'painless_test') {
      const cause = javaError('UnsupportedOperationException', `unsupported script context name [${context}]`);
      throw contentParseError('Failed to build [painless_execute_request] after last required field arrived', cause);
    }
    return { body: { result: toText(compileScript(script, context, node).run()) } };
  },
};

import { parsingError } from '../../errors.js';
import { notAnObject } from '../../rest/declared-reader.js';
import { isScript } from '../../scripting/script-spec.js';
import { bindScript, describeScript, parseScript } from '../../scripting/script.js';
import { type QueryParser, checkExpensive, finishQuery, queryReader } from './definition.js';
import { PredicateQuery } from './lucene/predicate-query.js';

class ScriptQuery extends PredicateQuery {
  override cost(): number {
    return Infinity;
  }
}

export const script: QueryParser = (body, context) => {
  const reader = queryReader(body, 'script');
  const json = reader.raw('script');
  if (Array.isArray(json))
    throw parsingError(
      '[script] query does not support an array of scripts. Use a bool query with a clause per script instead.',
    );
  if (json != null && !isScript(json)) throw notAnObject(context.node, 'script', body);
  const parsed = json === undefined ? undefined : parseScript(json, context.node);
  if (!parsed) {
    reader.finish();
    throw parsingError('script must be provided with a [script] filter');
  }
  return finishQuery(reader, context, ({ shard }) => {
    checkExpensive(shard, '[script] queries');
    const compiled = bindScript(parsed, 'filter', shard);
    const label = { luceneName: 'ScriptQuery', text: `ScriptQuery(${describeScript(parsed)})` };
    return new ScriptQuery(shard, label, (doc) => compiled.run(doc) === true);
  });
};

import { parsingError } from '../../errors.js';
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

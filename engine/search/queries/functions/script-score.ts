import { NON_NEGATIVE_SCORES, WARNS_OF_NEGATIVE_SCORES } from '../../../dialects/traits/queries.js';
import { HAS_EXPLANATION_VARIABLE } from '../../../dialects/traits/scripting.js';
import { asEngineError, illegalArgument, parsingError } from '../../../errors.js';
import { doubleToString } from '../../../java/numbers.js';
import { type Script, bindScript, describeScript, numberOf, parseScript } from '../../../scripting/script.js';
import { Opaque } from '../../../scripting/values/objects.js';
import type { ShardContext } from '../../../store/shard-context.js';
import { matched } from '../../scoring/explanation.js';
import { queryReader, queryShardError } from '../definition.js';
import { type ScoreFunction, type ScoreFunctionParser, nameTag } from './score-function.js';

export function scriptFunction(
  shard: ShardContext,
  script: Script,
  name?: string,
  allowsNegative = false,
): ScoreFunction {
  const compiled = bindScript(script, 'score', shard);

  function value(doc: number, score: number): number {
    const result = numberOf(compiled.run(doc, { score })) ?? 0;
    if (result < 0 && shard.node.dialect.get(WARNS_OF_NEGATIVE_SCORES)) {
      shard.node.deprecate(
        `Negative scores for script score function are deprecated, and will throw an error in the next major version. Got score: [${doubleToString(result)}]`,
      );
    }
    if (allowsNegative || !(result < 0 && shard.node.dialect.get(NON_NEGATIVE_SCORES))) return result;
    throw illegalArgument(
      `script score function must not produce negative scores, but got: [${doubleToString(result)}]`,
    );
  }

  return {
    isScript: true,
    value,
    explain(doc, query) {
      const own = new Opaque<string | undefined>('ScoreScript.ExplanationHolder', undefined);
      if (shard.node.dialect.get(HAS_EXPLANATION_VARIABLE))
        compiled.run(doc, { score: query.value, variables: { explanation: own } });
      if (own.content !== undefined)
        return matched(value(doc, query.value), own.content, compiled.needsScore ? [query] : []);
      return matched(
        value(doc, query.value),
        `script score function${nameTag(name)}, computed with script:"${describeScript(script)}"`,
        [matched(query.value, '_score: ', [query])],
      );
    },
  };
}

export const scriptScoreFunction: ScoreFunctionParser = (body, node, name) => {
  const reader = queryReader(body, 'script_score');
  const json = reader.raw('script');
  reader.finish();
  if (json === undefined) throw parsingError("script_score requires 'script' field");
  const script = parseScript(json, node);
  return (shard) => {
    try {
      return scriptFunction(shard, script, name);
    } catch (error) {
      throw queryShardError(shard, 'script_score: the script could not be loaded', asEngineError(error));
    }
  };
};

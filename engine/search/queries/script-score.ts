import { SCRIPT_SCORE_MAY_BE_NEGATIVE, SCRIPT_SCORE_TAKES_BOOST } from '../../dialects/traits/queries.js';
import { EngineError } from '../../errors.js';
import { floatToString } from '../../java/numbers.js';
import { stringifyJson } from '../../json/stringify.js';
import { declaredReader } from '../../rest/declared-reader.js';
import { isScript } from '../../scripting/script-spec.js';
import { type Script, describeScript, parseScript } from '../../scripting/script.js';
import type { ShardContext } from '../../store/shard-context.js';
import type { Explanation, Query } from '../query.js';
import { matched } from '../scoring/explanation.js';
import { type Binder, type QueryParser, checkExpensive, finishQuery } from './definition.js';
import type { ScoreFunction } from './functions/score-function.js';
import { scriptFunction } from './functions/script-score.js';
import { RescoringQuery, type ScoreThreshold, readThreshold } from './lucene/rescoring-query.js';

class ScriptScoreQuery extends RescoringQuery {
  readonly luceneName = 'ScriptScoreQuery';
  private readonly function: ScoreFunction;

  constructor(
    shard: ShardContext,
    inner: Query,
    sourceText: string,
    private readonly script: Script,
    threshold?: ScoreThreshold,
  ) {
    super(shard, inner, sourceText, threshold);
    checkExpensive(shard, '[script score] queries');
    this.function = scriptFunction(shard, script, undefined, shard.node.dialect.get(SCRIPT_SCORE_MAY_BE_NEGATIVE));
  }

  protected override createScorer(boost: number): (doc: number) => number {
    const [innerBoost, outerBoost] = this.splitBoost(boost);
    const innerScore = this.inner.scorer(innerBoost);
    return (doc) => {
      const score = Math.fround(this.function.value(doc, innerScore(doc)));
      if (!Number.isNaN(score)) return Math.fround(score * outerBoost);
      throw new EngineError(
        500,
        'exception',
        `script_score query returned an invalid score: ${floatToString(score)} for doc: ${doc}`,
      );
    };
  }

  protected explainScore(doc: number, boost: number): Explanation {
    const [innerBoost, outerBoost] = this.splitBoost(boost);
    const explanation = this.function.explain(doc, this.inner.explain(doc, innerBoost));
    return outerBoost === 1
      ? explanation
      : matched(explanation.value * outerBoost, 'Boosted score, product of:', [
          matched(outerBoost, 'boost'),
          explanation,
        ]);
  }

  toString(): string {
    return `script score (${this.inner}, function: {script${describeScript(this.script)}})`;
  }

  /** At first a boost went to the inner query, so that it counted only where the script read `_score`. */
  private splitBoost(boost: number): [inner: number, outer: number] {
    return this.shard.node.dialect.get(SCRIPT_SCORE_TAKES_BOOST) ? [1, boost] : [boost, 1];
  }
}

export const scriptScore: QueryParser = (body, context) => {
  const reader = declaredReader(body, 'script_score', context.node);
  const bind = reader.parsedObject('query', (json) => context.parse(json)) as Binder;
  const script = reader.parsed('script', (json) => parseScript(json, context.node), isScript) as Script;
  const threshold = readThreshold(reader);
  reader.require('query', 'script');
  return finishQuery(
    reader,
    context,
    (scope) => new ScriptScoreQuery(scope.shard, bind(scope), stringifyJson(body), script, threshold),
  );
};

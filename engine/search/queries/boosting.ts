import { BOOSTING_IS_ITS_OWN_QUERY } from '../../dialects/traits/queries.js';
import { parsingError } from '../../errors.js';
import { floatToString } from '../../java/numbers.js';
import { stringifyJson } from '../../json/stringify.js';
import type { ShardContext } from '../../store/shard-context.js';
import type { Explanation, Query } from '../query.js';
import { exactly, matched } from '../scoring/explanation.js';
import { type QueryParser, finishQuery, queryReader, requiredQuery } from './definition.js';
import { RescoringQuery } from './lucene/rescoring-query.js';

/** Lowers the scores of the matches that another query also has. */
class BoostingQuery extends RescoringQuery {
  readonly luceneName = 'FunctionScoreQuery';

  constructor(
    shard: ShardContext,
    positive: Query,
    private readonly negative: Query,
    private readonly factor: number,
    sourceText: string,
  ) {
    super(shard, positive, sourceText);
  }

  protected override createScorer(boost: number): (doc: number) => number {
    const [innerBoost, outerBoost] = this.shard.node.dialect.get(BOOSTING_IS_ITS_OWN_QUERY) ? [boost, 1] : [1, boost];
    const innerScore = this.inner.scorer(innerBoost);
    return (doc) => Math.fround(innerScore(doc) * (this.negative.accepts(doc) ? this.factor : 1) * outerBoost);
  }

  protected explainScore(doc: number, boost: number): Explanation {
    if (this.shard.node.dialect.get(BOOSTING_IS_ITS_OWN_QUERY)) {
      const positive = this.inner.explain(doc, boost);
      if (!this.negative.accepts(doc)) return positive;
      return matched(positive.value * this.factor, 'product of:', [positive, matched(this.factor, 'boost')]);
    }
    let score = this.inner.explain(doc, 1);
    if (this.negative.accepts(doc)) {
      const demotion = matched(this.factor, `Matched boosting query score(${this.negative})`);
      score = { ...exactly(score.value * this.factor, 'product of:'), details: [score, demotion] };
    }

    if (boost === 1) return { ...score, description: `weight(${this}), result of:`, details: [score] };
    return matched(this.scorer(boost)(doc), `weight(${this}), product of:`, [matched(boost, 'boost'), score]);
  }

  toString(): string {
    return `FunctionScoreQuery(${this.inner}, scored by boost(queryboost(score(${this.negative}))^${floatToString(this.factor)}))`;
  }
}

export const boosting: QueryParser = (body, context) => {
  const reader = queryReader(body, 'boosting');
  const [positive, negative] = ['positive', 'negative'].map((key) =>
    requiredQuery(reader, context, key, `[boosting] query requires '${key}' query to be set'`),
  );
  const factor = Math.fround(reader.number('negative_boost') ?? -1);
  if (factor < 0)
    reader.refuseAtEnd(parsingError("[boosting] query requires 'negative_boost' to be set to be a positive value'"));
  return finishQuery(
    reader,
    context,
    (scope) => new BoostingQuery(scope.shard, positive(scope), negative(scope).rewrite(), factor, stringifyJson(body)),
  );
};

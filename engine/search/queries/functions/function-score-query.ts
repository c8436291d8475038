import { NON_NEGATIVE_SCORES } from '../../../dialects/traits/queries.js';
import { EngineError } from '../../../errors.js';
import { floatToString } from '../../../java/numbers.js';
import type { ShardContext } from '../../../store/shard-context.js';
import type { Explanation, Query } from '../../query.js';
import { matched } from '../../scoring/explanation.js';
import { sum } from '../lucene/doc-sets.js';
import { RescoringQuery, type ScoreThreshold } from '../lucene/rescoring-query.js';
import { type ScoreFunction, nameTag } from './score-function.js';

export interface WeightedFunction {
  /** Absent where there is only a weight. */
  function?: ScoreFunction;
  weight?: number;
  filter?: Query;
  name?: string;
}

/** How the values of the functions that apply are made one. */
export const SCORE_MODES = {
  first: (values) => values[0],
  max: (values) => Math.max(...values),
  min: (values) => Math.min(...values),
  multiply: (values) => values.reduce((product, value) => product * value),
  sum: (values, weight) => (weight === 0 ? 1 : sum(values)),
  avg: (values, weight) => (weight === 0 ? 1 : sum(values) / weight),
} satisfies Record<string, (values: number[], totalWeight: number) => number>;

/** How that value is joined with the query's score, and what an explanation calls it. */
export const BOOST_MODES = {
  multiply: { combine: (score, value) => score * value, label: 'function score, product of:' },
  replace: { combine: (_score, value) => value, label: '' },
  sum: { combine: (score, value) => score + value, label: 'sum of' },
  avg: { combine: (score, value) => (score + value) / 2, label: 'avg of' },
  min: { combine: Math.min, label: 'min of' },
  max: { combine: Math.max, label: 'max of:' },
} satisfies Record<string, { combine(score: number, value: number): number; label: string }>;

export interface FunctionScoreOptions {
  functions: readonly WeightedFunction[];
  scoreMode: keyof typeof SCORE_MODES;
  boostMode: keyof typeof BOOST_MODES;
  maxBoost: number;
  threshold?: ScoreThreshold;
}

function explainFunction(
  { function: inner, weight, filter, name }: WeightedFunction,
  doc: number,
  query: Explanation,
): Explanation {
  let explanation =
    inner?.explain(doc, query) ?? matched(1, `constant score 1.0${nameTag(name)} - no function provided`);
  if (weight !== undefined)
    explanation = matched(explanation.value * weight, 'product of:', [
      explanation,
      matched(weight, `weight${inner ? '' : nameTag(name)}`),
    ]);
  return filter
    ? matched(explanation.value, 'function score, product of:', [matched(1, `match filter: ${filter}`), explanation])
    : explanation;
}

export class FunctionScoreQuery extends RescoringQuery {
  readonly luceneName = 'FunctionScoreQuery';

  constructor(
    shard: ShardContext,
    inner: Query,
    sourceText: string,
    private readonly options: FunctionScoreOptions,
  ) {
    super(shard, inner, sourceText, options.threshold);
  }

  protected override createScorer(boost: number): (doc: number) => number {
    const { functions, boostMode, maxBoost } = this.options;
    const innerScore = this.inner.scorer(boost);
    return (doc) => {
      const queryScore = innerScore(doc);
      if (functions.length === 0) return queryScore;
      const score = Math.fround(
        BOOST_MODES[boostMode].combine(queryScore, Math.min(maxBoost, this.factor(doc, queryScore))),
      );
      if (score >= 0 || (score < 0 && !this.shard.node.dialect.get(NON_NEGATIVE_SCORES))) return score;
      throw new EngineError(
        500,
        'exception',
        `function score query returned an invalid score: ${floatToString(score)} for doc: ${doc}`,
      );
    };
  }

  protected explainScore(doc: number, boost: number): Explanation {
    const { functions, scoreMode, boostMode, maxBoost } = this.options;
    const query = this.inner.explain(doc, boost);
    if (functions.length === 0) return query;
    const details = this.applicable(doc).map((entry) => explainFunction(entry, doc, query));
    let factor = details[0] ?? matched(1, 'No function matched');
    if (details.length > 0 && (functions.length > 1 || functions[0].filter)) {
      factor = matched(this.factor(doc, query.value), `function score, score mode [${scoreMode}]`, details);
    }
    const capped = matched(Math.min(factor.value, maxBoost), 'min of:', [factor, matched(maxBoost, 'maxBoost')]);
    const { combine, label } = BOOST_MODES[boostMode];
    return boostMode === 'replace' ? capped : matched(combine(query.value, capped.value), label, [query, capped]);
  }

  /** The server prints the Java objects of the functions here, with their addresses. */
  toString(): string {
    return `function score (${this.inner}, functions: [${this.options.functions.map(() => '{ScoreFunction}').join('')}])`;
  }

  private applicable(doc: number): WeightedFunction[] {
    return this.options.functions.filter(({ filter }) => filter?.accepts(doc) ?? true);
  }

  private factor(doc: number, queryScore: number): number {
    const { scoreMode } = this.options;
    const entries = this.applicable(doc).slice(0, scoreMode === 'first' ? 1 : undefined);
    if (entries.length === 0) return 1;
    const values = entries.map((entry) => (entry.function?.value(doc, queryScore) ?? 1) * (entry.weight ?? 1));
    return SCORE_MODES[scoreMode](values, sum(entries.map(({ weight }) => weight ?? 1)));
  }
}

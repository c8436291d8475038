import { RANK_EVAL } from '../../dialects/traits/search.js';
import { asEngineError } from '../../errors.js';
import { INDICES_OPTIONS_PARAMS } from '../../indices/resolve.js';
import { jsonDouble } from '../../java/numbers.js';
import { type JsonObject, newObject } from '../../json/value.js';
import { NO_SOURCE, WHOLE_SOURCE } from '../../mapping/source-filter.js';
import type { Node } from '../../node/node.js';
import type { Route } from '../../rest/route.js';
import { executeSearch } from '../execute.js';
import { type RankEvaluation, type RatedRequest, parseRankEvaluation, ratingKey } from '../rank-eval/parse.js';
import { type SearchScope, isDfs, scopeOf } from '../request/search-request.js';

function evaluate(
  { metric, metricName }: RankEvaluation,
  rated: RatedRequest,
  scope: SearchScope,
  node: Node,
): { score: number; json: JsonObject } {
  const filter = rated.summaryFields.length > 0 ? { ...WHOLE_SOURCE, includes: rated.summaryFields } : NO_SOURCE;
  const response = executeSearch(node, { ...scope, source: { ...rated.source(), size: metric.k, source: filter } });
  const hits = (response.hits as JsonObject).hits as JsonObject[];
  const ratings = hits.map((hit) => rated.ratings.get(ratingKey(hit._index, hit._id)));
  const { score, details } = metric.evaluate(ratings, [...rated.ratings.values()]);
  const json = {
    metric_score: jsonDouble(score),
    unrated_docs: hits.filter((_hit, at) => ratings[at] === undefined).map(({ _index, _id }) => ({ _index, _id })),
    hits: hits.map((hit, at) => ({ hit, rating: ratings[at] ?? null })),
    metric_details: { [metricName]: details },
  };
  return { score, json };
}

export const rankEvalRoute: Route = {
  api: 'rank_eval',
  paths: ['GET|POST /_rank_eval', 'GET|POST /{index}/_rank_eval'],
  params: [...INDICES_OPTIONS_PARAMS, 'search_type'],
  takesBody: true,
  when: RANK_EVAL,
  handle(request, node) {
    const evaluation = parseRankEvaluation(request.body(), node);
    const scope = { ...scopeOf(request), dfs: isDfs(request.string('search_type')) };
    const [details, failures] = [newObject(), newObject()];
    const scores = new Map<string, number>();
    for (const rated of evaluation.requests) {
      try {
        const { score, json } = evaluate(evaluation, rated, scope, node);
        scores.set(rated.id, score);
        details[rated.id] = json;
      } catch (error) {
        failures[rated.id] = { error: asEngineError(error).toResponseBody().error };
      }
    }
    const mean = [...scores.values()].reduce((sum, score) => sum + score, 0) / scores.size;
    return { body: { metric_score: jsonDouble(mean), details, failures } };
  },
};

import { RECALL_METRIC } from '../../dialects/traits/search.js';
import { illegalArgument } from '../../errors.js';
import { moveTo } from '../../json/cursor.js';
import { type Json, type JsonObject, entriesOf } from '../../json/value.js';
import type { Node } from '../../node/node.js';
import { declaredReader } from '../../rest/declared-reader.js';
import { type Script, parseScript } from '../../scripting/script.js';
import { illegalState, unknownNamedObject } from '../errors.js';
import { type SearchSource, parseSearchSource } from '../request/search-source.js';
import { compileTemplate, renderJson } from '../request/search-template.js';
import type { Metric } from './metric.js';
import { RANKING_METRICS } from './registry.js';

export interface RatedRequest {
  id: string;
  /** Renders the template, where the request has one. */
  source(): SearchSource;
  /** By `ratingKey`. */
  ratings: Map<string, number>;
  summaryFields: string[];
}

export interface RankEvaluation {
  requests: RatedRequest[];
  metricName: string;
  metric: Metric;
}

export function ratingKey(index: Json | undefined, id: Json | undefined): string {
  return JSON.stringify({ _index: index, _id: id });
}

function required<T>(value: T | undefined, name: string): T {
  if (value === undefined) throw illegalArgument(`Required [${name}]`);
  return value;
}

function parseRating(json: Json, node: Node): [key: string, rating: number] {
  const reader = declaredReader(json, 'rated_document', node);
  const key = ratingKey(reader.text('_index') ?? '', reader.text('_id') ?? '');
  const rating = reader.integer('rating') ?? 0;
  reader.require('_index', '_id', 'rating');
  reader.finish();
  return [key, rating];
}

function ratingsByKey(given: readonly [string, number][], requestId: string): Map<string, number> {
  const ratings = new Map<string, number>();
  for (const [key, rating] of given) {
    if (ratings.has(key))
      throw illegalArgument(`Found duplicate rated document key [${key}] in evaluation request [${requestId}]`);
    ratings.set(key, rating);
  }
  return ratings;
}

function plainSearch(body: JsonObject, node: Node): SearchSource {
  const source = parseSearchSource(body, node);
  const extras = {
    aggregations: source.aggregations,
    'a suggest section': source.suggest,
    'a highlighter section': source.highlight,
  };
  const [extra] = Object.entries(extras).find(([, given]) => given) ?? [];
  if (extra) throw illegalArgument(`Query in rated requests should not contain ${extra}.`);
  if (source.explain) throw illegalArgument('Query in rated requests should not use explain.');
  if (source.profile) throw illegalArgument('Query in rated requests should not use profile.');
  return source;
}

function parseRatedRequest(json: Json, templates: Map<string, Script>, node: Node): RatedRequest {
  const reader = declaredReader(json, 'request', node);
  const id = reader.text('id') ?? '';
  const ratings = ratingsByKey(reader.objects('ratings', (item) => parseRating(item, node)) ?? [], id);
  const [body, params] = [
    reader.parsedObject('request', (search) => plainSearch(search, node)),
    reader.object('params'),
  ];
  const templateId = reader.text('template_id');
  reader.require('id', 'ratings');
  const summaryFields = reader.strings('summary_fields') ?? [];
  reader.finish();
  if (body && templateId !== undefined)
    throw illegalArgument(
      'Ambiguous rated request: Set both, verbatim test request and test request template parameters.',
    );
  if (body) return { id, ratings, summaryFields, source: () => body };
  if (!params || entriesOf(params).length === 0)
    throw illegalArgument('Need to set at least test request or test request template parameters.');
  if (templateId === undefined)
    throw illegalArgument('If template parameters are supplied need to set id of template to apply them to too.');
  const script = templates.get(templateId);
  if (!script)
    throw illegalState(
      `Cannot evaluate ranking if neither template nor evaluation request is provided. Seen for request id: ${id}`,
    );
  const template = compileTemplate(script, node);
  return { id, ratings, summaryFields, source: () => plainSearch(renderJson(template, params), node) };
}

function parseMetric(json: JsonObject, node: Node): Pick<RankEvaluation, 'metric' | 'metricName'> {
  const [metricName, options] = required(entriesOf(json)[0], 'metric');
  const create =
    metricName === 'recall' && !node.dialect.get(RECALL_METRIC) ? undefined : RANKING_METRICS.get(metricName);
  moveTo(json, metricName, 'key');
  if (!create) throw unknownNamedObject('EvaluationMetric', metricName, node);
  const reader = declaredReader(options, metricName, node);
  const metric = create(reader);
  reader.finish();
  return { metricName, metric };
}

export function parseRankEvaluation(body: JsonObject, node: Node): RankEvaluation {
  const reader = declaredReader(body, 'rank_eval', node);
  const templates = (reader.list('templates') ?? []).map((json): [string, Script] => {
    const entry = declaredReader(json, 'script', node);
    const id = required(entry.string('id'), 'id');
    const script = parseScript(required(entry.raw('template'), 'template'), node, 'mustache');
    entry.finish();
    return [id, script];
  });
  const requests = reader.objects('requests', (json) => parseRatedRequest(json, new Map(templates), node)) ?? [];
  const metric = reader.parsedObject('metric', (json) => parseMetric(json, node));
  reader.require('requests', 'metric');
  reader.integer('max_concurrent_searches');
  reader.finish();
  if (requests.length === 0)
    throw illegalArgument('Cannot evaluate ranking if no search requests with rated results are provided. Seen: []');
  return { requests, ...required(metric, 'metric') };
}

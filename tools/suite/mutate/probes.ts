// Requests that lead the engine into the reader of everything in its registries, whether or not a page does.
import { AGGREGATIONS, PIPELINES } from '../../../engine/aggregations/registry.js';
import { ANALYZERS } from '../../../engine/analysis/analyzers/registry.js';
import { CHAR_FILTERS } from '../../../engine/analysis/char-filters/registry.js';
import { TOKEN_FILTERS } from '../../../engine/analysis/token-filters/registry.js';
import { TOKENIZERS } from '../../../engine/analysis/tokenizers/registry.js';
import { PROCESSORS } from '../../../engine/ingest/processors/registry.js';
import { FIELD_TYPES } from '../../../engine/mapping/types/registry.js';
import { ROUTES } from '../../../engine/routes.js';
import { SCORE_FUNCTIONS } from '../../../engine/search/queries/functions/registry.js';
import { QUERIES } from '../../../engine/search/queries/registry.js';
import { RANKING_METRICS } from '../../../engine/search/rank-eval/registry.js';
import { SIMILARITY_TYPES } from '../../../engine/search/scoring/registry.js';
import { SUGGESTERS } from '../../../engine/search/suggest/registry.js';
import type { Target, TargetRequest } from '../../../harness/targets/target.js';

type Names = ReadonlyMap<string, unknown> | ReadonlySet<string> | readonly string[];

const call = (method: string, path: string, body: object): TargetRequest => ({
  method,
  path,
  headers: { 'content-type': 'application/json' },
  body: JSON.stringify(body),
});
const search = (body: object): TargetRequest => call('POST', '/probe/_search', body);
const create = (body: object): TargetRequest => call('PUT', '/other', body);
const analyze = (body: object): TargetRequest =>
  call('POST', '/_analyze', { text: 'a', tokenizer: 'standard', ...body });
const aggregate = (type: string, body: object): TargetRequest => search({ aggs: { a: { [type]: body } } });
const process = (processor: object): TargetRequest =>
  call('POST', '/_ingest/pipeline/_simulate', { pipeline: { processors: [processor] }, docs: [{ _source: {} }] });

const PROBES: [Names, (name: string) => TargetRequest[]][] = [
  [QUERIES, (name) => [{}, { f: {} }].map((body) => search({ query: { [name]: body } }))],
  [SCORE_FUNCTIONS, (name) => [search({ query: { function_score: { [name]: {} } } })]],
  [AGGREGATIONS, (name) => [aggregate(name, { field: 'f' })]],
  [PIPELINES, (name) => [aggregate(name, { buckets_path: 'b' })]],
  [SUGGESTERS, (name) => [search({ suggest: { s: { text: 'a', [name]: { field: 'f' } } } })]],
  [RANKING_METRICS, (name) => [call('POST', '/probe/_rank_eval', { requests: [], metric: { [name]: {} } })]],
  [FIELD_TYPES, (type) => [create({ mappings: { properties: { f: { type } } } })]],
  [SIMILARITY_TYPES, (type) => [create({ settings: { similarity: { s: { type } } } })]],
  [ANALYZERS, (type) => [create({ settings: { analysis: { analyzer: { a: { type } } } } })]],
  [TOKENIZERS, (type) => [analyze({ tokenizer: { type } })]],
  [TOKEN_FILTERS, (type) => [analyze({ filter: [{ type }] })]],
  [CHAR_FILTERS, (type) => [analyze({ char_filter: [{ type }] })]],
  [PROCESSORS, (type) => [process({ [type]: { field: 'f' } })]],
];

function routeProbes(): TargetRequest[] {
  return ROUTES.map(({ paths: [pattern], takesBody }) => {
    const [methods, path] = pattern.replace(/\{\w+\}/g, 'probe').split(' ');
    const method = methods.split('|').at(-1) as string;
    return takesBody ? call(method, path, {}) : { method, path };
  });
}

export async function probe(engine: Target): Promise<void> {
  const requests = PROBES.flatMap(([names, probesOf]) =>
    [...('has' in names ? names.keys() : names)].flatMap(probesOf),
  );
  for (const request of [...requests, ...routeProbes()]) {
    await engine.reset();
    await engine.send(call('PUT', '/probe/_doc/probe?refresh', { f: 'a' }));
    await engine.send(request);
  }
}

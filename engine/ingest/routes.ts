import { HAS_INGEST } from '../dialects/traits/ingest.js';
import { resourceNotFound } from '../errors.js';
import { newObject } from '../json/value.js';
import { matchesAnyWildcard, matchesWildcard } from '../node/wildcard.js';
import type { Route } from '../rest/route.js';
import { GROK_PATTERNS } from './grok/patterns.js';
import { parsePipeline } from './parse.js';
import { pipelinesSlot } from './pipeline.js';
import { simulate } from './simulate.js';

const routes: Route[] = [
  {
    api: 'ingest.put_pipeline',
    paths: ['PUT /_ingest/pipeline/{id}'],
    params: ['master_timeout', 'timeout'],
    takesBody: true,
    handle(request, node) {
      const id = request.part('id');
      node.state(pipelinesSlot).set(id, parsePipeline(id, request.body(), node));
      return { body: { acknowledged: true } };
    },
  },
  {
    api: 'ingest.get_pipeline',
    paths: ['GET /_ingest/pipeline', 'GET /_ingest/pipeline/{id}'],
    params: ['master_timeout'],
    handle(request, node) {
      const patterns = request.list('id') ?? ['*'];
      const found = [...node.state(pipelinesSlot).values()].filter(({ id }) => matchesAnyWildcard(patterns, id));
      return {
        status: found.length > 0 ? 200 : 404,
        body: newObject(found.map(({ id, definition }) => [id, definition])),
      };
    },
  },
  {
    api: 'ingest.delete_pipeline',
    paths: ['DELETE /_ingest/pipeline/{id}'],
    params: ['master_timeout', 'timeout'],
    handle(request, node) {
      const [pattern, pipelines] = [request.part('id'), node.state(pipelinesSlot)];
      const doomed = [...pipelines.keys()].filter((id) => matchesWildcard(pattern, id));
      if (doomed.length === 0 && pattern !== '*') throw resourceNotFound(`pipeline [${pattern}] is missing`);
      for (const id of doomed) pipelines.delete(id);
      return { body: { acknowledged: true } };
    },
  },
  {
    api: 'ingest.simulate',
    paths: ['GET|POST /_ingest/pipeline/_simulate', 'GET|POST /_ingest/pipeline/{id}/_simulate'],
    params: ['verbose'],
    takesBody: true,
    handle: (request, node) => ({
      body: simulate(request.body(), request.string('id'), request.boolean('verbose') ?? false, node),
    }),
  },
  {
    api: 'ingest.processor_grok',
    paths: ['GET /_ingest/processor/grok'],
    params: ['s'],
    handle(request) {
      const patterns = [...GROK_PATTERNS];
      if (request.boolean('s')) patterns.sort(([left], [right]) => (left < right ? -1 : 1));
      return { body: { patterns: newObject(patterns) } };
    },
  },
];

export const ingestRoutes: Route[] = routes.map((route) => ({ ...route, when: HAS_INGEST }));

import { HAS_INGEST, PIPELINES_IN_USE_ARE_KEPT } from '../dialects/traits/ingest.js';
import { illegalArgument, resourceNotFound } from '../errors.js';
import { type JsonObject, newObject } from '../json/value.js';
import type { Node } from '../node/node.js';
import { matchesAnyWildcard, matchesWildcard } from '../node/wildcard.js';
import { editDatesJson, editedNow } from '../rest/edit-dates.js';
import type { RestRequest } from '../rest/request.js';
import type { Route } from '../rest/route.js';
import { indicesOn } from '../store/node-indices.js';
import { GROK_PATTERNS } from './grok/patterns.js';
import { parsePipeline } from './parse.js';
import { pipelinesSlot } from './pipeline.js';
import { simulate } from './simulate.js';

/** With `if_version`, the stored pipeline must have that version, and the new one gets another. */
function versioned(request: RestRequest, node: Node): JsonObject {
  const [id, body, expected] = [request.part('id'), request.body(), request.integer('if_version')];
  if (expected === undefined) return body;
  const current = node.state(pipelinesSlot).get(id)?.definition;
  const conflict = `version conflict, required version [${expected}] for pipeline [${id}] but`;
  if (!current) throw illegalArgument(`${conflict} no pipeline was found`);
  if (Number(current.version) !== expected)
    throw illegalArgument(`${conflict} current version is [${current.version ?? null}]`);
  if (body.version === expected)
    throw illegalArgument(`cannot update pipeline [${id}] with the same version [${expected}]`);
  return { ...body, version: body.version ?? expected + 1 };
}

function checkIsUnused(node: Node, id: string): void {
  for (const role of ['default', 'final']) {
    const users = [...indicesOn(node).values()].filter(
      ({ settings }) => settings.string(`index.${role}_pipeline`) === id,
    );
    if (users.length === 0) continue;
    const examples = users.slice(0, 3).map(({ name }) => name);
    throw illegalArgument(
      `pipeline [${id}] cannot be deleted because it is the ${role} pipeline for ${users.length} index(es) including [${examples.sort().join()}]`,
    );
  }
}

const routes: Route[] = [
  {
    api: 'ingest.put_pipeline',
    paths: ['PUT /_ingest/pipeline/{id}'],
    params: ['master_timeout', 'timeout', 'if_version'],
    takesBody: true,
    handle(request, node) {
      const id = request.part('id');
      const [pipelines, pipeline] = [node.state(pipelinesSlot), parsePipeline(id, versioned(request, node), node)];
      pipelines.set(id, { ...pipeline, dates: editedNow(node, pipelines.get(id)?.dates) });
      return { body: { acknowledged: true } };
    },
  },
  {
    api: 'ingest.get_pipeline',
    paths: ['GET /_ingest/pipeline', 'GET /_ingest/pipeline/{id}'],
    params: ['master_timeout', 'summary'],
    handle(request, node) {
      const patterns = request.list('id') ?? ['*'];
      const found = [...node.state(pipelinesSlot).values()].filter(({ id }) => matchesAnyWildcard(patterns, id));
      return {
        status: found.length > 0 ? 200 : 404,
        body: newObject(
          found.map(({ id, definition, dates }) => [
            id,
            request.boolean('summary') ? {} : { ...definition, ...editDatesJson(request, dates) },
          ]),
        ),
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
      if (node.dialect.get(PIPELINES_IN_USE_ARE_KEPT)) for (const id of doomed) checkIsUnused(node, id);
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

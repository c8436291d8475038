import { SIMULATED_INGEST_IS_MAPPED, SIMULATED_INGEST_SHOWS_MAPPING } from '../dialects/traits/ingest.js';
import { asEngineError, illegalArgument } from '../errors.js';
import { buildIndex } from '../indices/build.js';
import { EMPTY_DEFINITION } from '../indices/definition.js';
import { resolveWriteIndex } from '../indices/resolve.js';
import { templatesFor, withTemplates } from '../indices/templates/apply.js';
import { parseComponentTemplate, readComposableTemplate } from '../indices/templates/composable.js';
import { componentTemplates, composableTemplates } from '../indices/templates/store.js';
import { Config } from '../ingest/config.js';
import { parsePipeline } from '../ingest/parse.js';
import { pipelinesSlot } from '../ingest/pipeline.js';
import { stringifyJson } from '../json/stringify.js';
import { type Json, type JsonObject, isObject } from '../json/value.js';
import { IndexMapping } from '../mapping/index-mapping.js';
import { SINGLE_TYPE } from '../mapping/type-name.js';
import type { Node } from '../node/node.js';
import { inEra } from '../rest/era-errors.js';
import type { RestRequest } from '../rest/request.js';
import type { RestResponse } from '../rest/route.js';
import { type IndexOperation, validateOperations } from './operations.js';
import { afterPipelines } from './pipelines.js';
import { mapSource } from './source-text.js';
import { ANY_VERSION } from './versioning.js';

const UNNAMED = '<n/a>';

function parseOperation(json: Json, request: RestRequest): IndexOperation {
  if (!isObject(json)) throw illegalArgument('malformed [docs] section, should include an inner object');
  const config = new Config(json);
  return {
    action: 'index',
    index: config.optionalString('_index') ?? request.string('index') ?? '',
    type: SINGLE_TYPE,
    id: config.raw('_id')?.toString(),
    routing: config.raw('_routing')?.toString(),
    source: config.required('_source', config.optionalObject('_source')),
    pipeline: request.string('pipeline'),
  };
}

function substitute<T>(
  stored: Map<string, T>,
  given: JsonObject | undefined,
  parse: (name: string, json: JsonObject) => T,
): void {
  const config = new Config(given ?? {});
  for (const name of Object.keys(given ?? {}))
    stored.set(name, parse(name, config.required(name, config.optionalObject(name))));
}

/** The mapping that a document would meet. Substituted templates count even for an index that exists. */
function mappingAhead(node: Node, name: string, byTemplates: boolean): IndexMapping {
  const existing = byTemplates ? undefined : resolveWriteIndex(node, name);
  if (existing) return existing.index.mapping;
  return buildIndex(node, name, withTemplates(name, EMPTY_DEFINITION, templatesFor(node, name))).mapping;
}

function mappedJson(
  node: Node,
  { index, type, id = UNNAMED, routing, source }: IndexOperation,
  mappingOf: (index: string) => IndexMapping,
): JsonObject {
  if (!node.dialect.get(SIMULATED_INGEST_IS_MAPPED)) return {};
  const json: JsonObject = {};
  try {
    const mapping = mappingOf(index);
    if (node.dialect.get(SIMULATED_INGEST_SHOWS_MAPPING))
      json.effective_mapping = mapping.toJson({ includeTypeName: true });
    const text = typeof source === 'string' ? source : stringifyJson(source);
    const { documents } = mapSource(text, node, (parsed) =>
      mapping.parseDocument({ id, type, routing, source: parsed }),
    );
    const ignored = [...(documents.at(-1)?.fields.get('_ignored')?.stored ?? [])];
    if (ignored.length > 0) json.ignored_fields = ignored.map((field) => ({ field: String(field) }));
  } catch (thrown) {
    json.error = inEra(asEngineError(thrown), node.dialect).toJson();
  }
  return json;
}

function simulateOne(node: Node, operation: IndexOperation, mappingOf: (index: string) => IndexMapping): JsonObject {
  const executed: string[] = [];
  try {
    const result = afterPipelines(node, operation, executed);
    const { id = UNNAMED, index, version = ANY_VERSION, source } = result ?? operation;
    const identity = { _id: id, _index: index, _version: version };
    return result
      ? { ...identity, _source: source, executed_pipelines: executed, ...mappedJson(node, result, mappingOf) }
      : identity;
  } catch (thrown) {
    const error = inEra(asEngineError(thrown), node.dialect).toJson();
    return { _id: operation.id ?? 'auto-generated', _index: operation.index, error };
  }
}

/** Runs documents through the pipelines and the mapping of their indices. What it substitutes is put back. */
export function handleSimulateIngest(request: RestRequest, node: Node): RestResponse {
  const body = new Config(request.body());
  const operations = body.required('docs', body.optionalList('docs')).map((json) => parseOperation(json, request));
  if (operations.length === 0) throw illegalArgument('must specify at least one document in [docs]');
  validateOperations(node, operations);
  const [components, templates] = ['component', 'index'].map((kind) =>
    body.optionalObject(`${kind}_template_substitutions`),
  );
  const addition = body.optionalObject('mapping_addition');
  const mappingOf = (index: string): IndexMapping => {
    const mapping = mappingAhead(node, index, Boolean(components ?? templates));
    return addition ? mapping.merge(SINGLE_TYPE, addition) : mapping;
  };
  const stores: Map<unknown, unknown>[] = [
    node.state(pipelinesSlot),
    node.state(componentTemplates),
    node.state(composableTemplates),
  ];
  const saved = stores.map((store) => [...store]);
  try {
    substitute(node.state(pipelinesSlot), body.optionalObject('pipeline_substitutions'), (id, json) =>
      parsePipeline(id, json, node),
    );
    substitute(node.state(componentTemplates), components, (_name, json) => parseComponentTemplate(json, node));
    substitute(node.state(composableTemplates), templates, (_name, json) => readComposableTemplate(json, node));
    return { body: { docs: operations.map((operation) => ({ doc: simulateOne(node, operation, mappingOf) })) } };
  } finally {
    stores.forEach((store, at) => {
      store.clear();
      for (const [name, thing] of saved[at]) store.set(name, thing);
    });
  }
}

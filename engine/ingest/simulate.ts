import { simulatedType, simulationShowsDrops, verboseSimulationHasStatus } from '../dialects/traits/ingest.js';
import { type EngineError, illegalArgument, unsupported } from '../errors.js';
import { type Json, type JsonObject, isIntegerLiteral, isObject, newObject } from '../json/value.js';
import type { Node } from '../node/node.js';
import { toJson } from '../scripting/values/conversions.js';
import { Config, jsonTypeName } from './config.js';
import { type IngestDocument, METADATA_FIELDS } from './document.js';
import { ProcessorFailure } from './failure.js';
import { parsePipeline } from './parse.js';
import { type Pipeline, executePipeline, pipelinesSlot } from './pipeline.js';
import type { Tracer } from './processor.js';
import { ingestDocument } from './run.js';

function parseDocument(json: Json, node: Node): IngestDocument {
  if (!isObject(json)) throw illegalArgument('malformed [docs] section, should include an inner object');
  const config = new Config(json);
  const source = config.required('_source', config.optionalObject('_source'));
  const text = (key: string): string | undefined => {
    const value = config.raw(key);
    if (value === undefined || typeof value === 'string' || isIntegerLiteral(value)) return value?.toString();
    throw config.error(key, `property isn't a string or int, but of type [${jsonTypeName(value)}]`);
  };
  if (config.has('_type') && node.dialect.get(simulatedType) === '_doc')
    node.deprecate('[types removal] specifying _type in pipeline simulation requests is deprecated');
  const version = config.raw('_version');
  if (version !== undefined && !isIntegerLiteral(version)) throw config.error('_version', "property isn't a number");
  const identity = {
    index: text('_index') ?? '_index',
    type: text('_type') ?? node.dialect.get(simulatedType),
    id: text('_id') ?? '_id',
  };
  return ingestDocument(
    { ...identity, routing: text('_routing'), version, versionType: text('_version_type'), source },
    node,
  );
}

function documentJson(document: IngestDocument): JsonObject {
  const metadata = newObject(METADATA_FIELDS.map((field) => [field, document.fields.get(field)?.toString()]));
  return { ...metadata, _source: document.sourceJson(), _ingest: toJson(document.ingest) };
}

function errorJson(error: EngineError): JsonObject {
  return { error: error.toResponseBody().error };
}

function simulateOne(pipeline: Pipeline, document: IngestDocument, verbose: boolean, node: Node): Json {
  const showsDrops = node.dialect.get(simulationShowsDrops);
  const results: Json[] = [];
  const tracer: Tracer = ({ step: { tag }, error, ignored, dropped }) => {
    if (error && !ignored) results.push({ tag, ...errorJson(error) });
    else if (dropped && showsDrops) results.push(null);
    else results.push({ tag, ignored_error: error && errorJson(error), doc: documentJson(document) });
  };
  try {
    const outcome = executePipeline(pipeline, document, verbose ? tracer : undefined);
    if (!verbose) return outcome === 'drop' && showsDrops ? null : { doc: documentJson(document) };
  } catch (thrown) {
    if (!(thrown instanceof ProcessorFailure)) throw thrown;
    if (!verbose) return errorJson(thrown.toEngineError(node.dialect));
  }
  return { processor_results: results };
}

export function simulate(body: JsonObject, id: string | undefined, verbose: boolean, node: Node): JsonObject {
  if (verbose && node.dialect.get(verboseSimulationHasStatus))
    throw unsupported('verbose pipeline simulation in this dialect');
  const config = new Config(body);
  const pipeline =
    id === undefined
      ? parsePipeline('_simulate_pipeline', config.required('pipeline', config.optionalObject('pipeline')), node)
      : node.state(pipelinesSlot).get(id);
  if (!pipeline) throw illegalArgument(`pipeline [${id}] does not exist`);
  const documents = config.required('docs', config.optionalList('docs')).map((json) => parseDocument(json, node));
  return { docs: documents.map((document) => simulateOne(pipeline, document, verbose, node)) };
}

import {
  CONDITION_ERRORS_FAIL_SIMULATION,
  SIMULATED_TYPE,
  SIMULATION_NEEDS_DOCUMENTS,
  SIMULATION_REFUSES_ARRAYS,
  SIMULATION_SHOWS_ANY_VERSION,
  SIMULATION_SHOWS_DROPS,
  VERBOSE_SIMULATION_HAS_STATUS,
} from '../dialects/traits/ingest.js';
import { type EngineError, illegalArgument } from '../errors.js';
import { type Json, type JsonObject, isIntegerLiteral, isObject, newObject } from '../json/value.js';
import type { Node } from '../node/node.js';
import { fullName } from '../scripting/painless/library/registry.js';
import { JavaArray } from '../scripting/values/collection.js';
import { fromJson, toJson } from '../scripting/values/conversions.js';
import { JavaList } from '../scripting/values/list.js';
import { JavaMap } from '../scripting/values/map.js';
import type { Value } from '../scripting/values/value.js';
import { Config, jsonTypeName } from './config.js';
import { type IngestDocument } from './document.js';
import { ConditionFailure, ProcessorFailure } from './failure.js';
import { parsePipeline } from './parse.js';
import { type Pipeline, executePipeline, pipelinesSlot } from './pipeline.js';
import { type Trace, type Tracer } from './processor.js';
import { ANY_VERSION, ingestDocument } from './run.js';

function parseDocument(json: Json, node: Node): IngestDocument {
  if (!isObject(json)) throw illegalArgument('malformed [docs] section, should include an inner object');
  const config = new Config(json);
  const source = config.required('_source', config.optionalObject('_source'));
  const text = (key: string): string | undefined => {
    const value = config.raw(key);
    if (value === undefined || typeof value === 'string' || isIntegerLiteral(value)) return value?.toString();
    throw config.error(key, `property isn't a string or int, but of type [${jsonTypeName(value)}]`);
  };
  if (config.has('_type') && node.dialect.get(SIMULATED_TYPE) === '_doc')
    node.deprecate('[types removal] specifying _type in pipeline simulation requests is deprecated');
  const version = config.raw('_version') ?? (node.dialect.get(SIMULATION_SHOWS_ANY_VERSION) ? ANY_VERSION : undefined);
  if (version !== undefined && !isIntegerLiteral(version)) throw config.error('_version', "property isn't a number");
  const identity = {
    index: text('_index') ?? '_index',
    type: text('_type') ?? node.dialect.get(SIMULATED_TYPE),
    id: text('_id') ?? '_id',
  };
  const document = ingestDocument(
    { ...identity, routing: text('_routing'), version, versionType: text('_version_type'), source },
    node,
  );
  for (const field of document.metadataFields)
    if (config.has(field)) document.fields.put(field, fromJson(config.raw(field) ?? null));
  return document;
}

const ARRAY_CODES = new Map(
  Object.entries({ boolean: 'Z', char: 'C', short: 'S', int: 'I', long: 'J', float: 'F', double: 'D' }),
);

/** A simulation copies the document, and cannot copy the arrays that a script may have left in it. */
function refuseArrays(value: Value): void {
  if (value instanceof JavaList) value.items.forEach(refuseArrays);
  if (value instanceof JavaMap) for (const entry of value.entries()) refuseArrays(entry.value);
  if (!(value instanceof JavaArray) || value.itemType === 'byte') return;
  const { itemType } = value;
  throw illegalArgument(
    `unexpected value type [class [${ARRAY_CODES.get(itemType) ?? `L${fullName(itemType === 'def' ? 'Object' : itemType)};`}]`,
  );
}

function documentJson(document: IngestDocument): JsonObject {
  const metadata = newObject(document.metadataFields.map((field) => [field, document.fields.get(field)?.toString()]));
  const source = document.sourceJson();
  if (document.dialect.get(SIMULATION_REFUSES_ARRAYS)) refuseArrays(document.fields);
  return { ...metadata, _source: source, _ingest: toJson(document.ingest) };
}

function errorJson(error: EngineError): JsonObject {
  return { error: error.toResponseBody().error };
}

/** The older releases list only the processors that ran, and those of an inner pipeline in place of their caller. */
function plainResults({ step: { tag }, status, error }: Trace, document: IngestDocument): Json[] {
  if (status === 'skipped' || status === 'entered') return [];
  if (error && status === 'error') return [{ tag, ...errorJson(error) }];
  if (status === 'dropped' && document.dialect.get(SIMULATION_SHOWS_DROPS)) return [null];
  return [{ tag, ignored_error: error && errorJson(error), doc: documentJson(document) }];
}

function resultsWithStatus({ step, status, error }: Trace, document: IngestDocument): Json[] {
  const { type, description, tag, condition } = step;
  if (type === 'pipeline' && error?.type === 'illegal_state_exception' && status === 'error')
    throw illegalArgument(error.message);
  return [
    {
      processor_type: type,
      status: status === 'entered' ? 'success' : status,
      description,
      tag,
      if: condition && { condition: condition.text, result: status !== 'skipped' },
      ...(error && (status === 'error' ? errorJson(error) : { ignored_error: errorJson(error) })),
      doc: status === 'success' || status === 'error_ignored' ? documentJson(document) : undefined,
    },
  ];
}

function simulateOne(pipeline: Pipeline, document: IngestDocument, verbose: boolean): Json {
  const { dialect } = document;
  const results: Json[] = [];
  const resultsOf = dialect.get(VERBOSE_SIMULATION_HAS_STATUS) ? resultsWithStatus : plainResults;
  const tracer: Tracer = (trace) => void results.push(...resultsOf(trace, document));
  try {
    const outcome = executePipeline(pipeline, document, verbose ? tracer : undefined);
    if (!verbose)
      return outcome === 'drop' && dialect.get(SIMULATION_SHOWS_DROPS) ? null : { doc: documentJson(document) };
  } catch (thrown) {
    if (!(thrown instanceof ProcessorFailure)) throw thrown;
    const when = dialect.get(CONDITION_ERRORS_FAIL_SIMULATION);
    if (thrown instanceof ConditionFailure && (when === 'always' || (when === 'verbose' && verbose)))
      throw thrown.error;
    if (!verbose) return errorJson(thrown.toEngineError(dialect));
  }
  return { processor_results: results };
}

export function simulate(body: JsonObject, id: string | undefined, verbose: boolean, node: Node): JsonObject {
  const config = new Config(body);
  const pipeline =
    id === undefined
      ? parsePipeline('_simulate_pipeline', config.required('pipeline', config.optionalObject('pipeline')), node)
      : node.state(pipelinesSlot).get(id);
  if (!pipeline) throw illegalArgument(`pipeline [${id}] does not exist`);
  const documents = config.required('docs', config.optionalList('docs')).map((json) => parseDocument(json, node));
  if (documents.length === 0 && node.dialect.get(SIMULATION_NEEDS_DOCUMENTS))
    throw illegalArgument('must specify at least one document in [docs]');
  return { docs: documents.map((document) => simulateOne(pipeline, document, verbose)) };
}

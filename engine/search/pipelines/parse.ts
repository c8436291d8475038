import { illegalArgument, parseError, unsupported } from '../../errors.js';
import { Config, jsonTypeName } from '../../ingest/config.js';
import { type Json, type JsonObject, entriesOf, isObject } from '../../json/value.js';
import type { Node } from '../../node/node.js';
import { classCast } from '../../scripting/values/java-error.js';
import { type RequestProcessor, type ResponseProcessor, numberOption } from './processor.js';
import { PHASE_PROCESSORS, type ProcessorKind, REQUEST_PROCESSORS, RESPONSE_PROCESSORS } from './registry.js';

export interface PipelineStep<Processor> {
  type: string;
  tag?: string;
  ignoresFailure: boolean;
  process: Processor;
}

export interface SearchPipeline {
  request: PipelineStep<RequestProcessor>[];
  response: PipelineStep<ResponseProcessor>[];
}

function asMap(json: Json): JsonObject {
  if (isObject(json)) return json;
  const found = jsonTypeName(json);
  throw classCast(
    `class ${found} cannot be cast to class java.util.Map (${found} and java.util.Map are in module java.base of loader 'bootstrap')`,
  );
}

function parseStep<Processor>(
  [type, json]: [string, Json],
  kind: ProcessorKind<Processor>,
  node: Node,
): PipelineStep<Processor> {
  if (kind.lacking.includes(type)) throw unsupported(`the search processor [${type}]`);
  const create = kind.factories.get(type);
  if (!create) throw illegalArgument(`Invalid processor type ${type}`);
  const common = new Config(asMap(json));
  const [tag, ignoresFailure] = [common.optionalString('tag'), common.boolean('ignore_failure')];
  common.optionalString('description');
  const config = new Config(common.takeRest(), type, tag);
  const process = create(config, node);
  const unread = Object.keys(config.takeRest());
  if (unread.length === 0) return { type, tag, ignoresFailure, process };
  throw parseError(
    `processor [${tag === undefined ? type : `${type}:${tag}`}] doesn't support one or more provided configuration parameters: [${unread.join(', ')}]`,
  );
}

export function parseSearchPipeline(id: string, definition: JsonObject, node: Node): SearchPipeline {
  const config = new Config(definition);
  const stepsOf = <Processor>(kind: ProcessorKind<Processor>): PipelineStep<Processor>[] =>
    (config.optionalList(kind.key) ?? [])
      .flatMap((item) => entriesOf(asMap(item)))
      .map((entry) => parseStep(entry, kind, node));
  config.optionalString('description');
  numberOption(config, 'version', 'an int');
  const pipeline = { request: stepsOf(REQUEST_PROCESSORS), response: stepsOf(RESPONSE_PROCESSORS) };
  stepsOf(PHASE_PROCESSORS);
  config.finish(`pipeline [${id}]`);
  return pipeline;
}

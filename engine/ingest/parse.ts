import { TEMPLATES_MAY_BE_DEPRECATED } from '../dialects/traits/data-streams.js';
import {
  CONFIG_ERRORS_USE_HEADER,
  PIPELINES_HAVE_ACCESS_PATTERN,
  PIPELINES_HAVE_META,
  PROCESSOR_OPTION_ERAS,
} from '../dialects/traits/ingest.js';
import { EngineError, asEngineError, parseError, unsupported } from '../errors.js';
import { type Json, type JsonObject, entriesOf, isObject } from '../json/value.js';
import type { Node } from '../node/node.js';
import { parseCondition } from './condition.js';
import { Config, jsonTypeName } from './config.js';
import type { Pipeline } from './pipeline.js';
import type { Step } from './processor.js';
import { findProcessor } from './processors/registry.js';

function parseStep(type: string, definition: Json, node: Node): Step {
  const json = type === 'script' && typeof definition === 'string' ? { source: definition } : definition;
  if (!isObject(json))
    throw new Config({}, type).error(undefined, `property isn't a map, but of type [${jsonTypeName(json)}]`);
  const isOption = (key: string): boolean =>
    [key, `${type}.${key}`].every(
      (name) => !Object.hasOwn(PROCESSOR_OPTION_ERAS, name) || node.dialect.get(PROCESSOR_OPTION_ERAS[name]),
    );
  const config = new Config(json, type, new Config(json).optionalString('tag'), isOption);
  config.raw('tag');
  const description = config.optionalString('description');
  const condition = config.raw('if');
  const factory = findProcessor(type, node.dialect);
  if (!factory) throw config.error(undefined, `No processor type exists with name [${type}]`);
  const ignoreFailure = config.boolean('ignore_failure');
  const handlers = config.optionalList('on_failure');
  if (handlers?.length === 0) throw config.error('on_failure', 'processors list cannot be empty');
  const onFailure = parseSteps(handlers ?? [], node);
  const process = factory(config, { node, parseStep: (inner) => parseSteps([inner], node)[0] });
  config.finish(`processor [${type}]`);
  return {
    type,
    tag: config.tag,
    description,
    process,
    ignoreFailure,
    onFailure,
    condition: condition === undefined ? undefined : parseCondition(condition, node),
  };
}

function parseSteps(definitions: readonly Json[], node: Node): Step[] {
  return definitions.flatMap((definition) => {
    if (!isObject(definition))
      throw parseError(`a processor must be a map, but is of type [${jsonTypeName(definition)}]`);
    return entriesOf(definition).map(([type, config]) => parseStep(type, config, node));
  });
}

function readPipeline(id: string, definition: JsonObject, node: Node): Pipeline {
  const config = new Config(definition);
  config.optionalString('description');
  if (node.dialect.get(PIPELINES_HAVE_META)) config.optionalObject('_meta');
  if (node.dialect.get(TEMPLATES_MAY_BE_DEPRECATED)) config.boolean('deprecated');
  if (node.dialect.get(PIPELINES_HAVE_ACCESS_PATTERN) && config.string('field_access_pattern', 'classic') !== 'classic')
    throw unsupported('a [field_access_pattern] other than [classic]');
  const version = config.raw('version');
  if (version !== undefined && !/^[+-]?\d+$/.test(String(version)))
    throw config.error('version', `property cannot be converted to an int [${String(version)}]`);
  const steps = parseSteps(config.required('processors', config.optionalList('processors')), node);
  const handlers = config.optionalList('on_failure');
  const onFailure = parseSteps(handlers ?? [], node);
  config.finish(`pipeline [${id}]`);
  if (handlers?.length === 0) throw parseError(`pipeline [${id}] cannot have an empty on_failure option defined`);
  return { id, definition, steps, onFailure };
}

export function parsePipeline(id: string, definition: JsonObject, node: Node): Pipeline {
  try {
    return readPipeline(id, definition, node);
  } catch (thrown) {
    const { status, type, reason, details } = asEngineError(thrown);
    const { property_name, processor_type, processor_tag, ...others } = details.fields ?? {};
    if (!node.dialect.get(CONFIG_ERRORS_USE_HEADER) || (property_name ?? processor_type) === undefined) throw thrown;
    const fields = { ...others, header: { property_name, processor_type, processor_tag } };
    throw new EngineError(status, type, reason, { ...details, fields });
  }
}

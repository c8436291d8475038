import { STRING_PROCESSORS_TAKE_LISTS } from '../dialects/traits/ingest.js';
import { type EngineError, illegalArgument } from '../errors.js';
import type { JsonObject } from '../json/value.js';
import type { Node } from '../node/node.js';
import { nonNull } from '../scripting/values/java-error.js';
import { JavaList } from '../scripting/values/list.js';
import type { Value } from '../scripting/values/value.js';
import type { Config } from './config.js';
import { type IngestDocument, typeNameOf } from './document.js';

export interface Trace {
  step: Step;
  /** A `pipeline` processor is `entered`, and the processors that it calls follow. */
  status: 'success' | 'error' | 'error_ignored' | 'skipped' | 'dropped' | 'entered';
  error?: EngineError;
}

/** Follows a verbose simulation: it is told of each processor. */
export type Tracer = (trace: Trace) => void;

export interface Condition {
  readonly text: string;
  holds(document: IngestDocument): boolean;
}

/** Changes a document in place, or asks to drop it. */
export type Processor = (document: IngestDocument, tracer?: Tracer) => 'drop' | void;

/** A processor with the options that all of them have. */
export interface Step {
  readonly type: string;
  readonly tag?: string;
  readonly process: Processor;
  readonly description?: string;
  readonly condition?: Condition;
  readonly ignoreFailure: boolean;
  readonly onFailure: readonly Step[];
}

export interface ProcessorSetup {
  readonly node: Node;
  /** For a processor that holds another. */
  parseStep(definition: JsonObject): Step;
}

export type ProcessorFactory = (config: Config, setup: ProcessorSetup) => Processor;

export function requireString(value: NonNullable<Value>, field: string): string {
  if (typeof value === 'string') return value;
  throw illegalArgument(`field [${field}] of type [${typeNameOf(value)}] cannot be cast to [java.lang.String]`);
}

export function requireList(value: NonNullable<Value>, field: string): JavaList {
  if (value instanceof JavaList) return value;
  throw illegalArgument(`field [${field}] of type [${typeNameOf(value)}] cannot be cast to [java.util.List]`);
}

export interface FieldInput {
  readonly field: string;
  /** `undefined` for a field that is missing or `null` and may be. */
  read(document: IngestDocument): NonNullable<Value> | undefined;
}

/** Reads the options `field` and, where the processor has it, `ignore_missing`. `ifNull` ends the error's sentence. */
export function fieldInput(config: Config, ifNull: string, mayIgnore = true): FieldInput {
  return inputOf(config.string('field'), mayIgnore && config.boolean('ignore_missing'), ifNull);
}

export function inputOf(field: string, ignoreMissing: boolean, ifNull: string): FieldInput {
  return {
    field,
    read(document) {
      const value = ignoreMissing && !document.has(field) ? null : document.get(field);
      if (value === null && !ignoreMissing) throw illegalArgument(`field [${field}] is null, ${ifNull}`);
      return value ?? undefined;
    },
  };
}

/** A processor that computes `target_field`, by default the field itself, from one field. */
export function mappingProcessor(
  config: Config,
  input: FieldInput,
  map: (value: NonNullable<Value>) => Value,
): Processor {
  const target = config.string('target_field', input.field);
  return (document) => {
    const value = input.read(document);
    if (value !== undefined) document.set(target, map(value));
  };
}

/** A processor from text to text. Later releases apply it to each item of a list. */
export function textProcessor(config: Config, node: Node, map: (text: string) => Value): Processor {
  const input = fieldInput(config, 'cannot process it.');
  function mapItem(item: Value): Value {
    if (typeof item === 'string') return map(item);
    const type = typeNameOf(nonNull(item));
    throw illegalArgument(
      `value [${item}] of type [${type}] in list field [${input.field}] cannot be cast to [java.lang.String]`,
    );
  }
  return mappingProcessor(config, input, (value) =>
    value instanceof JavaList && node.dialect.get(STRING_PROCESSORS_TAKE_LISTS)
      ? new JavaList(value.items.map(mapItem))
      : map(requireString(value, input.field)),
  );
}

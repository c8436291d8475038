import { type EngineError, illegalArgument } from '../errors.js';
import type { JsonObject } from '../json/value.js';
import type { Node } from '../node/node.js';
import { JavaList } from '../scripting/values/list.js';
import type { Value } from '../scripting/values/value.js';
import type { Config } from './config.js';
import { type IngestDocument, typeNameOf } from './document.js';

/** Follows a verbose simulation: it is told of each processor that ran. */
export type Tracer = (outcome: { step: Step; error?: EngineError; ignored?: boolean; dropped?: boolean }) => void;

/** Changes a document in place, or asks to drop it. */
export type Processor = (document: IngestDocument, tracer?: Tracer) => 'drop' | void;

/** A processor with the options that all of them have. */
export interface Step {
  readonly type: string;
  readonly tag?: string;
  readonly process: Processor;
  readonly condition?: (document: IngestDocument) => boolean;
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
  const field = config.string('field');
  const ignoreMissing = mayIgnore && config.boolean('ignore_missing');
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

export function stringProcessor(
  config: Config,
  map: (text: string) => Value,
  ifNull = 'cannot process it.',
): Processor {
  const input = fieldInput(config, ifNull);
  return mappingProcessor(config, input, (value) => map(requireString(value, input.field)));
}

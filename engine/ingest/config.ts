import { EngineError, asEngineError } from '../errors.js';
import { type Json, type JsonObject, entriesOf, isObject, newObject } from '../json/value.js';
import { fromJson } from '../scripting/values/conversions.js';
import { typeNameOf } from './document.js';

export function jsonTypeName(value: Json): string {
  const converted = fromJson(value);
  return converted === null ? 'null' : typeNameOf(converted);
}

/** The options of a pipeline or of a processor. Unlike the server's other parsers, it never coerces a value. */
export class Config {
  private readonly unread: Map<string, Json>;

  constructor(
    json: JsonObject,
    readonly type?: string,
    readonly tag?: string,
    /** An option of another era stays unread, so that `finish` refuses it. */
    private readonly isOption: (key: string) => boolean = () => true,
  ) {
    this.unread = new Map(entriesOf(json));
  }

  /** An error about an option, or without one about the whole. */
  error(property: string | undefined, problem: string): EngineError {
    return this.located(
      new EngineError(400, 'parse_exception', property ? `[${property}] ${problem}` : problem),
      property,
    );
  }

  /** Runs a step of the set-up, and names the processor in its error. */
  locating<T>(step: () => T): T {
    try {
      return step();
    } catch (thrown) {
      throw this.located(asEngineError(thrown));
    }
  }

  has(key: string): boolean {
    return this.isOption(key) && this.unread.has(key);
  }

  /** The value as it stands. A `null` counts as absent. */
  raw(key: string): NonNullable<Json> | undefined {
    if (!this.isOption(key)) return undefined;
    const value = this.unread.get(key);
    this.unread.delete(key);
    return value ?? undefined;
  }

  required<T>(key: string, value: T | undefined): T {
    if (value === undefined) throw this.error(key, 'required property is missing');
    return value;
  }

  optionalString(key: string): string | undefined {
    return this.typed(key, 'a string', (value) => typeof value === 'string');
  }

  string(key: string, fallback?: string): string {
    return this.required(key, this.optionalString(key) ?? fallback);
  }

  boolean(key: string, fallback = false): boolean {
    return this.typed(key, 'a boolean', (value) => typeof value === 'boolean') ?? fallback;
  }

  optionalList(key: string): Json[] | undefined {
    return this.typed(key, 'a list', (value) => Array.isArray(value));
  }

  optionalStrings(key: string): string[] | undefined {
    return this.optionalList(key)?.map(String);
  }

  /** One name, or a list of them. */
  optionalNames(key: string): string[] | undefined {
    const value = this.raw(key);
    return value === undefined ? undefined : [value].flat().map(String);
  }

  optionalObject(key: string): JsonObject | undefined {
    return this.typed(key, 'a map', isObject);
  }

  /** The options that nobody has asked for yet. */
  takeRest(): JsonObject {
    const rest = newObject(this.unread);
    this.unread.clear();
    return rest;
  }

  /** `owner` is such as `processor [set]`. */
  finish(owner: string): void {
    if (this.unread.size === 0) return;
    const keys = [...this.unread.keys()].join(', ');
    throw this.error(undefined, `${owner} doesn't support one or more provided configuration parameters [${keys}]`);
  }

  private typed<T extends Json>(key: string, kind: string, fits: (value: Json) => value is T): T | undefined {
    const value = this.raw(key);
    if (value === undefined || fits(value)) return value;
    throw this.error(key, `property isn't ${kind}, but of type [${jsonTypeName(value)}]`);
  }

  private located({ status, type, reason, details }: EngineError, property?: string): EngineError {
    const fields = { property_name: property, processor_type: this.type, processor_tag: this.tag, ...details.fields };
    return new EngineError(status, type, reason, { ...details, fields });
  }
}

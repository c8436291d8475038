import { type EngineError, illegalArgument, parsingError, unsupported } from '../errors.js';
import { moveTo, moveToEnd, moveToStart } from './cursor.js';
import { type Json, type JsonObject, entriesOf, isNumber, isObject, isScalar, numberValue } from './value.js';

/** Builds the error of one family of parsers: they differ in type and wording. */
export interface ReaderErrors {
  unknownKey?: (key: string, owner: string) => EngineError;
  invalid?: (reason: string) => EngineError;
}

/** The name that the server's messages give to the token that starts a value. */
export function tokenName(value: Json): string {
  if (value === null) return 'VALUE_NULL';
  if (Array.isArray(value)) return 'START_ARRAY';
  if (isObject(value)) return 'START_OBJECT';
  if (isNumber(value)) return 'VALUE_NUMBER';
  return typeof value === 'string' ? 'VALUE_STRING' : 'VALUE_BOOLEAN';
}

export function parseBoolean(text: string): boolean {
  if (text === 'true' || text === 'false') return text === 'true';
  throw illegalArgument(`Failed to parse value [${text}] as only [true] or [false] are allowed.`);
}

const DECIMAL = /^\s*[+-]?(?:(?:\d+(?:\.\d*)?|\.\d+)(?:[eE][+-]?\d+)?|Infinity|NaN)\s*$/;

/** `Double.parseDouble`, or `undefined` where that would throw. */
export function parseDecimal(text: string): number | undefined {
  return DECIMAL.test(text) ? Number(text) : undefined;
}

/**
 * Reads an object of a request key by key, with the server's coercions ("5" is a number, 5 is a string).
 * `finish` rejects the keys that nobody asked for, so nothing is accepted and ignored. A `null` counts as absent.
 * It moves the body's cursor, so that an error gets the position of what was read last, or of the end after `finish`.
 */
export class ObjectReader {
  readonly source: JsonObject;
  private readonly taken = new Set<string>();
  private outer?: JsonObject;
  private refusal?: EngineError;
  private readonly invalid: (reason: string) => EngineError;

  constructor(
    value: Json | undefined,
    readonly owner: string,
    private readonly errors: ReaderErrors = {},
  ) {
    this.invalid = errors.invalid ?? parsingError;
    if (!isObject(value))
      throw this.invalid(`[${owner}] expected [START_OBJECT] but found [${tokenName(value ?? null)}]`);
    this.source = value;
    moveToStart(value);
  }

  has(key: string): boolean {
    return Object.hasOwn(this.source, key) && this.source[key] !== undefined;
  }

  /** The value as it stands, `null` included. */
  raw(key: string): Json | undefined {
    this.taken.add(key);
    if (!this.has(key)) return undefined;
    moveTo(this.source, key);
    return this.source[key];
  }

  /** Takes the key if it is `null`, for the readers that refuse that elsewhere. */
  isNull(key: string): boolean {
    if (this.source[key] !== null) return false;
    this.taken.add(key);
    return true;
  }

  string(key: string): string | undefined {
    return this.read(key, (value) => (isScalar(value) ? String(value) : undefined));
  }

  /** A value that the parsers which declare their keys take only as a string. */
  text(key: string): string | undefined {
    return this.string(key);
  }

  number(key: string): number | undefined {
    return this.read(key, (value) => {
      if (isNumber(value)) return numberValue(value);
      return typeof value === 'string' ? parseDecimal(value) : undefined;
    });
  }

  integer(key: string): number | undefined {
    const value = this.number(key);
    return value === undefined ? undefined : Math.trunc(value);
  }

  long(key: string): number | undefined {
    return this.integer(key);
  }

  boolean(key: string): boolean | undefined {
    return this.read(key, (value) => (isScalar(value) ? parseBoolean(String(value)) : undefined));
  }

  object(key: string): JsonObject | undefined {
    return this.read(key, (value) => (isObject(value) ? value : undefined));
  }

  /** An array, or a single value as an array of one. */
  list(key: string): Json[] | undefined {
    return this.read(key, (value) => (Array.isArray(value) ? value : [value]));
  }

  strings(key: string): string[] | undefined {
    return this.read(key, (value) => {
      const items = Array.isArray(value) ? value : [value];
      return items.every(isScalar) ? items.map(String) : undefined;
    });
  }

  /** Parses a value of the tokens that `accepts` takes. */
  parsed<T>(key: string, parse: (value: Json) => T, accepts: (value: Json) => boolean = () => true): T | undefined {
    const value = this.raw(key);
    if (value === undefined) return undefined;
    if (!accepts(value)) throw this.wrongToken(key);
    return this.within(key, () => parse(value));
  }

  parsedObject<T>(key: string, parse: (json: JsonObject) => T): T | undefined {
    return this.parsed(key, (value) => parse(value as JsonObject), isObject);
  }

  /** A string that stands for something, such as the constant of an enum. */
  named<T>(key: string, convert: (text: string) => T): T | undefined {
    const text = this.text(key);
    return text === undefined ? undefined : this.within(key, () => convert(text));
  }

  /** Runs a check or a conversion of a key's value. Some kinds of parser wrap its errors. */
  within<T>(_key: string, work: () => T): T {
    return work();
  }

  /** Refuses a key's value, once that is read to its end. */
  fail(key: string, reason: string | EngineError): never {
    moveTo(this.source, key);
    moveToEnd(this.source[key]);
    return this.within(key, () => {
      throw typeof reason === 'string' ? illegalArgument(reason) : reason;
    });
  }

  /** For keys that the real server knows and this engine does not implement. */
  rejectUnsupported(...keys: string[]): void {
    const found = keys.find((key) => this.has(key));
    if (found) throw unsupported(`[${found}] in [${this.owner}]`);
  }

  /** The entries that nobody has asked for yet, for objects whose keys are field names. */
  takeRest(): [string, Json][] {
    const rest = entriesOf(this.source).filter(([key]) => !this.taken.has(key));
    for (const [key] of rest) this.taken.add(key);
    return rest;
  }

  /** The server's parser of this object reads on to the end of the one around it. */
  inside(outer: JsonObject): this {
    this.outer = outer;
    return this;
  }

  /** For what the server only sees at the end, as a missing key: `finish` throws it, unless a key is unknown. */
  refuseAtEnd(error: EngineError): void {
    this.refusal ??= error;
  }

  finish(): void {
    for (const [key] of this.takeRest()) throw this.unknownKey(key);
    moveToEnd(this.outer ?? this.source);
    if (this.refusal) throw this.refusal;
  }

  unknownKey(key: string): EngineError {
    moveTo(this.source, key);
    return this.errors.unknownKey?.(key, this.owner) ?? this.invalid(`[${this.owner}] unknown field [${key}]`);
  }

  wrongToken(key: string): EngineError {
    const token = tokenName(this.source[key] ?? null);
    return this.invalid(`[${this.owner}] ${key} doesn't support values of type: ${token}`);
  }

  private read<T>(key: string, convert: (value: Json) => T | undefined): T | undefined {
    const value = this.raw(key);
    if (value === undefined || value === null) return undefined;
    const converted = convert(value);
    if (converted !== undefined) return converted;
    throw this.wrongToken(key);
  }
}

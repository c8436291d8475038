import { illegalArgument } from '../../errors.js';
import { jsonDouble, jsonFloat } from '../../java/numbers.js';
import { MAX_JSON_DEPTH } from '../../json/parse.js';
import { type Json, JsonDouble, type JsonObject, entriesOf, narrowInteger, newObject } from '../../json/value.js';
import { JavaArray, JavaCollection } from './collection.js';
import { classCast, javaError } from './java-error.js';
import { JavaList } from './list.js';
import { JavaMap } from './map.js';
import { JavaEnum } from './objects.js';
import { Temporal } from './temporal.js';
import { Boxed, JavaObject, type Value, classNameOf, javaDouble, numberOf } from './value.js';

/** A list that holds one list twice, and so on, is small as a value and huge as JSON. */
export const MAX_RESULT_VALUES = 5_000_000;

function read(json: Json, newMap: () => JavaMap): Value {
  if (typeof json === 'number') {
    if (!Number.isSafeInteger(json)) return javaDouble(json);
    return json === (json | 0) ? json | 0 : BigInt(json);
  }
  if (typeof json !== 'object' || json === null) return json;
  if (json instanceof JsonDouble) return javaDouble(json.value);
  if (Array.isArray(json)) return new JavaList(json.map((item) => read(item, newMap)));
  return mapFromJson(json, newMap);
}

/** The server reads objects into hash maps, unless it means to keep their order. */
export function mapFromJson(json: JsonObject, newMap = () => new JavaMap()): JavaMap {
  return newMap().putAll(entriesOf(json).map(([key, value]) => [key, read(value, newMap)]));
}

/** As the server reads JSON: small integers are `int`, large ones `long`, fractions `double`. */
export function fromJson(json: Json): Value {
  return read(json, () => new JavaMap());
}

function scalarToJson(value: JavaObject): Json {
  if (value instanceof Boxed && value.kind === 'double') return jsonDouble(value.value);
  if (value instanceof Boxed && value.kind === 'float') return jsonFloat(value.value);
  if (value instanceof JavaEnum) return value.toString();
  const json = numberOf(value) ?? value.toJson?.();
  if (json !== undefined) return json;
  throw illegalArgument(`cannot write xcontent for unknown value of type class ${value.className}`);
}

/** As the server writes a script's value into a response or a source. */
export function toJson(root: Value): Json {
  const enclosing = new Set<JavaObject>();
  let count = 0;

  function keyOf(key: Value): string {
    if (key === null) throw illegalArgument('Field name cannot be null');
    if (typeof key !== 'string') throw classCast(`class ${classNameOf(key)} cannot be cast to class java.lang.String`);
    return key;
  }

  function convert(value: Value): Json {
    count += typeof value === 'string' ? 1 + (value.length >> 5) : 1;
    if (count > MAX_RESULT_VALUES) throw javaError('OutOfMemoryError', 'Java heap space');
    if (typeof value === 'bigint') return narrowInteger(value);
    if (!(value instanceof JavaObject)) return value;
    if (value instanceof JavaArray && value.itemType === 'byte')
      return Buffer.from(value.items.map((item) => numberOf(item) ?? 0)).toString('base64');
    if (!(value instanceof JavaMap || value instanceof JavaCollection || value instanceof JavaArray))
      return scalarToJson(value);
    if (enclosing.has(value)) throw illegalArgument('Iterable object is self-referencing itself');
    if (enclosing.size >= MAX_JSON_DEPTH) throw javaError('StackOverflowError');
    enclosing.add(value);
    const json =
      value instanceof JavaMap
        ? newObject(value.entries().map((entry) => [keyOf(entry.key), convert(entry.value)]))
        : itemsOf(value).map(convert);
    enclosing.delete(value);
    return json;
  }

  return convert(root);
}

/** The items of a collection or an array, none for `null`, else the value alone: how aggregations read a result. */
export function itemsOf(value: Value): Value[] {
  if (value instanceof JavaCollection) return value.toArray();
  if (value instanceof JavaArray) return [...value.items];
  return value === null ? [] : [value];
}

/** A value of a numeric aggregation: a number, a date as epoch milliseconds, a boolean as 0 or 1. Else it throws. */
export function toAggregationNumber(value: Value): number {
  if (value instanceof Temporal && value.kind === 'ZonedDateTime') return value.epochMillis;
  const number = typeof value === 'boolean' ? Number(value) : numberOf(value);
  if (number !== undefined) return number;
  throw javaError(
    'AggregationExecutionException',
    `Unsupported script value [${value}], expected a number, date, or boolean`,
  );
}

export function listOf(items: Value[]): JavaList {
  return new JavaList(items);
}

export function mapOf(entries: Iterable<readonly [string, Value]> = []): JavaMap {
  return new JavaMap().putAll(entries);
}

/** A `double[]`. */
export function doubleArrayOf(items: readonly number[]): Value {
  return new JavaArray('double', items.map(javaDouble));
}

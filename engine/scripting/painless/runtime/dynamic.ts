// What a script does to a `def`: its class is only known when it runs.
import { EXPLAINS_NULL_POINTERS } from '../../../dialects/traits/errors.js';
import { illegalArgument } from '../../../errors.js';
import { JavaArray, JavaCollection, type JavaIterator } from '../../values/collection.js';
import { BYTES_PER_ITEM, allocate, running } from '../../values/execution.js';
import { javaError, nonNull, nullReference } from '../../values/java-error.js';
import { JavaList } from '../../values/list.js';
import { JavaMap } from '../../values/map.js';
import { type Value, classNameOf } from '../../values/value.js';
import { inEra } from '../library/class-definition.js';
import { findGetter, findMethod, findSetter, fullName } from '../library/registry.js';
import type { TypeName } from '../syntax/ast.js';
import { castValue } from './casts.js';
import { invoke, invokeWithCasts } from './invoke.js';
import { defaultValue } from './primitives.js';

function nameOf(value: Value): string {
  return fullName(classNameOf(nonNull(value)));
}

function receiver(target: Value): NonNullable<Value> {
  if (target !== null) return target;
  throw nullReference(running().node.dialect.get(EXPLAINS_NULL_POINTERS) ? 'callArgs[0]' : undefined);
}

export function callMethod(target: Value, name: string, args: readonly Value[]): Value {
  const method = inEra(findMethod(classNameOf(receiver(target)), name, args.length), running().node.dialect);
  if (!method) throw illegalArgument(`dynamic method [${nameOf(target)}, ${name}/${args.length}] not found`);
  return invokeWithCasts(method, target, args);
}

function listShortcut(name: string): number {
  if (!/^\d+$/.test(name)) throw illegalArgument(`Illegal list shortcut value [${name}].`);
  return Number(name);
}

/** A getter comes before a map's key, so `map.empty` never reads the key `empty`. */
export function readField(target: Value, name: string): Value {
  if (target instanceof JavaArray && name === 'length') return target.items.length;
  const getter = findGetter(classNameOf(receiver(target)), name);
  if (getter) return invoke(getter, target, []);
  if (target instanceof JavaMap) return target.get(name);
  if (target instanceof JavaList) return target.get(listShortcut(name));
  throw illegalArgument(`dynamic getter [${nameOf(target)}, ${name}] not found`);
}

export function writeField(target: Value, name: string, value: Value): void {
  const setter = findSetter(classNameOf(receiver(target)), name);
  if (setter) invokeWithCasts(setter, target, [value]);
  else if (target instanceof JavaMap) target.put(name, value);
  else if (target instanceof JavaList) target.set(listShortcut(name), value);
  else throw illegalArgument(`dynamic setter [${nameOf(target)}, ${name}] not found`);
}

/** A negative index counts from the end. */
function placeIn(target: Value, index: Value): [JavaList | JavaArray, number] {
  if (!(target instanceof JavaList || target instanceof JavaArray))
    throw illegalArgument(`Attempting to address a non-array-like type [${nameOf(target)}] as an array.`);
  const { length } = target.items;
  const given = castValue(index, 'int') as number;
  const place = given < 0 ? given + length : given;
  if (target instanceof JavaArray && (place < 0 || place >= length))
    throw javaError('ArrayIndexOutOfBoundsException', `Index ${place} out of bounds for length ${length}`);
  return [target, place];
}

export function readIndex(target: Value, index: Value): Value {
  if (target instanceof JavaMap) return target.get(index);
  const [row, place] = placeIn(target, index);
  return row instanceof JavaList ? row.get(place) : row.items[place];
}

export function writeIndex(target: Value, index: Value, value: Value): void {
  if (target instanceof JavaMap) return void target.put(index, value);
  const [row, place] = placeIn(target, index);
  if (row instanceof JavaList) row.set(place, value);
  else row.items[place] = castValue(value, row.itemType);
}

export function iterate(source: Value): JavaIterator {
  if (source instanceof JavaCollection) return source.iterator();
  if (source instanceof JavaArray) return new JavaList(source.items).iterator();
  throw illegalArgument(`Cannot iterate over [${nameOf(source)}]`);
}

export function newArray(type: TypeName, [length, ...inner]: number[]): Value {
  if (length < 0) throw javaError('NegativeArraySizeException', String(length));
  allocate(BYTES_PER_ITEM * (length + 4));
  const itemType = type.slice(0, -2);
  const items = new Array<Value>(length).fill(defaultValue(itemType));
  return new JavaArray(itemType, inner.length > 0 ? items.map(() => newArray(itemType, inner)) : items);
}

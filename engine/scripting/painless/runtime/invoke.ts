// Calls into the library. Its functions take and give plain numbers, strings, arrays and functions.
import { JavaArray } from '../../values/collection.js';
import { BYTES_PER_ITEM, allocate, checkDeadline, spend } from '../../values/execution.js';
import { nonNull } from '../../values/java-error.js';
import { JavaFunction } from '../../values/objects.js';
import { naturalOrder } from '../../values/order.js';
import { Boxed, type Value, javaDouble, javaFloat } from '../../values/value.js';
import type { Member } from '../library/class-definition.js';
import { functionalMethod } from '../library/registry.js';
import type { TypeName } from '../syntax/ast.js';
import { castValue } from './casts.js';
import { isPrimitive } from './primitives.js';

function toHost(value: Value, type: TypeName): unknown {
  if (type === 'def' || type === 'Object' || type === 'void') return value;
  if (value === null) return type === 'Comparator' ? naturalOrder : nonNull(value);
  if (value instanceof Boxed) return isPrimitive(type) ? value.value : value;
  if (value instanceof JavaArray) return value.items;
  if (value instanceof JavaFunction) {
    const returns = functionalMethod(type)?.returns ?? 'def';
    return (...args: Value[]) => toHost(value.call(...args), returns);
  }
  return type === 'CharSequence' ? String(value) : value;
}

function fromHost(result: unknown, type: TypeName): Value {
  if (result === undefined || type === 'void') return null;
  if (typeof result === 'number') {
    if (type === 'double') return javaDouble(result);
    if (type === 'float') return javaFloat(result);
    if (type === 'long') return BigInt(result);
    return type === 'char' || type === 'byte' || type === 'short' ? new Boxed(type, result) : result | 0;
  }
  if (typeof result === 'string' && type === 'String') allocate(result.length);
  if (typeof result === 'function') return new JavaFunction(type, result as JavaFunction['call']);
  if (!Array.isArray(result)) return result as Value;
  allocate(BYTES_PER_ITEM * result.length);
  return new JavaArray(type.slice(0, -2), result as Value[]);
}

/** One call on such a text can take as long as thousands of steps. */
function isLongText(value: Value): boolean {
  return typeof value === 'string' && value.length > 100_000;
}

/** The arguments already have the types of the parameters. `self` is ignored for a static member. */
export function invoke(member: Member, self: Value, args: readonly Value[]): Value {
  spend(1);
  if (isLongText(self) || args.some(isLongText)) checkDeadline();
  const hostArgs = args.map((arg, index) =>
    arg === null && member.takesNull ? null : toHost(arg, member.parameters[index]),
  );
  if (!member.isStatic) hostArgs.unshift(toHost(nonNull(self), member.owner));
  return fromHost(member.implementation(...(hostArgs as never[])), member.returns);
}

export function invokeWithCasts(member: Member, self: Value, args: readonly Value[]): Value {
  const cast = args.map((arg, index) => castValue(arg, member.parameters[index]));
  return invoke(member, self, cast);
}

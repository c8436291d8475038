import { illegalArgument, unsupported } from '../../../errors.js';
import { classCast, nonNull } from '../../values/java-error.js';
import { JavaFunction } from '../../values/objects.js';
import { Temporal } from '../../values/temporal.js';
import { type Value, classNameOf, javaChar } from '../../values/value.js';
import type { Signature } from '../library/class-definition.js';
import { fullName, functionalMethod, isSubtype } from '../library/registry.js';
import type { TypeName } from '../syntax/ast.js';
import {
  type Numeric,
  UNBOXED,
  convertNumber,
  isNumericType,
  isPrimitive,
  numericTypeOf,
  widens,
} from './primitives.js';

export function stringToChar(text: string): Value {
  if (text.length !== 1) throw classCast('cannot cast java.lang.String with length not equal to one to char');
  return javaChar(text.charCodeAt(0));
}

/** Gives a lambda the interface that it is passed as. */
export function bindFunction(lambda: JavaFunction, type: TypeName, method: Signature): JavaFunction {
  if (lambda.arity !== undefined && lambda.arity !== method.parameters.length) {
    const target = `[${fullName(type)}, ${method.name}/${method.parameters.length}]`;
    throw illegalArgument(`function reference matching ${target} not found due to an incorrect number of arguments`);
  }
  return new JavaFunction(type, (...args) => {
    const result = lambda.call(...args);
    return method.returns === 'void' ? null : castValue(result, method.returns);
  });
}

/** A cast between classes. It changes nothing, except that a date of the doc values loses Joda's methods. */
export function checkInstance(value: Value, type: TypeName): Value {
  if (type === 'ZonedDateTime' && value instanceof Temporal && value.className === 'ZonedJodaDateTime')
    return new Temporal(type, value.instant, value.zone);
  if (value === null || isSubtype(classNameOf(value), type)) return value;
  const method = value instanceof JavaFunction && value.className === 'Object' && functionalMethod(type);
  if (method) return bindFunction(value, type, method);
  // `toArray(given)` makes an array of the given class on the server, and always a `def[]` here.
  if (classNameOf(value) === 'def[]' && type.endsWith('[]'))
    throw unsupported(`casting a [def[]] to [${type}] in Painless`);
  throw classCast(`class ${fullName(classNameOf(value))} cannot be cast to class ${fullName(type)}`);
}

/** Casts a `def`. Numbers widen by themselves, and narrow only if the cast is written out. */
export function castValue(value: Value, type: TypeName, explicit = false): Value {
  if (type === 'def') return value;
  const primitive = UNBOXED.get(type) ?? type;
  if (!isPrimitive(primitive) && type !== 'String') return checkInstance(value, type);
  if (value === null && !isPrimitive(type)) return null;
  const from = numericTypeOf(value);
  if (from === primitive) return value;
  if (from && isNumericType(primitive) && (explicit || widens(from, primitive)))
    return convertNumber(value as Numeric, primitive);
  if (typeof value === 'boolean' ? primitive === 'boolean' : typeof value === 'string' && type === 'String')
    return value;
  if (explicit && typeof value === 'string' && primitive === 'char') return stringToChar(value);
  if (explicit && from === 'char' && type === 'String') return String(value);
  const own = classNameOf(nonNull(value));
  if (own.startsWith('Big') && isNumericType(primitive))
    throw unsupported(`casting a [${own}] to a primitive in Painless`);
  const manner = primitive === 'boolean' ? '' : explicit ? 'explicitly ' : 'implicitly ';
  throw classCast(`cannot ${manner}cast def [${fullName(UNBOXED.get(own) ?? own)}] to ${fullName(type)}`);
}

import { asEngineError } from '../../../errors.js';
import { running } from '../../values/execution.js';
import { classCast, nonNull } from '../../values/java-error.js';
import type { Value } from '../../values/value.js';
import { fullName, isSubtype } from '../library/registry.js';
import { castValue, checkInstance, stringToChar } from '../runtime/casts.js';
import {
  BOXES,
  type Numeric,
  UNBOXED,
  convertNumber,
  isNumericType,
  isPrimitive,
  widens,
} from '../runtime/primitives.js';
import type { TypeName } from '../syntax/ast.js';
import { CompileError } from '../syntax/compile-error.js';
import type { Typed } from './scope.js';

/** The type that the surroundings of an expression need. */
export interface Target {
  readonly type: TypeName;
  /** The script spells the cast out. */
  readonly explicit?: boolean;
  /** Painless boxes and unboxes only for arguments and results, not for assignments or operators. */
  readonly boxing?: boolean;
}

type Conversion = (value: Value) => Value;

const unchanged: Conversion = (value) => value;

function betweenPrimitives(from: TypeName, to: TypeName, explicit?: boolean): Conversion | undefined {
  if (from === to) return unchanged;
  if (!isNumericType(from) || !isNumericType(to) || !(explicit || widens(from, to))) return undefined;
  return (value) => convertNumber(value as Numeric, to);
}

function fromPrimitive(from: TypeName, { type, explicit, boxing }: Target): Conversion | undefined {
  if (isPrimitive(type)) return betweenPrimitives(from, type, explicit);
  if (from === 'char' && type === 'String' && explicit) return String;
  if (!boxing) return undefined;
  const unboxed = UNBOXED.get(type);
  if (unboxed) return betweenPrimitives(from, unboxed, explicit);
  return isSubtype(BOXES.get(from) ?? from, type) ? unchanged : undefined;
}

function conversion(from: TypeName, target: Target): Conversion | undefined {
  const { type, explicit, boxing } = target;
  if (from === type) return unchanged;
  if (from === 'void' || type === 'void') return undefined;
  if (type === 'def') return unchanged;
  if (from === 'def') return (value) => castValue(value, type, explicit);
  if (isPrimitive(from)) return fromPrimitive(from, target);
  if (from === 'String' && type === 'char' && explicit) return (value) => stringToChar(nonNull(value) as string);
  const unboxed = UNBOXED.get(from);
  const primitive = UNBOXED.get(type) ?? type;
  if (boxing && unboxed && isPrimitive(primitive)) {
    return betweenPrimitives(unboxed, primitive, explicit) && ((value) => castValue(value, type, explicit));
  }
  if (isPrimitive(type)) return undefined;
  if (type === 'def[]') return undefined;
  if (isSubtype(from, type)) return unchanged;
  return explicit && isSubtype(type, from) ? (value) => checkInstance(value, type) : undefined;
}

export function constantOf(type: TypeName, constant: NonNullable<Value>): Typed {
  return { type, constant, evaluate: () => constant };
}

/** Works out an operation on constants while compiling, where its failure is a compile error. */
export function fold(type: TypeName, offset: number, compute: () => Value): Typed {
  try {
    return constantOf(type, nonNull(compute()));
  } catch (error) {
    throw new CompileError(offset, asEngineError(error));
  }
}

export function convert(expression: Typed, target: Target, offset: number): Typed {
  const { type } = target;
  const apply = conversion(expression.type, target);
  if (!apply)
    throw new CompileError(
      offset,
      classCast(`Cannot cast from [${fullName(expression.type)}] to [${fullName(type)}].`),
    );
  const { constant, evaluate } = expression;
  if (constant !== undefined && (isPrimitive(type) || type === 'String'))
    return fold(type, offset, () => apply(constant));
  if (expression.type === type) return { type, evaluate };
  return {
    type,
    evaluate: (frame) => {
      const value = evaluate(frame);
      running().offset = offset;
      return apply(value);
    },
  };
}

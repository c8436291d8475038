import { EXPLAINS_NULL_POINTERS } from '../../../dialects/traits/errors.js';
import { allocate, running } from '../../values/execution.js';
import { classCast, javaError, nonNull, nullReference } from '../../values/java-error.js';
import { type Value, classNameOf, equalValues, javaDouble, javaFloat, toText } from '../../values/value.js';
import { fullName } from '../library/registry.js';
import { type Numeric, asDouble, asFloat, asInt, asLong, convertNumber, numericTypeOf, promote } from './primitives.js';

export type BinaryOperation = (left: Value, right: Value) => Value;

/** One operator in each type that it works in. */
interface Implementations {
  int: (left: number, right: number) => number;
  long: (left: bigint, right: bigint) => bigint;
  floating?: (left: number, right: number) => number;
  boolean?: (left: boolean, right: boolean) => boolean;
}

function divisor<T extends number | bigint>(value: T): T {
  if (value === 0 || value === 0n) throw javaError('ArithmeticException', '/ by zero');
  return value;
}

const ARITHMETIC: Record<string, Implementations> = {
  '+': { int: (a, b) => a + b, long: (a, b) => a + b, floating: (a, b) => a + b },
  '-': { int: (a, b) => a - b, long: (a, b) => a - b, floating: (a, b) => a - b },
  '*': { int: Math.imul, long: (a, b) => a * b, floating: (a, b) => a * b },
  '/': { int: (a, b) => a / divisor(b), long: (a, b) => a / divisor(b), floating: (a, b) => a / b },
  '%': { int: (a, b) => a % divisor(b), long: (a, b) => a % divisor(b), floating: (a, b) => a % b },
  '&': { int: (a, b) => a & b, long: (a, b) => a & b, boolean: (a, b) => a && b },
  '|': { int: (a, b) => a | b, long: (a, b) => a | b, boolean: (a, b) => a || b },
  '^': { int: (a, b) => a ^ b, long: (a, b) => a ^ b, boolean: (a, b) => a !== b },
};

const SHIFTS: Record<string, Implementations> = {
  '<<': { int: (a, b) => a << b, long: (a, b) => a << b },
  '>>': { int: (a, b) => a >> b, long: (a, b) => a >> b },
  '>>>': { int: (a, b) => a >>> b, long: (a, b) => BigInt.asUintN(64, a) >> b },
};

const RELATIONS: Record<string, (left: number | bigint, right: number | bigint) => boolean> = {
  '<': (a, b) => a < b,
  '<=': (a, b) => a <= b,
  '>': (a, b) => a > b,
  '>=': (a, b) => a >= b,
};

function inapplicable(operator: string, ...operands: Value[]): Error {
  const isExplained = operands.length === 2 && running().node.dialect.get(EXPLAINS_NULL_POINTERS);
  if (isExplained && operands.includes(null)) return nullReference(operands[0] === null ? 'leftObject' : 'rightObject');
  const types = operands.map((operand) => `[${fullName(classNameOf(nonNull(operand)))}]`).join(' and ');
  return classCast(`Cannot apply [${operator}] operation to type${operands.length > 1 ? 's' : ''} ${types}.`);
}

function commonType(left: Value, right: Value): ReturnType<typeof promote> | undefined {
  const leftType = numericTypeOf(left);
  const rightType = numericTypeOf(right);
  return leftType && rightType && promote(leftType, rightType);
}

function arithmetic(operator: string): BinaryOperation {
  const { int, long, floating, boolean } = ARITHMETIC[operator];
  return (left, right) => {
    const type = commonType(left, right);
    if (type === 'int') return int(asInt(left as Numeric), asInt(right as Numeric)) | 0;
    if (type === 'long') return BigInt.asIntN(64, long(asLong(left as Numeric), asLong(right as Numeric)));
    if (type === 'double' && floating)
      return javaDouble(floating(asDouble(left as Numeric), asDouble(right as Numeric)));
    if (type === 'float' && floating) return javaFloat(floating(asFloat(left as Numeric), asFloat(right as Numeric)));
    if (boolean && typeof left === 'boolean' && typeof right === 'boolean') return boolean(left, right);
    if (operator === '+' && (typeof left === 'string' || typeof right === 'string')) return concatenate(left, right);
    throw inapplicable(operator, left, right);
  };
}

/** The left operand alone decides the type, and the distance wraps at its width. */
function shift(operator: string): BinaryOperation {
  const { int, long } = SHIFTS[operator];
  return (left, right) => {
    const type = commonType(left, right);
    if (type !== 'int' && type !== 'long') throw inapplicable(operator, left, right);
    const distance = asInt(right as Numeric);
    if (typeof left === 'bigint') return BigInt.asIntN(64, long(left, BigInt(distance & 63)));
    return int(asInt(left as Numeric), distance) | 0;
  };
}

function compareNumbers(left: Value, right: Value, holds: (typeof RELATIONS)[string]): boolean | undefined {
  const type = commonType(left, right);
  if (!type) return undefined;
  const read = type === 'long' ? asLong : type === 'float' ? asFloat : asDouble;
  return holds(read(left as Numeric), read(right as Numeric));
}

function relation(operator: string): BinaryOperation {
  return (left, right) => {
    const result = compareNumbers(left, right, RELATIONS[operator]);
    if (result === undefined) throw inapplicable(operator, left, right);
    return result;
  };
}

/** An arithmetic, bitwise, shift or relational operator, on the types that its operands have when it runs. */
export function binaryOperation(operator: string): BinaryOperation {
  return operator in ARITHMETIC ? arithmetic(operator) : operator in SHIFTS ? shift(operator) : relation(operator);
}

/** `==`: numbers are equal across their types. */
export function looselyEqual(left: Value, right: Value): boolean {
  return compareNumbers(left, right, (a, b) => a === b) ?? equalValues(left, right);
}

export function concatenate(left: Value, right: Value): string {
  const [head, tail] = [toText(left), toText(right)];
  allocate(head.length + tail.length);
  return head + tail;
}

export function applyUnary(operator: string, operand: Value): Value {
  const ownType = numericTypeOf(operand);
  const value = ownType && convertNumber(operand as Numeric, promote(ownType));
  if (value !== undefined && operator === '+') return value;
  if (typeof value === 'number') return operator === '-' ? -value | 0 : ~value;
  if (typeof value === 'bigint') return BigInt.asIntN(64, operator === '-' ? -value : ~value);
  if (value === undefined || operator === '~') throw inapplicable(operator, operand);
  return value.kind === 'float' ? javaFloat(-value.value) : javaDouble(-value.value);
}

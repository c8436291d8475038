import { running } from '../../values/execution.js';
import { classCast } from '../../values/java-error.js';
import { Boxed, type Value, classNameOf, equalValues } from '../../values/value.js';
import { fullName, isSubtype } from '../library/registry.js';
import { callMethod } from '../runtime/dynamic.js';
import { type BinaryOperation, applyUnary, binaryOperation, concatenate, looselyEqual } from '../runtime/operators.js';
import { BOXES, isNumericType, isPrimitive, promote } from '../runtime/primitives.js';
import type { ExpressionOf, TypeName } from '../syntax/ast.js';
import { CompileError } from '../syntax/compile-error.js';
import { convert, fold } from './conversion.js';
import { compileAs, compileExpression } from './expressions.js';
import type { Scope, Typed } from './scope.js';

const OPERATOR_NAMES: Record<string, string> = {
  '+': 'add',
  '-': 'subtract',
  '*': 'multiply',
  '/': 'divide',
  '%': 'remainder',
  '&': 'and',
  '|': 'or',
  '^': 'xor',
  '<<': 'left shift',
  '>>': 'right shift',
  '>>>': 'unsigned shift',
  '<': 'less than',
  '<=': 'less than or equals',
  '>': 'greater than',
  '>=': 'greater than or equals',
};

const BOOLEAN = { type: 'boolean' };

function isIntegral(type: TypeName): boolean {
  return isNumericType(type) && type !== 'float' && type !== 'double';
}

function operandType(operator: string, left: TypeName, right: TypeName): TypeName | undefined {
  if (left === 'void' || right === 'void') return undefined;
  if (operator === '+' && (left === 'String' || right === 'String')) return 'String';
  const isShift = operator.startsWith('<<') || operator.startsWith('>>');
  if (isShift && ![left, right].every((type) => type === 'def' || isIntegral(type))) return undefined;
  if (left === 'def' || right === 'def') return 'def';
  const isBitwise = '&|^'.includes(operator);
  if (isBitwise && left === 'boolean' && right === 'boolean') return 'boolean';
  if (!isNumericType(left) || !isNumericType(right)) return undefined;
  if (isBitwise && !(isIntegral(left) && isIntegral(right))) return undefined;
  return isShift ? promote(left) : promote(left, right);
}

/** The type that an operator works in and its function, for plain and for compound use. */
export function resolveOperator(
  operator: string,
  left: TypeName,
  right: TypeName,
  offset: number,
): [TypeName, BinaryOperation] {
  const type = operandType(operator, left, right);
  if (type) return [type, type === 'String' ? concatenate : binaryOperation(operator)];
  const types = `[${fullName(left)}] and [${fullName(right)}]`;
  throw new CompileError(
    offset,
    classCast(`Cannot apply ${OPERATOR_NAMES[operator]} [${operator}] to types ${types}.`),
  );
}

function combine(type: TypeName, operate: BinaryOperation, left: Typed, right: Typed, offset: number): Typed {
  const [first, second] = [left.constant, right.constant];
  if (first !== undefined && second !== undefined) return fold(type, offset, () => operate(first, second));
  return {
    type,
    evaluate: (frame) => {
      running().offset = offset;
      return operate(left.evaluate(frame), right.evaluate(frame));
    },
  };
}

/** Java shares the boxes of small integers only. Strings count as interned. */
function identical(left: Value, right: Value): boolean {
  return left instanceof Boxed && left.kind !== 'double' && left.kind !== 'float' ? left.equals(right) : left === right;
}

function compileEquality(node: ExpressionOf<'binary'>, left: Typed, right: Typed): Typed {
  if (node.left.kind === 'null' && node.right.kind === 'null')
    throw new CompileError(node.offset, 'Extraneous comparison of null constants.');
  const isDynamic = left.type === 'def' || right.type === 'def';
  const areNumbers = isNumericType(left.type) && isNumericType(right.type);
  const arePrimitive = isPrimitive(left.type) && isPrimitive(right.type);
  if (!areNumbers) {
    const common = { type: isDynamic ? 'def' : arePrimitive ? 'boolean' : 'Object' };
    convert(left, common, node.left.offset);
    convert(right, common, node.right.offset);
  }
  const byIdentity = node.operator.length === 3 && !arePrimitive;
  const equal = byIdentity ? identical : isDynamic || arePrimitive ? looselyEqual : equalValues;
  const wanted = node.operator.startsWith('=');
  return combine('boolean', (a, b) => equal(a, b) === wanted, left, right, node.offset);
}

function compileLogical({ operator, offset, ...node }: ExpressionOf<'binary'>, scope: Scope): Typed {
  const left = compileAs(node.left, BOOLEAN, scope);
  const right = compileAs(node.right, BOOLEAN, scope);
  if (left.constant !== undefined && right.constant !== undefined)
    return combine('boolean', binaryOperation(operator[0]), left, right, offset);
  const decisive = operator === '||';
  return {
    type: 'boolean',
    evaluate: (frame) => (left.evaluate(frame) === decisive ? decisive : right.evaluate(frame)),
  };
}

function compileRegexTest(node: ExpressionOf<'binary'>, scope: Scope): Typed {
  const text = compileAs(node.left, { type: 'String' }, scope);
  const pattern = compileAs(node.right, { type: 'Pattern' }, scope);
  const method = node.operator === '=~' ? 'find' : 'matches';
  const test: BinaryOperation = (subject, regex) => callMethod(callMethod(regex, 'matcher', [subject]), method, []);
  return combine('boolean', test, text, pattern, node.offset);
}

export function compileBinary(node: ExpressionOf<'binary'>, scope: Scope): Typed {
  const { operator, offset } = node;
  if (operator === '&&' || operator === '||') return compileLogical(node, scope);
  if (operator.endsWith('~')) return compileRegexTest(node, scope);
  const left = compileExpression(node.left, scope);
  const right = compileExpression(node.right, scope);
  if (/^[=!]=/.test(operator)) return compileEquality(node, left, right);
  const [type, operate] = resolveOperator(operator, left.type, right.type, offset);
  return combine(/^[<>]=?$/.test(operator) ? 'boolean' : type, operate, left, right, offset);
}

export function compileUnary({ operator, offset, operand }: ExpressionOf<'unary'>, scope: Scope): Typed {
  const { type, constant, evaluate } =
    operator === '!' ? compileAs(operand, BOOLEAN, scope) : compileExpression(operand, scope);
  if (operator !== '!' && type !== 'def' && !(operator === '~' ? isIntegral(type) : isNumericType(type))) {
    const name = operator === '~' ? 'not' : operator === '+' ? 'positive' : 'negative';
    throw new CompileError(offset, classCast(`Cannot apply ${name} [${operator}] to type [${fullName(type)}].`));
  }
  const apply = (value: Value): Value => (operator === '!' ? !value : applyUnary(operator, value));
  const result = isNumericType(type) ? promote(type) : type;
  if (constant !== undefined) return fold(result, offset, () => apply(constant));
  return { type: result, evaluate: (frame) => apply(evaluate(frame)) };
}

export function compileInstanceof(node: ExpressionOf<'instanceof'>, scope: Scope): Typed {
  const { evaluate } = compileExpression(node.operand, scope);
  const type = BOXES.get(node.type) ?? node.type;
  return {
    type: 'boolean',
    evaluate: (frame) => {
      const value = evaluate(frame);
      return value !== null && isSubtype(classNameOf(value), type);
    },
  };
}

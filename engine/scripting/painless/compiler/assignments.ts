import { running } from '../../values/execution.js';
import { type Value, classNameOf } from '../../values/value.js';
import { castValue } from '../runtime/casts.js';
import type { BinaryOperation } from '../runtime/operators.js';
import { numericTypeOf } from '../runtime/primitives.js';
import type { ExpressionOf, TypeName } from '../syntax/ast.js';
import { CompileError } from '../syntax/compile-error.js';
import { convert } from './conversion.js';
import { compileAs, compileExpression } from './expressions.js';
import { resolveOperator } from './operators.js';
import { compilePlace } from './places.js';
import type { Scope, Typed } from './scope.js';

/** A compound assignment casts back to the type of its target. For a `def`, that is the type of the old value. */
function compoundOperation(operator: string, target: TypeName, operand: TypeName, offset: number): BinaryOperation {
  const [type, operate] = resolveOperator(operator, target, operand, offset);
  convert({ type, evaluate: () => null }, { type: target, explicit: true }, offset);
  return (old, value) => {
    running().offset = offset;
    const result = operate(old, value);
    const keepsType = type === 'def' && target === 'def' && old !== null && numericTypeOf(old) !== undefined;
    return castValue(result, keepsType ? classNameOf(old) : target, true);
  };
}

export function compileAssignment(node: ExpressionOf<'assignment'>, scope: Scope): Typed {
  const { target, operator, offset, givesOldValue } = node;
  if (target.kind !== 'variable' && target.kind !== 'field' && target.kind !== 'index')
    throw new CompileError(offset, 'Left-hand side cannot be assigned a value.');
  if (target.kind === 'field' && target.nullSafe) throw new CompileError(offset, "Can't write to null safe reference");
  const place = compilePlace(target, scope, true);
  // The fields and items of a `def` take a value as it is, so its own type decides.
  const keepsOwnType = operator !== undefined || (place.type === 'def' && target.kind !== 'variable');
  const operand = keepsOwnType
    ? compileExpression(node.value, scope)
    : compileAs(node.value, { type: place.type }, scope);
  if (operand.type === 'void')
    throw new CompileError(offset, 'Right-hand side cannot be a [void] type for assignment.');
  const operate = operator === undefined ? undefined : compoundOperation(operator, place.type, operand.type, offset);
  return {
    type: operate ? place.type : operand.type,
    evaluate: (frame) => {
      const holder = place.holder(frame);
      const key = place.key(frame);
      const old: Value = operate ? place.read(frame, holder, key) : null;
      const value = operate ? operate(old, operand.evaluate(frame)) : operand.evaluate(frame);
      place.write(frame, holder, key, value);
      return givesOldValue ? old : value;
    },
  };
}

import { ALLOWS_CONSTANT_CONDITIONALS } from '../../../dialects/traits/scripting.js';
import { isNumericType, isPrimitive, promote } from '../runtime/primitives.js';
import type { Expression, ExpressionOf, TypeName } from '../syntax/ast.js';
import { CompileError } from '../syntax/compile-error.js';
import { type Target, convert } from './conversion.js';
import { compileAs, compileExpression } from './expressions.js';
import type { Scope, Typed } from './scope.js';

function commonType(left: TypeName, right: TypeName): TypeName {
  if (left === right) return left;
  if (left === 'def' || right === 'def') return 'def';
  if (!isNumericType(left) || !isNumericType(right)) return 'Object';
  return [left, right].every((type) => type === 'byte' || type === 'short') ? 'short' : promote(left, right);
}

/** Both branches take the type that is wanted of the whole, or else their common one. */
function compileBranches(nodes: [Expression, Expression], scope: Scope, wanted?: Target): [Typed, Typed, Target] {
  const [first, second] = nodes.map((node) => compileExpression(node, scope, wanted));
  return [first, second, wanted ?? { type: commonType(first.type, second.type) }];
}

export function compileConditional(node: ExpressionOf<'conditional'>, scope: Scope, wanted?: Target): Typed {
  const test = compileAs(node.test, { type: 'boolean' }, scope);
  if (test.constant !== undefined && !scope.unit.dialect.get(ALLOWS_CONSTANT_CONDITIONALS))
    throw new CompileError(node.offset, 'Extraneous conditional statement.');
  const [first, second, target] = compileBranches([node.then, node.otherwise], scope, wanted);
  const then = convert(first, target, node.then.offset).evaluate;
  const otherwise = convert(second, target, node.otherwise.offset).evaluate;
  return { type: target.type, evaluate: (frame) => (test.evaluate(frame) ? then(frame) : otherwise(frame)) };
}

export function compileElvis(node: ExpressionOf<'elvis'>, scope: Scope, wanted?: Target): Typed {
  const refuse = (reason: string): never => {
    throw new CompileError(node.offset, reason);
  };
  if (wanted && isPrimitive(wanted.type)) refuse('Elvis operator cannot return primitives');
  const [first, second, target] = compileBranches([node.left, node.right], scope, wanted);
  if (node.left.kind === 'null') refuse('Extraneous elvis operator. LHS is null.');
  if (first.constant !== undefined) refuse('Extraneous elvis operator. LHS is a constant.');
  if (isPrimitive(first.type)) refuse('Extraneous elvis operator. LHS is a primitive.');
  if (node.right.kind === 'null') refuse('Extraneous elvis operator. RHS is null.');
  const left = convert(first, target, node.left.offset).evaluate;
  const right = convert(second, target, node.right.offset).evaluate;
  return { type: target.type, evaluate: (frame) => left(frame) ?? right(frame) };
}

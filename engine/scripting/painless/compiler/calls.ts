import { HAS_FIELD_ACCESS } from '../../../dialects/traits/field-types.js';
import { running } from '../../values/execution.js';
import type { Value } from '../../values/value.js';
import { type Signature, inEra } from '../library/class-definition.js';
import { findMethod, findStatic, fullName } from '../library/registry.js';
import { callMethod } from '../runtime/dynamic.js';
import { invoke } from '../runtime/invoke.js';
import { BOXES } from '../runtime/primitives.js';
import type { Expression, ExpressionOf } from '../syntax/ast.js';
import { CompileError } from '../syntax/compile-error.js';
import { convert } from './conversion.js';
import { ANY_VALUE, compileAs, compileExpression } from './expressions.js';
import { checkNullable } from './places.js';
import type { Frame, Scope, Typed } from './scope.js';

interface CallNode {
  offset: number;
  args?: Expression[];
}

/** Without a signature, each argument keeps its own type. */
function compileArguments(
  { offset, args = [] }: CallNode,
  scope: Scope,
  signature?: Signature,
): (frame: Frame) => Value[] {
  const parts = args.map((arg, index) =>
    signature
      ? compileAs(arg, { type: signature.parameters[index], boxing: true }, scope)
      : convert(compileExpression(arg, scope), ANY_VALUE, arg.kind === 'literal' ? offset : arg.offset),
  );
  return (frame) => {
    // As on the server, a failing call points at the last operation among its arguments.
    running().offset = offset;
    return parts.map((part) => part.evaluate(frame));
  };
}

export function compileCall(node: ExpressionOf<'call'>, scope: Scope): Typed {
  const { name, offset, nullSafe } = node;
  const target = compileExpression(node.target, scope);
  const owner = BOXES.get(target.type) ?? target.type;
  const method = owner === 'def' ? undefined : inEra(findMethod(owner, name, node.args.length), scope.unit.dialect);
  if (!method && owner !== 'def')
    throw new CompileError(offset, `method [${fullName(target.type)}, ${name}/${node.args.length}] not found`);
  const args = compileArguments(node, scope, method);
  const type = method?.returns ?? 'def';
  if (nullSafe) checkNullable(type, offset);
  return {
    type,
    evaluate: (frame) => {
      const self = target.evaluate(frame);
      if (nullSafe && self === null) return null;
      return method ? invoke(method, self, args(frame)) : callMethod(self, name, args(frame));
    },
  };
}

export function compileStatic(node: ExpressionOf<'new' | 'static-call' | 'static-field'>, scope: Scope): Typed {
  const arity = node.kind === 'static-field' ? undefined : node.args.length;
  const member = inEra(findStatic(node.type, node.kind === 'new' ? 'new' : node.name, arity), scope.unit.dialect);
  if (!member) {
    const owner = fullName(node.type);
    if (node.kind === 'new') throw new CompileError(node.offset, `constructor [${owner}, <init>/${arity}] not found`);
    const what = arity === undefined ? `field [${owner}, ${node.name}]` : `method [${owner}, ${node.name}/${arity}]`;
    throw new CompileError(node.offset, `${what} not found`);
  }
  const args = compileArguments(node, scope, member);
  return { type: member.returns, evaluate: (frame) => invoke(member, null, args(frame)) };
}

export function compileFunctionCall(node: ExpressionOf<'function-call'>, scope: Scope): Typed {
  const { name, offset } = node;
  const { functions, imports } = scope.unit;
  const own = functions.get(`${name}/${node.args.length}`);
  if (own) {
    const args = compileArguments(node, scope, own);
    return { type: own.returns, evaluate: (frame) => own.call?.(args(frame)) ?? null };
  }
  const type = imports?.find((owner) => inEra(findStatic(owner, name, node.args.length), scope.unit.dialect));
  if (type) return compileStatic({ ...node, kind: 'static-call', type }, scope);
  if (scope.unit.dialect.get(HAS_FIELD_ACCESS) && findStatic('DocBasedScript', name, node.args.length))
    return compileStatic({ ...node, kind: 'static-call', type: 'DocBasedScript' }, scope);
  if (name === '$' && !scope.unit.dialect.get(HAS_FIELD_ACCESS))
    throw new CompileError(offset, 'unexpected character [$].');
  throw new CompileError(offset, `Unknown call [${name}] with [${node.args.length}] arguments.`);
}

import { illegalArgument } from '../../../errors.js';
import { JavaFunction } from '../../values/objects.js';
import type { Signature } from '../library/class-definition.js';
import { findMethod, findStatic, fullName, functionalMethod } from '../library/registry.js';
import { bindFunction, castValue } from '../runtime/casts.js';
import { callMethod, newArray } from '../runtime/dynamic.js';
import { invokeWithCasts } from '../runtime/invoke.js';
import type { ExpressionOf, TypeName } from '../syntax/ast.js';
import { CompileError } from '../syntax/compile-error.js';
import { compileBody } from './bodies.js';
import type { Frame, Scope, Typed } from './scope.js';

type Call = JavaFunction['call'];

/** The interface's method, where the receiver's type, and so the interface, is known while compiling. */
function targetMethod(type: TypeName | undefined, offset: number): Signature | undefined {
  const method = type === undefined ? undefined : functionalMethod(type);
  if (method || type === undefined) return method;
  throw new CompileError(offset, `Cannot pass lambda to [${fullName(type)}], not a functional interface`);
}

function functionValue(create: (frame: Frame) => Call, arity?: number, type = 'def', method?: Signature): Typed {
  return {
    type,
    evaluate: (frame) => {
      const unbound = new JavaFunction('Object', create(frame), arity);
      return method ? bindFunction(unbound, type, method) : unbound;
    },
  };
}

export function compileLambda(node: ExpressionOf<'lambda'>, outer: Scope, type?: TypeName): Typed {
  const { parameters, offset } = node;
  const method = targetMethod(type, offset);
  if (type && method && method.parameters.length !== parameters.length)
    throw new CompileError(offset, `Incorrect number of parameters for [${method.name}] in [${fullName(type)}]`);
  const scope = outer.lambda(!method || method.returns === 'void' ? 'def' : method.returns);
  const variables = parameters.map((parameter, index) =>
    scope.declare(parameter.name, parameter.type ?? method?.parameters[index] ?? 'def', offset),
  );
  const body = compileBody(node.body, scope, offset, 'lambda');
  const create = (frame: Frame): Call => {
    const captured = [...frame.slots];
    return (...args) => {
      const slots = [...captured];
      variables.forEach((variable, index) => (slots[variable.slot] = castValue(args[index], variable.type)));
      return body(slots);
    };
  };
  return functionValue(create, parameters.length, type, method);
}

/** `Type::name` is a static method, a constructor, or a method of the first argument. */
function memberOfType(type: TypeName, name: string, arity: number): Call | undefined {
  if (type.endsWith('[]') && name === 'new' && arity === 1)
    return (length) => newArray(type, [castValue(length, 'int') as number]);
  const ofClass = findStatic(type, name, arity);
  if (ofClass) return (...args) => invokeWithCasts(ofClass, null, args);
  const ofInstance = findMethod(type, name, arity - 1);
  return ofInstance && ((self, ...args) => invokeWithCasts(ofInstance, castValue(self, type), args));
}

function ownFunction(scope: Scope, name: string, arity: number): Call | undefined {
  const own = scope.unit.functions.get(`${name}/${arity}`);
  return own && ((...args) => own.call?.(args.map((arg, index) => castValue(arg, own.parameters[index]))) ?? null);
}

export function compileReference(
  { owner, name, offset }: ExpressionOf<'reference'>,
  scope: Scope,
  type?: TypeName,
): Typed {
  const method = targetMethod(type, offset);
  if (owner !== 'this' && !scope.unit.resolveType(owner.replaceAll('[]', ''))) {
    const { slot } = scope.variable(owner, offset);
    const create = ({ slots }: Frame): Call => {
      const receiver = slots[slot];
      return (...args) => callMethod(receiver, name, args);
    };
    return functionValue(create, undefined, type, method);
  }
  const resolve = (arity: number): Call | undefined =>
    owner === 'this' ? ownFunction(scope, name, arity) : memberOfType(owner, name, arity);
  const notFound = `function reference [${owner}::${name}] not found`;
  if (method && !resolve(method.parameters.length)) throw new CompileError(offset, notFound);
  const call: Call = (...args) => {
    const target = resolve(args.length);
    if (!target) throw illegalArgument(notFound);
    return target(...args);
  };
  return functionValue(() => call, undefined, type, method);
}

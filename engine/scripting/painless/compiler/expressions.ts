import { asEngineError, illegalArgument } from '../../../errors.js';
import { compileJavaPattern } from '../../../regex/java/pattern.js';
import { JavaArray } from '../../values/collection.js';
import { JavaList } from '../../values/list.js';
import { JavaMap } from '../../values/map.js';
import type { Value } from '../../values/value.js';
import { patternValue } from '../library/regex.js';
import { fullName } from '../library/registry.js';
import { newArray } from '../runtime/dynamic.js';
import { asInt, convertNumber, isPrimitive } from '../runtime/primitives.js';
import type { Expression, ExpressionOf, TypeName } from '../syntax/ast.js';
import { CompileError } from '../syntax/compile-error.js';
import { compileAssignment } from './assignments.js';
import { compileCall, compileFunctionCall, compileStatic } from './calls.js';
import { compileConditional, compileElvis } from './conditionals.js';
import { type Target, constantOf, convert } from './conversion.js';
import { compileLambda, compileReference } from './lambdas.js';
import { compileBinary, compileInstanceof, compileUnary } from './operators.js';
import { compileRead } from './places.js';
import type { Scope, Typed } from './scope.js';

export const ANY_VALUE: Target = { type: 'def', boxing: true };

/** An `int` literal takes a narrower type that is wanted of it, if it fits. */
function compileLiteral({ type, value }: ExpressionOf<'literal'>, wanted?: TypeName): Typed {
  if (typeof value === 'number' && (wanted === 'byte' || wanted === 'short' || wanted === 'char')) {
    const narrow = convertNumber(value, wanted);
    if (asInt(narrow) === value) return constantOf(wanted, narrow);
  }
  return constantOf(type, value as NonNullable<Value>);
}

function compileNull(offset: number, type: TypeName = 'Object'): Typed {
  if (isPrimitive(type)) throw new CompileError(offset, `Cannot cast null to a primitive type [${fullName(type)}].`);
  return { type, evaluate: () => null };
}

function compileRegex({ source, flags, offset }: ExpressionOf<'regex'>): Typed {
  try {
    const pattern = patternValue(compileJavaPattern(source, flags));
    return { type: 'Pattern', evaluate: () => pattern };
  } catch (thrown) {
    const error = asEngineError(thrown);
    const [, description, index = 0] = /^(.*?)(?: near index (\d+))?\n/.exec(error.message) ?? [];
    throw new CompileError(offset + 1 + Number(index), illegalArgument(`Error compiling regex: ${description}`, error));
  }
}

function compileCreation(node: ExpressionOf<'list' | 'map' | 'new-array' | 'array-literal'>, scope: Scope): Typed {
  function all(nodes: Expression[], target: Target, type: TypeName, build: (values: Value[]) => Value): Typed {
    const parts = nodes.map((part) => compileAs(part, target, scope).evaluate);
    return { type, evaluate: (frame) => build(parts.map((part) => part(frame))) };
  }
  switch (node.kind) {
    case 'list':
      return all(node.items, ANY_VALUE, 'ArrayList', (items) => new JavaList(items));
    case 'map':
      return all(node.entries.flat(), ANY_VALUE, 'HashMap', (parts) =>
        new JavaMap().putAll(node.entries.map((_entry, index) => [parts[2 * index], parts[2 * index + 1]])),
      );
    case 'new-array':
      return all(node.lengths, { type: 'int' }, node.type, (lengths) => newArray(node.type, lengths as number[]));
    default: {
      const type = node.type.slice(0, -2);
      return all(node.items, { type, boxing: true }, node.type, (items) => new JavaArray(type, items));
    }
  }
}

/** Checks an expression and builds its evaluator. `wanted` only guides it: `compileAs` converts the result too. */
export function compileExpression(node: Expression, scope: Scope, wanted?: Target): Typed {
  switch (node.kind) {
    case 'literal':
      return compileLiteral(node, wanted?.type);
    case 'null':
      return compileNull(node.offset, wanted?.type);
    case 'regex':
      return compileRegex(node);
    case 'list':
    case 'map':
    case 'new-array':
    case 'array-literal':
      return compileCreation(node, scope);
    case 'variable':
    case 'field':
    case 'index':
      return compileRead(node, scope);
    case 'new':
    case 'static-call':
    case 'static-field':
      return compileStatic(node, scope);
    case 'call':
      return compileCall(node, scope);
    case 'function-call':
      return compileFunctionCall(node, scope);
    case 'unary':
      return compileUnary(node, scope);
    case 'binary':
      return compileBinary(node, scope);
    case 'instanceof':
      return compileInstanceof(node, scope);
    case 'cast':
      return compileAs(node.operand, { type: node.type, explicit: true }, scope);
    case 'conditional':
      return compileConditional(node, scope, wanted);
    case 'elvis':
      return compileElvis(node, scope, wanted);
    case 'assignment':
      return compileAssignment(node, scope);
    case 'lambda':
      return compileLambda(node, scope, wanted?.type);
    case 'reference':
      return compileReference(node, scope, wanted?.type);
  }
}

export function compileAs(node: Expression, target: Target, scope: Scope): Typed {
  return convert(compileExpression(node, scope, target), target, node.offset);
}

import { EngineError } from '../../../errors.js';
import { RegexLimitError } from '../../../regex/java/backtracker.js';
import { running, spend } from '../../values/execution.js';
import { classCast, javaClassOf, nonNull } from '../../values/java-error.js';
import { JavaException } from '../../values/objects.js';
import { classDefinition, fullName, isSubtype } from '../library/registry.js';
import { defaultValue } from '../runtime/primitives.js';
import type { Expression, Statement, StatementOf } from '../syntax/ast.js';
import { CompileError } from '../syntax/compile-error.js';
import { convert } from './conversion.js';
import { compileAs, compileExpression } from './expressions.js';
import { compileForEach, compileLoop } from './loops.js';
import type { Evaluate, Frame, Scope } from './scope.js';

export type Jump = 'break' | 'continue' | 'return';

export interface Step {
  readonly run: (frame: Frame) => Jump | undefined;
  /** How many statements it counts as towards the loop limit. */
  readonly weight: number;
  /** How each path through it ends: `undefined` where it goes on. A `throw` counts as a return. */
  readonly endings: ReadonlySet<Jump | undefined>;
}

export interface Position {
  readonly inLoop?: boolean;
  /** Nothing follows it in its loop. */
  readonly endsLoop?: boolean;
  /** Nothing follows it in its function, so an expression is the result. */
  readonly endsFunction?: boolean;
}

const CALLS = new Set<Expression['kind']>(['call', 'static-call', 'function-call', 'new', 'assignment']);

function simple(action: (frame: Frame) => unknown, jump?: Jump): Step {
  return { run: (frame) => (action(frame), jump), weight: 1, endings: new Set([jump]) };
}

function returning(evaluate: Evaluate): Step {
  return simple((frame) => (frame.result = evaluate(frame)), 'return');
}

function compileEffect(node: Expression, scope: Scope, endsFunction = false): Step {
  const expression = compileExpression(node, scope);
  if (endsFunction && scope.returns !== 'void' && expression.type !== 'void')
    return returning(convert(expression, { type: scope.returns, boxing: true }, node.offset).evaluate);
  if (CALLS.has(node.kind)) return simple(expression.evaluate);
  throw new CompileError(
    node.offset,
    node.kind === 'literal' ? `Must read from constant [${node.value}].` : 'Not a statement.',
  );
}

function compileReturn({ expression, offset }: StatementOf<'return'>, scope: Scope): Step {
  if (expression) return returning(compileAs(expression, { type: scope.returns, boxing: true }, scope).evaluate);
  if (scope.returns === 'void') return returning(() => null);
  throw new CompileError(offset, classCast(`Cannot cast from [${fullName(scope.returns)}] to [void].`));
}

function compileDeclaration({ type, variables }: StatementOf<'declaration'>, scope: Scope): Step {
  const parts = variables.map(({ name, value, offset }) => {
    scope.unit.boundaries.add(offset);
    const evaluate = value ? compileAs(value, { type }, scope).evaluate : () => defaultValue(type);
    return { evaluate, slot: scope.declare(name, type, offset).slot };
  });
  const declare = (frame: Frame): void => parts.forEach(({ slot, evaluate }) => (frame.slots[slot] = evaluate(frame)));
  return { ...simple(declare), weight: parts.length };
}

function compileIf(node: StatementOf<'if'>, scope: Scope, position: Position): Step {
  const test = compileAs(node.test, { type: 'boolean' }, scope);
  if (test.constant !== undefined) throw new CompileError(node.offset, 'Extraneous if statement.');
  const then = compileBlock(node.then, scope, position, node.offset);
  const otherwise = node.otherwise && compileBlock(node.otherwise, scope, position, node.offset);
  return {
    run: (frame) => (test.evaluate(frame) ? then.run(frame) : otherwise?.run(frame)),
    weight: Math.max(then.weight, otherwise?.weight ?? 0),
    endings: new Set([...then.endings, ...(otherwise?.endings ?? [undefined])]),
  };
}

/** Errors, such as reaching a limit, are no exceptions and cannot be caught. */
function caughtException(thrown: unknown): JavaException | undefined {
  if (!(thrown instanceof EngineError) || thrown instanceof RegexLimitError || thrown.type.endsWith('_error'))
    return undefined;
  const className = javaClassOf(thrown);
  const nearest = thrown.status === 400 ? 'IllegalArgumentException' : 'RuntimeException';
  return new JavaException(thrown, classDefinition(className) ? className : nearest, fullName(className));
}

function compileTry(node: StatementOf<'try'>, scope: Scope, position: Position): Step {
  const body = compileBlock(node.body, scope, position, node.offset);
  const handlers = node.catches.map(({ type, name, offset, body: statements }) => {
    if (!isSubtype(type, 'Exception')) throw new CompileError(offset, classCast(`Not an exception type [${type}].`));
    const inner = scope.block();
    const { slot } = inner.declare(name, type, offset, true);
    return {
      type,
      slot,
      step: statements.length > 0 ? compileBlock(statements, inner, position, offset) : simple(() => null),
    };
  });
  const steps = [body, ...handlers.map(({ step }) => step)];
  return {
    run: (frame) => {
      try {
        return body.run(frame);
      } catch (thrown) {
        const exception = caughtException(thrown);
        const handler = exception && handlers.find(({ type }) => isSubtype(exception.className, type));
        if (!handler) throw thrown;
        frame.slots[handler.slot] = exception;
        return handler.step.run(frame);
      }
    },
    weight: Math.max(...steps.map((step) => step.weight)),
    endings: new Set(steps.flatMap((step) => [...step.endings])),
  };
}

function compileThrow(node: Expression, scope: Scope): Step {
  const { evaluate } = compileAs(node, { type: 'Exception' }, scope);
  return simple((frame) => {
    throw (nonNull(evaluate(frame)) as JavaException).error;
  }, 'return');
}

function compileJump({ kind, offset }: StatementOf<'break' | 'continue'>, position: Position): Step {
  if (!position.inLoop)
    throw new CompileError(offset, `${kind === 'break' ? 'Break' : 'Continue'} statement outside of a loop.`);
  if (kind === 'continue' && position.endsLoop) throw new CompileError(offset, 'Extraneous continue statement.');
  return simple(() => null, kind);
}

export function compileStatement(node: Statement, scope: Scope, position: Position): Step {
  scope.unit.boundaries.add(node.offset);
  switch (node.kind) {
    case 'expression':
      return compileEffect(node.expression, scope, position.endsFunction);
    case 'return':
      return compileReturn(node, scope);
    case 'throw':
      return compileThrow(node.expression, scope);
    case 'declaration':
      return compileDeclaration(node, scope);
    case 'if':
      return compileIf(node, scope, position);
    case 'try':
      return compileTry(node, scope, position);
    case 'break':
    case 'continue':
      return compileJump(node, position);
    case 'for-each':
      return compileForEach(node, scope.block());
    default:
      return compileLoop(node, scope.block());
  }
}

export function compileBlock(nodes: readonly Statement[], outer: Scope, position: Position, offset: number): Step {
  if (nodes.length === 0) throw new CompileError(offset, 'A block must contain at least one statement.');
  const scope = outer.block();
  const endings = new Set<Jump | undefined>([undefined]);
  const steps = nodes.map((node, index) => {
    if (!endings.delete(undefined)) throw new CompileError(offset, 'Unreachable statement.');
    const step = compileStatement(node, scope, index === nodes.length - 1 ? position : { inLoop: position.inLoop });
    for (const ending of step.endings) endings.add(ending);
    return step;
  });
  return {
    run: (frame) => {
      spend(steps.length);
      for (let index = 0; index < steps.length; index++) {
        running().offset = nodes[index].offset;
        const jump = steps[index].run(frame);
        if (jump) return jump;
      }
      return undefined;
    },
    weight: steps.reduce((total, step) => total + step.weight, 0),
    endings,
  };
}

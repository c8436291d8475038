import { MAX_CALL_DEPTH, MAX_LOOP_STATEMENTS, running } from '../../values/execution.js';
import { javaError } from '../../values/java-error.js';
import type { Value } from '../../values/value.js';
import { defaultValue } from '../runtime/primitives.js';
import type { FunctionDeclaration, Statement } from '../syntax/ast.js';
import { CompileError } from '../syntax/compile-error.js';
import { Scope, type Unit, type UserFunction } from './scope.js';
import { compileBlock } from './statements.js';

/** Runs a body on its variables, the parameters first. */
export type Body = (slots: Value[]) => Value;

/** `mustReturn` names a function or a lambda. The script itself may end without a result. */
export function compileBody(statements: Statement[], scope: Scope, offset: number, mustReturn?: string): Body {
  if (statements.length === 0)
    throw new CompileError(
      offset,
      `Cannot generate an empty ${mustReturn?.replace('method', 'function') ?? 'script'}.`,
    );
  const block = compileBlock(statements, scope, { endsFunction: true }, offset);
  if (mustReturn && scope.returns !== 'void' && block.endings.has(undefined))
    throw new CompileError(offset, `Not all paths provide a return value for ${mustReturn}.`);
  const result = defaultValue(scope.returns);
  return (slots) => {
    const execution = running();
    const frame = { slots, result, loopStatementsLeft: MAX_LOOP_STATEMENTS };
    if (++execution.depth > MAX_CALL_DEPTH) throw javaError('StackOverflowError');
    try {
      block.run(frame);
    } finally {
      execution.depth--;
    }
    return frame.result;
  };
}

export function compileFunctions(declarations: readonly FunctionDeclaration[], unit: Unit): void {
  const functions = declarations.map(({ name, returns, parameters, offset }) => {
    const key = `${name}/${parameters.length}`;
    if (unit.functions.has(key)) throw new CompileError(offset, `Duplicate functions with name [${name}].`);
    const declared: UserFunction = { name, returns, parameters: parameters.map(({ type }) => type) };
    unit.functions.set(key, declared);
    return declared;
  });
  declarations.forEach(({ name, returns, parameters, offset, body }, index) => {
    const scope = Scope.ofFunction(unit, returns);
    for (const parameter of parameters) scope.declare(parameter.name, parameter.type, offset);
    const run = compileBody(body, scope, offset, `method [${name}]`);
    functions[index].call = (args) => run([...args]);
  });
}

import { loopLimitError, running, spend } from '../../values/execution.js';
import { fullName, isSubtype } from '../library/registry.js';
import { castValue } from '../runtime/casts.js';
import { iterate } from '../runtime/dynamic.js';
import type { Statement, StatementOf } from '../syntax/ast.js';
import { CompileError } from '../syntax/compile-error.js';
import { convert } from './conversion.js';
import { compileAs, compileExpression } from './expressions.js';
import type { Frame, Scope } from './scope.js';
import { type Jump, type Step, compileBlock, compileStatement } from './statements.js';

type LoopNode = StatementOf<'while' | 'do' | 'for' | 'for-each'>;

function extraneous({ kind, offset }: LoopNode): CompileError {
  return new CompileError(
    offset,
    `Extraneous ${{ while: 'while', do: 'do while', for: 'for', 'for-each': 'for' }[kind]} loop.`,
  );
}

/** Painless rejects a loop that can never run twice. */
function compileLoopBody(node: LoopNode, scope: Scope): Step | undefined {
  if (node.body.length === 0) return undefined;
  const body = compileBlock(node.body, scope, { inLoop: true, endsLoop: node.kind !== 'for-each' }, node.offset);
  if (!body.endings.has(undefined) && !body.endings.has('continue')) throw extraneous(node);
  return body;
}

/** Runs one round, and gives the jump if it leaves the loop. */
function runRound(body: Step | undefined, frame: Frame, offset: number): Jump | undefined {
  running().offset = offset;
  spend(1);
  frame.loopStatementsLeft -= body?.weight ?? 1;
  if (frame.loopStatementsLeft <= 0) throw loopLimitError();
  const jump = body?.run(frame);
  return jump === 'continue' ? undefined : jump;
}

function loopStep(run: (frame: Frame) => Jump | undefined, body: Step | undefined, isEndless: boolean): Step {
  const endings = new Set<Jump | undefined>(isEndless && !body?.endings.has('break') ? ['return'] : [undefined]);
  return { run: (frame) => (run(frame) === 'return' ? 'return' : undefined), weight: 1, endings };
}

export function compileLoop(node: StatementOf<'while' | 'do' | 'for'>, scope: Scope): Step {
  const { kind, offset } = node;
  const start = node.start && compileStatement(node.start, scope, {});
  const test = node.test && compileAs(node.test, { type: 'boolean' }, scope);
  const stepNode: Statement | undefined = node.step && { kind: 'expression', offset, expression: node.step };
  const step = stepNode && compileStatement(stepNode, scope, {});
  if (test?.constant === false) throw extraneous(node);
  const body = compileLoopBody(node, scope);
  if (!body && kind === 'do') throw extraneous(node);
  if (!body && test?.constant === true)
    throw new CompileError(offset, `${kind === 'for' ? 'For' : 'While'} loop has no escape.`);
  const run = (frame: Frame): Jump | undefined => {
    start?.run(frame);
    for (let skipsTest = kind === 'do'; skipsTest || !test || test.evaluate(frame); skipsTest = false) {
      const jump = runRound(body, frame, offset);
      if (jump) return jump;
      step?.run(frame);
    }
    return undefined;
  };
  return loopStep(run, body, !test || test.constant === true);
}

export function compileForEach(node: StatementOf<'for-each'>, scope: Scope): Step {
  const { type, offset } = node;
  const source = compileExpression(node.source, scope);
  if (source.type.endsWith('[]'))
    convert({ ...source, type: source.type.slice(0, -2) }, { type, explicit: true, boxing: true }, offset);
  else if (source.type !== 'def' && !isSubtype(source.type, 'Iterable'))
    throw new CompileError(offset, `Illegal for each type [${fullName(source.type)}].`);
  const { slot } = scope.declare(node.name, type, offset, true);
  const body = compileLoopBody(node, scope);
  if (!body) throw new CompileError(offset, 'Extraneous for each loop.');
  const run = (frame: Frame): Jump | undefined => {
    for (const items = iterate(source.evaluate(frame)); items.hasNext();) {
      frame.slots[slot] = castValue(items.next(), type, true);
      const jump = runRound(body, frame, offset);
      if (jump) return jump;
    }
    return undefined;
  };
  return loopStep(run, body, false);
}

import { running } from '../../values/execution.js';
import type { Value } from '../../values/value.js';
import { findGetter, findSetter, fullName, isSubtype } from '../library/registry.js';
import { readField, readIndex, writeField, writeIndex } from '../runtime/dynamic.js';
import { BOXES, isPrimitive } from '../runtime/primitives.js';
import type { ExpressionOf, TypeName } from '../syntax/ast.js';
import { CompileError } from '../syntax/compile-error.js';
import { compileAs, compileExpression } from './expressions.js';
import type { Evaluate, Frame, Scope, Typed } from './scope.js';

/** A variable, a field or an item. Its holder and key are evaluated once, even if it is both read and written. */
export interface Place {
  readonly type: TypeName;
  readonly holder: Evaluate;
  readonly key: Evaluate;
  read(frame: Frame, holder: Value, key: Value): Value;
  write(frame: Frame, holder: Value, key: Value, value: Value): void;
}

type PlaceNode = ExpressionOf<'variable' | 'field' | 'index'>;

const nothing: Evaluate = () => null;

function variablePlace({ name, offset }: ExpressionOf<'variable'>, scope: Scope, isWritten: boolean): Place {
  const { type, slot, readOnly } = scope.variable(name, offset);
  if (isWritten && readOnly) throw new CompileError(offset, `Variable [${name}] is read-only.`);
  return {
    type,
    holder: nothing,
    key: nothing,
    read: (frame) => frame.slots[slot],
    write: (frame, _holder, _key, value) => void (frame.slots[slot] = value),
  };
}

function fieldType(holder: TypeName, { name, offset }: ExpressionOf<'field'>, isWritten: boolean): TypeName {
  if (holder === 'def') return 'def';
  if (holder.endsWith('[]')) {
    if (name !== 'length')
      throw new CompileError(offset, `Field [${name}] does not exist for type [${fullName(holder)}].`);
    if (isWritten) throw new CompileError(offset, 'Cannot write to read-only field [length] for an array.');
    return 'int';
  }
  const owner = BOXES.get(holder) ?? holder;
  const type = isWritten ? findSetter(owner, name)?.parameters[0] : findGetter(owner, name)?.returns;
  if (type) return type;
  if (findGetter(owner, name))
    throw new CompileError(offset, `Illegal shortcut on field [${name}] for type [${fullName(owner)}].`);
  if (isSubtype(owner, 'Map') || (isSubtype(owner, 'List') && /^\d+$/.test(name))) return 'def';
  throw new CompileError(offset, `field [${fullName(holder)}, ${name}] not found`);
}

function memberPlace(node: ExpressionOf<'field' | 'index'>, scope: Scope, isWritten: boolean): Place {
  const target = compileExpression(node.target, scope);
  // Where the map's type is known, the server's errors point at the key.
  const { offset } = node.kind === 'index' && isSubtype(target.type, 'Map') ? node.index : node;
  const isField = node.kind === 'field';
  let type = 'def';
  let key: Evaluate;
  if (isField) {
    type = fieldType(target.type, node, isWritten);
    key = () => node.name;
  } else {
    const isArray = target.type.endsWith('[]');
    const isRow = isArray || isSubtype(target.type, 'List');
    if (!isRow && target.type !== 'def' && !isSubtype(target.type, 'Map'))
      throw new CompileError(offset, `Illegal array access on type [${fullName(target.type)}].`);
    if (isArray) type = target.type.slice(0, -2);
    key = compileAs(node.index, { type: isRow ? 'int' : 'def' }, scope).evaluate;
  }
  return {
    type,
    holder: target.evaluate,
    key,
    read(_frame, holder, name) {
      running().offset = offset;
      return isField ? readField(holder, name as string) : readIndex(holder, name);
    },
    write(_frame, holder, name, value) {
      running().offset = offset;
      if (isField) writeField(holder, name as string, value);
      else writeIndex(holder, name, value);
    },
  };
}

export function compilePlace(node: PlaceNode, scope: Scope, isWritten: boolean): Place {
  return node.kind === 'variable' ? variablePlace(node, scope, isWritten) : memberPlace(node, scope, isWritten);
}

export function checkNullable(type: TypeName, offset: number): void {
  if (isPrimitive(type) || type === 'void')
    throw new CompileError(offset, 'Result of null safe operator must be nullable');
}

export function compileRead(node: PlaceNode, scope: Scope): Typed {
  const { type, holder, key, read } = compilePlace(node, scope, false);
  const nullSafe = node.kind === 'field' && node.nullSafe;
  if (nullSafe) checkNullable(type, node.offset);
  return {
    type,
    evaluate: (frame) => {
      const target = holder(frame);
      return nullSafe && target === null ? null : read(frame, target, key(frame));
    },
  };
}

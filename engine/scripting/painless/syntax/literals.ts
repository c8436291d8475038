import { javaDouble, javaFloat } from '../../values/value.js';
import type { Expression } from './ast.js';
import { CompileError } from './compile-error.js';
import type { Token } from './lexer.js';

/** A minus belongs to the literal, so that the least `int` and `long` can be written. */
export function numberLiteral({ text, offset }: Token, sign: '' | '-' = ''): Expression {
  const isHex = /^0x/i.test(text);
  if (!isHex && /[.efd]/i.test(text)) {
    const value = parseFloat(sign + text);
    if (/f$/i.test(text)) return { kind: 'literal', offset, type: 'float', value: javaFloat(value) };
    return { kind: 'literal', offset, type: 'double', value: javaDouble(value) };
  }
  const type = /l$/i.test(text) ? 'long' : 'int';
  const digits = type === 'long' ? text.slice(0, -1) : text;
  const value = BigInt(/^0\d/.test(digits) ? `0o${digits}` : digits) * (sign ? -1n : 1n);
  const shown = sign + (isHex ? text.slice(2) : text);
  if (BigInt.asIntN(64, value) !== value) throw new CompileError(offset, `Invalid ${type} constant [${shown}].`);
  if (type === 'long') return { kind: 'literal', offset, type, value };
  if (BigInt.asIntN(32, value) === value) return { kind: 'literal', offset, type, value: Number(value) };
  const advice = `If you want a long constant then change it to [${shown}L].`;
  throw new CompileError(offset, `Invalid int constant [${shown}]. ${advice}`);
}

export function stringLiteral({ text, offset }: Token): Expression {
  return { kind: 'literal', offset, type: 'String', value: text.slice(1, -1).replace(/\\(.)/g, '$1') };
}

export function regexLiteral({ text, offset }: Token): Expression {
  const end = text.lastIndexOf('/');
  return { kind: 'regex', offset, source: text.slice(1, end), flags: text.slice(end + 1) };
}

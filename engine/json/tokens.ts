// What the server's parser gives when its current token is asked for as a text, a number or a boolean.
// `body` is any object or array of the body, whose cursor stands on the token.
import { EngineError, illegalArgument } from '../errors.js';
import { cursorOf, positionIn } from './cursor.js';
import { parseBoolean, parseDecimal, tokenName } from './object-reader.js';
import { JsonSyntaxError, type SyntaxProblem } from './syntax-error.js';
import { type Json, isIntegerLiteral, isNumber, isScalar, numberValue } from './value.js';

const [MIN_INT, MAX_INT] = [-(2 ** 31), 2 ** 31 - 1];

/** Jackson tells more kinds of token apart than the server does. */
export function jacksonTokenName(value: Json): string {
  if (typeof value === 'boolean') return value ? 'VALUE_TRUE' : 'VALUE_FALSE';
  if (isNumber(value)) return isIntegerLiteral(value) ? 'VALUE_NUMBER_INT' : 'VALUE_NUMBER_FLOAT';
  return tokenName(value);
}

export function jacksonError(complaint: string, body: Json | undefined, type?: SyntaxProblem['type']): EngineError {
  const { text = '', end = 0, origin } = cursorOf(body) ?? {};
  return new JsonSyntaxError(complaint, { text, offset: end, type, origin });
}

export function numberFormatError(text: string): EngineError {
  const reason = text.trim() === '' ? 'empty String' : `For input string: "${text}"`;
  return new EngineError(400, 'number_format_exception', reason);
}

export function noTextError(token: string, body?: Json): EngineError {
  const position = positionIn(body);
  const place = position ? ` at ${position.line}:${position.col}` : '';
  return new EngineError(500, 'illegal_state_exception', `Can't get text on a ${token}${place}`);
}

export function asText(value: Json, body?: Json): string {
  if (isScalar(value)) return String(value);
  throw noTextError(tokenName(value), body ?? value);
}

export function asNumber(value: Json, body?: Json): number {
  if (isNumber(value)) return numberValue(value);
  if (typeof value !== 'string') {
    const complaint = `Current token (${jacksonTokenName(value)}) not numeric, can not use numeric value accessors`;
    throw jacksonError(complaint, body ?? value);
  }
  const parsed = parseDecimal(value);
  if (parsed === undefined) throw numberFormatError(value);
  return parsed;
}

export function asInteger(value: Json, body?: Json): number {
  const integer = Math.trunc(asNumber(value, body));
  if (!(integer < MIN_INT || integer > MAX_INT)) return integer;
  if (typeof value === 'string') throw illegalArgument(`Value [${value}] is out of range for an integer`);
  const complaint = `Numeric value (${String(value)}) out of range of int (${MIN_INT} - ${MAX_INT})`;
  throw jacksonError(complaint, body, 'input_coercion_exception');
}

export function asLong(value: Json, body?: Json): number {
  if (typeof value === 'string' && parseDecimal(value) === undefined)
    throw illegalArgument(`For input string: "${value}"`);
  return Math.trunc(asNumber(value, body));
}

export function asBoolean(value: Json, body?: Json): boolean {
  if (typeof value === 'boolean') return value;
  if (typeof value === 'string') return value.trim() !== '' && parseBoolean(value);
  throw jacksonError(`Current token (${jacksonTokenName(value)}) not of boolean type`, body ?? value);
}

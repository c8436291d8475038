import { unsupported } from '../../errors.js';
import { rangeTest } from './case-folding.js';
import { propertyTest, shorthandTest } from './properties.js';
import type { PatternScanner } from './scanner.js';
import type { CharTest } from './syntax.js';

const CONTROL_ESCAPES = new Map(Object.entries({ a: 0x07, e: 0x1b, f: 0x0c, n: 0x0a, r: 0x0d, t: 0x09 }));
const HEX_DIGIT = /[0-9a-f]/i;

function readHex(scanner: PatternScanner, length: number, problem: string): number {
  const digits = scanner.takeWhile(HEX_DIGIT, length);
  return digits.length === length ? parseInt(digits, 16) : scanner.fail(problem, 1);
}

function readHexEscape(scanner: PatternScanner): number {
  if (!scanner.accept('{')) return readHex(scanner, 2, 'Illegal hexadecimal escape sequence');
  const digits = scanner.takeWhile(HEX_DIGIT);
  if (digits === '') scanner.fail('Illegal hexadecimal escape sequence');
  if (parseInt(digits, 16) > 0x10ffff) scanner.fail('Hexadecimal codepoint is too big');
  if (!scanner.accept('}')) scanner.fail('Unclosed hexadecimal escape sequence', 1);
  return parseInt(digits, 16);
}

/** Two escapes that form a surrogate pair are one character. */
function readUnicodeEscape(scanner: PatternScanner): number {
  const high = readHex(scanner, 4, 'Illegal Unicode escape sequence');
  const following = [0, 1, 2, 3, 4, 5].map((ahead) => scanner.peekRaw(ahead)).join('');
  if (high >> 10 !== 0x36 || !/^\\u[dD][c-fC-F][0-9a-fA-F]{2}$/.test(following)) return high;
  for (let count = 0; count < following.length; count++) scanner.takeRaw();
  return 0x10000 + ((high & 0x3ff) << 10) + (parseInt(following.slice(2), 16) & 0x3ff);
}

function readOctalEscape(scanner: PatternScanner): number {
  const digits = scanner.takeWhile(/[0-7]/, /[0-3]/.test(scanner.peek()) ? 3 : 2);
  return digits === '' ? scanner.fail('Illegal octal escape sequence', 1) : parseInt(digits, 8);
}

function readProperty(scanner: PatternScanner): CharTest {
  const braced = scanner.accept('{');
  const name = braced ? scanner.takeWhile(/[^}]/) : scanner.take();
  if (braced && !scanner.accept('}')) scanner.fail('Unclosed character family', 1);
  if (braced && name === '') scanner.fail('Empty character family');
  return propertyTest(name, scanner.flags) ?? scanner.fail(`Unknown character property name {${name}}`);
}

/** Reads what follows a backslash, where it stands for one character (a code point) or for a class. */
export function readCharEscape(scanner: PatternScanner): number | CharTest {
  const letter = scanner.takeRaw();
  switch (letter) {
    case '':
      return scanner.fail('Unexpected internal error');
    case '0':
      return readOctalEscape(scanner);
    case 'x':
      return readHexEscape(scanner);
    case 'u':
      return readUnicodeEscape(scanner);
    case 'c':
      return scanner.atEnd ? scanner.fail('Illegal control escape sequence') : codePointOf(scanner.take()) ^ 0x40;
    case 'p':
      return readProperty(scanner);
    case 'P':
      return negate(readProperty(scanner));
    case 'N':
      throw unsupported('characters by their Unicode name in a regular expression');
  }
  if (!/[a-zA-Z0-9]/.test(letter)) return codePointOf(letter);
  const known = CONTROL_ESCAPES.get(letter) ?? shorthandTest(letter, scanner.flags.has('U'));
  return known ?? scanner.fail('Illegal/unsupported escape sequence');
}

export function codePointOf(char: string): number {
  return char.codePointAt(0) ?? 0;
}

export function negate(test: CharTest): CharTest {
  return (codePoint) => !test(codePoint);
}

function readMember(scanner: PatternScanner): number | CharTest {
  return scanner.accept('\\') ? readCharEscape(scanner) : codePointOf(scanner.take());
}

function readRange(scanner: PatternScanner): CharTest {
  const low = readMember(scanner);
  if (typeof low !== 'number') return low;
  const isRange = scanner.peek() === '-' && scanner.peekRaw(1) !== ']' && scanner.peekRaw(1) !== '[';
  if (!isRange) return rangeTest(low, low, scanner.flags);
  scanner.take();
  const high = readMember(scanner);
  if (typeof high !== 'number' || high < low) return scanner.fail('Illegal character range');
  return rangeTest(low, high, scanner.flags);
}

/** Reads a class after its `[`. Members unite, `&&` intersects those unions, and `^` negates the whole. */
export function readCharClass(scanner: PatternScanner): CharTest {
  const negated = scanner.peekRaw() === '^' && scanner.accept('^');
  const unions: CharTest[][] = [[]];
  let isEmpty = true;
  while (isEmpty || !scanner.accept(']')) {
    if (scanner.atEnd) scanner.fail('Unclosed character class');
    if (scanner.peek() === '&' && scanner.peekRaw(1) === '&') {
      scanner.takeRaw();
      scanner.takeRaw();
      if (isEmpty && scanner.peek() === ']') scanner.fail('Bad class syntax');
      unions.push([]);
      continue;
    }
    const member = scanner.accept('[') ? scanner.nested(() => readCharClass(scanner)) : readRange(scanner);
    unions[unions.length - 1].push(member);
    isEmpty = false;
  }
  const operands = unions.filter((members) => members.length > 0);
  return (codePoint) => operands.every((members) => members.some((test) => test(codePoint))) !== negated;
}

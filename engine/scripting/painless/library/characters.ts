import { lowerCaseOf, upperCaseOf } from '../../../regex/java/case-folding.js';
import { propertyTest } from '../../../regex/java/properties.js';
import { javaChar } from '../../values/value.js';
import { asInt } from '../runtime/primitives.js';
import { type GeneratedMember, defineClass } from './class-definition.js';

/** Each `isX` is the class `\p{javaX}` of regular expressions. */
const TESTS =
  'Alphabetic Defined Digit IdentifierIgnorable Ideographic ISOControl JavaIdentifierPart JavaIdentifierStart Letter ' +
  'LetterOrDigit LowerCase Mirrored SpaceChar TitleCase UnicodeIdentifierPart UnicodeIdentifierStart UpperCase Whitespace';

function asciiDigit(code: number, radix: number): number {
  const value = radix < 2 || radix > 36 ? NaN : parseInt(String.fromCharCode(code), radix);
  return Number.isNaN(value) ? -1 : value;
}

export const CHARACTER_CLASS = defineClass(
  'Character',
  { in: 'java.lang', extends: ['Comparable'], lacksOthers: true },
  {
    'static char MIN_VALUE': () => 0,
    'static char MAX_VALUE': () => 0xffff,
    'char charValue()': asInt,
    'static int charCount(int)': (codePoint) => (codePoint > 0xffff ? 2 : 1),
    'static int compare(char,char)': (left, right) => left - right,
    'static int digit(int,int)': asciiDigit,
    'static int getNumericValue(int)': (code) => asciiDigit(code, 36),
    'static char forDigit(int,int)': (digit, radix) =>
      digit >= 0 && digit < radix && radix >= 2 && radix <= 36 ? digit.toString(36).charCodeAt(0) : 0,
    'static int hashCode(char)': (code) => code,
    'static char toLowerCase(char)': lowerCaseOf,
    'static char toUpperCase(char)': upperCaseOf,
    'static String toString(char)': (code) => String.fromCharCode(code),
    'static Character valueOf(char)': javaChar,
  },
  () =>
    TESTS.split(' ').map((name): GeneratedMember => {
      const test = propertyTest(`java${name}`);
      return [`static boolean is${name}(int)`, (code: number) => code >= 0 && code <= 0x10ffff && test?.(code)];
    }),
);

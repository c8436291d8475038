import { createHash } from 'node:crypto';
import { DIGEST_CONTEXTS, HAS_SCRIPT_DIGESTS, HAS_SPLIT_ON_TOKEN } from '../../../dialects/traits/scripting.js';
import { illegalArgument } from '../../../errors.js';
import { caseFolder } from '../../../regex/java/case-folding.js';
import { BYTES_PER_ITEM, allocate, joinText, running, takenApart } from '../../values/execution.js';
import { javaError } from '../../values/java-error.js';
import { TextBuilder } from '../../values/objects.js';
import { compareStrings } from '../../values/order.js';
import { type Value, javaChar, toText } from '../../values/value.js';
import { castValue } from '../runtime/casts.js';
import { concatenate } from '../runtime/operators.js';
import { type ClassDefinition, type GeneratedMember, defineClass } from './class-definition.js';
import { decodeBase64 } from './encodings.js';
import { replaceMatches } from './regex.js';
import { Stream } from './stream.js';
import { formatString } from './string-format.js';

/** `String.trim` takes control characters too, and no Unicode spaces. */
export function trim(text: string): string {
  let [start, end] = [0, text.length];
  while (start < end && text[start] <= ' ') start++;
  while (end > start && text[end - 1] <= ' ') end--;
  return text.slice(start, end);
}

function substring(text: string, begin: number, end = text.length): string {
  if (begin >= 0 && begin <= end && end <= text.length) return text.slice(begin, end);
  throw javaError('StringIndexOutOfBoundsException', `begin ${begin}, end ${end}, length ${text.length}`);
}

function checkedIndex(text: string, index: number): number {
  if (index >= 0 && index < text.length) return index;
  throw javaError('StringIndexOutOfBoundsException', `String index out of range: ${index}`);
}

const fold = caseFolder(new Set('iu'));

function foldCase(text: string): string {
  return takenApart(text).replace(/[^]/gu, (char) => String.fromCodePoint(fold(char.codePointAt(0) ?? 0)));
}

function units(text: string): number[] {
  return Array.from({ length: takenApart(text).length }, (_unit, index) => text.charCodeAt(index));
}

function piecesOf(text: string, token: string): string[] {
  for (let at = text.indexOf(token); at >= 0; at = text.indexOf(token, at + token.length)) allocate(4 * BYTES_PER_ITEM);
  return text.split(token);
}

function splitOnToken(text: string, token: string, limit = -1): string[] {
  if (token === '' || limit === 1) return [text];
  const pieces = piecesOf(text, token);
  return limit > 0 && pieces.length > limit
    ? [...pieces.slice(0, limit - 1), pieces.slice(limit - 1).join(token)]
    : pieces;
}

function language(locale: { content: string }): string {
  return /^[a-z]{2,3}(?=_|$)/.exec(locale.content)?.[0] ?? 'en';
}

function digest(algorithm: string): GeneratedMember {
  const hash = (text: string): string => {
    const { node, context } = running();
    if (node.dialect.get(DIGEST_CONTEXTS).includes(context)) return createHash(algorithm).update(text).digest('hex');
    throw illegalArgument(`dynamic method [java.lang.String, ${algorithm}/0] not found`);
  };
  return [`String ${algorithm}()`, hash];
}

function builderClass(name: string): ClassDefinition {
  const splice = (self: TextBuilder, start: number, end: number, value: Value): TextBuilder => {
    substring(self.text, start, Math.min(end, self.text.length));
    self.text = concatenate(self.text.slice(0, start) + toText(value), self.text.slice(end));
    return self;
  };
  const append = (self: TextBuilder, value: Value): TextBuilder => {
    self.text += concatenate('', value);
    return self;
  };
  const lacks = 'append capacity codePointAt codePointBefore codePointCount getChars lastIndexOf offsetByCodePoints';
  return defineClass(name, { in: 'java.lang', extends: ['CharSequence'], lacks }, {}, () => [
    ['new()', () => new TextBuilder(name)],
    ['new(CharSequence)', (text: string) => new TextBuilder(name, text)],
    [`${name} append(def)`, append],
    [`${name} appendCodePoint(int)`, (self: TextBuilder, code: number) => append(self, codePointText(code))],
    [`${name} delete(int,int)`, (self: TextBuilder, start: number, end: number) => splice(self, start, end, '')],
    [
      `${name} deleteCharAt(int)`,
      (self: TextBuilder, at: number) => splice(self, checkedIndex(self.text, at), at + 1, ''),
    ],
    [`${name} insert(int,def)`, (self: TextBuilder, at: number, value: Value) => splice(self, at, at, value)],
    [`${name} replace(int,int,String)`, splice],
    [
      `${name} reverse()`,
      (self: TextBuilder) => splice(self, 0, Infinity, [...takenApart(self.text)].reverse().join('')),
    ],
    [
      'void setCharAt(int,char)',
      (self: TextBuilder, at: number, code: number) =>
        splice(self, checkedIndex(self.text, at), at + 1, javaChar(code)),
    ],
    [
      'void setLength(int)',
      (self: TextBuilder, length: number) => {
        allocate(Math.max(0, length));
        self.text = substring(self.text.padEnd(length, '\0'), 0, length);
      },
    ],
    ['int lastIndexOf(String)', (self: TextBuilder, part: string) => self.text.lastIndexOf(part)],
    ['int indexOf(String)', (self: TextBuilder, part: string) => self.text.indexOf(part)],
    ['int indexOf(String,int)', (self: TextBuilder, part: string, from: number) => self.text.indexOf(part, from)],
    ['String substring(int)', (self: TextBuilder, begin: number) => substring(self.text, begin)],
    ['String substring(int,int)', (self: TextBuilder, begin: number, end: number) => substring(self.text, begin, end)],
  ]);
}

function codePointText(code: number): string {
  if (code < 0 || code > 0x10ffff) throw illegalArgument(`Not a valid Unicode code point: ${code}`);
  return String.fromCodePoint(code);
}

export const STRING_CLASSES = [
  defineClass(
    'CharSequence',
    { in: 'java.lang' },
    {
      'char charAt(int)': (self, index) => self.charCodeAt(checkedIndex(self, index)),
      'IntStream chars()': (self) => new Stream('IntStream', units(self)),
      'IntStream codePoints()': (self) =>
        new Stream(
          'IntStream',
          Array.from(takenApart(self), (char) => char.codePointAt(0) ?? 0),
        ),
      'int length()': (self) => self.length,
      'String replaceAll(Pattern,Function)': (self, pattern, replace) =>
        replaceMatches(self, pattern, 'replaceAll', replace),
      'String replaceFirst(Pattern,Function)': (self, pattern, replace) =>
        replaceMatches(self, pattern, 'replaceFirst', replace),
      'CharSequence subSequence(int,int)': substring,
    },
  ),
  defineClass(
    'String',
    {
      in: 'java.lang',
      extends: ['CharSequence', 'Comparable'],
      lacks: 'codePointBefore copyValueOf getChars offsetByCodePoints regionMatches',
      takesNull: 'equalsIgnoreCase',
      eras: { sha1: HAS_SCRIPT_DIGESTS, sha256: HAS_SCRIPT_DIGESTS, splitOnToken: HAS_SPLIT_ON_TOKEN },
    },
    {
      'new()': () => '',
      'int codePointAt(int)': (self, index) => self.codePointAt(checkedIndex(self, index)) ?? 0,
      'int codePointCount(int,int)': (self, begin, end) => {
        if (begin < 0 || begin > end || end > self.length) throw javaError('IndexOutOfBoundsException');
        return [...takenApart(self.slice(begin, end))].length;
      },
      'int compareTo(String)': compareStrings,
      'int compareToIgnoreCase(String)': (self, other) => compareStrings(foldCase(self), foldCase(other)),
      'String concat(String)': concatenate,
      'boolean contains(CharSequence)': (self, part) => self.includes(part),
      'boolean contentEquals(CharSequence)': (self, other) => self === other,
      'String decodeBase64()': (self) => decodeBase64(self).toString(),
      'String encodeBase64()': (self) => Buffer.from(self).toString('base64'),
      'boolean endsWith(String)': (self, part) => self.endsWith(part),
      'boolean equalsIgnoreCase(String)': (self, other: string | null) =>
        other !== null && foldCase(self) === foldCase(other),
      'int indexOf(String)': (self, part) => self.indexOf(part),
      'int indexOf(String,int)': (self, part, from) => self.indexOf(part, from),
      'boolean isEmpty()': (self) => self === '',
      'int lastIndexOf(String)': (self, part) => self.lastIndexOf(part),
      'int lastIndexOf(String,int)': (self, part, from) => (from < 0 ? -1 : self.lastIndexOf(part, from)),
      'String replace(CharSequence,CharSequence)': (self, part, other) =>
        joinText(part === '' ? ['', ...takenApart(self).split(''), ''] : piecesOf(self, part), other),
      'String[] splitOnToken(String)': splitOnToken,
      'String[] splitOnToken(String,int)': splitOnToken,
      'boolean startsWith(String)': (self, part) => self.startsWith(part),
      'boolean startsWith(String,int)': (self, part, from) =>
        from >= 0 && from <= self.length && self.startsWith(part, from),
      'String substring(int)': substring,
      'String substring(int,int)': substring,
      'char[] toCharArray()': (self) => units(self).map(javaChar),
      'String toLowerCase()': (self) => self.toLowerCase(),
      'String toLowerCase(Locale)': (self, locale) => self.toLocaleLowerCase(language(locale)),
      'String toUpperCase()': (self) => self.toUpperCase(),
      'String toUpperCase(Locale)': (self, locale) => self.toLocaleUpperCase(language(locale)),
      'String trim()': trim,
      'static String format(String,def[])': (format, args) => formatString(format, args),
      'static String format(Locale,String,def[])': (locale, format, args) => formatString(format, args, locale.content),
      'static String join(CharSequence,Iterable)': (separator, items) =>
        joinText(
          items.toArray().map((item) => toText(castValue(item, 'CharSequence'))),
          separator,
        ),
      'static String valueOf(def)': toText,
    },
    () => [digest('sha1'), digest('sha256')],
  ),
  builderClass('StringBuilder'),
  builderClass('StringBuffer'),
];

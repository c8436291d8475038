import { joinText, takenApart } from '../../values/execution.js';
import { javaError } from '../../values/java-error.js';
import { JavaObject, toText } from '../../values/value.js';
import { defineClass } from './class-definition.js';

export class StringTokenizer extends JavaObject {
  readonly className = 'StringTokenizer';
  /** The next one is the last. */
  readonly tokens: string[] = [];

  constructor(text: string, delimiters = ' \t\n\r\f', keepsDelimiters = false) {
    super();
    const delimiterSet = new Set(takenApart(delimiters));
    const pieces = [''];
    for (const char of takenApart(text)) {
      if (delimiterSet.has(char)) pieces.push(keepsDelimiters ? char : '', '');
      else pieces[pieces.length - 1] += char;
    }
    this.tokens = pieces.filter((piece) => piece !== '').reverse();
  }

  next(): string {
    const token = this.tokens.pop();
    if (token === undefined) throw javaError('NoSuchElementException');
    return token;
  }
}

export class StringJoiner extends JavaObject {
  readonly className = 'StringJoiner';
  readonly parts: string[] = [];
  whenEmpty?: string;

  constructor(
    private readonly separator: string,
    private readonly prefix = '',
    private readonly suffix = '',
  ) {
    super();
  }

  override toString(): string {
    if (this.parts.length === 0 && this.whenEmpty !== undefined) return this.whenEmpty;
    return this.prefix + joinText(this.parts, this.separator) + this.suffix;
  }
}

export const TEXT_PIECE_CLASSES = [
  defineClass(
    'StringTokenizer',
    { in: 'java.util', lacks: 'nextToken' },
    {
      'new(String)': (text) => new StringTokenizer(text),
      'new(String,String)': (text, delimiters) => new StringTokenizer(text, delimiters),
      'new(String,String,boolean)': (text, delimiters, keeps) => new StringTokenizer(text, delimiters, keeps),
      'int countTokens()': (self) => self.tokens.length,
      'boolean hasMoreTokens()': (self) => self.tokens.length > 0,
      'boolean hasMoreElements()': (self) => self.tokens.length > 0,
      'String nextToken()': (self) => self.next(),
      'def nextElement()': (self) => self.next(),
    },
  ),
  defineClass(
    'StringJoiner',
    { in: 'java.util', lacks: 'merge', takesNull: 'add' },
    {
      'new(CharSequence)': (separator) => new StringJoiner(separator),
      'new(CharSequence,CharSequence,CharSequence)': (separator, prefix, suffix) =>
        new StringJoiner(separator, prefix, suffix),
      'StringJoiner add(CharSequence)': (self, part) => (self.parts.push(toText(part)), self),
      'StringJoiner setEmptyValue(CharSequence)': (self, text) => ((self.whenEmpty = text), self),
      'int length()': (self) => String(self).length,
    },
  ),
];

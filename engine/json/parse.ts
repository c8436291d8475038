import { EngineError, type Position } from '../errors.js';
import { type Cursor, type Layout, type Origin, positionAt, recordLayout, tokenAt } from './cursor.js';
import { JsonSyntaxError, type SyntaxProblem } from './syntax-error.js';
import { type Json, type JsonObject, JsonDouble, narrowInteger, newObject } from './value.js';

export const MAX_JSON_DEPTH = 1000;

const NUMBER = /-?(?:0|[1-9]\d*)(\.\d+)?([eE][+-]?\d+)?/y;
// eslint-disable-next-line no-control-regex -- JSON forbids raw control characters in strings
const PLAIN_STRING = /[^"\\\u0000-\u001f]*/y;
const ESCAPES = new Map(
  Object.entries({ '"': '"', '\\': '\\', '/': '/', b: '\b', f: '\f', n: '\n', r: '\r', t: '\t' }),
);
const WORD = /[A-Za-z_$][\w$]*/y;
const KEYWORDS = new Map(Object.entries<Json>({ true: true, false: false, null: null }));
const VALUES = "(JSON String, Number, Array, Object or token 'null', 'true' or 'false')";

/** A second value after the first, which each API words in its own way. */
export class TrailingContent extends EngineError {
  constructor(
    readonly token: string,
    position: Position,
  ) {
    super(400, 'parsing_exception', `Unexpected token [${token}] found after the main object.`, { position });
  }
}

export interface ParseOptions {
  /** Most of the server's APIs stop reading after the first value. */
  allowTrailing?: boolean;
  /** Records where each token is, for the errors of readers. */
  positions?: boolean;
  origin?: Origin;
}

/** JSON as the server reads it: comments pass, duplicate keys do not, and numbers keep their kind and all 64 bits. */
class JsonParser {
  private at = 0;

  private readonly cursor?: Cursor;

  constructor(
    private readonly text: string,
    private readonly options: ParseOptions,
  ) {
    if (options.positions) this.cursor = { text, origin: options.origin, start: 0, end: 0 };
  }

  document(): Json {
    const value = this.value(0);
    if (this.options.allowTrailing || this.peek() === undefined) return value;
    const start = this.at;
    if (this.peek() === '}' || this.peek() === ']') this.wrongCloser();
    if (this.peek() !== '{' && this.peek() !== '[') this.value(0);
    throw new TrailingContent(tokenAt(this.text, start), positionAt(this.text, start));
  }

  private value(depth: number): Json {
    if (depth > MAX_JSON_DEPTH) this.fail(`Content is nested more than [${MAX_JSON_DEPTH}] levels deep`);
    const next = this.peek();
    if (next === '{') return this.object(depth);
    if (next === '[') return this.array(depth);
    if (next === '"') return this.string(' in VALUE_STRING');
    return this.number() ?? this.keyword();
  }

  private object(depth: number): JsonObject {
    const object = newObject();
    const start = this.at;
    const layout = this.open(object);
    if (!this.isAtCloser()) {
      do {
        if (this.peek() === undefined)
          this.fail('Unexpected end-of-input within/between Object entries', { offset: this.at + 1 });
        if (this.peek() !== '"') this.unexpected('was expecting double-quote to start field name');
        const keyAt = this.at;
        const key = this.string(' in field name');
        if (key in object) this.fail(`Duplicate field '${key}'`);
        if (!this.accept(':')) this.unexpected('was expecting a colon to separate field name and value');
        layout?.keys.push(key);
        object[key] = layout ? this.member(layout, depth, keyAt) : this.value(depth + 1);
      } while (this.accept(','));
    }
    this.close('}', start, layout);
    return object;
  }

  private array(depth: number): Json[] {
    const items: Json[] = [];
    const start = this.at;
    const layout = this.open(items);
    if (!this.isAtCloser()) {
      do items.push(layout ? this.member(layout, depth) : this.value(depth + 1));
      while (this.accept(','));
    }
    this.close(']', start, layout);
    return items;
  }

  private isAtCloser(): boolean {
    const next = this.peek();
    return next === '}' || next === ']' || next === undefined;
  }

  private close(closer: string, start: number, layout?: Layout): void {
    if (this.accept(closer)) {
      if (layout) layout.end = this.at - 1;
      return;
    }
    const kind = closer === '}' ? 'Object' : 'Array';
    if (!this.isAtCloser()) this.unexpected(`was expecting comma to separate ${kind} entries`);
    if (this.peek() !== undefined) this.wrongCloser({ offset: start, phrase: `for ${kind} starting` }, closer);
    this.endOfInput(`: expected close marker for ${kind}`, { offset: start, phrase: 'start marker' });
  }

  private wrongCloser(opening = { offset: -1, phrase: 'for root starting' }, expected = ']'): never {
    const complaint = `Unexpected close marker '${this.text[this.at]}': expected '${expected}'`;
    this.fail(complaint, { opening, offset: this.at + 1, faultOffset: this.at });
  }

  private open(container: JsonObject | Json[]): Layout | undefined {
    const start = this.at++;
    if (!this.cursor) return undefined;
    const layout = { cursor: this.cursor, start, end: start, keys: [], offsets: [] };
    recordLayout(container, layout);
    return layout;
  }

  private member(layout: Layout, depth: number, keyAt?: number): Json {
    const first = this.peek();
    const start = this.at;
    const value = this.value(depth + 1);
    layout.offsets.push(keyAt ?? start, start, first === '{' || first === '[' ? start + 1 : this.at);
    return value;
  }

  private string(place: string): string {
    let result = '';
    this.at++;
    for (;;) {
      PLAIN_STRING.lastIndex = this.at;
      PLAIN_STRING.test(this.text);
      result += this.text.slice(this.at, PLAIN_STRING.lastIndex);
      this.at = PLAIN_STRING.lastIndex;
      if (this.text[this.at] === '"') break;
      if (this.at >= this.text.length) this.endOfInput(place);
      if (this.text[this.at] !== '\\')
        this.failAtCharacter(
          `Illegal unquoted character (${this.character()}): has to be escaped using backslash to be included in ${place.endsWith('name') ? 'name' : 'string value'}`,
        );
      result += this.escape();
    }
    this.at++;
    return result;
  }

  private escape(): string {
    const letter = this.text[this.at + 1];
    const hex = this.text.slice(this.at + 2, this.at + 6);
    if (letter === 'u' && /^[0-9a-f]{4}$/i.test(hex)) {
      this.at += 6;
      return String.fromCharCode(parseInt(hex, 16));
    }
    this.at++;
    const character = ESCAPES.get(letter);
    if (character === undefined) this.badEscape(letter, hex);
    this.at++;
    return character;
  }

  private badEscape(letter: string | undefined, hex: string): never {
    if (letter === undefined) this.endOfInput(' in character escape sequence');
    if (letter !== 'u') this.failAtCharacter(`Unrecognized character escape ${this.character()}`);
    this.at += 1 + hex.search(/[^0-9a-f]|$/i);
    this.unexpected('expected a hex-digit for character escape sequence');
  }

  private number(): Json | undefined {
    NUMBER.lastIndex = this.at;
    const match = NUMBER.exec(this.text);
    if (!match) return undefined;
    this.at = NUMBER.lastIndex;
    const [text, fraction, exponent] = match;
    const next = this.text[this.at];
    if (next >= '0' && next <= '9') this.fail('Invalid numeric value: Leading zeroes not allowed');
    if (next === '.' && !fraction && !exponent) this.badNumber('Decimal point not followed by a digit');
    const value = Number(text);
    if (!fraction && !exponent) return Number.isSafeInteger(value) ? value || 0 : narrowInteger(BigInt(text));
    return !Number.isInteger(value) && String(value) === text ? value : new JsonDouble(value, text);
  }

  private badNumber(problem: string): never {
    this.at++;
    this.unexpected(problem, ' in numeric value');
  }

  private keyword(): Json {
    WORD.lastIndex = this.at;
    const [word] = WORD.exec(this.text) ?? [];
    const next = this.text[this.at];
    if (next === '-' || next === '+')
      this.badNumber('expected digit (0-9) to follow minus sign, for valid numeric value');
    if (word === undefined)
      this.unexpected(/[,\]}]/.test(next) ? 'expected a value' : `expected a valid value ${VALUES}`);
    this.at += word.length;
    const keyword = KEYWORDS.get(word);
    if (keyword !== undefined) return keyword;
    if (word === 'NaN' || word === 'Infinity')
      this.fail(`Non-standard token '${word}': enable JsonParser.Feature.ALLOW_NON_NUMERIC_NUMBERS to allow`);
    this.fail(`Unrecognized token '${word}': was expecting ${VALUES}`, {
      offset: Math.min(this.at + 1, this.text.length),
    });
  }

  private accept(character: string): boolean {
    if (this.peek() !== character) return false;
    this.at++;
    return true;
  }

  /** The next character that is neither white space nor a comment. */
  private peek(): string | undefined {
    for (;;) {
      const next = this.text[this.at];
      if (next === ' ' || next === '\n' || next === '\r' || next === '\t') this.at++;
      else if (next === '/' && this.text[this.at + 1] === '/') this.skipPast('\n');
      else if (next === '/' && this.text[this.at + 1] === '*') this.skipPast('*/');
      else return next;
    }
  }

  private skipPast(end: string): void {
    const found = this.text.indexOf(end, this.at + 2);
    this.at = found < 0 ? this.text.length : found + end.length;
  }

  private character(): string {
    const code = this.text.charCodeAt(this.at);
    return code < 32 ? `(CTRL-CHAR, code ${code})` : `'${this.text[this.at]}' (code ${code})`;
  }

  private unexpected(expectation: string, place = ''): never {
    if (this.at >= this.text.length) this.endOfInput(' within/between Object entries');
    this.failAtCharacter(`Unexpected character (${this.character()})${place}: ${expectation}`);
  }

  private endOfInput(place: string, opening?: SyntaxProblem['opening']): never {
    this.fail(`Unexpected end-of-input${place}`, { type: 'json_e_o_f_exception', opening });
  }

  private failAtCharacter(complaint: string): never {
    this.fail(complaint, { offset: this.at + 1, faultOffset: this.at });
  }

  private fail(complaint: string, problem: Partial<SyntaxProblem> = {}): never {
    const { text, options } = this;
    throw new JsonSyntaxError(complaint, { text, offset: this.at, origin: options.origin, ...problem });
  }
}

export function parseJson(text: string, options: ParseOptions = {}): Json {
  return new JsonParser(text, options).document();
}

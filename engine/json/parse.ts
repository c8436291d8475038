import { type Cursor, type Layout, recordLayout } from './cursor.js';
import { JsonSyntaxError, type SyntaxProblem } from './syntax-error.js';
import { type Json, type JsonObject, JsonDouble, narrowInteger, newObject } from './value.js';

export const MAX_JSON_DEPTH = 1000;

const NUMBER = /-?(?:0|[1-9]\d*)(\.\d+)?([eE][+-]?\d+)?/y;
// eslint-disable-next-line no-control-regex -- JSON forbids raw control characters in strings
const PLAIN_STRING = /[^"\\\u0000-\u001f]*/y;
const ESCAPES = new Map(
  Object.entries({ '"': '"', '\\': '\\', '/': '/', b: '\b', f: '\f', n: '\n', r: '\r', t: '\t' }),
);
const KEYWORDS: [string, Json][] = [
  ['true', true],
  ['false', false],
  ['null', null],
];

export interface ParseOptions {
  /** Most of the server's APIs stop reading after the first value. */
  allowTrailing?: boolean;
  /** Records where each token is, for the errors of readers. */
  positions?: boolean;
}

/** JSON as the server reads it: comments pass, duplicate keys do not, and numbers keep their kind and all 64 bits. */
class JsonParser {
  private at = 0;

  private readonly cursor?: Cursor;

  constructor(
    private readonly text: string,
    private readonly options: ParseOptions,
  ) {
    if (options.positions) this.cursor = { text, start: 0, end: 0 };
  }

  document(): Json {
    const value = this.value(0);
    if (!this.options.allowTrailing && this.peek() !== undefined) this.unexpected('expected the end of the content');
    return value;
  }

  private value(depth: number): Json {
    if (depth > MAX_JSON_DEPTH) this.fail(`Content is nested more than [${MAX_JSON_DEPTH}] levels deep`);
    const next = this.peek();
    if (next === '{') return this.object(depth);
    if (next === '[') return this.array(depth);
    if (next === '"') return this.string();
    return this.number() ?? this.keyword();
  }

  private object(depth: number): JsonObject {
    const object = newObject();
    const layout = this.open(object);
    if (this.peek() !== '}') {
      do {
        if (this.peek() !== '"') this.unexpected('was expecting double-quote to start field name');
        const keyAt = this.at;
        const key = this.string();
        if (key in object) this.fail(`Duplicate field '${key}'`);
        if (!this.accept(':')) this.unexpected('was expecting a colon to separate field name and value');
        layout?.keys.push(key);
        object[key] = layout ? this.member(layout, depth, keyAt) : this.value(depth + 1);
      } while (this.accept(','));
    }
    if (!this.accept('}')) this.unexpected('was expecting comma to separate Object entries');
    if (layout) layout.end = this.at - 1;
    return object;
  }

  private array(depth: number): Json[] {
    const items: Json[] = [];
    const layout = this.open(items);
    if (this.peek() !== ']') {
      do items.push(layout ? this.member(layout, depth) : this.value(depth + 1));
      while (this.accept(','));
    }
    if (!this.accept(']')) this.unexpected('was expecting comma to separate Array entries');
    if (layout) layout.end = this.at - 1;
    return items;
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

  private string(): string {
    let result = '';
    this.at++;
    for (;;) {
      PLAIN_STRING.lastIndex = this.at;
      PLAIN_STRING.test(this.text);
      result += this.text.slice(this.at, PLAIN_STRING.lastIndex);
      this.at = PLAIN_STRING.lastIndex;
      if (this.text[this.at] === '"') break;
      if (this.text[this.at] !== '\\')
        this.unexpected('has to be escaped using backslash to be included in string value');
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
    const character = ESCAPES.get(letter) ?? this.fail(`Unrecognized character escape '${letter}'`);
    this.at += 2;
    return character;
  }

  private number(): Json | undefined {
    NUMBER.lastIndex = this.at;
    const match = NUMBER.exec(this.text);
    if (!match) return undefined;
    this.at = NUMBER.lastIndex;
    const [text, fraction, exponent] = match;
    const value = Number(text);
    if (!fraction && !exponent) return Number.isSafeInteger(value) ? value || 0 : narrowInteger(BigInt(text));
    return !Number.isInteger(value) && String(value) === text ? value : new JsonDouble(value, text);
  }

  private keyword(): Json {
    const found = KEYWORDS.find(([word]) => this.text.startsWith(word, this.at));
    if (!found)
      return this.unexpected("expected a valid value (number, String, array, object, 'true', 'false' or 'null')");
    this.at += found[0].length;
    return found[1];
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

  private unexpected(expectation: string): never {
    if (this.at >= this.text.length) this.fail('Unexpected end-of-input');
    const complaint = `Unexpected character ('${this.text[this.at]}' (code ${this.text.charCodeAt(this.at)})): ${expectation}`;
    this.fail(complaint, { offset: this.at + 1, faultOffset: this.at });
  }

  private fail(complaint: string, problem: Partial<SyntaxProblem> = {}): never {
    throw new JsonSyntaxError(complaint, { text: this.text, offset: this.at, ...problem });
  }
}

export function parseJson(text: string, options: ParseOptions = {}): Json {
  return new JsonParser(text, options).document();
}

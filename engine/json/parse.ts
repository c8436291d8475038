import { EngineError } from '../errors.js';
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

/** JSON as the server reads it: comments pass, duplicate keys do not, and numbers keep their kind and all 64 bits. */
class JsonParser {
  private at = 0;

  constructor(private readonly text: string) {}

  document(allowTrailing: boolean): Json {
    const value = this.value(0);
    if (!allowTrailing && this.peek() !== undefined) this.unexpected('expected the end of the content');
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
    this.at++;
    if (this.accept('}')) return object;
    do {
      if (this.peek() !== '"') this.unexpected('was expecting double-quote to start field name');
      const key = this.string();
      if (key in object) this.fail(`Duplicate field '${key}'`);
      if (!this.accept(':')) this.unexpected('was expecting a colon to separate field name and value');
      object[key] = this.value(depth + 1);
    } while (this.accept(','));
    if (!this.accept('}')) this.unexpected('was expecting comma to separate Object entries');
    return object;
  }

  private array(depth: number): Json[] {
    const items: Json[] = [];
    this.at++;
    if (this.accept(']')) return items;
    do items.push(this.value(depth + 1));
    while (this.accept(','));
    if (!this.accept(']')) this.unexpected('was expecting comma to separate Array entries');
    return items;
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
    this.fail(`Unexpected character ('${this.text[this.at]}' (code ${this.text.charCodeAt(this.at)})): ${expectation}`);
  }

  private fail(reason: string): never {
    const lines = this.text.slice(0, this.at).split('\n');
    const place = `line: ${lines.length}, column: ${lines[lines.length - 1].length + 1}`;
    throw new EngineError(400, 'json_parse_exception', `${reason}\n at [${place}]`);
  }
}

/** Most of the server's APIs stop reading after the first value: `allowTrailing` does the same. */
export function parseJson(text: string, options: { allowTrailing?: boolean } = {}): Json {
  return new JsonParser(text).document(options.allowTrailing ?? false);
}

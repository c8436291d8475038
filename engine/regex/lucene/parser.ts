import { type EngineError, illegalArgument } from '../../errors.js';
import { decimalInterval } from './decimal-interval.js';
import { type CharRanges, type Expression, type Expressions, MAX_CODE_POINT } from './expression.js';
import { REGEXP_FLAGS } from './flags.js';

export interface RegexpSyntax {
  flags: number;
  /** ASCII letters that stand alone match in either case. Ranges do not. */
  caseInsensitive: boolean;
  /** `\d`, `\s`, `\w` and their capitals are classes, as in later releases, and not plain letters. */
  shorthandClasses: boolean;
}

const MAX_NESTING = 500;
const MAX_INT = 2 ** 31 - 1;

const SHORTHANDS = new Map<string, CharRanges>([
  ['d', [[0x30, 0x39]]],
  [
    's',
    [
      [0x09, 0x0a],
      [0x0d, 0x0d],
      [0x20, 0x20],
    ],
  ],
  [
    'w',
    [
      [0x30, 0x39],
      [0x41, 0x5a],
      [0x5f, 0x5f],
      [0x61, 0x7a],
    ],
  ],
]);

function invert(ranges: CharRanges): CharRanges {
  const gaps: [number, number][] = [];
  let next = 0;
  for (const [from, to] of [...ranges].sort((left, right) => left[0] - right[0])) {
    if (from > next) gaps.push([next, from - 1]);
    next = Math.max(next, to + 1);
  }
  return next > MAX_CODE_POINT ? gaps : [...gaps, [next, MAX_CODE_POINT]];
}

/** Reads Lucene's regexp syntax. Where an operand is due, even an operator is a plain character. */
export class RegexpParser {
  private at = 0;
  private depth = 0;

  constructor(
    private readonly source: string,
    private readonly syntax: RegexpSyntax,
    private readonly build: Expressions,
  ) {}

  parse(): Expression {
    if (this.source === '') return this.build.empty;
    const expression = this.union();
    if (this.at < this.source.length) throw this.error('end-of-string expected');
    return expression;
  }

  private union(): Expression {
    const alternatives = [this.intersection()];
    while (this.take('|')) alternatives.push(this.intersection());
    return this.build.either(alternatives);
  }

  private intersection(): Expression {
    const conditions = [this.sequence()];
    while (this.take('&', REGEXP_FLAGS.INTERSECTION)) conditions.push(this.sequence());
    return this.build.both(conditions);
  }

  private sequence(): Expression {
    const enders = this.syntax.flags & REGEXP_FLAGS.INTERSECTION ? ')|&' : ')|';
    const parts = [this.repetition()];
    while (this.at < this.source.length && !enders.includes(this.source[this.at])) parts.push(this.repetition());
    return this.build.sequence(parts);
  }

  private repetition(): Expression {
    let negated = false;
    while (this.take('~', REGEXP_FLAGS.COMPLEMENT)) negated = !negated;
    let expression = negated ? this.build.not(this.operand()) : this.operand();
    const outerDepth = this.depth;
    for (let counts = this.counts(); counts; counts = this.counts()) {
      this.deepen();
      expression = this.build.repeat(expression, ...counts);
    }
    this.depth = outerDepth;
    return expression;
  }

  private counts(): [min: number, max: number] | undefined {
    if (this.take('?')) return [0, 1];
    if (this.take('*')) return [0, Infinity];
    if (this.take('+')) return [1, Infinity];
    if (!this.take('{')) return undefined;
    const min = this.integer();
    if (min === undefined) throw this.error('integer expected');
    const max = this.take(',') ? (this.integer() ?? Infinity) : min;
    this.expect('}');
    return [min, max];
  }

  private integer(): number | undefined {
    const start = this.at;
    while (/\d/.test(this.source[this.at] ?? '')) this.at++;
    const digits = this.source.slice(start, this.at);
    if (Number(digits) > MAX_INT) throw illegalArgument(`For input string: "${digits}"`);
    return digits === '' ? undefined : Number(digits);
  }

  private operand(): Expression {
    const { build } = this;
    if (this.take('[')) return this.characterClass();
    if (this.take('.')) return build.anyChar;
    if (this.take('#', REGEXP_FLAGS.EMPTY)) return build.nothing;
    if (this.take('@', REGEXP_FLAGS.ANYSTRING)) return build.anything;
    if (this.take('(')) return this.group();
    if (this.take('<', REGEXP_FLAGS.AUTOMATON | REGEXP_FLAGS.INTERVAL)) return this.interval();
    if (!this.take('"')) return build.chars(this.shorthand() ?? this.single(this.character()));
    return build.sequence([...this.textUntil('"')].map((char) => build.chars(this.single(char.codePointAt(0) ?? 0))));
  }

  private group(): Expression {
    if (this.take(')')) return this.build.empty;
    this.deepen();
    const inner = this.union();
    this.depth--;
    this.expect(')');
    return inner;
  }

  private characterClass(): Expression {
    const negated = this.take('^');
    const ranges: CharRanges[number][] = [];
    do ranges.push(...(this.shorthand() ?? this.range()));
    while (this.at < this.source.length && this.source[this.at] !== ']');
    this.expect(']');
    return this.build.chars(negated ? invert(ranges) : ranges);
  }

  private range(): CharRanges {
    const from = this.character();
    if (!this.take('-')) return this.single(from);
    const to = this.character();
    if (from > to) throw illegalArgument(`invalid range: from (${from}) cannot be > to (${to})`);
    return [[from, to]];
  }

  private shorthand(): CharRanges | undefined {
    const letter = this.source[this.at + 1] ?? '';
    if (!this.syntax.shorthandClasses || this.source[this.at] !== '\\' || !/[a-z]/i.test(letter)) return undefined;
    const ranges = SHORTHANDS.get(letter.toLowerCase());
    if (!ranges) throw illegalArgument(`invalid character class \\${letter.charCodeAt(0)}`);
    this.at += 2;
    return letter === letter.toLowerCase() ? ranges : invert(ranges);
  }

  private interval(): Expression {
    const text = this.textUntil('>');
    const invalid = (problem: string): EngineError => illegalArgument(`${problem} at position ${this.at - 1}`);
    if (!text.includes('-')) {
      throw this.syntax.flags & REGEXP_FLAGS.AUTOMATON
        ? illegalArgument(`'${text}' not found`)
        : invalid('interval syntax error');
    }
    if (!(this.syntax.flags & REGEXP_FLAGS.INTERVAL)) throw invalid('illegal identifier');
    const [, low, high] = /^(\+?\d+)-(\+?\d+)$/.exec(text) ?? [];
    const [min, max] = [Number(low), Number(high)].sort((left, right) => left - right);
    if (!(max <= MAX_INT)) throw invalid('interval syntax error');
    return decimalInterval(this.build, min, max, low.length === high.length ? low.length : undefined);
  }

  private single(char: number): CharRanges {
    const eitherCase = this.syntax.caseInsensitive && /[a-z]/i.test(String.fromCodePoint(char));
    return (eitherCase ? [char, char ^ 0x20] : [char]).map((point) => [point, point]);
  }

  private character(): number {
    this.take('\\');
    const char = this.source.codePointAt(this.at);
    if (char === undefined) throw illegalArgument('unexpected end-of-string');
    this.at += char > 0xffff ? 2 : 1;
    return char;
  }

  private textUntil(closer: string): string {
    const start = this.at;
    const found = this.source.indexOf(closer, start);
    this.at = found < 0 ? this.source.length : found;
    this.expect(closer);
    return this.source.slice(start, found);
  }

  private deepen(): void {
    if (++this.depth > MAX_NESTING) throw this.error(`more than ${MAX_NESTING} levels of nesting`);
  }

  private take(char: string, flag?: number): boolean {
    if (this.source[this.at] !== char || (flag !== undefined && !(this.syntax.flags & flag))) return false;
    this.at++;
    return true;
  }

  private expect(char: string): void {
    if (!this.take(char)) throw this.error(`expected '${char}'`);
  }

  private error(problem: string): EngineError {
    return illegalArgument(`${problem} at position ${this.at}`);
  }
}

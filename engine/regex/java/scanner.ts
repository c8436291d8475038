import { EngineError } from '../../errors.js';

const MAX_NESTING = 200;

interface PatternChar {
  text: string;
  index: number;
  /** It stood between `\Q` and `\E`, so it has no special meaning. */
  quoted: boolean;
}

function splitQuotes(source: string, allQuoted: boolean): PatternChar[] {
  const points = [...source];
  const chars: PatternChar[] = [];
  let quoted = allQuoted;
  for (let index = 0; index < points.length; index++) {
    const isEscape = !allQuoted && points[index] === '\\';
    if (isEscape && points[index + 1] === (quoted ? 'E' : 'Q')) {
      quoted = !quoted;
      index++;
      continue;
    }
    chars.push({ text: points[index], index, quoted });
    if (isEscape && !quoted && ++index < points.length) chars.push({ text: points[index], index, quoted });
  }
  return chars;
}

/** Reads a pattern by code point, under the flags that are in force at each place. */
export class PatternScanner {
  flags: ReadonlySet<string>;
  private readonly chars: PatternChar[];
  private at = 0;
  private depth = 0;

  constructor(
    private readonly source: string,
    flags: string,
  ) {
    this.flags = new Set(flags.includes('U') ? `${flags}u` : flags);
    this.chars = splitQuotes(source, this.flags.has('l'));
  }

  get atEnd(): boolean {
    this.skipComments();
    return this.at >= this.chars.length;
  }

  /** The next character if it can have a special meaning, else the empty string. */
  peek(): string {
    this.skipComments();
    return this.peekRaw();
  }

  /** As `peek`, but white space counts even in comments mode. */
  peekRaw(ahead = 0): string {
    const char = this.chars.at(this.at + ahead);
    return !char || char.quoted ? '' : char.text;
  }

  accept(text: string): boolean {
    if (this.peek() !== text) return false;
    this.at++;
    return true;
  }

  take(): string {
    this.skipComments();
    return this.takeRaw();
  }

  takeRaw(): string {
    return this.chars.at(this.at++)?.text ?? '';
  }

  takeWhile(allowed: RegExp, limit = Infinity): string {
    let text = '';
    while (text.length < limit && this.peek() !== '' && allowed.test(this.peek())) text += this.takeRaw();
    return text;
  }

  nested<T>(read: () => T): T {
    if (++this.depth > MAX_NESTING) this.fail('Stack overflow during pattern compilation');
    const result = read();
    this.depth--;
    return result;
  }

  /** Java points at the character before its cursor: `offset` 1 points at the next one instead. */
  fail(description: string, offset = 0): never {
    const length = [...this.source].length;
    const index = (this.chars.at(this.at)?.index ?? length + this.at - this.chars.length) - 1 + offset;
    const place = index < 0 ? '' : ` near index ${index}`;
    const caret = index >= 0 && index < length ? `\n${' '.repeat(index)}^` : '';
    throw new EngineError(400, 'pattern_syntax_exception', `${description}${place}\n${this.source}${caret}`);
  }

  private skipComments(): void {
    if (!this.flags.has('x')) return;
    const lineEnd = this.flags.has('d') ? /\n/ : /[\n\r\u0085\u2028\u2029]/;
    for (;;) {
      const next = this.peekRaw();
      if (next === '#') {
        while (this.at < this.chars.length && !lineEnd.test(this.chars[this.at].text)) this.at++;
      } else if (next !== '' && ' \t\n\v\f\r'.includes(next)) {
        this.at++;
      } else {
        return;
      }
    }
  }
}

import { illegalArgument } from '../../../errors.js';
import type { Operator } from '../options/operator.js';
import { MAX_GROUP_DEPTH } from './syntax.js';

export const SIMPLE_FLAGS = {
  ALL: -1,
  NONE: 0,
  AND: 1,
  NOT: 2,
  OR: 4,
  PREFIX: 8,
  PHRASE: 16,
  PRECEDENCE: 32,
  ESCAPE: 64,
  WHITESPACE: 128,
  FUZZY: 256,
  NEAR: 512,
  SLOP: 512,
} as const;

const FLAG_OF_CHAR = new Map<string, number>([
  ['+', SIMPLE_FLAGS.AND],
  ['|', SIMPLE_FLAGS.OR],
  ['-', SIMPLE_FLAGS.NOT],
  ['"', SIMPLE_FLAGS.PHRASE],
  ['*', SIMPLE_FLAGS.PREFIX],
  ['\\', SIMPLE_FLAGS.ESCAPE],
  ...[...'()'].map((char) => [char, SIMPLE_FLAGS.PRECEDENCE] as const),
  ...[...' \t\n\r'].map((char) => [char, SIMPLE_FLAGS.WHITESPACE] as const),
]);

const TERM_ENDERS = '"|+() \t\n\r';

export type SimpleOperand =
  | { kind: 'term' | 'prefix'; text: string }
  | { kind: 'fuzzy' | 'phrase'; text: string; distance: number }
  | { kind: 'group'; items: SimpleItem[] };

/** An operand, an operator, or empty quotes or parentheses, which cancel the operator before them. */
export type SimpleItem = { operand: SimpleOperand; negated: boolean } | Operator | 'nothing';

export function checkSimpleDepth(depth: number): void {
  if (depth > MAX_GROUP_DEPTH)
    throw illegalArgument(`[simple_query_string] query has more than ${MAX_GROUP_DEPTH} levels of nesting`);
}

/** The simple syntax has no errors: what is unbalanced or out of place is dropped. */
class SimpleParser {
  private at = 0;

  constructor(
    private readonly source: string,
    private readonly flags: number,
  ) {}

  items(): SimpleItem[] {
    const items: SimpleItem[] = [];
    let negated = false;
    while (this.at < this.source.length) {
      if (this.sees('-')) {
        negated = !negated;
        this.at++;
        continue;
      }
      const found = this.next();
      if (found) items.push(typeof found === 'string' ? found : { operand: found, negated });
      negated = false;
    }
    return items;
  }

  private next(): SimpleOperand | Operator | 'nothing' | undefined {
    if (!this.sees(TERM_ENDERS)) return this.term();
    const char = this.source[this.at++];
    if (char === '(') return this.group();
    if (char === '"') return this.phrase();
    return char === '+' ? 'must' : char === '|' ? 'should' : undefined;
  }

  private group(): SimpleOperand | 'nothing' | undefined {
    const start = this.at;
    for (let depth = 1; this.at < this.source.length; this.at += this.sees('\\') ? 2 : 1) {
      if (this.sees('(')) checkSimpleDepth(++depth);
      if (!this.sees(')') || --depth > 0) continue;
      const inside = this.source.slice(start, this.at++);
      return inside === '' ? 'nothing' : { kind: 'group', items: parseSimpleSyntax(inside, this.flags) };
    }
    this.at = start;
    return undefined;
  }

  private phrase(): SimpleOperand | 'nothing' | undefined {
    const start = this.at;
    let text = '';
    while (this.at < this.source.length && !this.sees('"')) text += this.character();
    if (this.at >= this.source.length) {
      this.at = start;
      return undefined;
    }
    const hasSlop = this.source[++this.at] === '~' && (this.flags & SIMPLE_FLAGS.NEAR) !== 0;
    if (!hasSlop) return this.at === start + 1 ? 'nothing' : { kind: 'phrase', text, distance: 0 };
    const distance = this.at + 1 < this.source.length ? this.distance() : 0;
    // The server also swallows the character that ends the slop, even if it is an operator.
    this.at++;
    return { kind: 'phrase', text, distance };
  }

  private term(): SimpleOperand | undefined {
    let [text, isPrefix] = ['', false];
    while (this.at < this.source.length && !this.sees(TERM_ENDERS)) {
      if (text !== '' && this.source[this.at] === '~' && this.flags & SIMPLE_FLAGS.FUZZY) {
        const distance = Math.min(2, this.distance());
        return distance === 0 ? { kind: 'term', text } : { kind: 'fuzzy', text, distance };
      }
      isPrefix = text !== '' && this.sees('*');
      text += this.character();
    }
    if (text === '') return undefined;
    return isPrefix ? { kind: 'prefix', text: text.slice(0, -1) } : { kind: 'term', text };
  }

  /** The number after a tilde: 2 if there is none, and 0 if it is no number. */
  private distance(): number {
    const start = ++this.at;
    while (this.at < this.source.length && !this.sees(TERM_ENDERS)) this.at++;
    const text = this.source.slice(start, this.at);
    return text === '' ? 2 : /^\d{1,9}$/.test(text) ? Number(text) : 0;
  }

  private character(): string {
    if (this.sees('\\')) this.at++;
    return this.source[this.at++] ?? '';
  }

  /** Whether one of `chars` is next, and its operator is switched on. */
  private sees(chars: string): boolean {
    const char = this.source[this.at];
    return ((FLAG_OF_CHAR.get(char) ?? 0) & this.flags) !== 0 && chars.includes(char);
  }
}

export function parseSimpleSyntax(source: string, flags: number): SimpleItem[] {
  return new SimpleParser(source, flags).items();
}

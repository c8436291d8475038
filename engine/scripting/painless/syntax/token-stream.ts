import { illegalArgument } from '../../../errors.js';
import { javaError } from '../../values/java-error.js';
import type { TypeName } from './ast.js';
import { CompileError } from './compile-error.js';
import type { Token } from './lexer.js';

export const MAX_SCRIPT_NESTING = 250;
const MAX_ARRAY_DIMENSIONS = 255;

export class TokenStream {
  private at = 0;
  private depth = 0;

  constructor(private readonly tokens: readonly Token[]) {}

  peek(ahead = 0): Token {
    return this.tokens[Math.min(this.at + ahead, this.tokens.length - 1)];
  }

  next(): Token {
    const token = this.peek();
    this.at++;
    return token;
  }

  sees(symbol: string, ahead = 0): boolean {
    const { kind, text } = this.peek(ahead);
    return kind === 'symbol' && text === symbol;
  }

  accept(symbol: string): boolean {
    const found = this.sees(symbol);
    if (found) this.at++;
    return found;
  }

  expect(symbol: string): void {
    if (!this.accept(symbol)) this.fail(`'${symbol}'`);
  }

  name(): string {
    return this.peek().kind === 'name' ? this.next().text : this.fail('ID');
  }

  /** How many tokens the type that starts `ahead` takes, with its `[]`: 0 if none starts there. */
  typeLength(ahead = 0): number {
    if (this.peek(ahead).kind !== 'type') return 0;
    let length = 1;
    while (this.sees('[', ahead + length) && this.sees(']', ahead + length + 1)) length += 2;
    return length;
  }

  type(): TypeName {
    const length = this.typeLength() || this.fail();
    this.checkDimensions(length >> 1);
    const tokens = Array.from({ length }, () => this.next());
    return tokens.map(({ type, text }) => type ?? text).join('');
  }

  checkDimensions(count: number): void {
    if (count > MAX_ARRAY_DIMENSIONS)
      throw new CompileError(this.peek().offset, `An array has at most [${MAX_ARRAY_DIMENSIONS}] dimensions.`);
  }

  /** Items with commas between them, up to a closing symbol. */
  listUntil<T>(close: string, item: () => T): T[] {
    const items: T[] = [];
    if (this.accept(close)) return items;
    do items.push(item());
    while (this.accept(','));
    this.expect(close);
    return items;
  }

  nested<T>(read: () => T): T {
    if (++this.depth > MAX_SCRIPT_NESTING) throw new CompileError(this.peek().offset, javaError('StackOverflowError'));
    const result = read();
    this.depth--;
    return result;
  }

  fail(expected?: string): never {
    const { kind, text, offset } = this.peek();
    if (kind !== 'end' && expected !== undefined)
      throw new CompileError(offset, `unexpected token ['${text}'] was expecting one of [${expected}].`);
    const reason = kind === 'end' ? 'unexpected end of script.' : `invalid sequence of tokens near ['${text}'].`;
    throw new CompileError(offset, illegalArgument(reason, javaError('NoViableAltException')));
  }
}

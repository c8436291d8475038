import type { Bounds } from '../lucene/term-patterns.js';
import { type SyntaxToken, type TokenKind, syntaxError, tokenize } from './lexer.js';
import { unexpectedToken } from './unexpected-token.js';

export const MAX_GROUP_DEPTH = 200;

export type Operand =
  | { kind: 'term' | 'prefix' | 'wildcard' | 'regexp'; text: string }
  /** `edits` is what follows the tilde, which may be nothing. */
  | { kind: 'fuzzy'; text: string; edits: string }
  | { kind: 'phrase'; text: string; slop?: number }
  | { kind: 'range'; bounds: Bounds<string> }
  | { kind: 'group'; items: Item[] };

export interface SyntaxClause {
  conjunction?: 'and' | 'or';
  modifier?: 'required' | 'prohibited';
  field?: string;
  operand: Operand;
  boost: number;
}

/** A clause, or a run of plain words that go to the analyzer together. */
export type Item = SyntaxClause | { words: string };

/** A word before one of these belongs to it, and not to the run of words before. */
const BINDS_WORD: readonly TokenKind[] = ['colon', 'star', 'slop', 'caret', 'and', 'or'];

class SyntaxParser {
  private readonly tokens: SyntaxToken[];
  private at = 0;

  constructor(
    private readonly source: string,
    private readonly joinsWords: boolean,
  ) {
    this.tokens = tokenize(source);
  }

  /** Reads up to and including the token that closes the group. */
  group(closer: 'end' | 'close', depth: number): Item[] {
    if (depth > MAX_GROUP_DEPTH)
      throw syntaxError(this.source, `More than ${MAX_GROUP_DEPTH} levels of parentheses`, this.tokens[this.at].offset);
    const items: Item[] = [];
    do items.push(this.words() ?? this.clause(items.length === 0, depth));
    while (!this.take(closer));
    return items;
  }

  private words(): Item | undefined {
    const isFreeWord = (ahead: number): boolean =>
      this.kindAt(ahead) === 'term' && !BINDS_WORD.includes(this.kindAt(ahead + 1));
    if (!this.joinsWords || this.kindAt(0) !== 'term' || !isFreeWord(1)) return undefined;
    const words: string[] = [];
    while (isFreeWord(0)) words.push(this.expect('term').text);
    return { words: this.unescape(words.join(' ')) };
  }

  private clause(isFirst: boolean, depth: number): SyntaxClause {
    const conjunction = isFirst ? undefined : (this.take('and', 'or')?.kind as SyntaxClause['conjunction']);
    const sign = this.take('plus', 'minus', 'not')?.kind;
    const modifier = sign && (sign === 'plus' ? 'required' : 'prohibited');
    const field = this.kindAt(1) === 'colon' ? this.unescape(this.expect('term', 'star').text) : undefined;
    if (field !== undefined) this.expect('colon');
    const head = { conjunction, modifier, field } as const;
    if (this.take('open'))
      return { ...head, operand: { kind: 'group', items: this.group('close', depth + 1) }, boost: this.boost() ?? 1 };
    if (this.kindAt(0) === 'rangeStart') return { ...head, operand: this.range(), boost: this.boost() ?? 1 };
    const token = this.expect('term', 'star', 'prefix', 'wildcard', 'regexp', 'bareOperator', 'quoted');
    const leadingBoost = this.boost();
    const slop = this.take('slop')?.text.slice(1);
    return { ...head, operand: this.operand(token, slop), boost: leadingBoost ?? this.boost() ?? 1 };
  }

  private operand({ kind, text }: SyntaxToken, slop: string | undefined): Operand {
    if (kind === 'star' || kind === 'wildcard') return { kind: 'wildcard', text };
    if (kind === 'prefix') return { kind, text: this.unescape(text.slice(0, -1)) };
    if (kind === 'regexp') return { kind, text: text.slice(1, -1) };
    if (kind === 'quoted') {
      const isNumber = slop !== undefined && /^[+-]?(\d+\.?\d*|\.\d+)$/.test(slop);
      return {
        kind: 'phrase',
        text: this.unescape(text.slice(1, -1)),
        slop: isNumber ? Math.trunc(Number(slop)) : undefined,
      };
    }
    const word = kind === 'bareOperator' ? text[0] : this.unescape(text);
    return slop === undefined ? { kind: 'term', text: word } : { kind: 'fuzzy', text: word, edits: slop };
  }

  private range(): Operand {
    const includeFrom = this.expect('rangeStart').text === '[';
    const from = this.bound();
    this.expect('to');
    const to = this.bound();
    return { kind: 'range', bounds: { from, to, includeFrom, includeTo: this.expect('rangeEnd').text === ']' } };
  }

  private bound(): string | undefined {
    const { kind, text } = this.expect('bound', 'quotedBound', 'to');
    return text === '*' ? undefined : this.unescape(kind === 'quotedBound' ? text.slice(1, -1) : text);
  }

  private boost(): number | undefined {
    return this.take('caret') && Number(this.expect('number').text);
  }

  private unescape(text: string): string {
    const failure = (problem: string): Error => syntaxError(this.source, problem, this.tokens[this.at - 1].offset);
    return text.replace(/\\(u[^]{0,4}|[^]?)/g, (_escape, quoted: string) => {
      if (quoted === '') throw failure('Term can not end with escape character');
      if (quoted[0] !== 'u') return quoted;
      if (!/^u[\da-f]{4}$/i.test(quoted)) throw failure('Truncated unicode escape sequence');
      return String.fromCharCode(parseInt(quoted.slice(1), 16));
    });
  }

  private kindAt(ahead: number): TokenKind {
    return this.tokens[this.at + ahead]?.kind ?? 'end';
  }

  private take(...kinds: TokenKind[]): SyntaxToken | undefined {
    return kinds.includes(this.kindAt(0)) ? this.tokens[this.at++] : undefined;
  }

  private expect(...kinds: TokenKind[]): SyntaxToken {
    const token = this.take(...kinds);
    if (token) return token;
    throw unexpectedToken(this.source, this.tokens, this.at);
  }
}

/** Reads Lucene's classic query syntax. Throws a `parse_exception` with the place of the mistake. */
export function parseQuerySyntax(source: string, joinsWords: boolean): Item[] {
  return new SyntaxParser(source, joinsWords).group('end', 0);
}

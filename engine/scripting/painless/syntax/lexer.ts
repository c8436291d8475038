import type { TypeName } from './ast.js';
import { CompileError } from './compile-error.js';

export interface Token {
  /** A `member` follows a dot, where keywords and digits are names too. A `symbol` is an operator or a keyword. */
  kind: 'number' | 'string' | 'regex' | 'type' | 'name' | 'member' | 'symbol' | 'end';
  text: string;
  offset: number;
  /** Of a type: its name without the package. */
  type?: TypeName;
}

export type TypeResolver = (name: string) => TypeName | undefined;

const KEYWORDS = new Set(
  'if in else while do for continue break return new try catch throw this instanceof true false null'.split(' '),
);
const BLANK = /[ \t\n\r]+|\/\/[^\n\r]*[\n\r]|\/\*[^]*?\*\//y;
const NUMBER = /0[xX][0-9a-fA-F]+[lL]?|0[0-7]+[lL]?|(?:0|[1-9]\d*)(?:[lL]|(?:\.\d+)?(?:[eE][+-]?\d+)?[fFdD]?)/y;
const STRING = /"(?:\\["\\]|[^"\\])*"|'(?:\\['\\]|[^'\\])*'/y;
const UNFINISHED_STRING = /"(?:\\["\\]|[^"\\])*(?:\\[^]?)?|'(?:\\['\\]|[^'\\])*(?:\\[^]?)?/y;
const REGEX = /\/(?:\\[^\n]|[^/\n\\])+\/[cilmsUux]*/y;
const NAME = /[_a-zA-Z]\w*|\$(?=\s*\()/y;
const DOTTED_NAME = /[_a-zA-Z]\w*(?:\.[_a-zA-Z]\w*){0,5}/y;
const MEMBER = /[_a-zA-Z]\w*|0|[1-9]\d*/y;
const SYMBOL = />>>=?|<<=?|>>=?|==[=~]?|!==?|=~|\?[.:]|::|->|\+\+|--|&&|\|\||[-+*/%&|^<>]=?|[{}[\]().,;!~?:=]/y;

function endsOperand(token: Token | undefined): boolean {
  if (token?.kind === 'symbol') return token.text === ')' || token.text === ']';
  return token?.kind === 'number' || token?.kind === 'name' || token?.kind === 'member';
}

/** The lexer knows the types, so that `(a) - b` and `(int) - b` differ in their tokens. */
export function tokenize(source: string, resolveType: TypeResolver): Token[] {
  const tokens: Token[] = [];
  let offset = 0;

  function read(pattern: RegExp): string | undefined {
    pattern.lastIndex = offset;
    return pattern.exec(source)?.[0];
  }

  function token(kind: Token['kind'], text: string | undefined): Token | undefined {
    return text === undefined ? undefined : { kind, text, offset };
  }

  function word(): Token | undefined {
    const name = read(NAME);
    if (name === undefined || KEYWORDS.has(name)) return token('symbol', name);
    const parts = read(DOTTED_NAME)?.split('.') ?? [];
    const candidates = parts.map((_part, index) => parts.slice(0, index + 1).join('.'));
    const text = candidates.findLast(resolveType);
    return text === undefined ? token('name', name) : { kind: 'type', text, offset, type: resolveType(text) };
  }

  function unexpected(): never {
    const text = read(UNFINISHED_STRING) ?? source[offset];
    const quote = text[0];
    const hint = ` The only valid escape sequences in strings starting with [${quote}] are [\\\\] and [\\${quote}].`;
    throw new CompileError(offset, `unexpected character [${text}].${text.at(-2) === '\\' ? hint : ''}`);
  }

  while (offset < source.length) {
    const last = tokens.at(-1);
    const afterDot = last?.kind === 'symbol' && last.text.endsWith('.');
    const blank = afterDot ? undefined : read(BLANK);
    if (blank !== undefined) {
      offset += blank.length;
      continue;
    }
    const next = afterDot
      ? token('member', read(MEMBER))
      : (word() ??
        token('number', read(NUMBER)) ??
        token('string', read(STRING)) ??
        token('regex', endsOperand(last) ? undefined : read(REGEX)) ??
        token('symbol', read(SYMBOL)));
    tokens.push(next ?? unexpected());
    offset += next?.text.length ?? 0;
  }
  return [...tokens, { kind: 'end', text: '<EOF>', offset }];
}

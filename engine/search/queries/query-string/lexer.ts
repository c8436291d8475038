import { EngineError } from '../../../errors.js';

const TERM_START = String.raw`(?:[^ \t\n\r\u3000+\-!():^[\]"{}~*?\\/]|\\[^])`;
const TERM_PART = `(?:${TERM_START}|[+-])`;

const sticky = (source: string): RegExp => new RegExp(source, 'y');

/** The patterns of each state. The longest match wins, and among equals the first. */
const STATES = {
  clause: {
    and: /AND|&&/y,
    or: /OR|\|\|/y,
    not: /NOT|!/y,
    plus: /\+/y,
    minus: /-/y,
    bareOperator: /[+\-!][ \t\n\r\u3000]/y,
    open: /\(/y,
    close: /\)/y,
    colon: /:/y,
    star: /\*/y,
    caret: /\^/y,
    quoted: /"(?:[^"\\]|\\[^])*"/y,
    term: sticky(`${TERM_START}${TERM_PART}*`),
    slop: sticky(`~${TERM_PART}*`),
    prefix: sticky(`${TERM_START}${TERM_PART}*\\*`),
    wildcard: sticky(`(?:${TERM_START}|[*?])(?:${TERM_PART}|[*?])*`),
    regexp: /\/(?:[^/]|(?<=\\)\/)*\//y,
    rangeStart: /[[{]/y,
  },
  boost: { number: /\d+(?:\.\d+)?/y },
  range: { to: /TO/y, rangeEnd: /[\]}]/y, quotedBound: /"(?:[^"]|(?<=\\)")+"/y, bound: /[^ \]}]+/y },
};

type State = keyof typeof STATES;
export type TokenKind = { [S in State]: keyof (typeof STATES)[S] }[State] | 'end';

export interface SyntaxToken {
  kind: TokenKind;
  text: string;
  offset: number;
}

const NEXT_STATE: Partial<Record<TokenKind, State>> = {
  caret: 'boost',
  number: 'clause',
  rangeStart: 'range',
  rangeEnd: 'clause',
};

/** `details` follow the place. Lucene's parser passes on the error of its grammar as a cause of type `causeType`. */
export function syntaxError(
  source: string,
  problem: string,
  offset: number,
  details = '',
  causeType?: string,
): EngineError {
  const lines = source.padEnd(offset).slice(0, offset).split('\n');
  const message = `${problem} at line ${lines.length}, column ${lines[lines.length - 1].length}.${details}`;
  const causedBy = causeType === undefined ? undefined : new EngineError(400, causeType, message);
  return new EngineError(400, 'parse_exception', `Cannot parse '${source}': ${message}`, { causedBy });
}

/** A phrase or a regular expression that is never closed takes the lexer to the end of the text. */
function lexicalError(source: string, offset: number): EngineError {
  const rest = source.slice(offset);
  if (!/^["/]/.test(rest)) return syntaxError(source, 'Lexical error', offset);
  const details = `  Encountered: <EOF> after : ${JSON.stringify(rest).replaceAll("'", "\\'")}`;
  return syntaxError(source, 'Lexical error', source.length + 1, details, 'token_mgr_error');
}

function longestToken(source: string, offset: number, state: State): SyntaxToken {
  let best: SyntaxToken | undefined;
  for (const [kind, pattern] of Object.entries(STATES[state])) {
    pattern.lastIndex = offset;
    const text = pattern.exec(source)?.[0] ?? '';
    if (text.length > (best?.text.length ?? 0)) best = { kind: kind as TokenKind, text, offset };
  }
  if (!best) throw lexicalError(source, offset);
  return best;
}

export function tokenize(source: string): SyntaxToken[] {
  const tokens: SyntaxToken[] = [];
  let state: State = 'clause';
  for (let offset = 0; offset < source.length;) {
    if (' \t\n\r\u3000'.includes(source[offset])) {
      offset++;
      continue;
    }
    const token = longestToken(source, offset, state);
    tokens.push(token);
    offset += token.text.length;
    state = NEXT_STATE[token.kind] ?? state;
  }
  return [...tokens, { kind: 'end', text: '<EOF>', offset: source.length }];
}

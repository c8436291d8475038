// The message of Lucene's generated parser: the token that it met, and those that its grammar would take there.
import type { EngineError } from '../../../errors.js';
import { type SyntaxToken, type TokenKind, syntaxError } from './lexer.js';

const NAMED_TOKENS: Partial<Record<TokenKind, string>> = {
  and: '<AND>',
  or: '<OR>',
  not: '<NOT>',
  term: '<TERM>',
  quoted: '<QUOTED>',
  slop: '<FUZZY_SLOP>',
  bound: '<RANGE_GOOP>',
  quotedBound: '<RANGE_QUOTED>',
};

const SIGNS = '<NOT> "+" "-"';
const PATTERNS = '<PREFIXTERM> <WILDTERM> <REGEXPTERM> "[" "{" <NUMBER>';
const OPERAND = `<BAREOPER> "(" "*" <QUOTED> <TERM> ${PATTERNS}`;
const BOUND = '"TO" <RANGE_QUOTED> <RANGE_GOOP>';

function afterClause(before: readonly TokenKind[]): string {
  const count = (kind: TokenKind): number => before.filter((other) => other === kind).length;
  const isInGroup = count('open') > count('close');
  const endsRunOfWords = before.at(-1) === 'term' && before.at(-2) === 'term' && before.at(-3) !== 'colon';
  const takesSlop = !endsRunOfWords && before.at(-1) !== 'close' && before.at(-1) !== 'rangeEnd';
  const [boost, slop] = [endsRunOfWords ? '' : '"^"', takesSlop ? '<FUZZY_SLOP>' : ''];
  const [end, close] = isInGroup ? ['', '")"'] : ['<EOF>', ''];
  return `${end} <AND> <OR> ${SIGNS} <BAREOPER> "(" ${close} "*" ${boost} <QUOTED> <TERM> ${slop} ${PATTERNS}`;
}

function expectedAfter(before: readonly TokenKind[]): string {
  const last = before.at(-1);
  if (last === undefined || last === 'open') return `${SIGNS} ${OPERAND} <TERM>`;
  if (last === 'and' || last === 'or') return `${SIGNS} ${OPERAND} <TERM> "*"`;
  if (last === 'not' || last === 'plus' || last === 'minus') return `${OPERAND} <TERM> "*"`;
  if (last === 'colon') return OPERAND;
  if (last === 'caret') return '<NUMBER>';
  if (last === 'rangeStart' || last === 'to') return BOUND;
  if (last === 'bound' || last === 'quotedBound') return before.at(-2) === 'to' ? '"]" "}"' : '"TO"';
  return afterClause(before);
}

export function unexpectedToken(source: string, tokens: readonly SyntaxToken[], at: number): EngineError {
  const { kind, text, offset } = tokens[at];
  const found = kind === 'end' ? text : ` ${NAMED_TOKENS[kind] ?? `"${text}"`} "${text} "`;
  const expected = expectedAfter(tokens.slice(0, at).map((token) => token.kind)).match(/\S+/g) ?? [];
  const lines = expected.map((name) => `    ${name} ${name === '<EOF>' ? '' : '...'}\n`).join('');
  const details = `\nWas expecting${expected.length > 1 ? ' one of' : ''}:\n${lines}    `;
  return syntaxError(source, `Encountered "${found}"`, offset, details, 'parse_exception');
}

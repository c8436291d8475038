import type { Token } from '../analyzer.js';
import { integerSetting } from '../component-settings.js';
import type { ComponentContext, Tokenizer } from '../components.js';
import { literal, seq } from '../text/scanner.js';
import { newToken, streamOf } from '../token-stream.js';
import { addressGrammars } from './address-rules.js';
import { DEFAULT_MAX_TOKEN_LENGTH, checkMaxTokenLength } from './max-token-length.js';
import { type TypedRule, type TypedScanner, byWordRules, typedScanner } from './word-rules.js';

/** A host name that a letter, a digit or a hyphen follows is none. */
const FALSE_HOST = 'false host';
/** A host name, and the character after it. */
const CLOSED_HOST = 'closed host';
/** `mailto` is a word of its own before an address. */
const MAILTO = 'mailto';

const scannersOf = byWordRules((wordRules, isLucene9) => {
  const { url, host, domain, email } = addressGrammars(isLucene9);
  const wordCharacter = '\\-\\p{Alphabetic}\\p{M}\\p{Nd}\\p{Pc}';
  const first: TypedRule[] = [
    ['<URL>', url],
    [CLOSED_HOST, seq(host, `^${wordCharacter}`)],
  ];
  const openHosts: TypedRule[] = [
    ['<URL>', domain],
    [FALSE_HOST, seq(host, wordCharacter)],
    ['<URL>', host],
  ];
  const others: TypedRule[] = [[MAILTO, seq(literal('mailto:'), email)], ['<EMAIL>', email], ...wordRules];
  return [
    [...first, ...openHosts, ...others],
    [...first, ...others],
  ].map(typedScanner);
});

function tokenOf(type: string, match: string, start: number): Token {
  const term =
    type === MAILTO ? match.slice(0, MAILTO.length) : type === CLOSED_HOST ? match.replace(/.$/su, '') : match;
  return newToken(
    term,
    start,
    start + term.length,
    type === MAILTO ? '<ALPHANUM>' : type === CLOSED_HOST ? '<URL>' : type,
  );
}

/** The standard tokenizer, with URLs and email addresses as single tokens. */
export function uaxUrlEmailTokenizer({ settings, node }: ComponentContext): Tokenizer {
  const maxLength = integerSetting(settings, 'max_token_length', DEFAULT_MAX_TOKEN_LENGTH);
  const load = scannersOf(node.dialect);
  return {
    apply(text) {
      checkMaxTokenLength(maxLength);
      const tokens: Token[] = [];
      let avoidHosts = false;
      for (let at = 0; at < text.length;) {
        const { scanner, types }: TypedScanner = load()[avoidHosts ? 1 : 0];
        const type: string | undefined = types[scanner.scan(text, at, Math.min(text.length, at + maxLength))];
        avoidHosts = type === FALSE_HOST;
        if (avoidHosts) continue;
        const token = type === undefined ? undefined : tokenOf(type, text.slice(at, scanner.end), at);
        if (token) tokens.push(token);
        at = token?.endOffset ?? at + 1;
      }
      return streamOf(tokens, text);
    },
  };
}

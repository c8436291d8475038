import { unsupported } from '../../errors.js';
import type { CharTest } from './syntax.js';

const JAVA_WHITESPACE = '\\t-\\r\\x1c-\\x20\\u1680\\u2000-\\u2006\\u2008-\\u200a\\u2028\\u2029\\u205f\\u3000';
const IGNORABLE = '\\0-\\x08\\x0e-\\x1b\\x7f-\\x9f\\p{Cf}';
const WORD = '\\p{Alphabetic}\\p{M}\\p{Nd}\\p{Pc}\\p{Join_Control}';
const CASED = '\\p{Lowercase}\\p{Uppercase}\\p{Lt}';

/** Each POSIX class for ASCII, and under `UNICODE_CHARACTER_CLASS`. */
const POSIX = new Map<string, [ascii: string, unicode: string]>([
  ['Lower', ['a-z', '\\p{Lowercase}']],
  ['Upper', ['A-Z', '\\p{Uppercase}']],
  ['ASCII', ['\\0-\\x7f', '\\0-\\x7f']],
  ['Alpha', ['a-zA-Z', '\\p{Alphabetic}']],
  ['Digit', ['0-9', '\\p{Nd}']],
  ['Alnum', ['a-zA-Z0-9', '\\p{Alphabetic}\\p{Nd}']],
  ['Punct', ['!-/:-@\\[-`{-~', '\\p{P}']],
  ['Graph', ['!-~', '^\\p{White_Space}\\p{Cc}\\p{Cs}\\p{Cn}']],
  ['Print', [' -~', '^\\p{Cc}\\p{Cs}\\p{Cn}\\p{Zl}\\p{Zp}']],
  ['Blank', [' \\t', '\\t\\p{Zs}']],
  ['Cntrl', ['\\0-\\x1f\\x7f', '\\p{Cc}']],
  ['XDigit', ['0-9a-fA-F', '\\p{Nd}\\p{Hex_Digit}']],
  ['Space', [' \\t-\\r', '\\p{White_Space}']],
]);

const SHORTHANDS = new Map<string, [ascii: string, unicode?: string]>([
  ['d', ['0-9', '\\p{Nd}']],
  ['s', [' \\t-\\r', '\\p{White_Space}']],
  ['w', ['\\w', WORD]],
  ['h', [' \\t\\xa0\\u1680\\u180e\\u2000-\\u200a\\u202f\\u205f\\u3000']],
  ['v', ['\\n-\\r\\x85\\u2028\\u2029']],
]);

const NAMED = new Map(
  Object.entries({
    LD: '\\p{L}\\p{Nd}',
    L1: '\\0-\\xff',
    all: '^',
    javaLowerCase: '\\p{Lowercase}',
    javaUpperCase: '\\p{Uppercase}',
    javaTitleCase: '\\p{Lt}',
    javaAlphabetic: '\\p{Alphabetic}',
    javaIdeographic: '\\p{Ideographic}',
    javaDigit: '\\p{Nd}',
    javaDefined: '\\P{Cn}',
    javaLetter: '\\p{L}',
    javaLetterOrDigit: '\\p{L}\\p{Nd}',
    javaJavaIdentifierStart: '\\p{L}\\p{Nl}\\p{Sc}\\p{Pc}',
    javaJavaIdentifierPart: `\\p{L}\\p{Nl}\\p{Sc}\\p{Pc}\\p{Nd}\\p{Mc}\\p{Mn}${IGNORABLE}`,
    javaUnicodeIdentifierStart: '\\p{ID_Start}',
    javaUnicodeIdentifierPart: `\\p{ID_Continue}${IGNORABLE}`,
    javaIdentifierIgnorable: IGNORABLE,
    javaSpaceChar: '\\p{Z}',
    javaWhitespace: JAVA_WHITESPACE,
    javaISOControl: '\\p{Cc}',
    javaMirrored: '\\p{Bidi_Mirrored}',
  }),
);

/** The names that follow `Is`, in upper case and without underscores. */
const BINARY = new Map(
  Object.entries({
    ALPHABETIC: '\\p{Alphabetic}',
    ASSIGNED: '\\P{Cn}',
    CONTROL: '\\p{Cc}',
    HEXDIGIT: '\\p{Nd}\\p{Hex_Digit}',
    IDEOGRAPHIC: '\\p{Ideographic}',
    JOINCONTROL: '\\p{Join_Control}',
    LETTER: '\\p{L}',
    LOWERCASE: '\\p{Lowercase}',
    NONCHARACTERCODEPOINT: '\\p{Noncharacter_Code_Point}',
    TITLECASE: '\\p{Lt}',
    PUNCTUATION: '\\p{P}',
    UPPERCASE: '\\p{Uppercase}',
    WHITESPACE: '\\p{White_Space}',
    WORD,
  }),
);

const BLOCKS = new Map(
  Object.entries({
    BASICLATIN: '\\0-\\x7f',
    LATIN1SUPPLEMENT: '\\x80-\\xff',
    LATINEXTENDEDA: '\\u0100-\\u017f',
    LATINEXTENDEDB: '\\u0180-\\u024f',
    COMBININGDIACRITICALMARKS: '\\u0300-\\u036f',
    GREEK: '\\u0370-\\u03ff',
    GREEKANDCOPTIC: '\\u0370-\\u03ff',
    CYRILLIC: '\\u0400-\\u04ff',
    ARMENIAN: '\\u0530-\\u058f',
    HEBREW: '\\u0590-\\u05ff',
    ARABIC: '\\u0600-\\u06ff',
    DEVANAGARI: '\\u0900-\\u097f',
    THAI: '\\u0e00-\\u0e7f',
    LATINEXTENDEDADDITIONAL: '\\u1e00-\\u1eff',
    GENERALPUNCTUATION: '\\u2000-\\u206f',
    CURRENCYSYMBOLS: '\\u20a0-\\u20cf',
    CJKSYMBOLSANDPUNCTUATION: '\\u3000-\\u303f',
    HIRAGANA: '\\u3040-\\u309f',
    KATAKANA: '\\u30a0-\\u30ff',
    CJKUNIFIEDIDEOGRAPHS: '\\u4e00-\\u9fff',
    HANGULSYLLABLES: '\\uac00-\\ud7af',
    HALFWIDTHANDFULLWIDTHFORMS: '\\uff00-\\uffef',
    EMOTICONS: '\\u{1f600}-\\u{1f64f}',
  }),
);

/** Ignoring case widens these to every letter that has a case. */
const CASE_BLIND = new Map([
  ['a-z', 'a-zA-Z'],
  ['A-Z', 'a-zA-Z'],
  ...['Lowercase', 'Uppercase'].map((name) => [`\\p{${name}}`, CASED] as const),
  ...['Lu', 'Ll', 'Lt'].map((name) => [`\\p{${name}}`, '\\p{LC}'] as const),
]);

/** The host's Unicode tables answer for one code point at a time, which cannot backtrack. */
function classTest(members: string): CharTest {
  const native = new RegExp(`[${members}]`, 'u');
  return (codePoint) => native.test(String.fromCodePoint(codePoint));
}

function ifHostKnows(property: string): string | undefined {
  try {
    return new RegExp(`\\p{${property}}`, 'u').source;
  } catch {
    return undefined;
  }
}

function category(name: string): string | undefined {
  const general = /^[CLMNPSZ][a-zC]?$/.test(name) ? ifHostKnows(name) : undefined;
  return general ?? NAMED.get(name) ?? POSIX.get(name)?.[0];
}

function script(name: string): string | undefined {
  if (!/^\w+$/.test(name)) return undefined;
  return ifHostKnows(`Script=${name.toLowerCase().replace(/(?<=^|_)\w/g, (first) => first.toUpperCase())}`);
}

function block(name: string): string {
  const members = BLOCKS.get(name.toUpperCase().replace(/[ _-]/g, ''));
  if (members === undefined) throw unsupported(`the Unicode block [${name}] in a regular expression`);
  return members;
}

function unicodePosix(name: string): string | undefined {
  return [...POSIX].find(([posix]) => posix.toUpperCase() === name.toUpperCase())?.[1][1];
}

function membersOf(name: string, unicode: boolean): string | undefined {
  const [, key, value] = /^([^=]*)=(.*)$/s.exec(name) ?? [];
  if (key !== undefined) {
    if (/^(sc|script)$/i.test(key)) return script(value);
    if (/^(blk|block)$/i.test(key)) return block(value);
    return /^(gc|general_category)$/i.test(key) ? category(value) : undefined;
  }
  const rest = name.slice(2);
  if (name.startsWith('In')) return block(rest);
  if (!name.startsWith('Is')) return (unicode ? unicodePosix(name) : undefined) ?? category(name);
  return BINARY.get(rest.toUpperCase().replaceAll('_', '')) ?? unicodePosix(rest) ?? category(rest) ?? script(rest);
}

/** The class `\p{name}`, or `undefined` if Java has none of that name. */
export function propertyTest(name: string, flags: ReadonlySet<string> = new Set()): CharTest | undefined {
  const members = membersOf(name, flags.has('U'));
  if (members === undefined) return undefined;
  return classTest((flags.has('i') && CASE_BLIND.get(members)) || members);
}

/** The class `\d`, `\W` or one of their kin, or `undefined` for any other letter. */
export function shorthandTest(letter: string, unicode: boolean): CharTest | undefined {
  const members = SHORTHANDS.get(letter.toLowerCase());
  if (!members) return undefined;
  const negation = SHORTHANDS.has(letter) ? '' : '^';
  return classTest(negation + ((unicode && members[1]) || members[0]));
}

import type { TokenFilter } from '../components.js';
import { lazy } from '../lazy.js';
import { characterReplacer } from '../text/characters.js';
import { normalizingFilter, stemmingFilter } from '../token-stream.js';

/** The sequences that the Unicode Standard advises against, and the letter to use instead, in hexadecimal. */
const COMPOSITIONS = [
  '905+93e>906 905+945>972 905+946>904 905+949>911 905+94a>912 905+94b>913 905+94c>914 906+945>911 906+946>912 906+947>913',
  '906+948>914 909+941>90a 90f+945>90d 90f+946>90e 90f+947>910 915+93c>958 916+93c>959 917+93c>95a 91c+93c>95b 921+93c>95c',
  '922+93c>95d 928+93c>929 92b+93c>95e 92f+93c>95f 930+93c>931 933+93c>934 93e+945>949 93e+946>94a 93e+947>94b 93e+948>94c',
  '905+93e+945>911 905+93e+946>912 905+93e+947>913 905+93e+948>914',
  '985+9be>986 9a1+9bc>9dc 9a2+9bc>9dd 9af+9bc>9df 9c7+9be>9cb 9c7+9d7>9cc 9a4+9cd+200d>9ce',
  'a05+a3e>a06 a05+a48>a10 a05+a4c>a14 a16+a3c>a59 a17+a3c>a5a a1c+a3c>a5b a2b+a3c>a5e a41+a41>a42 a72+a3f>a07 a72+a40>a08',
  'a72+a47>a0f a73+a41>a09 a73+a42>a0a a73+a4b>a13',
  'a85+abe>a86 a85+ac5>a8d a85+ac7>a8f a85+ac8>a90 a85+ac9>a91 a85+acb>a93 a85+acc>a94 a86+ac5>a91 a86+ac7>a93 a86+ac8>a94',
  'abe+ac5>ac9 abe+ac7>acb abe+ac8>acc a85+abe+ac5>a91 a85+abe+ac7>a93 a85+abe+ac8>a94',
  'b05+b3e>b06 b0f+b57>b10 b13+b57>b14 b21+b3c>b5c b22+b3c>b5d b47+b3e>b4b b47+b57>b4c',
  'b89+bd7>b8a b92+bd7>b94 bc6+bbe>bca bc6+bd7>bcc bc7+bbe>bcb',
  'c12+c4c>c14 c12+c55>c13 c35+c41>c2e c46+c55>c47 c46+c56>c48',
  'c92+ccc>c94 cbf+cd5>cc0 cc6+cc2>cca cc6+cd5>cc7 cc6+cd6>cc8 cca+cd5>ccb cc6+cc2+cd5>ccb',
  'd07+d57>d08 d09+d57>d0a d0e+d46>d10 d12+d3e>d13 d12+d57>d14 d46+d3e>d4a d46+d46>d48 d46+d57>d4c d47+d3e>d4b',
  'd23+d4d+200d>d7a d28+d4d+200d>d7b d30+d4d+200d>d7c d32+d4d+200d>d7d d33+d4d+200d>d7e',
];

const compose = lazy(() => {
  const textOf = (points: string): string =>
    String.fromCharCode(...points.split('+').map((point) => parseInt(point, 16)));
  const letters = new Map(
    COMPOSITIONS.join(' ')
      .split(' ')
      .map((rule) => rule.split('>').map(textOf) as [string, string]),
  );
  const sequences = new RegExp([...letters.keys()].sort((left, right) => right.length - left.length).join('|'), 'g');
  return (term: string): string => term.replace(sequences, (sequence) => letters.get(sequence) as string);
});

export const INDIC_NORMALIZATION = normalizingFilter((term) => compose()(term));

function sparingKeywords(normalize: (term: string) => string): TokenFilter {
  return { ...stemmingFilter(normalize), normalize };
}

const hindiLetters = characterReplacer({
  ...Object.fromEntries(
    [...'कखगजडढफयनरळ'].map((letter, index) => [
      letter,
      '\u0958\u0959\u095a\u095b\u095c\u095d\u095e\u095f\u0929\u0931\u0934'[index],
    ]),
  ),
  अ: 'आॲ',
  इ: 'ई',
  उ: 'ऊ',
  ए: 'ऍऎऐ',
  ओ: 'ऑऒऔ',
  ऋ: 'ॠ',
  ऌ: 'ॡ',
  '\u0902': '\u0901',
  '\u093f': '\u0940',
  '\u0941': '\u0942',
  '\u0943': '\u0944',
  '\u0947': '\u0945\u0946\u0948',
  '\u094b': '\u0949\u094a\u094c',
  '\u0962': '\u0963',
  '': '\u093c\u094d\u200c\u200d',
});

/** Long vowels become short, and a dead na becomes an anusvara. */
export const HINDI_NORMALIZATION = sparingKeywords((term) => hindiLetters(term.replaceAll('न\u094d', '\u0902')));

const VIRAMA = '\u09cd';
const bengaliLetters = characterReplacer({
  '': '\u0981',
  '\u0982': 'ঙ',
  ন: 'ণ',
  স: 'শষ',
  '\u09bf': '\u09c0',
  '\u09c1': '\u09c2',
  ত: 'ৎ',
  র: '\u09dc\u09dd',
});

/** What a ya or a ba after a virama leaves of the word so far, which ends in that virama. */
function afterConjunct(written: string, letter: string): string {
  const consonants = written.slice(0, -1);
  if (written.length === 2) return letter === 'য' ? `${consonants}\u09c7` : consonants;
  if (letter === 'য' || (written.length >= 5 && written.at(-3) === VIRAMA)) return consonants;
  return written.length < 2 ? written + letter : consonants + consonants.slice(-1);
}

/** Spells a word as it sounds. The rules look at what has been written so far. */
function normalizeBengali(term: string): string {
  let written = '';
  for (let at = 0; at < term.length; at++) {
    const letter = term[at];
    if (term.startsWith(`ক${VIRAMA}\u09bf`, at)) {
      written += written === '' ? 'খ' : 'কখ';
      at += 2;
    } else if ((letter === 'য' || letter === 'ব') && written.endsWith(VIRAMA)) {
      if (letter === 'য' && written.length === 2 && term[at + 1] === '\u09be') at++;
      written = afterConjunct(written, letter);
    } else if (letter === '\u0983') {
      written += term[at + 1] ?? (written.length < 3 ? 'হ' : '');
    } else {
      written += bengaliLetters(letter);
    }
  }
  return written;
}

export const BENGALI_NORMALIZATION = sparingKeywords(normalizeBengali);

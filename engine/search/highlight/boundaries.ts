// Where Java's `BreakIterator` ends words and sentences. Its rules are older and simpler than Unicode's, which
// `Intl.Segmenter` follows: a hyphen stays within a word, and a line break does not end a sentence.

const KANJI = '\\u3005\\u4e00-\\u9fa5\\uf900-\\ufa2d';
const KATAKANA = '\\u30a1-\\u30fa\\u30fd\\u30fe';
const HIRAGANA = '\\u3041-\\u3094\\u309d\\u309e';
const KANA_MARKS = '\\u3099-\\u309c\\u30fb\\u30fc';
const MARKS = '[\\p{Mn}\\p{Me}\\p{Cf}]*';
const LETTERS = `(?:(?![${KANA_MARKS}${KANJI}${KATAKANA}${HIRAGANA}])[\\p{L}\\p{Mc}]${MARKS})+`;
const DIGITS = `(?:\\p{N}${MARKS})+`;
const WORD = `${LETTERS}(?:[\\p{Pd}\\p{Pc}\\u00ad\\u2027"'.]${LETTERS})*[\\u0964\\u0965]?`;
const NUMBER = `${DIGITS}(?:["',\\u066b.]${DIGITS})*`;

const SPACE = '[\\t\\r\\f\\n\\u2028\\p{Zs}]';
const CLOSING = `\\p{Pe}\\p{Pf}"'`;
const PERIOD = '.\\uff0e';
const TERMINATOR = '!?\\u3002\\uff01\\uff1f';
const SYMBOL = `(?:["']|[^\\p{L}\\p{N}\\t\\r\\f\\n\\u2028\\u2029\\p{Zs},${CLOSING}${PERIOD}${TERMINATOR}])`;

function wordPattern(): RegExp {
  const tail = `(?:${NUMBER}${WORD})*(?:${NUMBER}[%&\\u00a2\\u066a\\u2030\\u2031]?)?`;
  const kinds = [
    `${WORD}${tail}`,
    `(?:(?!\\u00a2)[\\p{Sc}#.])?(?=\\p{N})${tail}`,
    `(?:[\\p{Zs}\\t]${MARKS})+\\r?[\\n\\f\\u2028\\u2029]?`,
    '\\r[\\n\\f\\u2028\\u2029]',
    `[${KANA_MARKS}${KATAKANA}]+`,
    `[${KANA_MARKS}${HIRAGANA}]+`,
    `[${KANJI}]+`,
    `[^]${MARKS}`,
  ];
  return new RegExp(kinds.join('|'), 'gu');
}

function sentenceEndPattern(): RegExp {
  const afterPeriod = `(?<![${PERIOD}])[${PERIOD}][${PERIOD}${CLOSING}]*`;
  const kinds = [
    '\\u2029',
    `[\\u0964\\u0965]${SPACE}*`,
    `[${TERMINATOR}][${TERMINATOR}${PERIOD}${CLOSING}]*${SPACE}*\\u2029?`,
    `${afterPeriod}(?:${SPACE}+(?=(?!\\p{Ll})\\p{L})|${SPACE}{2,}(?=\\p{L})|${SPACE}*(?=${SYMBOL}+\\p{L}))`,
  ];
  return new RegExp(kinds.join('|'), 'gu');
}

const patterns = new Map<string, RegExp>();

/** The places at which a text may be cut, its start and its end among them. */
export class Boundaries {
  private readonly offsets: number[];

  constructor(text: string, unit: 'word' | 'sentence') {
    const pattern = patterns.get(unit) ?? (unit === 'word' ? wordPattern() : sentenceEndPattern());
    patterns.set(unit, pattern);
    const ends = Array.from(text.matchAll(pattern), (match) => match.index + match[0].length);
    this.offsets = [...new Set([0, ...ends, text.length])];
  }

  /** The last boundary before `offset`, or the start. */
  before(offset: number): number {
    return this.offsets[Math.max(this.countUpTo(offset - 1) - 1, 0)];
  }

  /** The first boundary after `offset`, or the end. */
  after(offset: number): number {
    return this.offsets[Math.min(this.countUpTo(offset), this.offsets.length - 1)];
  }

  private countUpTo(offset: number): number {
    let [low, high] = [0, this.offsets.length];
    while (low < high) {
      const middle = (low + high) >> 1;
      if (this.offsets[middle] <= offset) low = middle + 1;
      else high = middle;
    }
    return low;
  }
}

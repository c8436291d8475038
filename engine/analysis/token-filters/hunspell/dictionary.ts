import { unsupported } from '../../../errors.js';

export interface Affix {
  flag: string;
  /** It combines with other affixes. */
  crossProduct: boolean;
  strip: string;
  /** The flags of the affixes that may follow it. */
  continuation: string[];
  condition: RegExp;
}

export interface Dictionary {
  /** The flags of each entry of a word. */
  words: Map<string, string[][]>;
  /** By the text that they add. */
  prefixes: Map<string, Affix[]>;
  suffixes: Map<string, Affix[]>;
  /** The flags of directives such as `KEEPCASE`. */
  special: Map<string, string>;
  /** `ICONV`: replacements in a word before it is looked up. */
  conversions: Map<string, string>;
}

const SPECIAL_FLAGS = ['KEEPCASE', 'NEEDAFFIX', 'PSEUDOROOT', 'ONLYINCOMPOUND'];
const UNSUPPORTED_DIRECTIVES = ['AF', 'AM', 'CIRCUMFIX', 'COMPLEXPREFIXES', 'FULLSTRIP', 'IGNORE', 'OCONV'];

function append<T>(map: Map<string, T[]>, key: string, value: T): void {
  if (!map.has(key)) map.set(key, []);
  map.get(key)?.push(value);
}

function splitFlags(text: string, format: string | undefined): string[] {
  if (format === 'num') return text.match(/\d+/g) ?? [];
  return text.match(format === 'long' ? /../g : /./g) ?? [];
}

function conditionOf(source: string, isPrefix: boolean): RegExp {
  if (!/^(?:\[[^[\]\\]+\]|[^[\]\\(){}*+?|^$])+$/.test(source)) throw unsupported(`the Hunspell condition [${source}]`);
  const pattern = source.replaceAll('-', '\\-');
  return new RegExp(isPrefix ? `^${pattern}` : `${pattern}$`);
}

/** The name of the files' encoding, for a `TextDecoder`. */
export function encodingOf(affixFile: Buffer): string {
  const name = /^(?:\xef\xbb\xbf)?SET\s+(\S+)/m.exec(affixFile.toString('latin1'))?.[1] ?? 'ISO8859-1';
  if (!/^(UTF-8|ISO8859-(\d|1[345])|KOI8-[RU])$/.test(name)) throw unsupported(`the Hunspell encoding [${name}]`);
  return name;
}

export function parseDictionary(affixFile: string, wordFiles: readonly string[]): Dictionary {
  const dictionary: Dictionary = {
    words: new Map(),
    prefixes: new Map(),
    suffixes: new Map(),
    special: new Map(),
    conversions: new Map(),
  };
  const lines = affixFile.split(/\r?\n/).map((line) => line.split(/\s+/));
  const format = lines.find(([directive]) => directive === 'FLAG')?.[1];
  let group = { crossProduct: false, remaining: 0 };
  for (const [directive, ...fields] of lines) {
    if (UNSUPPORTED_DIRECTIVES.includes(directive)) throw unsupported(`the Hunspell directive [${directive}]`);
    if (SPECIAL_FLAGS.includes(directive))
      dictionary.special.set(directive.replace('PSEUDOROOT', 'NEEDAFFIX'), fields[0]);
    if (directive === 'ICONV' && fields[1]) dictionary.conversions.set(fields[0], fields[1]);
    if (directive !== 'PFX' && directive !== 'SFX') continue;
    if (fields.length < 3) throw unsupported('a malformed Hunspell affix rule');
    if (group.remaining-- <= 0) {
      group = { crossProduct: fields[1] === 'Y', remaining: Number(fields[2]) };
      continue;
    }
    const [flag, strip, addition, condition] = fields;
    const [text, continuation = ''] = addition.split('/');
    append(directive === 'PFX' ? dictionary.prefixes : dictionary.suffixes, text === '0' ? '' : text, {
      flag,
      crossProduct: group.crossProduct,
      strip: strip === '0' ? '' : strip,
      continuation: splitFlags(continuation, format),
      condition: conditionOf(condition || '.', directive === 'PFX'),
    });
  }
  // The first line of a word file is its number of words.
  for (const line of wordFiles.flatMap((file) => file.split(/\r?\n/).slice(1).sort())) {
    if (/\sst:/.test(line)) throw unsupported('stems given in a Hunspell word file');
    const entry = /^([^/#\t](?:\\.|[^/\t])*?)(?:\/(\S*))?(?:\t.*| \w\w:.*|\s*)$/.exec(line);
    if (entry) append(dictionary.words, entry[1].replace(/\\(.)/g, '$1'), splitFlags(entry[2] ?? '', format));
  }
  return dictionary;
}

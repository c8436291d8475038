import { type SourceLine, fillMatches, isBlank, withFill, withoutPrefix } from '../../files/source-lines.js';
import { dedent, indentOf } from './containers.js';
import type { Cursor, Enclosure, EnclosureForm } from './enclosure.js';
import { languageAmong, parseOptions } from './options.js';

type Extent = Pick<Enclosure, 'content' | 'end' | 'rest'>;
type Meaning = Omit<Enclosure, 'end' | 'rest'>;

interface TagPair {
  opening: RegExp;
  closing(opening: string[]): RegExp;
  /** Nothing, if the tags only stand around Markdown. */
  meaning(opening: string[], content: SourceLine[]): Meaning | undefined;
}

const EXAMPLE_START = /^\s*((GET|PUT|POST|DELETE|HEAD|PATCH) +\S|[[{]\s*("|\{\s*"|$))/;
const MARKUP = /^[\s>]*(```|~~~|<pre|\{%-?\s*(highlight|include)|\{\{[<%])/;
// A tag that was left open must not take the page's examples with it.
const AFTER_OPEN_TAG = /^\s*(```|~~~|\{%|\{\{[<%]|<(script|style|!--))|\bconsole(?!\.)/;
const ENTITIES: Record<string, string> = { amp: '&', lt: '<', gt: '>', quot: '"', apos: "'", nbsp: ' ' };
const HTML_PIECE =
  /<\/?(?:code|span|b|i|em|strong|mark|a)\b[^>]*>|&(?:(amp|lt|gt|quot|apos|nbsp)|#(\d{1,5})|#x([\da-f]{1,4}));/gi;

function withoutBlankEnds(lines: SourceLine[]): SourceLine[] {
  const isText = (line: SourceLine): boolean => !isBlank(line);
  return lines.slice(Math.max(0, lines.findIndex(isText)), lines.findLastIndex(isText) + 1);
}

function languageOption(text: string): string | undefined {
  const options = parseOptions(text);
  return (options.get('lang') ?? options.get('language') ?? options.get('codelang'))?.toLowerCase();
}

function templateCode([, tag, rest]: string[], content: SourceLine[]): Meaning | undefined {
  const positional = tag === 'tab' ? undefined : /^\s*"?(?:lang:)?([\w-]+)"?(?=\s|$)/.exec(rest)?.[1].toLowerCase();
  const language = languageOption(rest) ?? positional;
  const holdsMarkdown = tag !== 'highlight' && (!language || content.some(({ text }) => MARKUP.test(text)));
  return holdsMarkdown ? undefined : { holds: 'code', content, language };
}

function capture([, name]: string[], content: SourceLine[]): Meaning | undefined {
  if (content.some(({ text }) => MARKUP.test(text))) return undefined;
  const first = content.find(({ text }) => !/^\s*(#|\/\/|$)/.test(text))?.text ?? '';
  // The others are the same request in a client's language, or a variable's value.
  const holds = EXAMPLE_START.test(first) ? 'code' : 'aside';
  return { holds, content, capture: name, language: 'json' };
}

function preformatted([tags]: string[], content: SourceLine[]): Meaning {
  const classes = [...tags.matchAll(/class(?:Name)?=["']([^"']*)/g)].flatMap(([, names]) => names.split(/\s+/));
  const language = /\b(?:data-)?lang(?:uage)?=["']([\w-]+)/.exec(tags)?.[1] ?? languageAmong(classes);
  const decode = ([, name, decimal, hex]: string[]): string => {
    if (name) return ENTITIES[name.toLowerCase()];
    const character = decimal || hex ? String.fromCodePoint(decimal ? Number(decimal) : parseInt(hex, 16)) : '';
    return character.replace(/[\r\n]/, ' ');
  };
  const literal = templateLiteral(content);
  const lines = content.map((line) => ({ ...fillMatches(line, HTML_PIECE, decode), reserved: '<&' }));
  return { holds: 'code', content: literal ?? withoutBlankEnds(lines), language };
}

/** The text of JSX's {`…`}, unless JavaScript computes some of it. */
function templateLiteral(content: SourceLine[]): SourceLine[] | undefined {
  const text = content.map((line) => line.text).join('\n');
  if (!/^\s*\{`[^]*`\}\s*$/.test(text) || /(?<!\\)\$\{|(?<!\\)(\\\\)*\\[^\\`$"']/.test(text)) return undefined;
  const last = content.length - 1;
  const bare = content.map((line, at) => {
    const opened = at === 0 ? fillMatches(line, /^\s*\{`/g, () => '') : line;
    const closed = at === last ? fillMatches(opened, /`\}\s*$/g, () => '') : opened;
    return { ...fillMatches(closed, /\\(.)/g, ([, quoted]) => quoted), reserved: '`\\$' };
  });
  return withoutBlankEnds(bare);
}

function component([, , attributes]: string[], content: SourceLine[]): Meaning | undefined {
  const language = languageOption(attributes) ?? /\blanguage-([\w-]+)/.exec(attributes)?.[1];
  const imported = content.length === 1 ? /^\s*\{(\w+)\}\s*$/.exec(content[0].text)?.[1] : undefined;
  if (imported) return { holds: 'code', content: [], language, imported };
  const isPlain = content.every(({ text }) => !/[{<]/.test(text) && !MARKUP.test(text));
  const lines = templateLiteral(content) ?? (isPlain ? content : undefined);
  return lines && { holds: 'code', content: lines, language };
}

const liquidEnd = (tag: string): RegExp => new RegExp(`\\{%-?\\s*end${tag}\\s*-?%\\}`);

const PAIRS: TagPair[] = [
  { opening: /^\s*\{%-?\s*capture\s+([\w-]+)\s*-?%\}/, closing: () => liquidEnd('capture'), meaning: capture },
  {
    opening: /^\s*\{%-?\s*(highlight|codeblock)\b(.*?)-?%\}/,
    closing: ([, tag]) => liquidEnd(tag),
    meaning: templateCode,
  },
  {
    opening: /^\s*\{\{[<%]\s*(highlight|code|code-block|codeblock|tab)(\s.*?)(?<!\/\s?)[>%]\}\}/,
    closing: ([, tag]) => new RegExp(`\\{\\{[<%]\\s*/\\s*${tag}\\s*[>%]\\}\\}`),
    meaning: templateCode,
  },
  { opening: /^\s*<pre\b[^>]*>(?:\s*<code\b[^>]*>)?/, closing: () => /(<\/code>\s*)?<\/pre>/, meaning: preformatted },
  {
    opening: /^\s*<(CodeBlock|Code)(\s[^>]*|)(?<!\/)>/,
    closing: ([, tag]) => new RegExp(`</${tag}>`),
    meaning: component,
  },
];

/** Tags of one kind do not nest, so a line that `interrupts` shows that the closing is lost. */
function extentOf(first: SourceLine, closing: RegExp, interrupts: RegExp, cursor: Cursor): Extent | undefined {
  const { lines, at, containers, absent } = cursor;
  if (absent.has(closing.source)) return undefined;
  const content: SourceLine[] = [];
  for (let end = at; end < lines.length; end++) {
    const line = end === at ? first : containers.within(lines[end], true);
    if (!line || (end > at && interrupts.test(line.text))) return undefined;
    const match = closing.exec(line.text);
    content.push(match ? withFill(line, match.index, line.text.length, '') : line);
    if (!match) continue;
    return { content: withoutBlankEnds(content), end, rest: withoutPrefix(line, match.index + match[0].length) };
  }
  absent.add(closing.source);
  return undefined;
}

/** Code between the tags of Liquid, Hugo, HTML or JSX. A pair that never closes is left to the safety net. */
export const tagPair: EnclosureForm = (opening, cursor) => {
  if (!/^\s*[{<]/.test(opening.text)) return undefined;
  for (const pair of PAIRS) {
    const match = pair.opening.exec(opening.text);
    const extent =
      match && extentOf(withFill(opening, 0, match[0].length, ''), pair.closing(match), pair.opening, cursor);
    if (!extent) continue;
    const indent = indentOf(opening.text);
    const meaning = pair.meaning(
      match,
      extent.content.map((line) => dedent(line, indent)),
    );
    return meaning && { ...extent, ...meaning };
  }
  return undefined;
};

/** A tag of Liquid or Hugo that takes several lines, and a page's scripts and styles. */
export const longTag: EnclosureForm = (opening, cursor) => {
  const [, liquid, shortcode, element] =
    /^\s*(?:(\{%)(?!.*%\})|(\{\{[<%])(?!.*\}\})|<(script|style)\b)/.exec(opening.text) ?? [];
  const closing = liquid ? /%\}/ : shortcode ? /[>%]\}\}/ : element && new RegExp(`</${element}>`);
  const extent = closing ? extentOf(opening, closing, AFTER_OPEN_TAG, cursor) : undefined;
  return extent && { ...extent, holds: 'aside' };
};

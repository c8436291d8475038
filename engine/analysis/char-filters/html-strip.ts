import type { CharFilter, ComponentContext } from '../components.js';
import { lowerCase } from '../text/characters.js';
import { type Edit, applyEdits } from './edits.js';
import { decodeReference } from './html-entities.js';
import { matchAt, tagAt } from './html-tags.js';

/** These vanish. Any other element is taken for a block, and its tags become line breaks. */
const INLINE_ELEMENTS = new Set(
  'a abbr acronym b basefont bdo big cite code dfn em font i img input kbd label q s samp select small span strike strong sub sup textarea tt u var'.split(
    ' ',
  ),
);

/** The end tags of the elements whose content is no text. An end tag within a comment does not count. */
const RAW_ELEMENT_ENDS = new Map(
  ['script', 'style'].map((name) => [name, new RegExp(`<!--[^]*?(?:-->|$)|</\\s*${name}\\s*>`, 'gi')]),
);

/** Where the markup ends that `closer` ends. Without one, it takes the rest of the text. */
function after(text: string, closer: string, from: number): number {
  const at = text.indexOf(closer, from);
  return at < 0 ? text.length : at + closer.length;
}

/** A script or a style sheet goes with its content. If it is escaped, only the tags stay. */
function rawElementEdits(text: string, start: number, contentStart: number, closer: RegExp, keepTags: boolean): Edit[] {
  let match = matchAt(closer, text, contentStart);
  while (match?.[0].startsWith('<!--')) match = closer.exec(text);
  const end = match ? closer.lastIndex : text.length;
  if (keepTags)
    return [
      { start: contentStart, end: match?.index ?? end, replacement: '' },
      { start: end, end, replacement: '' },
    ];
  return [{ start, end, replacement: match ? '\n' : '' }];
}

/** The edits for the markup that starts with the `<` at `start`. None where it is only text. */
function markupEdits(text: string, start: number, escaped: ReadonlySet<string>): Edit[] {
  if (text.startsWith('<!--', start)) return [{ start, end: after(text, '-->', start + 4), replacement: '' }];
  if (text.startsWith('<![CDATA[', start)) {
    const close = text.indexOf(']]>', start + 9);
    const [from, to] = close < 0 ? [text.length, text.length] : [close, close + 3];
    return [
      { start, end: start + 9, replacement: '' },
      { start: from, end: to, replacement: '' },
    ];
  }
  if (text.startsWith('<!', start)) {
    const close = text.indexOf('>', start);
    return [
      close < 0
        ? { start, end: text.length, replacement: text.slice(start) }
        : { start, end: close + 1, replacement: '' },
    ];
  }
  if (text.startsWith('<?', start)) {
    const close = text.indexOf('>', start);
    return close > start + 2 && '/?'.includes(text[close - 1]) ? [{ start, end: close + 1, replacement: '' }] : [];
  }
  const tag = tagAt(text, start);
  if (!tag) return [];
  const { element, end, kind } = tag;
  const closer = RAW_ELEMENT_ENDS.get(element);
  if (closer && kind === 'start') return rawElementEdits(text, start, end, closer, escaped.has(element));
  if (escaped.has(element) && !closer && (kind !== 'broken' || element !== 'br'))
    return [{ start, end, replacement: text.slice(start, end) }];
  if (kind === 'broken') return [{ start, end, replacement: '' }];
  return [{ start, end, replacement: INLINE_ELEMENTS.has(element) ? '' : '\n' }];
}

function* htmlEdits(text: string, escaped: ReadonlySet<string>): Generator<Edit> {
  const special = /[<&]/g;
  for (let match = special.exec(text); match; match = special.exec(text)) {
    const edits =
      match[0] === '<' ? markupEdits(text, match.index, escaped) : [decodeReference(text, match.index) ?? []].flat();
    yield* edits;
    special.lastIndex = edits.at(-1)?.end ?? special.lastIndex;
  }
}

export function stripHtml(escapedTags: readonly string[] = []): CharFilter {
  const escaped = new Set(escapedTags.map(lowerCase));
  return { apply: (text) => applyEdits(text, htmlEdits(text, escaped)) };
}

export function htmlStripCharFilter({ settings }: ComponentContext): CharFilter {
  return stripHtml(settings.list('escaped_tags'));
}

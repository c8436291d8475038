import type { CharFilter, ComponentContext } from '../components.js';
import { lazy } from '../lazy.js';
import { lowerCase } from '../text/characters.js';
import { type Edit, applyEdits } from './edits.js';
import { decodeReference } from './html-entities.js';

/** These vanish. Any other element is taken for a block, and its tags become line breaks. */
const INLINE_ELEMENTS = new Set(
  'a abbr acronym b basefont bdo big cite code dfn em font i img input kbd label q s samp select small span strike strong sub sup textarea tt u var'.split(
    ' ',
  ),
);

const INSTRUCTION = /<\?[^>]*[/?]>/y;

const patterns = lazy(() => {
  const space = String.raw`\p{White_Space}`;
  const name = String.raw`[:_\p{ID_Start}][-.:_\p{ID_Continue}]*`;
  const handler = String.raw`[oO][nN][a-zA-Z]+${space}*=${space}*(?:'[^']*'|"[^"]*")`;
  const content = String.raw`(?:${handler}|<!--#[^]*?-->|[^<>])*?`;
  return {
    startTag: new RegExp(`<${space}*(${name})(?:$|(?:[=${space}]${content})?(/?)>)`, 'uy'),
    endTag: new RegExp(`</${space}*(${name})(?:$|${space}*>)`, 'uy'),
    scriptEnd: new RegExp(`<!--[^]*?(?:-->|$)|</${space}*script${space}*>`, 'giu'),
    styleEnd: new RegExp(`<!--[^]*?(?:-->|$)|</${space}*style${space}*>`, 'giu'),
  };
});

function matchAt(pattern: RegExp, text: string, start: number): RegExpExecArray | null {
  pattern.lastIndex = start;
  return pattern.exec(text);
}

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
  const instruction = matchAt(INSTRUCTION, text, start);
  if (instruction) return [{ start, end: start + instruction[0].length, replacement: '' }];
  const { startTag, endTag, scriptEnd, styleEnd } = patterns();
  const opening = matchAt(startTag, text, start);
  const tag = opening ?? matchAt(endTag, text, start);
  if (!tag) return [];
  const element = lowerCase(tag[1]);
  const end = start + tag[0].length;
  const closer = element === 'script' ? scriptEnd : element === 'style' ? styleEnd : undefined;
  if (closer && opening?.[2] === '') return rawElementEdits(text, start, end, closer, escaped.has(element));
  const isComplete = tag[0].endsWith('>');
  if (escaped.has(element) && !closer && (isComplete || element !== 'br')) return [{ start, end, replacement: tag[0] }];
  if (!isComplete) return [{ start, end, replacement: '' }];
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

import { type SourceLine, withoutPrefix } from '../../files/source-lines.js';
import { intendedMarker } from '../markers.js';
import type { Cursor } from './enclosure.js';

export interface CommentSyntax {
  opening: RegExp;
  closing: RegExp;
  /** Writers keep notes in such comments, so only a marker in capitals or with modifiers is taken for one. */
  holdsNotes?: boolean;
  /** It takes text off the page, and is no usual place for a hidden test. */
  withdraws?: boolean;
}

const SYNTAXES: CommentSyntax[] = [
  { opening: /<!--+/, closing: /--+>/, holdsNotes: true },
  { opening: /^\s*\{\s?\/\*/, closing: /\*\/\s*\}/ },
  { opening: /\{%-?\s*comment\s*-?%\}/, closing: /\{%-?\s*endcomment\s*-?%\}/, holdsNotes: true, withdraws: true },
  { opening: /\{%-?\s*#/, closing: /-?%\}/, holdsNotes: true },
  { opening: /\{::comment\}/, closing: /\{:\/(comment)?\}/, holdsNotes: true, withdraws: true },
  { opening: /^\{#-?(?=\s|$)/, closing: /-?#\}/, holdsNotes: true, withdraws: true },
];
const MAY_OPEN = /<!--|\{[%:#/ ]/;
const CODE_SPAN = /(`+)[^`].*?\1|\\./g;
// MyST's comment line, and a link definition that nothing uses.
const LINE_COMMENT = /^\s*(?:%(?!.*%\}$|\})(.*)|\[(?:\/\/|comment)\]:\s*(?:#|<>)\s*[("'](.*)[)"'])$/;

export interface CommentStart {
  syntax: CommentSyntax;
  before: string;
  inside: SourceLine;
}

/** The first comment that opens on a line. One that is only quoted, in backticks, opens nothing. */
export function commentStart(line: SourceLine): CommentStart | undefined {
  if (!MAY_OPEN.test(line.text)) return undefined;
  const text = line.text.replace(CODE_SPAN, (span) => '`'.repeat(span.length));
  const [first] = SYNTAXES.flatMap((syntax) => {
    const match = syntax.opening.exec(text);
    return match ? { syntax, match } : [];
  }).sort((left, right) => left.match.index - right.match.index);
  if (!first) return undefined;
  const { syntax, match } = first;
  return {
    syntax,
    before: line.text.slice(0, match.index),
    inside: withoutPrefix(line, match.index + match[0].length),
  };
}

/** What never closes is read as text, since as a comment it would hide the rest of the page. */
export function closes({ syntax: { closing }, inside }: CommentStart, { lines, at, absent }: Cursor): boolean {
  if (closing.test(inside.text)) return true;
  for (let next = at + 1; next < lines.length && !absent.has(closing.source); next++)
    if (closing.test(lines[next].text)) return true;
  absent.add(closing.source);
  return false;
}

export function lineComment(text: string): string | undefined {
  const match = LINE_COMMENT.exec(text);
  return match ? (match[1] ?? match[2]).trim() : undefined;
}

/** The marker that a comment's text is, without the `//` that a page may have kept from its days as AsciiDoc. */
export function markerIn(comment: string, { holdsNotes }: CommentSyntax): string | undefined {
  const text = comment.trim().replace(/^(\/\/|%)\s*/, '');
  const isMeant =
    !holdsNotes ||
    /^([A-Z_ -]{4,}(?![a-z])|[A-Za-z]+\[)/.test(text) ||
    /^(test(response|setup)|notconsole)$/i.test(text);
  return isMeant && intendedMarker(text) ? text : undefined;
}

import type { JavaMatch } from '../../engine/index.js';
import { PageError } from '../errors.js';
import { LIMITS } from '../limits.js';
import type { SourceLine } from '../files/source-lines.js';
import { PagePattern } from './java-regex.js';
import { splitResponseHead } from './response-head.js';
import { withFreeSpacing } from './text-pattern.js';
import { type Edit, TracedText } from './traced-text.js';

/** `s/pattern/replacement/`, `non_json` or `only:paths`, with the line of its marker. */
export interface Rewrite {
  text: string;
  line: number;
}

/** A block's text as the page has it, and what is to be done to it before it is parsed. */
export interface Snippet {
  lines: SourceLine[];
  rewrites: Rewrite[];
}

export interface RewrittenSnippet {
  traced: TracedText;
  /** The text is a free-spacing regular expression. */
  isPattern: boolean;
  /** The substitutions that matched nothing. */
  unused: Rewrite[];
}

export const ONLY = 'only:';
export const SUBSTITUTION = /^s\/((?:[^\\/]|\\.)+)\/((?:[^\\/]|\\.)*)\//;
const REPLACEMENT_PART = /\\(.)|\$(?=body|_path|\{body)|\$(\d+)|\$\{(\w+)\}|[^\\$]+|./gs;
const CALLOUT = /(?:<\d+>|<\.>|<!--[\d.]-->|\[\^\d+\])$/;

const STRING_OR_CALLOUT = /"[^"\\]*(?:\\.[^"\\]*)*"?|(?<= )<\d+>(?=[ ,}\]])/g;

type ReplacementPart = string | { group: number | string };

function parseReplacement(replacement: string, pattern: string, groupCount: number, line: number): ReplacementPart[] {
  return [...replacement.matchAll(REPLACEMENT_PART)].flatMap(([text, quoted, digits, name]): ReplacementPart[] => {
    if (quoted !== undefined) return [quoted === 'n' ? '\n' : quoted];
    // `${name}` without such a group is left for the stash.
    if (name !== undefined) return [pattern.includes(`(?<${name}>`) ? { group: name } : text];
    if (digits === undefined) return [text];
    // Java takes as many digits as still name a group.
    let length = 1;
    while (length < digits.length && Number(digits.slice(0, length + 1)) <= groupCount) length++;
    const group = Number(digits.slice(0, length));
    if (group <= groupCount) return [{ group }, digits.slice(length)];
    throw new PageError(
      'invalid-substitution',
      line,
      `The pattern has no group ${group}. For a dollar sign, write \\$.`,
    );
  });
}

function compile({ text, line }: Rewrite): { pattern: PagePattern; parts: ReplacementPart[] } {
  const match = SUBSTITUTION.exec(text);
  if (!match) {
    const message = 'This substitution is incomplete. Write s/pattern/replacement/, with \\/ for a slash inside.';
    throw new PageError('invalid-substitution', line, message);
  }
  const pattern = new PagePattern(match[1], line);
  return { pattern, parts: parseReplacement(match[2], match[1], pattern.groupCount, line) };
}

export function checkSubstitution(text: string, line: number): string {
  compile({ text, line });
  return text;
}

/** A group keeps its place in the page, so that a wrong value inside it is reported at its own line. */
function groupRange(text: string, match: JavaMatch, group: number | string): Edit['parts'][number] {
  const content = match.group(group) ?? '';
  const within = text.slice(match.start, match.end).indexOf(content);
  return within < 0 ? content : { start: match.start + within, end: match.start + within + content.length };
}

function substitute(traced: TracedText, rewrite: Rewrite): TracedText {
  const { pattern, parts } = compile(rewrite);
  let length = traced.text.length;
  const edits = pattern.findAll(traced.text).map((match): Edit => {
    const filled = parts.map((part) => (typeof part === 'string' ? part : groupRange(traced.text, match, part.group)));
    for (const part of filled) length += typeof part === 'string' ? part.length : part.end - part.start;
    if (length > LIMITS.rewrittenBlockLength) {
      throw new PageError(
        'block-too-large',
        rewrite.line,
        'This substitution makes the block larger than the limit of 32 MiB.',
      );
    }
    return { start: match.start, end: match.end, parts: filled };
  });
  return traced.edit(edits);
}

/** The head of a raw response is no part of the pattern. */
function toPattern(traced: TracedText): TracedText {
  return withFreeSpacing(traced, traced.text.length - splitResponseHead(traced).body.text.length);
}

function withoutCallouts(source: SourceLine): SourceLine {
  let text = source.text.trimEnd();
  if (!text.includes('<') && !text.includes('[^')) return text === source.text ? source : { ...source, text };
  const length = text.length;
  while (CALLOUT.test(text.slice(-8))) text = (text.slice(0, -8) + text.slice(-8).replace(CALLOUT, '')).trimEnd();
  // A callout may hide behind a comment sign, which goes with it.
  if (text.length < length) text = text.replace(/(?<=\s)(\/\/|#)$/, '').trimEnd();
  // One in the middle of a line becomes spaces, which keeps the columns.
  if (/ <\d+>[ ,}\]]/.test(text))
    text = text.replace(STRING_OR_CALLOUT, (found) => (found.startsWith('"') ? found : ' '.repeat(found.length)));
  return { ...source, text };
}

/** Console puts a number, a boolean, a list or an object in the place of `"${name}"`, quotes and all. */
function isBareValue(value: string): boolean {
  try {
    return typeof JSON.parse(value) !== 'string';
  } catch {
    return false;
  }
}

/** `{name}` is an attribute of the page, and `${name}` a variable of Console. The config gives both their values. */
function withAttributes(traced: TracedText, attributes: Record<string, string>): TracedText {
  const { text } = traced;
  const known = [...text.matchAll(/\$?\{([\w-]+)\}/g)].filter(([, name]) => Object.hasOwn(attributes, name));
  return traced.edit(
    known.map(({ 0: reference, 1: name, index: start }): Edit => {
      const end = start + reference.length;
      const isWholeString = /^[^"\\]"\$\{[\w-]+\}"(?! ?[":])/.test(text.slice(start - 2, end + 3));
      const margin = isWholeString && isBareValue(attributes[name]) ? 1 : 0;
      return { start: start - margin, end: end + margin, parts: [attributes[name]] };
    }),
  );
}

export function rewriteSnippet({ lines, rewrites }: Snippet, attributes: Record<string, string>): RewrittenSnippet {
  let traced = withAttributes(TracedText.fromLines(lines.map(withoutCallouts)), attributes);
  const unused: Rewrite[] = [];
  let isPattern = false;
  for (const rewrite of rewrites.filter(({ text }) => !text.startsWith(ONLY))) {
    const before = traced;
    if (rewrite.text !== 'non_json') traced = substitute(traced, rewrite);
    else if (!isPattern) [traced, isPattern] = [toPattern(traced), true];
    if (traced === before && rewrite.text !== 'non_json') unused.push(rewrite);
  }
  return { traced, isPattern, unused };
}

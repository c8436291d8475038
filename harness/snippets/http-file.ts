import type { SourceLine } from '../files/source-lines.js';
import { LIMITS } from '../limits.js';
import { REQUEST_LINE } from './console-lines.js';

export const DEFINITION_LINE = /^[ \t]*@([\w.-]+)[ \t]*=[ \t]*(.*)$/;
export const VARIABLE = /\{\{ *([^{}\n]*?) *\}\}/g;

const SEPARATOR = /^#{3,}(.*)$/;
const NAME_COMMENT = /^\s*(?:#|\/\/)\s*@name[\s=]+(\S.*)$/;
const BARE_URL = /^\s*(https?:\/\/|\{\{)\S/;
const COMMENT_OR_BLANK = /^\s*(#|\/\/|$)/;
const OUTPUT_LINE = /^(>>!?|<>|>) +\S/;
const SCRIPT_START = /^[<>] +\{%/;

/** The `@name = value` lines of an `.http` file, which `{{name}}` refers to. */
export class HttpVariables {
  private readonly values = new Map<string, string>();

  /** Says whether the line was a definition. */
  define(line: string): boolean {
    const [, name, value] = DEFINITION_LINE.exec(line) ?? [];
    if (name !== undefined) this.values.set(name, this.fill(value.trim()));
    return name !== undefined;
  }

  /** What is not defined stays, since a body may hold a Mustache template. */
  fill(text: string): string {
    let room = LIMITS.rewrittenBlockLength;
    return text.replace(VARIABLE, (reference, name: string) => {
      const value = this.values.get(name.replace(/^%/, ''));
      if (value === undefined || (room -= value.length) < 0) return reference;
      return name.startsWith('%') ? encodeURIComponent(value) : value;
    });
  }
}

export interface HttpSection {
  title?: string;
  line: number;
  /** One request, as a block of a page would have it. */
  lines: SourceLine[];
}

/** Scripts and output files belong to the editor that sends the request. */
function withoutHandlers(lines: readonly SourceLine[]): SourceLine[] {
  let inScript = false;
  return lines.filter(({ text }) => {
    const isScript = inScript || SCRIPT_START.test(text);
    inScript = isScript && !text.trimEnd().endsWith('%}');
    return !isScript && !OUTPUT_LINE.test(text);
  });
}

function toSection(title: string | undefined, all: readonly SourceLine[]): HttpSection[] {
  const start = all.findIndex(({ text }) => !COMMENT_OR_BLANK.test(text));
  if (start < 0) return [];
  const [first, ...rest] = all.slice(start, all.findLastIndex(({ text }) => text.trim() !== '') + 1);
  const name = all.map(({ text }) => NAME_COMMENT.exec(text)?.[1]).find(Boolean);
  const text = !REQUEST_LINE.test(first.text) && BARE_URL.test(first.text) ? `GET ${first.text.trim()}` : first.text;
  return [{ title: title || name, line: first.line, lines: [{ ...first, text }, ...rest] }];
}

/** The requests of an `.http` file, which `###` lines part, with its variables filled in. */
export function httpFileSections(source: readonly SourceLine[]): HttpSection[] {
  const lines = withoutHandlers(source);
  const variables = new HttpVariables();
  // A variable holds for the whole file, above its definition too, until it is defined again.
  for (const { text } of lines) variables.define(text);
  const parts: { title?: string; lines: SourceLine[] }[] = [{ lines: [] }];
  for (const line of lines) {
    const separator = SEPARATOR.exec(line.text);
    if (separator) parts.push({ title: separator[1].trim(), lines: [] });
    else if (!variables.define(line.text))
      parts[parts.length - 1].lines.push({ ...line, text: variables.fill(line.text) });
  }
  return parts.flatMap(({ title, lines: own }) => toSection(title, own));
}

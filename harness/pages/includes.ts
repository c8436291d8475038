import { posix } from 'node:path';
import { PageError, messageOf } from '../errors.js';
import { splitLines } from '../files/text-file.js';
import type { PageContext } from './page.js';
import type { SourceLine } from '../files/source-lines.js';

const INCLUDE = /^include::(\S[^[]*)\[(.*)\]$/;
const TAG = /\b(tag|end)::(\S+?)\[\](?= |$)/;

function taggedLines(texts: readonly string[], wanted: readonly string[]): string[] {
  const missing = wanted.find((name) => !texts.some((text) => TAG.exec(text)?.[2] === name));
  if (missing !== undefined) throw new Error(`It has no line with tag::${missing}[].`);
  const open = new Set<string>();
  return texts.filter((text) => {
    const [, kind, name] = TAG.exec(text) ?? [];
    if (kind === 'tag') open.add(name);
    if (kind === 'end') open.delete(name);
    return !kind && wanted.some((tag) => open.has(tag));
  });
}

function numberedLines(texts: readonly string[], ranges: readonly string[]): string[] {
  const bounds = ranges.map((range) => {
    const [, first, last = first] = /^(\d+)(?:\.\.(-1|\d*))?$/.exec(range) ?? [];
    if (first === undefined) throw new Error(`"${range}" is no range of lines. Write such as lines=3..8.`);
    return [Number(first), Number(last) > 0 ? Number(last) : Infinity];
  });
  return texts.filter((_text, at) => bounds.some(([first, last]) => at + 1 >= first && at + 1 <= last));
}

function selectLines(texts: string[], attributes: string): string[] {
  const [, name, quoted, bare] = /\b(tags?|lines)=(?:"([^"]*)"|([^,]*))/.exec(attributes) ?? [];
  if (!name) return texts;
  const values = (quoted ?? bare).split(/[;,]/).map((value) => value.trim());
  return name === 'lines' ? numberedLines(texts, values) : taggedLines(texts, values);
}

/** A block's lines with each `include::` among them replaced by its text, which stands at the directive's line. */
export function expandIncludes(lines: readonly SourceLine[], { files, findings }: PageContext): SourceLine[] {
  return lines.flatMap((source): SourceLine | SourceLine[] => {
    const [, target, attributes] = INCLUDE.exec(source.text) ?? [];
    if (target === undefined) return source;
    const path = files.normalize(
      posix.isAbsolute(target) ? target : posix.join(posix.dirname(findings.file), target.replace(/^\{docdir\}/, '.')),
    );
    try {
      const text = files.read(path);
      if (text === undefined) throw new Error('The file cannot be read: it does not exist.');
      const texts = selectLines(splitLines(text.trimEnd()), attributes);
      if (texts.length === 0) throw new Error('None of its lines is selected.');
      return texts.map((text) => ({ line: source.line, text: text.trimEnd(), includedFrom: path }));
    } catch (error) {
      throw new PageError('invalid-include', source.line, `${target} cannot be included. ${messageOf(error)}`);
    }
  });
}

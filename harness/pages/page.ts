import type { PageError } from '../errors.js';
import { splitLines } from '../files/text-file.js';

/** A line of a file, or what is left of it without a prefix. */
export interface SourceLine {
  /** From 1, in the file as given. */
  line: number;
  text: string;
  /** The length of the prefix that was taken off. */
  offset?: number;
  /** The file that an `include::` at `line` took the text from, relative to the config's folder. */
  includedFrom?: string;
}

export interface Section {
  title: string;
  /** Only one that the author wrote. */
  anchor?: string;
  parent?: Section;
}

/** A listing block or a fence, in any page format. */
export interface Block {
  /** The opening delimiter. */
  line: number;
  lines: SourceLine[];
  language?: string;
  name?: string;
  section?: Section;
  /** The markers after it, each without its comment syntax. */
  markers: SourceLine[];
  /** The prose between the block before and this one, headings included. */
  leadIn: string;
  /** It stands in a comment, so readers never see it. */
  hidden: boolean;
  needsXPack: boolean;
  /** It, or what follows it, breaks a rule of the format. Already reported. */
  error?: PageError;
}

export interface Page {
  title?: string;
  blocks: Block[];
}

export function isBlank({ text }: SourceLine): boolean {
  return text.trim() === '';
}

export function sourceLines(text: string): SourceLine[] {
  return splitLines(text).map((line, index) => ({ line: index + 1, text: line.trimEnd() }));
}

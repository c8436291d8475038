import type { SourceLine } from '../../files/source-lines.js';
import type { Containers } from './containers.js';
import type { MarkdownInclusion } from './include-syntax.js';

/** Where the reader stands in some Markdown. */
export interface Cursor {
  lines: readonly SourceLine[];
  at: number;
  containers: Containers;
  /** The file that the line at `at` was written in. */
  file: string;
  /** What ends the comment that the line is in. */
  commentEnd?: RegExp;
  /** The closings that no line from here on has, so that nobody looks for them again. */
  absent: Set<string>;
}

/** Some lines that a fence, a pair of tags or indentation sets apart. */
export interface Enclosure {
  /** `markdown` is read as the page is. `aside` is neither a block nor prose. */
  holds: 'code' | 'markdown' | 'aside';
  content: SourceLine[];
  /** The index of its last line. */
  end: number;
  /** What follows its end on that line. */
  rest?: SourceLine;
  language?: string;
  name?: string;
  /** It asks for `{{name}}` to be filled. */
  fillsVariables?: boolean;
  /** Its text is that of a file. */
  inclusion?: MarkdownInclusion;
  /** The Liquid variable that it is captured in. */
  capture?: string;
  /** The imported name that stands for its text. */
  imported?: string;
  /** The closing that it lacks. */
  lacks?: string;
  /** The languages of the fences whose openings it runs into. */
  swallows?: string[];
}

/** Reads the enclosure that `opening` starts, which is the cursor's line without the marks of its containers. */
export type EnclosureForm = (opening: SourceLine, cursor: Cursor) => Enclosure | undefined;

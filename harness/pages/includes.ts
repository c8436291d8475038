import { posix } from 'node:path';
import { PageError, messageOf } from '../errors.js';
import { type SourceLine, sourceLines } from '../files/source-lines.js';
import { LIMITS } from '../limits.js';
import type { Ledger } from './ledger.js';
import type { Selection } from './line-selection.js';
import type { BlockText, PageContext, Remark } from './page.js';

/** What an include directive of any generator asks for. */
export interface Inclusion {
  /** As the page names it. */
  target: string;
  /** Where it may be, the likeliest place first. */
  paths: string[];
  /** Why there is no path to try. */
  obstacle?: string;
  select?: Selection;
  /** It may be missing. */
  optional?: boolean;
}

/** The folder of `file`, and each one above it up to the config's. */
export function foldersAbove(file: string): string[] {
  const folders = [posix.dirname(file)];
  for (let [folder] = folders; !/(^|\/)\.\.?$|^\/$/.test(folder);) folders.push((folder = posix.dirname(folder)));
  return folders;
}

/** Reads the files that one page includes. Their text stands at the line of the directive. */
export class Includer {
  private linesLeft: number = LIMITS.includedLines;

  constructor(
    private readonly context: PageContext,
    private readonly ledger: Ledger,
  ) {}

  /** The file that a line was written in. */
  fileOf({ includedFrom }: SourceLine): string {
    return includedFrom ?? this.context.findings.file;
  }

  /** The text that `expand` makes of a block's lines, or those lines and why one of its includes fails. */
  blockText(written: SourceLine[], expand: (remarks: Remark[]) => SourceLine[]): BlockText {
    const remarks: Remark[] = [];
    try {
      return { lines: expand(remarks), remarks };
    } catch (error) {
      if (!(error instanceof PageError)) throw error;
      return { lines: written, unreadable: error };
    }
  }

  /** For a directive that gives a block its text. Throws a `PageError`. */
  read(inclusion: Inclusion, directive: SourceLine): SourceLine[] {
    try {
      return this.linesOf(inclusion, directive);
    } catch (error) {
      const message = `${inclusion.target} cannot be included. ${messageOf(error)}`;
      throw new PageError('invalid-include', directive.line, message);
    }
  }

  /** For a directive between blocks. A file that is a page is tested by itself, and gives no lines here. */
  follow(inclusion: Inclusion, directive: SourceLine): SourceLine[] {
    const { files, findings, isPage } = this.context;
    try {
      const { paths } = inclusion;
      const path = paths.length === 1 ? paths[0] : paths.find((candidate) => files.read(candidate) !== undefined);
      if (path !== undefined && isPage(files.normalize(path))) return [];
      const lines = this.linesOf(inclusion, directive);
      this.ledger.admit(lines);
      return lines;
    } catch (error) {
      const message = `${inclusion.target} cannot be included, so no example in it is tested. ${messageOf(error)}`;
      findings.add('unfollowed-include', directive.line, message);
      return [];
    }
  }

  private linesOf({ paths, obstacle, select, optional }: Inclusion, { line, trail = [] }: SourceLine): SourceLine[] {
    const { files } = this.context;
    if (new Set(trail).size < trail.length) throw new Error('It includes itself.');
    if (trail.length >= LIMITS.includeDepth) throw new Error(`Includes nest deeper than ${LIMITS.includeDepth}.`);
    for (const path of paths) {
      const whole = files.read(path);
      if (whole === undefined) continue;
      const all = sourceLines(whole.trimEnd());
      this.linesLeft -= all.length;
      if (this.linesLeft < 0) throw new Error(`The page includes more than ${LIMITS.includedLines} lines.`);
      const selected = select?.(all) ?? all;
      if (selected.length === 0) throw new Error('None of its lines is selected.');
      const includedFrom = files.normalize(path);
      return selected.map((own) => ({
        line,
        text: own.text,
        includedFrom,
        trail: [...trail, `${includedFrom}:${own.line}`],
      }));
    }
    if (optional) return [];
    throw new Error(obstacle ?? 'The file cannot be read: it does not exist.');
  }
}

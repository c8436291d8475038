import type { SourceLine } from '../files/source-lines.js';
import type { TracedText } from '../snippets/traced-text.js';
import type { LineChange } from './revision.js';

interface Splice {
  start: number;
  end: number;
  text: string;
}

/** An edit that would harm the page. The message says why. */
export class UnsafeEdit extends Error {}

const CALLOUT = /(<\d+>|<\.>|\[\^\d+\])\s*$/;
const CALLOUT_LENGTH = 40;
// Where text was taken out. A line that holds nothing else goes with it.
const GAP = '\0';

function spliced(text: string, splices: readonly Splice[]): string {
  let kept = 0;
  const pieces = splices
    .toSorted((left, right) => left.start - right.start || left.end - right.end)
    .map(({ start, end, text: added }) => {
      if (start < kept) throw new UnsafeEdit('two changes to one line are in the way of each other');
      const piece = text.slice(kept, start) + added;
      kept = end;
      return piece;
    });
  return pieces.join('') + text.slice(kept);
}

/** Edits a block as the page has it, by offsets into the text that its substitutions made of it. */
export class BlockEditor {
  private readonly splices = new Map<number, Splice[]>();
  private readonly byLine: Map<number, SourceLine>;

  constructor(
    private readonly lines: readonly SourceLine[],
    readonly traced: TracedText,
  ) {
    this.byLine = new Map(lines.map((source) => [source.line, source]));
  }

  hasCalloutAt(offset: number): boolean {
    return CALLOUT.test(this.lineAt(offset).text.slice(-CALLOUT_LENGTH));
  }

  /** The white space that the page's line at `offset` starts with. */
  indentAt(offset: number): string {
    return /^\s*/.exec(this.lineAt(offset).text)?.[0] ?? '';
  }

  replace(start: number, end: number, text: string): void {
    let at = start;
    const pieces = this.traced.text.slice(start, end).split('\n');
    for (const [index, piece] of pieces.entries()) {
      const { line, column } = this.verbatimPosition(at, Math.max(1, piece.length));
      const rest = this.lineAt(at).text.slice(column - 1 + piece.length);
      const isEmptied = index < pieces.length - 1 || (text === '' && piece !== ',' && /^[\s,]*(<|\[\^)/.test(rest));
      if (isEmptied && CALLOUT.test(rest)) throw new UnsafeEdit('a callout points at what would go');
      const isLast = index === pieces.length - 1;
      const kept = isLast && index > 0 && text === '' ? (/^\s*/.exec(piece)?.[0] ?? '') : '';
      // The new text goes where the old one ended, so that the comma after it stays with it.
      const lead =
        isLast && index > 0 && text !== ''
          ? this.lineAt(start).text.slice(0, this.traced.positionAt(start).column - 1)
          : '';
      const from = index === 0 && !isLast && text !== '' ? 0 : column - 1;
      this.add(line, {
        start: from,
        end: column - 1 + piece.length,
        text: (isLast ? kept + lead + text : '') + (isLast && text !== '' ? '' : GAP),
      });
      at += piece.length + 1;
    }
  }

  insertBefore(offset: number, text: string): void {
    const { line, column } = this.verbatimPosition(offset, 1);
    this.add(line, { start: column - 1, end: column - 1, text });
  }

  /** After the character at `offset`. */
  insertAfter(offset: number, text: string): void {
    const { line, column } = this.verbatimPosition(offset, 1);
    this.add(line, { start: column, end: column, text });
  }

  /** Below the line at `offset`, so that a callout stays on its own line. */
  insertBelow(offset: number, text: string): void {
    const { line, text: content } = this.lineAt(offset);
    this.add(line, { start: content.length, end: content.length, text: `\n${text}` });
  }

  changes(): LineChange[] {
    return this.lines.flatMap(({ line, text: before }) => {
      const splices = this.splices.get(line);
      if (!splices) return [];
      const edited = spliced(before, splices);
      const after = edited.split('\n').filter((text) => !text.includes(GAP) || text.replaceAll(GAP, '').trim() !== '');
      return {
        line,
        before,
        after: after.map((text) =>
          text
            .replace(/ *\0+ *$/, '')
            .replace(/(^| )\0+ /g, '$1')
            .replaceAll(GAP, ''),
        ),
      };
    });
  }

  private lineAt(offset: number): SourceLine {
    return this.byLine.get(this.traced.lineAt(offset)) ?? this.lines[0];
  }

  private verbatimPosition(offset: number, length: number): ReturnType<TracedText['positionAt']> {
    if (!this.traced.isVerbatim(offset, offset + length)) throw new UnsafeEdit('a substitution covers it');
    return this.traced.positionAt(offset);
  }

  private add(line: number, splice: Splice): void {
    const others = this.splices.get(line) ?? [];
    others.push(splice);
    this.splices.set(line, others);
  }
}

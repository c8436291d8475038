import { type SourceLine, writtenIndex } from '../files/source-lines.js';

export interface Position {
  line: number;
  /** From 1, in the text of the block's line. */
  column: number;
}

/** From `start` on, the text stood at this position. Rewritten text stands where what it replaced began. */
interface Span extends Position {
  start: number;
  rewritten: boolean;
}

export interface Edit {
  start: number;
  end: number;
  /** New text, and ranges of the old text that it takes along. */
  parts: (string | { start: number; end: number })[];
}

/** Text that knows the page position of each of its characters, through any number of edits. */
export class TracedText {
  private constructor(
    readonly text: string,
    private readonly spans: readonly Span[],
    private readonly lines: readonly SourceLine[],
  ) {}

  /** Every line ends in a newline. */
  static fromLines(lines: readonly SourceLine[]): TracedText {
    let text = '';
    const spans = lines.map(({ line, text: content }): Span => {
      const span = { start: text.length, line, column: 1, rewritten: false };
      text += `${content}\n`;
      return span;
    });
    return new TracedText(text, spans.length > 0 ? spans : [{ start: 0, line: 1, column: 1, rewritten: true }], lines);
  }

  positionAt(offset: number): Position {
    const { start, line, column, rewritten } = this.spans[this.spanIndexAt(offset)];
    return { line, column: rewritten ? column : column + offset - start };
  }

  /** With the column of the file's line, which may have indentation or a quote's mark before the block's text. */
  filePositionAt(offset: number): Position {
    const { line, column } = this.positionAt(offset);
    const source = this.lines.find((candidate) => candidate.line === line);
    return { line, column: source ? writtenIndex(source, column - 1) + 1 : column };
  }

  lineAt(offset: number): number {
    return this.positionAt(offset).line;
  }

  /** Whether the range stands in the page exactly so, on one line. */
  isVerbatim(start: number, end: number): boolean {
    const index = this.spanIndexAt(start);
    return !this.spans[index].rewritten && this.spanIndexAt(end - 1) === index;
  }

  /** The edits are in order and do not overlap. */
  edit(edits: readonly Edit[]): TracedText {
    if (edits.length === 0) return this;
    let text = '';
    const spans: Span[] = [];
    const keep = (start: number, end: number): void => {
      if (start >= end) return;
      for (let index = this.spanIndexAt(start); index < this.spans.length && this.spans[index].start < end; index++) {
        const { start: spanStart, line, column, rewritten } = this.spans[index];
        const cut = Math.max(start - spanStart, 0);
        spans.push({
          start: text.length + spanStart + cut - start,
          line,
          column: rewritten ? column : column + cut,
          rewritten,
        });
      }
      text += this.text.slice(start, end);
    };
    let kept = 0;
    for (const { start, end, parts } of edits) {
      keep(kept, start);
      for (const part of parts) {
        if (typeof part !== 'string') keep(part.start, part.end);
        else if (part !== '') {
          const { line, column } = this.positionAt(start);
          spans.push({ start: text.length, line, column, rewritten: true });
          text += part;
        }
      }
      kept = end;
    }
    keep(kept, this.text.length);
    return new TracedText(text, spans.length > 0 ? spans : [{ ...this.spans[0], rewritten: true }], this.lines);
  }

  replace(pattern: RegExp, replacement: (match: RegExpMatchArray) => string): TracedText {
    const matches = [...this.text.matchAll(pattern)];
    return this.edit(
      matches.map((match) => ({ start: match.index, end: match.index + match[0].length, parts: [replacement(match)] })),
    );
  }

  slice(start: number, end: number): TracedText {
    return this.edit([
      { start: 0, end: start, parts: [] },
      { start: end, end: this.text.length, parts: [] },
    ]);
  }

  private spanIndexAt(offset: number): number {
    let [low, high] = [0, this.spans.length - 1];
    while (low < high) {
      const middle = (low + high + 1) >> 1;
      if (this.spans[middle].start <= offset) low = middle;
      else high = middle - 1;
    }
    return low;
  }
}

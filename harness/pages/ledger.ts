import { type SourceLine, placeOf } from '../files/source-lines.js';

/** A page's raw text, and the lines of it that its reader has accounted for. The safety net searches the others. */
export class Ledger {
  private readonly texts: (readonly SourceLine[])[];
  private readonly accounted = new Set<string | number>();

  constructor(lines: readonly SourceLine[]) {
    this.texts = [lines];
  }

  /** The page's own lines, and then those of each include that was followed. */
  get lines(): SourceLine[] {
    return this.texts.flat();
  }

  admit(included: readonly SourceLine[]): void {
    this.texts.push(included);
  }

  account(lines: readonly SourceLine[]): void {
    for (const line of lines) this.accounted.add(placeOf(line));
  }

  has(line: SourceLine): boolean {
    return this.accounted.has(placeOf(line));
  }
}

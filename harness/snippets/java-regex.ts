import { type JavaMatch, type JavaPattern, compileJavaPattern } from '../../engine/light.js';
import { PageError, messageOf } from '../errors.js';

/** A page's Java regular expression. A fault in it, or endless backtracking, is an error at its line. */
export class PagePattern {
  private readonly pattern: JavaPattern;

  constructor(
    readonly source: string,
    private readonly line: number,
    flags?: string,
  ) {
    try {
      this.pattern = compileJavaPattern(source, flags);
    } catch (error) {
      throw new PageError(
        'invalid-regex',
        line,
        `This is no Java regular expression: ${messageOf(error).split('\n')[0]}.`,
      );
    }
  }

  get groupCount(): number {
    return this.pattern.groupCount;
  }

  occursIn(text: string): boolean {
    return this.bounded(() => this.pattern.find(text) !== undefined);
  }

  matchesWhole(text: string): boolean {
    return new PagePattern(`\\A(?:${this.source})\\z`, this.line).occursIn(text);
  }

  findAll(text: string): JavaMatch[] {
    return this.bounded(() => this.pattern.findAll(text));
  }

  private bounded<T>(search: () => T): T {
    try {
      return search();
    } catch {
      const message =
        'This regular expression backtracks without end. Take out a repetition inside a repetition, as in (a+)+.';
      throw new PageError('runaway-regex', this.line, message);
    }
  }
}

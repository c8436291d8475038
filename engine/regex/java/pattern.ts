import { EngineError, illegalArgument } from '../../errors.js';
import { Backtracker, RegexLimitError } from './backtracker.js';
import { parsePattern } from './parser.js';
import { type Program, assemble } from './program.js';
import { expandReplacement } from './replacement.js';

/** A string is read as Java reads a replacement (`$1`, `${name}`, `\x`). A function's result is taken literally. */
export type Replacement = string | ((match: JavaMatch) => string);

/** Over all the matches in one text. */
const MAX_MATCHED_GROUPS = 2_000_000;

export class JavaMatch {
  readonly start: number;
  readonly end: number;

  constructor(
    private readonly pattern: JavaPattern,
    private readonly text: string,
    private readonly bounds: readonly number[],
  ) {
    this.start = bounds[0];
    this.end = bounds[1];
  }

  get groupCount(): number {
    return this.pattern.groupCount;
  }

  /** `undefined` for a group that took no part in the match. */
  group(group: number | string = 0): string | undefined {
    const start = this.groupStart(group);
    return start < 0 ? undefined : this.text.slice(start, this.groupEnd(group));
  }

  /** -1 for a group that took no part in the match. */
  groupStart(group: number | string): number {
    return this.bounds[2 * this.numberOf(group)];
  }

  groupEnd(group: number | string): number {
    return this.bounds[2 * this.numberOf(group) + 1];
  }

  private numberOf(group: number | string): number {
    const number = typeof group === 'string' ? this.pattern.groupNames.get(group) : group;
    if (number === undefined) throw illegalArgument(`No group with name <${group}>`);
    if (number >= 0 && number <= this.groupCount) return number;
    throw new EngineError(500, 'index_out_of_bounds_exception', `No group ${group}`);
  }
}

/** A `java.util.regex.Pattern`. Matching that backtracks without end throws an `EngineError`. */
export class JavaPattern {
  readonly groupCount: number;
  readonly groupNames: ReadonlyMap<string, number>;
  private readonly program: Program;

  constructor(
    readonly source: string,
    readonly flags: string,
  ) {
    const parsed = parsePattern(source, flags);
    this.groupCount = parsed.groupCount;
    this.groupNames = parsed.groupNames;
    this.program = assemble(parsed);
  }

  find(text: string, from = 0): JavaMatch | undefined {
    return this.matchOf(text, this.backtracker(text).search(from, from));
  }

  /** `Matcher.matches`. */
  matchWhole(text: string): JavaMatch | undefined {
    return this.matchOf(text, this.backtracker(text).matchFromStart(true));
  }

  /** `Matcher.lookingAt`. */
  matchPrefix(text: string): JavaMatch | undefined {
    return this.matchOf(text, this.backtracker(text).matchFromStart(false));
  }

  findAll(text: string): JavaMatch[] {
    const backtracker = this.backtracker(text);
    const matches: JavaMatch[] = [];
    let match = this.matchOf(text, backtracker.search(0, 0));
    while (match) {
      if (matches.push(match) * (this.groupCount + 1) > MAX_MATCHED_GROUPS)
        throw new RegexLimitError(`the regular expression [${this.source}] has too many matches`);
      match = this.matchOf(text, backtracker.search(match.end + (match.end === match.start ? 1 : 0), match.end));
    }
    return matches;
  }

  replaceAll(text: string, replacement: Replacement): string {
    return replace(text, this.findAll(text), replacement);
  }

  replaceFirst(text: string, replacement: Replacement): string {
    const match = this.find(text);
    return match ? replace(text, [match], replacement) : text;
  }

  /** A positive `limit` bounds the number of pieces. With 0, empty pieces at the end are dropped. */
  split(text: string, limit = 0): string[] {
    const separators = this.findAll(text).filter((match) => match.end > 0);
    if (separators.length === 0) return [text];
    let from = 0;
    const pieces = separators.slice(0, limit > 0 ? limit - 1 : undefined).map((separator) => {
      const piece = text.slice(from, separator.start);
      from = separator.end;
      return piece;
    });
    pieces.push(text.slice(from));
    while (limit === 0 && pieces.at(-1) === '') pieces.pop();
    return pieces;
  }

  private backtracker(text: string): Backtracker {
    return new Backtracker(this.program, this.source, text);
  }

  private matchOf(text: string, bounds: number[] | undefined): JavaMatch | undefined {
    return bounds && new JavaMatch(this, text, bounds);
  }
}

const MAX_REPLACED_LENGTH = 100_000_000;

function replace(text: string, matches: JavaMatch[], replacement: Replacement): string {
  let result = '';
  let from = 0;
  for (const match of matches) {
    result += text.slice(from, match.start);
    result += typeof replacement === 'string' ? expandReplacement(replacement, match) : replacement(match);
    if (result.length > MAX_REPLACED_LENGTH)
      throw new RegexLimitError(`the replaced text is longer than [${MAX_REPLACED_LENGTH}] characters`);
    from = match.end;
  }
  return result + text.slice(from);
}

/** `flags` are Java's inline letters (`idmsuxU`), and `l` for `LITERAL`. A bad pattern throws an `EngineError`. */
export function compileJavaPattern(source: string, flags = ''): JavaPattern {
  return new JavaPattern(source, flags);
}

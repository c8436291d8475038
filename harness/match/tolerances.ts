import { isRecord, valueAt } from '../../reports/json-text.js';
import type { Tolerate, Value } from '../../reports/result.js';
import { subtreeMatcher } from './masks.js';
import type { Path } from './stash.js';

/** A response beside what it is held to: a page's block or the other target's answer. An assertion has no `expected`. */
export interface Sides {
  status: number;
  expected?: Value;
  actual: Value;
}

/** One place where the sides differ. A side that lacks the value leaves it `undefined`. */
export interface Variance {
  path: Path;
  expected?: Value;
  actual?: Value;
}

export type ScoreLevel = NonNullable<Tolerate['scores']>;
export type ErrorLevel = NonNullable<Tolerate['errors']>;

/** What a profile knows of ranked results. */
export interface Ranking {
  isScore(path: Path, sides: Sides): boolean;
  /** The actual body with its results in the expected order, as far as `level` leaves their order free. */
  reorder(expected: Value, actual: Value, level: ScoreLevel): Value;
  /** The body with each other result in the place of the one that `path` leads through. */
  swaps(body: Value, path: Path): Value[];
}

/** The part of a profile that gives `tolerate` its meaning. */
export interface ToleranceRules {
  ranking?: Ranking;
  /** Whether the sides differ only in a part of an error that `level` leaves free. */
  isErrorDetail(variance: Variance, sides: Sides, level: ErrorLevel): boolean;
  /** Whether an error has the type that a `catch:/regex/` names, if it names one. */
  hasTypeOf?(pattern: string, body: Value): boolean;
}

/** A target's `tolerate`, for one scenario. It is asked only about what differs, and notes each tolerance that it uses. */
export class Tolerances {
  private readonly used = new Set<string>();
  private readonly paths: { name: string; covers: (path: Path) => boolean }[];
  /** How many differences it has excused. */
  uses = 0;

  constructor(
    private readonly tolerate: Tolerate,
    private readonly rules: ToleranceRules,
  ) {
    this.paths = (tolerate.paths ?? []).map((path) => ({ name: `paths: ${path}`, covers: subtreeMatcher(path) }));
  }

  get needed(): string[] {
    return [...this.used].sort();
  }

  /** The same tolerances, for trying something out without a trace. */
  trial(): Tolerances {
    return new Tolerances(this.tolerate, this.rules);
  }

  excuses(variance: Variance, sides: Sides): boolean {
    return this.use(this.toleranceFor(variance, sides));
  }

  /** A warning that was sent and not expected, or expected and not sent. */
  excusesWarning(text: string): boolean {
    const found = this.tolerate.warnings?.find((pattern) => text.includes(pattern) || new RegExp(pattern).test(text));
    return this.use(found && `warnings: ${found}`);
  }

  /** For an error whose text lacks the pattern. That names no status, so any will do but a fault of the server. */
  excusesErrorText(pattern: string, status: number, body: Value): boolean {
    const { errors } = this.tolerate;
    const isRefusal = status >= 400 && status < 500;
    const fits = errors === 'status' || (errors === 'type' && this.rules.hasTypeOf?.(pattern, body));
    return this.use(isRefusal && fits ? `errors: ${errors}` : undefined);
  }

  /** The same object as `actual`, unless scores have put its results in another order. */
  reordered(expected: Value, actual: Value): Value {
    const { scores } = this.tolerate;
    const body = scores && this.rules.ranking ? this.rules.ranking.reorder(expected, actual, scores) : actual;
    this.use(body === actual ? undefined : `scores: ${scores}`);
    return body;
  }

  /** Another order of the results, in which what is asserted at `path` holds. */
  rearranged(body: Value, path: Path, holds: (body: Value) => boolean): Value | undefined {
    const found = this.tolerate.scores === 'ignore' ? this.rules.ranking?.swaps(body, path).find(holds) : undefined;
    this.use(found === undefined ? undefined : 'scores: ignore');
    return found;
  }

  private toleranceFor(variance: Variance, sides: Sides): string | undefined {
    const { path, expected, actual } = variance;
    const { extraKeys, scores, errors } = this.tolerate;
    const listed = this.paths.find(({ covers }) => covers(path));
    if (listed) return listed.name;
    const areNumbers = typeof expected === 'number' && typeof actual === 'number';
    if (scores && (areNumbers || scores === 'ignore') && this.rules.ranking?.isScore(path, sides))
      return `scores: ${scores}`;
    if (errors && this.rules.isErrorDetail(variance, sides, errors)) return `errors: ${errors}`;
    const isExtraKey =
      expected === undefined && path.length > 0 && isRecord(valueAt(sides.actual, ...path.slice(0, -1)));
    return extraKeys && isExtraKey ? 'extraKeys' : undefined;
  }

  private use(tolerance: string | undefined): boolean {
    if (!tolerance) return false;
    this.used.add(tolerance);
    this.uses++;
    return true;
  }
}

export const MAX_CODE_POINT = 0x10ffff;

/** Inclusive ranges of code points. */
export type CharRanges = readonly (readonly [from: number, to: number])[];

type Shape =
  | { kind: 'chars'; ranges: CharRanges }
  | { kind: 'empty' }
  | { kind: 'sequence'; head: Expression; tail: Expression }
  | { kind: 'either' | 'both'; parts: readonly Expression[] }
  | { kind: 'not'; inner: Expression }
  | { kind: 'repeat'; inner: Expression; min: number; max: number };

/** Equal expressions are one object, so an expression can serve as a state of an automaton. */
export type Expression = Shape & { readonly id: number; readonly matchesEmpty: boolean };

/** Builds expressions in a normal form, in which an expression has only finitely many derivatives. */
export class Expressions {
  /** The code points at which some character class starts or ends. Those between two of them behave alike. */
  readonly boundaries = new Set([0]);
  /** Grows with the time and memory spent. */
  work = 0;
  private readonly known = new Map<string, Expression>();
  readonly nothing = this.chars([]);
  readonly empty = this.intern('e', { kind: 'empty' }, true);
  readonly anyChar = this.chars([[0, MAX_CODE_POINT]]);
  readonly anything = this.repeat(this.anyChar, 0, Infinity);

  chars(ranges: CharRanges): Expression {
    for (const [from, to] of ranges) this.boundaries.add(from).add(to + 1);
    return this.intern(`c${ranges.join(' ')}`, { kind: 'chars', ranges }, false);
  }

  sequence(parts: readonly Expression[]): Expression {
    return parts.reduceRight((tail, head) => this.pair(head, tail), this.empty);
  }

  either(alternatives: readonly Expression[]): Expression {
    return this.combine('either', alternatives, this.nothing, this.anything);
  }

  both(conditions: readonly Expression[]): Expression {
    return this.combine('both', conditions, this.anything, this.nothing);
  }

  not(inner: Expression): Expression {
    if (inner === this.nothing) return this.anything;
    if (inner === this.anything) return this.nothing;
    return inner.kind === 'not'
      ? inner.inner
      : this.intern(`n${inner.id}`, { kind: 'not', inner }, !inner.matchesEmpty);
  }

  repeat(inner: Expression, least: number, max: number): Expression {
    if (least > max) return this.nothing;
    if (max === 0 || inner === this.empty) return this.empty;
    if (inner.kind === 'repeat' && inner.min === 0 && inner.max === Infinity) return inner;
    const min = inner.matchesEmpty ? 0 : least;
    return this.intern(`r${inner.id} ${min} ${max}`, { kind: 'repeat', inner, min, max }, min === 0);
  }

  /** What must follow `char` for `expression` to match. `seen` holds the answers so far for this character. */
  derivative(expression: Expression, char: number, seen: Map<Expression, Expression>): Expression {
    let result = seen.get(expression);
    if (!result) seen.set(expression, (result = this.derive(expression, char, seen)));
    return result;
  }

  private derive(expression: Expression, char: number, seen: Map<Expression, Expression>): Expression {
    const after = (part: Expression): Expression => this.derivative(part, char, seen);
    this.work++;
    switch (expression.kind) {
      case 'empty':
        return this.nothing;
      case 'chars':
        return expression.ranges.some(([from, to]) => from <= char && char <= to) ? this.empty : this.nothing;
      case 'either':
        return this.either(expression.parts.map(after));
      case 'both':
        return this.both(expression.parts.map(after));
      case 'not':
        return this.not(after(expression.inner));
      case 'repeat': {
        const { inner, min, max } = expression;
        return this.pair(after(inner), this.repeat(inner, Math.max(0, min - 1), max - 1));
      }
      case 'sequence': {
        const ways: Expression[] = [];
        let rest: Expression = expression;
        for (; rest.kind === 'sequence'; rest = rest.tail) {
          ways.push(this.pair(after(rest.head), rest.tail));
          if (!rest.head.matchesEmpty) return this.either(ways);
        }
        return this.either([...ways, after(rest)]);
      }
    }
  }

  private pair(head: Expression, tail: Expression): Expression {
    if (head === this.nothing || tail === this.nothing) return this.nothing;
    if (head === this.empty) return tail;
    if (tail === this.empty) return head;
    return this.intern(
      `s${head.id} ${tail.id}`,
      { kind: 'sequence', head, tail },
      head.matchesEmpty && tail.matchesEmpty,
    );
  }

  private combine(
    kind: 'either' | 'both',
    given: readonly Expression[],
    neutral: Expression,
    decisive: Expression,
  ): Expression {
    const distinct = new Set(given.flatMap((part) => (part.kind === kind ? part.parts : [part])));
    this.work += distinct.size;
    distinct.delete(neutral);
    if (distinct.has(decisive)) return decisive;
    const parts = [...distinct].sort((left, right) => left.id - right.id);
    if (parts.length < 2) return parts[0] ?? neutral;
    const matchesEmpty = parts[kind === 'either' ? 'some' : 'every']((part) => part.matchesEmpty);
    return this.intern(kind + parts.map((part) => part.id).join(), { kind, parts }, matchesEmpty);
  }

  private intern(key: string, shape: Shape, matchesEmpty: boolean): Expression {
    let expression = this.known.get(key);
    if (!expression) this.known.set(key, (expression = { ...shape, id: this.known.size, matchesEmpty }));
    return expression;
  }
}

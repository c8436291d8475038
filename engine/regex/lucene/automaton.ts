import type { Expression, Expressions } from './expression.js';

const DEAD = -1;

/** Bounds time and memory where few states are each very large, or where a request lifts the limit on states. */
const MAX_WORK = 1_500_000;

/** A deterministic automaton over code points. Matching takes one step a character and never backtracks. */
export class Automaton {
  private constructor(
    /** The first code point of each class of characters that behave alike, ascending. */
    private readonly classStarts: readonly number[],
    private readonly transitions: readonly (readonly number[])[],
    private readonly accepting: readonly boolean[],
  ) {}

  /** Each state is a derivative of `start`. Gives `undefined` where that takes more than `maxStates`. */
  static of(start: Expression, build: Expressions, maxStates: number): Automaton | undefined {
    const classStarts = [...build.boundaries].sort((left, right) => left - right);
    const derivatives = classStarts.map(() => new Map<Expression, Expression>());
    const states = new Map([[start, 0]]);
    const transitions: number[][] = [];
    for (const state of states.keys()) {
      const row: number[] = [];
      for (const [index, char] of classStarts.entries()) {
        const next = build.derivative(state, char, derivatives[index]);
        if (next !== build.nothing && !states.has(next)) states.set(next, states.size);
        if (states.size > maxStates || build.work > MAX_WORK) return undefined;
        row.push(states.get(next) ?? DEAD);
      }
      transitions.push(row);
    }
    return new Automaton(
      classStarts,
      transitions,
      [...states.keys()].map((state) => state.matchesEmpty),
    );
  }

  /** Whether the whole text matches. */
  matches(text: string): boolean {
    return this.longestMatch(text, 0) === text.length;
  }

  /** The end of the longest match that starts at `offset` (it may be empty), or -1. Offsets are UTF-16. */
  longestMatch(text: string, offset: number): number {
    let end = -1;
    for (let at = offset, state = 0; state !== DEAD;) {
      if (this.accepting[state]) end = at;
      const char = text.codePointAt(at);
      if (char === undefined) break;
      at += char > 0xffff ? 2 : 1;
      state = this.transitions[state][this.classOf(char)];
    }
    return end;
  }

  private classOf(char: number): number {
    let [low, high] = [0, this.classStarts.length - 1];
    while (low < high) {
      const middle = (low + high + 1) >> 1;
      if (this.classStarts[middle] <= char) low = middle;
      else high = middle - 1;
    }
    return low;
  }
}

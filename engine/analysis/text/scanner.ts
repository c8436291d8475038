/** A regular grammar. A string is the inside of a character class, and stands for one such character. */
export type Grammar = string | { sequence: Grammar[] } | { choice: Grammar[] } | { repeated: Grammar };

export const seq = (...sequence: Grammar[]): Grammar => ({ sequence });
export const either = (...choice: Grammar[]): Grammar => ({ choice });
export const optional = (...parts: Grammar[]): Grammar => either(seq(...parts), seq());
export const some = (...parts: Grammar[]): Grammar => ({ repeated: seq(...parts) });
export const any = (...parts: Grammar[]): Grammar => optional(some(...parts));

export function times(min: number, max: number, ...parts: Grammar[]): Grammar {
  return seq(...Array.from({ length: max }, (_item, index) => (index < min ? seq(...parts) : optional(...parts))));
}

/** ASCII text, in either case. */
export function literal(text: string): Grammar {
  return seq(
    ...Array.from(text, (letter) =>
      /\w/.test(letter) ? letter.toLowerCase() + letter.toUpperCase() : `\\x${letter.charCodeAt(0).toString(16)}`,
    ),
  );
}

interface Place {
  /** The character class that leads on, or -1 where the way on is free. */
  characterClass: number;
  next: Place[];
  /** The rule that is complete here, or -1. */
  rule: number;
  id: number;
}

interface State {
  places: Place[];
  rule: number;
  /** By kind of character. `null` where no rule goes on. */
  next: (State | null | undefined)[];
}

/** Finds the longest match of several rules, the first of them on a tie. It builds its automaton as texts need it. */
export class Scanner {
  /** Where the match that `scan` found last ends. */
  end = 0;
  private readonly classes = new Map<string, number>();
  private readonly classTests: RegExp[];
  private readonly kindOfUnit = new Uint16Array(0x10000);
  private readonly kindOfAstral = new Map<number, number>();
  /** A kind is a set of classes: a `1` for each class that the character is in. Kind 0 means not yet known. */
  private readonly kinds: string[] = [''];
  private readonly states = new Map<string, State>();
  private readonly start: State;
  private placeCount = 0;

  constructor(rules: readonly Grammar[]) {
    const entries = rules.map((rule, index) => this.compile(rule, this.place(-1, [], index)));
    this.classTests = [...this.classes.keys()].map((source) => new RegExp(`[${source}]`, 'u'));
    this.start = this.stateOf(entries);
  }

  /** The rule that matches at `from` without reading beyond `limit`, or -1. */
  scan(text: string, from: number, limit: number): number {
    let state = this.start;
    let rule = -1;
    for (let at = from; at < limit;) {
      const point = text.codePointAt(at) as number;
      at += point > 0xffff ? 2 : 1;
      if (at > limit) break;
      const kind = (point > 0xffff ? this.kindOfAstral.get(point) : this.kindOfUnit[point]) || this.learnKind(point);
      let next = state.next[kind];
      if (next === undefined) next = state.next[kind] = this.follow(state, kind);
      if (next === null) break;
      state = next;
      if (state.rule >= 0) {
        rule = state.rule;
        this.end = at;
      }
    }
    return rule;
  }

  private place(characterClass: number, next: Place[], rule = -1): Place {
    return { characterClass, next, rule, id: this.placeCount++ };
  }

  private compile(grammar: Grammar, after: Place): Place {
    if (typeof grammar === 'string') {
      if (!this.classes.has(grammar)) this.classes.set(grammar, this.classes.size);
      return this.place(this.classes.get(grammar) as number, [after]);
    }
    if ('sequence' in grammar)
      return grammar.sequence.reduceRight<Place>((next, part) => this.compile(part, next), after);
    if ('choice' in grammar)
      return this.place(
        -1,
        grammar.choice.map((part) => this.compile(part, after)),
      );
    const again = this.place(-1, [after]);
    const entry = this.compile(grammar.repeated, again);
    again.next.push(entry);
    return entry;
  }

  private learnKind(point: number): number {
    const character = String.fromCodePoint(point);
    const membership = this.classTests.map((test) => (test.test(character) ? '1' : '0')).join('');
    if (!this.kinds.includes(membership)) this.kinds.push(membership);
    const kind = this.kinds.indexOf(membership);
    if (point > 0xffff) this.kindOfAstral.set(point, kind);
    else this.kindOfUnit[point] = kind;
    return kind;
  }

  private follow(state: State, kind: number): State | null {
    const open = state.places.filter((place) => this.kinds[kind][place.characterClass] === '1');
    return open.length === 0 ? null : this.stateOf(open.map((place) => place.next[0]));
  }

  private stateOf(entries: Place[]): State {
    const reached = new Set(entries);
    for (const place of reached) if (place.characterClass < 0) for (const next of place.next) reached.add(next);
    const places = [...reached].filter((place) => place.characterClass >= 0 || place.rule >= 0);
    const key = places
      .map((place) => place.id)
      .sort()
      .join();
    let state = this.states.get(key);
    if (!state) {
      const complete = places.map((place) => place.rule).filter((rule) => rule >= 0);
      state = { places, rule: complete.length > 0 ? Math.min(...complete) : -1, next: [] };
      this.states.set(key, state);
    }
    return state;
  }
}

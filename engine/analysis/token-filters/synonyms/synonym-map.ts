import type { Token } from '../../analyzer.js';

export interface SynonymMatch {
  /** How many tokens it covers. */
  length: number;
  /** The phrases to emit, each a list of terms. */
  outputs: string[][];
  keepOriginal: boolean;
}

interface Branch {
  next: Map<string, Branch>;
  match?: SynonymMatch;
}

/** Synonyms by the phrase that triggers them. */
export class SynonymMap {
  private readonly root: Branch = { next: new Map() };
  private readonly known = new Set<string>();

  /** `fold` is applied to each term of a text before it is looked up. */
  constructor(private readonly fold: (term: string) => string = (term) => term) {}

  add(input: string[], output: string[], keepOriginal: boolean): void {
    let branch = this.root;
    for (const term of input) {
      if (!branch.next.has(term)) branch.next.set(term, { next: new Map() });
      branch = branch.next.get(term) as Branch;
    }
    branch.match ??= { length: input.length, outputs: [], keepOriginal };
    branch.match.keepOriginal ||= keepOriginal;
    const pair = JSON.stringify([input, output]);
    if (!this.known.has(pair)) branch.match.outputs.push(output);
    this.known.add(pair);
  }

  /** The longest rule for the tokens from `start` on. Positions play no part. */
  matchAt(tokens: readonly Token[], start: number): SynonymMatch | undefined {
    let longest: SynonymMatch | undefined;
    let branch: Branch | undefined = this.root;
    for (let at = start; branch && at < tokens.length; at++) {
      branch = branch.next.get(this.fold(tokens[at].term));
      longest = branch?.match ?? longest;
    }
    return longest;
  }
}

export type CharTest = (codePoint: number) => boolean;

/** Tests a place in the text. `origin` is where the search began, for `\G`. */
export type Assertion = (text: string, at: number, origin: number) => boolean;

export type Greed = 'greedy' | 'lazy' | 'possessive';

/** A parsed pattern. The flags have been applied, so no node depends on them. */
export type RegexNode =
  | { kind: 'literal'; text: string }
  | { kind: 'set'; test: CharTest }
  | { kind: 'assertion'; test: Assertion }
  | { kind: 'sequence'; items: RegexNode[] }
  | { kind: 'choice'; options: RegexNode[] }
  | { kind: 'capture'; group: number; body: RegexNode }
  | { kind: 'repeat'; body: RegexNode; min: number; max: number; greed: Greed }
  | { kind: 'atomic'; body: RegexNode }
  | { kind: 'lookahead'; body: RegexNode; negative: boolean }
  | { kind: 'lookbehind'; body: RegexNode; negative: boolean; min: number; max: number }
  | { kind: 'backreference'; group: number; fold: (codePoint: number) => number };

export interface ParsedPattern {
  root: RegexNode;
  groupCount: number;
  groupNames: ReadonlyMap<string, number>;
}

/** How many UTF-16 units a node can match, or `undefined` where Java finds no obvious maximum. */
export function lengthRange(node: RegexNode): [min: number, max: number] | undefined {
  switch (node.kind) {
    case 'literal':
      return [node.text.length, node.text.length];
    case 'set':
      return [1, 2];
    case 'capture':
    case 'atomic':
      return lengthRange(node.body);
    case 'backreference':
      return undefined;
    case 'repeat': {
      const body = lengthRange(node.body);
      const isSingle = node.body.kind === 'set' || node.body.kind === 'literal';
      if (!body || (node.max === Infinity && !isSingle)) return undefined;
      return [body[0] * node.min, body[1] && node.max && body[1] * node.max];
    }
    case 'sequence':
    case 'choice': {
      const ranges = (node.kind === 'sequence' ? node.items : node.options).map(lengthRange);
      if (!ranges.every((range) => range !== undefined)) return undefined;
      if (node.kind === 'sequence') return ranges.reduce((sum, [min, max]) => [sum[0] + min, sum[1] + max], [0, 0]);
      return ranges.reduce((all, [min, max]) => [Math.min(all[0], min), Math.max(all[1], max)]);
    }
    default:
      return [0, 0];
  }
}

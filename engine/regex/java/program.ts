import { textStart } from './assertions.js';
import type { Assertion, CharTest, Greed, ParsedPattern, RegexNode } from './syntax.js';

/** A class of characters that remembers its answers for Latin-1. */
export class CharSet {
  private readonly known = new Int8Array(256);

  constructor(private readonly test: CharTest) {}

  has(codePoint: number): boolean {
    if (codePoint > 0xff) return this.test(codePoint);
    return (this.known[codePoint] ||= this.test(codePoint) ? 1 : -1) > 0;
  }
}

export interface Span {
  op: 'span';
  set: CharSet;
  min: number;
  max: number;
  greed: Greed;
}

/** Decides on another round. `counter` and the register after it hold the count and where the last round began. */
export interface Loop {
  op: 'loop';
  counter: number;
  min: number;
  max: number;
  lazy: boolean;
  exit: number;
}

/** Runs the instructions that follow, up to their `accept`, as a match of its own. */
export interface Enclosed {
  op: 'enclosed';
  node: Extract<RegexNode, { kind: 'atomic' | 'lookahead' | 'lookbehind' }>;
  exit: number;
}

export type Instruction =
  | Span
  | Loop
  | Enclosed
  | { op: 'literal'; text: string }
  | { op: 'assert'; test: Assertion }
  | { op: 'fork' | 'jump'; target: number }
  | { op: 'open'; mark: number }
  | { op: 'close'; mark: number; group: number }
  | { op: 'enter-loop' | 'begin-round'; counter: number }
  | { op: 'backreference'; group: number; fold: (codePoint: number) => number }
  | { op: 'accept' };

export interface Program {
  instructions: Instruction[];
  groupCount: number;
  /** The first registers hold the start and the end of each group. */
  registerCount: number;
  /** What lets a search skip places: every match starts the text, or with this prefix, or with one of this set. */
  anchored: boolean;
  prefix: string;
  firstChars?: CharSet;
}

function singleCharTest(node: RegexNode): CharTest | undefined {
  if (node.kind === 'set') return node.test;
  if (node.kind === 'sequence' && node.items.length === 1) return singleCharTest(node.items[0]);
  if (node.kind !== 'literal' || [...node.text].length !== 1) return undefined;
  const only = node.text.codePointAt(0);
  return (codePoint) => codePoint === only;
}

function leadingNode(node: RegexNode): RegexNode {
  if (node.kind === 'sequence' && node.items.length > 0) return leadingNode(node.items[0]);
  const isWrapper = node.kind === 'capture' || node.kind === 'atomic' || (node.kind === 'repeat' && node.min > 0);
  return isWrapper ? leadingNode(node.body) : node;
}

/** The characters that a match can start with, or `undefined` if that is not plain. */
function firstCharTest(node: RegexNode): CharTest | undefined {
  const leading = leadingNode(node);
  if (leading.kind === 'set') return leading.test;
  if (leading.kind === 'literal') return (codePoint) => codePoint === leading.text.codePointAt(0);
  if (leading.kind !== 'choice') return undefined;
  const tests = leading.options.map(firstCharTest);
  return tests.every((test) => test !== undefined) ? (codePoint) => tests.some((test) => test(codePoint)) : undefined;
}

class Assembler {
  readonly instructions: Instruction[] = [];

  constructor(public registerCount: number) {}

  add<T extends Instruction>(instruction: T): T {
    this.instructions.push(instruction);
    return instruction;
  }

  node(node: RegexNode): void {
    switch (node.kind) {
      case 'literal':
        return void this.add({ op: 'literal', text: node.text });
      case 'set':
        return void this.add({ op: 'span', set: new CharSet(node.test), min: 1, max: 1, greed: 'possessive' });
      case 'assertion':
        return void this.add({ op: 'assert', test: node.test });
      case 'backreference':
        return void this.add({ op: 'backreference', group: node.group, fold: node.fold });
      case 'sequence':
        return node.items.forEach((item) => this.node(item));
      case 'choice':
        return this.choice(node.options);
      case 'repeat':
        return this.repeat(node);
      case 'capture': {
        const { mark } = this.add({ op: 'open', mark: this.registerCount++ });
        this.node(node.body);
        return void this.add({ op: 'close', mark, group: node.group });
      }
      default: {
        const enclosed = this.add<Enclosed>({ op: 'enclosed', node, exit: 0 });
        this.node(node.body);
        this.add({ op: 'accept' });
        enclosed.exit = this.instructions.length;
      }
    }
  }

  private choice(options: RegexNode[]): void {
    const exits = options.slice(0, -1).map((option) => {
      const fork = this.add({ op: 'fork', target: 0 as number });
      this.node(option);
      const exit = this.add({ op: 'jump', target: 0 as number });
      fork.target = this.instructions.length;
      return exit;
    });
    this.node(options[options.length - 1]);
    for (const exit of exits) exit.target = this.instructions.length;
  }

  private repeat(node: Extract<RegexNode, { kind: 'repeat' }>): void {
    const { body, min, max, greed } = node;
    const test = singleCharTest(body);
    if (test) return void this.add({ op: 'span', set: new CharSet(test), min, max, greed });
    if (greed === 'possessive')
      return this.node({ kind: 'atomic', body: { ...node, body: { kind: 'atomic', body }, greed: 'greedy' } });
    const counter = this.registerCount;
    this.registerCount += 2;
    this.add({ op: 'enter-loop', counter });
    const target = this.instructions.length;
    const loop = this.add<Loop>({ op: 'loop', counter, min, max, lazy: greed === 'lazy', exit: 0 });
    this.add({ op: 'begin-round', counter });
    this.node(body);
    this.add({ op: 'jump', target });
    loop.exit = this.instructions.length;
  }
}

export function assemble({ root, groupCount }: ParsedPattern): Program {
  const assembler = new Assembler(2 * (groupCount + 1));
  assembler.node(root);
  assembler.add({ op: 'accept' });
  const leading = leadingNode(root);
  const firstChar = firstCharTest(root);
  return {
    instructions: assembler.instructions,
    groupCount,
    registerCount: assembler.registerCount,
    anchored: leading.kind === 'assertion' && leading.test === textStart,
    prefix: leading.kind === 'literal' ? leading.text : '',
    firstChars: firstChar && new CharSet(firstChar),
  };
}

import { EngineError } from '../../errors.js';
import { previousStart } from './assertions.js';
import type { Enclosed, Loop, Program, Span } from './program.js';

/** The steps that one search, replacement or split may take: this many, and some more for each character. */
export const MAX_REGEX_STEPS = 20_000_000;
const STEPS_PER_CHARACTER = 100;
const MAX_PENDING_CHOICES = 4_000_000;

const FAILED = -1;
const ANYWHERE = -1;
/** In place of an instruction, it marks a frame that restores a register. */
const UNDO = -1;
/** The third part of a frame that simply resumes. A span keeps its bound there. */
const PLAIN = -1;

/** The engine gave up on a pattern. Java has no such limit, so a script must not catch it and go on. */
export class RegexLimitError extends EngineError {
  constructor(reason: string) {
    super(400, 'illegal_argument_exception', reason);
  }
}

/** Runs a program on one text. Pending choices are frames of three numbers in an array, never on the call stack. */
export class Backtracker {
  private readonly registers: number[];
  private readonly frames: number[] = [];
  private top = 0;
  private stepsLeft: number;
  private origin = 0;

  constructor(
    private readonly program: Program,
    private readonly source: string,
    private readonly text: string,
  ) {
    this.registers = new Array<number>(program.registerCount).fill(-1);
    this.stepsLeft = MAX_REGEX_STEPS + STEPS_PER_CHARACTER * text.length;
  }

  /** The start and the end of each group of the first match from `from` on. */
  search(from: number, origin: number): number[] | undefined {
    const { text } = this;
    const { anchored, prefix, firstChars } = this.program;
    this.origin = origin;
    this.registers.fill(-1);
    for (let start = from; start <= (anchored ? 0 : text.length); start++) {
      if (prefix !== '' && (start = text.indexOf(prefix, start)) < 0) return undefined;
      const codePoint = text.codePointAt(start);
      if (!firstChars || (codePoint !== undefined && firstChars.has(codePoint))) {
        const end = this.run(0, start, ANYWHERE);
        if (end !== FAILED) return this.groups(start, end);
      }
      if (codePoint !== undefined && codePoint > 0xffff) start++;
    }
    return undefined;
  }

  matchFromStart(whole: boolean): number[] | undefined {
    const end = this.run(0, 0, whole ? this.text.length : ANYWHERE);
    return end === FAILED ? undefined : this.groups(0, end);
  }

  private groups(start: number, end: number): number[] {
    const bounds = this.registers.slice(0, 2 * (this.program.groupCount + 1));
    bounds[0] = start;
    bounds[1] = end;
    return bounds;
  }

  private run(entry: number, start: number, requiredEnd: number): number {
    const { text, frames, registers } = this;
    const { instructions } = this.program;
    const base = this.top;
    let next = entry;
    let at = start;
    for (;;) {
      if (--this.stepsLeft < 0) this.giveUp();
      const instruction = instructions[next++];
      switch (instruction.op) {
        case 'literal':
          at = text.startsWith(instruction.text, at) ? at + instruction.text.length : FAILED;
          break;
        case 'span':
          at = this.span(instruction, next, at);
          break;
        case 'assert':
          if (!instruction.test(text, at, this.origin)) at = FAILED;
          break;
        case 'fork':
          this.push(instruction.target, at, PLAIN);
          break;
        case 'jump':
          next = instruction.target;
          break;
        case 'open':
          this.set(instruction.mark, at);
          break;
        case 'close':
          this.set(2 * instruction.group, registers[instruction.mark]);
          this.set(2 * instruction.group + 1, at);
          break;
        case 'enter-loop':
          this.set(instruction.counter, 0);
          break;
        case 'loop':
          next = this.loop(instruction, next, at);
          break;
        case 'begin-round':
          this.set(instruction.counter, registers[instruction.counter] + 1);
          this.set(instruction.counter + 1, at);
          break;
        case 'backreference':
          at = this.backreference(instruction.group, instruction.fold, at);
          break;
        case 'enclosed':
          at = this.enclosed(instruction, next, at);
          next = instruction.exit;
          break;
        case 'accept':
          if (requiredEnd === ANYWHERE || at === requiredEnd) {
            this.top = base;
            return at;
          }
          at = FAILED;
      }
      while (at === FAILED) {
        if (this.top === base) return FAILED;
        const frame = (this.top -= 3);
        next = frames[frame];
        if (next === UNDO) registers[frames[frame + 1]] = frames[frame + 2];
        else if (frames[frame + 2] === PLAIN) at = frames[frame + 1];
        else at = this.resumeSpan(instructions[next - 1] as Span, next, frames[frame + 1], frames[frame + 2]);
      }
    }
  }

  /** Gives the next instruction. A round that matched nothing is the last one. */
  private loop({ counter, min, max, lazy, exit }: Loop, body: number, at: number): number {
    const count = this.registers[counter];
    if (count >= max || (count > 0 && this.registers[counter + 1] === at)) return exit;
    if (count < min) return body;
    this.push(lazy ? body : exit, at, PLAIN);
    return lazy ? exit : body;
  }

  private advance({ set }: Span, at: number): number {
    const codePoint = this.text.codePointAt(at);
    if (codePoint === undefined || !set.has(codePoint)) return FAILED;
    return at + (codePoint > 0xffff ? 2 : 1);
  }

  private span(span: Span, next: number, start: number): number {
    const wanted = span.greed === 'lazy' ? span.min : span.max;
    let at = start;
    let shortest = start;
    let count = 0;
    for (let after: number; count < wanted && (after = this.advance(span, at)) !== FAILED; at = after) {
      if (++count === span.min) shortest = after;
    }
    this.stepsLeft -= count >> 2;
    if (count < span.min) return FAILED;
    if (span.greed === 'greedy' && at > shortest) this.push(next, at, shortest);
    if (span.greed === 'lazy' && count < span.max) this.push(next, at, count);
    return at;
  }

  /** A greedy span gives one character back, down to `bound`. A lazy one, `bound` long so far, takes one more. */
  private resumeSpan(span: Span, next: number, end: number, bound: number): number {
    if (span.greed === 'greedy') {
      const at = Math.max(bound, previousStart(this.text, end));
      if (at > bound) this.push(next, at, bound);
      return at;
    }
    const at = this.advance(span, end);
    if (at !== FAILED && bound + 1 < span.max) this.push(next, at, bound + 1);
    return at;
  }

  private backreference(group: number, fold: (codePoint: number) => number, at: number): number {
    const start = group > this.program.groupCount ? -1 : this.registers[2 * group];
    const length = this.registers[2 * group + 1] - start;
    if (start < 0 || at + length > this.text.length) return FAILED;
    for (let offset = 0; offset < length; offset++, this.stepsLeft--) {
      if (fold(this.text.charCodeAt(start + offset)) !== fold(this.text.charCodeAt(at + offset))) return FAILED;
    }
    return at + length;
  }

  private enclosed({ node }: Enclosed, body: number, at: number): number {
    if (node.kind === 'atomic') return this.run(body, at, ANYWHERE);
    let found = node.kind === 'lookahead' && this.run(body, at, ANYWHERE) !== FAILED;
    if (node.kind === 'lookbehind') {
      for (let start = at - node.min; !found && start >= Math.max(0, at - node.max); start--) {
        found = this.run(body, start, at) !== FAILED;
      }
    }
    return found === node.negative ? FAILED : at;
  }

  private set(register: number, value: number): void {
    this.push(UNDO, register, this.registers[register]);
    this.registers[register] = value;
  }

  private push(next: number, at: number, bound: number): void {
    if (this.top > 3 * MAX_PENDING_CHOICES) this.giveUp();
    this.frames[this.top++] = next;
    this.frames[this.top++] = at;
    this.frames[this.top++] = bound;
  }

  private giveUp(): never {
    throw new RegexLimitError(
      `the regular expression [${this.source}] backtracks too much on a text of [${this.text.length}] characters`,
    );
  }
}

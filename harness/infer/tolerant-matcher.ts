import type { Value } from '../../reports/result.js';
import { ExactMatcher, type Mismatch, equalValues } from '../match/mismatches.js';
import { type Path, Stash } from '../match/stash.js';
import type { ArrayNode, ObjectNode, ValueNode } from '../snippets/value-node.js';
import type { Tolerance } from './inference-rules.js';

const ELIDED = /^(\.{3,}|…)$/;

function fitsElidedText(documented: string, actual: string): boolean {
  const pieces = documented.split(/\s*(?:\.\.\.|…)\s*/);
  if (pieces.length === 1 || !actual.startsWith(pieces[0]) || !actual.endsWith(pieces[pieces.length - 1])) return false;
  let at = 0;
  return pieces.every((piece) => (at = actual.indexOf(piece, at)) >= 0);
}

function isElision(node: ValueNode | undefined): boolean {
  if (node?.kind === 'object') return Boolean(node.elided) && node.entries.length === 0;
  return node?.kind === 'elision' || (node?.kind === 'scalar' && ELIDED.test(String(node.value)));
}

/**
 * For responses that no tool ever checked. Every value that the page shows must be right, unless it is volatile.
 * Keys may be left out, except those of the reader's own data. Items may be left out where `...` or the prose says so.
 */
export class TolerantMatcher extends ExactMatcher {
  constructor(
    private readonly tolerance: Tolerance,
    /** The prose says that the block is cut short. */
    private readonly isShortened = false,
    /** Where in the response the block's value stands. */
    private readonly base: Path = [],
  ) {
    super(new Stash());
  }

  override mismatches(node: ValueNode, actual: Value | undefined, path: Path = []): Mismatch[] {
    if (node.kind === 'elision' || this.tolerance.excuses([...this.base, ...path], node, actual)) return [];
    if (node.kind === 'scalar' && typeof node.value === 'string' && actual !== undefined) {
      if (ELIDED.test(node.value) || (typeof actual === 'string' && fitsElidedText(node.value, actual))) return [];
    }
    return super.mismatches(node, actual, path);
  }

  override unmatchedKeys(node: ObjectNode, actual: Record<string, Value>, path: Path): string[] {
    if (node.elided || this.isShortened) return [];
    // `{}` is no abridgement: it says that there is nothing.
    return super
      .unmatchedKeys(node, actual, path)
      .filter((key) => node.entries.length === 0 || this.tolerance.mustShow([...this.base, ...path, key]));
  }

  protected override arrayMismatches(node: ArrayNode, actual: Value[], path: Path): Mismatch[] {
    const gap: ValueNode = { kind: 'elision', start: node.end, end: node.end };
    const items = node.items.map((item) => (isElision(item) && node.items.length !== actual.length ? gap : item));
    if (items.some(({ kind }) => kind === 'elision')) return this.elidedMismatches(items, actual, path);
    if (this.isShortened && items.length < actual.length)
      return this.elidedMismatches([...items.flatMap((item) => [gap, item]), gap], actual, path);
    const left = [...actual];
    const ordered = items.slice(0, actual.length).map((item, at) => this.takeTied(item, left, at, path));
    return super.arrayMismatches(node, [...ordered, ...left.slice(ordered.length)], path);
  }

  /** The place among `candidates` of the first item that fits best. */
  private closest(item: ValueNode, actual: readonly Value[], candidates: readonly number[], path: Path): number {
    let [best, least] = [candidates[0], Infinity];
    for (const at of candidates) {
      const cost = this.mismatches(item, actual[at], [...path, at]).length;
      if (cost < least) [best, least] = [at, cost];
      if (cost === 0) break;
    }
    return best;
  }

  /** Of the items that tie with the one at `place`, moves there the one that fits best. */
  private takeTied(item: ValueNode, actual: Value[], place: number, path: Path): Value {
    const rankAt = (at: number): Value | undefined => this.tolerance.rankOf([...this.base, ...path], actual[at]);
    const rank = place < actual.length ? rankAt(place) : undefined;
    const tied: number[] = [];
    for (let at = place; rank !== undefined && at < actual.length; at++) {
      if (!equalValues(rankAt(at), rank)) break;
      tied.push(at);
    }
    if (tied.length > 1) actual.splice(place, 0, ...actual.splice(this.closest(item, actual, tied, path), 1));
    return actual[place];
  }

  private elidedMismatches(items: readonly ValueNode[], received: readonly Value[], path: Path): Mismatch[] {
    const actual = [...received];
    const lastGap = items.findLastIndex(({ kind }) => kind === 'elision');
    const found: Mismatch[] = [];
    let next = 0;
    for (const [index, item] of items.entries()) {
      if (item.kind === 'elision') continue;
      if (items[index - 1]?.kind === 'elision' && next < actual.length) {
        next =
          index > lastGap
            ? Math.max(next, actual.length - (items.length - index))
            : this.closest(item, actual, [...actual.keys()].slice(next), path);
      }
      found.push(...this.mismatches(item, this.takeTied(item, actual, next, path), [...path, next]));
      next++;
    }
    return found;
  }
}

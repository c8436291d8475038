import { isRecord, valueAt } from '../../reports/json-text.js';
import type { Value } from '../../reports/result.js';
import { Masks } from '../match/masks.js';
import { DEFAULT_MASKS } from '../profiles/elasticsearch/default-masks.js';
import { looksGenerated } from '../profiles/elasticsearch/volatile-text.js';
import { ExactMatcher, type Mismatch, equalValues } from '../match/mismatches.js';
import { type Path, Stash } from '../match/stash.js';
import type { ArrayNode, ObjectNode, ScalarNode, ValueNode } from '../snippets/value-node.js';

// What depends on the author's cluster, or on how often the author had tried the example.
const MASKS = new Masks([
  ...DEFAULT_MASKS,
  '**._shards',
  '**._seq_no',
  '**._primary_term',
  '**._version',
  '**._shard',
  '**._node',
  '**.uuid',
  '**.index_uuid',
  '**.creation_date',
  '**.settings.index.version',
  '**._ingest.timestamp',
  '**.error.**.line',
  '**.error.**.col',
  'root version',
]);
const ENVELOPE_KEYS = new Set(['timed_out', 'hits']);

function fitsElidedText(documented: string, actual: string): boolean {
  const pieces = documented.split(/\s*(?:\.\.\.|…)\s*/);
  if (pieces.length === 1 || !actual.startsWith(pieces[0]) || !actual.endsWith(pieces[pieces.length - 1])) return false;
  let at = 0;
  return pieces.every((piece) => (at = actual.indexOf(piece, at)) >= 0);
}

/** Lucene prints the clauses of a `dis_max` in the order of a hash, which changes when the server restarts. */
function isSameDisjunction(documented: string, actual: string): boolean {
  const sorted = (query: string): string => query.replace(/[()]/g, '').split(' | ').sort().join();
  return /^\+?\(.*:.* \| .*:.*\)$/.test(actual) && sorted(documented) === sorted(actual);
}

/** For responses that no tool ever checked: it passes over what is volatile, and what `...` stands for. */
export class TolerantMatcher extends ExactMatcher {
  constructor(
    private readonly api: string,
    /** An id that a request spells out was not generated. */
    private readonly requestText: string,
  ) {
    super(new Stash());
  }

  override mismatches(node: ValueNode, actual: Value | undefined, path: Path = []): Mismatch[] {
    if (
      node.kind === 'elision' ||
      MASKS.hides(this.api, path) ||
      (node.kind === 'scalar' && this.isExcused(node, actual))
    )
      return [];
    return super.mismatches(node, actual, path);
  }

  override unmatchedKeys(node: ObjectNode, actual: Record<string, Value>, path: Path): string[] {
    if (node.elided) return [];
    const isEnvelope = (key: string): boolean =>
      MASKS.hides(this.api, [...path, key]) ||
      (path.length === 0 && ENVELOPE_KEYS.has(key) && this.api === '_search' && 'aggregations' in actual);
    return super.unmatchedKeys(node, actual, path).filter((key) => !isEnvelope(key));
  }

  protected override arrayMismatches(node: ArrayNode, actual: Value[], path: Path): Mismatch[] {
    if (node.items.some(({ kind }) => kind === 'elision')) return this.elidedMismatches(node, actual, path);
    return super.arrayMismatches(
      node,
      path.at(-1) === 'hits' ? this.inDocumentedOrder(node, actual, path) : actual,
      path,
    );
  }

  private isExcused({ value }: ScalarNode, actual: Value | undefined): boolean {
    if (typeof value !== 'string' || actual === undefined) return false;
    if (value === '...' || value === '…') return true;
    if (typeof actual !== 'string') return false;
    if (this.api === '_validate' && isSameDisjunction(value, actual)) return true;
    return fitsElidedText(value, actual) || (looksGenerated(actual) && !this.requestText.includes(actual));
  }

  /** The place among `candidates` of the item that fits best. */
  private closest(
    item: ValueNode,
    actual: readonly Value[],
    candidates: readonly number[],
    path: Path,
  ): number | undefined {
    const costs = candidates.map((at) => this.mismatches(item, actual[at], [...path, at]).length);
    return candidates[costs.indexOf(costs.reduce((least, cost) => Math.min(least, cost), Infinity))];
  }

  /** Hits that tie may come in any order. */
  private inDocumentedOrder(node: ArrayNode, actual: Value[], path: Path): Value[] {
    const rankOf = (hit: Value): Value | undefined => valueAt(hit, 'sort') ?? valueAt(hit, '_score');
    const unused = new Set(actual.keys());
    return actual.map((hit, position) => {
      const tied = [...unused].filter((at) => isRecord(hit) && equalValues(rankOf(actual[at]), rankOf(hit)));
      const at =
        (node.items[position] && tied.length > 1 ? this.closest(node.items[position], actual, tied, path) : tied[0]) ??
        position;
      unused.delete(at);
      return actual[at];
    });
  }

  private elidedMismatches(node: ArrayNode, actual: Value[], path: Path): Mismatch[] {
    const found: Mismatch[] = [];
    let next = 0;
    for (const [index, item] of node.items.entries()) {
      if (item.kind === 'elision') continue;
      const rest = node.items.slice(index);
      const mayJump = node.items[index - 1]?.kind === 'elision';
      const isTail = !rest.some(({ kind }) => kind === 'elision');
      const jump = (): number | undefined =>
        isTail
          ? Math.max(next, actual.length - rest.length)
          : this.closest(item, actual, [...actual.keys()].slice(next), path);
      const at = (mayJump ? jump() : undefined) ?? next;
      found.push(...this.mismatches(item, actual[at], [...path, at]));
      next = at + 1;
    }
    return found;
  }
}

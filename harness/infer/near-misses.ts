import { distance } from 'fastest-levenshtein';
import type { Findings } from '../diagnostics/findings.js';
import type { PageRequest } from '../snippets/request-block.js';
import type { InferenceRules, Thing } from './inference-rules.js';

const SHORTEST_NAME = 4;
const LONG_NAME = 12;

function swapsNeighbours(left: string, right: string): boolean {
  const at = [...left].findIndex((character, place) => character !== right[place]);
  return left === `${right.slice(0, at)}${right[at + 1]}${right[at]}${right.slice(at + 2)}`;
}

/** `logs-2` is a sibling of `logs-1`, and `index-b` of `index-a`: no slip. */
function areSiblings(left: string, right: string): boolean {
  const stem = (name: string): string => name.replace(/\d+|(?<=^|[-_.])[a-z](?=$|[-_.])/g, '#');
  return stem(left) === stem(right);
}

function isSlipFor(name: string, made: string): boolean {
  const length = Math.min(name.length, made.length);
  if (length < SHORTEST_NAME || Math.abs(name.length - made.length) > 2) return false;
  const edits = distance(name, made);
  return edits <= 2 && !areSiblings(name, made) && (edits === 1 || length >= LONG_NAME || swapsNeighbours(name, made));
}

/**
 * Warns of a name that the page never makes, and that is one slip from a name that it has made. Such a request is
 * skipped as if it needed something from another page, or quietly makes a second thing, so nothing else would tell.
 */
export function warnOfNearMisses(
  requests: readonly PageRequest[],
  provided: readonly string[],
  rules: InferenceRules,
  findings: Findings,
): void {
  const footprints = requests.map((request) => ({ line: request.line, ...rules.footprint(request) }));
  const keyOf = ({ kind, name }: Thing): string => `${kind} ${name}`;
  const defined = new Set(footprints.flatMap(({ creates }) => creates.map(keyOf)));
  const made = new Map<string, Thing & { line: number }>();
  const check = (thing: Thing, line: number, counts: (other: Thing) => boolean): void => {
    if (
      made.has(keyOf(thing)) ||
      defined.has(keyOf(thing)) ||
      thing.name.includes('*') ||
      provided.includes(thing.name)
    )
      return;
    for (const other of made.values()) {
      if (other.kind !== thing.kind || !isSlipFor(thing.name, other.name) || !counts(other)) continue;
      const message = `The page never creates the ${thing.kind} "${thing.name}". Did you mean "${other.name}", of line ${other.line}?`;
      return findings.add('near-miss-name', line, message);
    }
  };
  const unnumbered = ({ name }: Thing): string => name.replace(/[-_]?v?\d+$/, '');
  for (const { line, creates, changes, uses } of footprints) {
    for (const thing of uses) check(thing, line, () => true);
    // A write can make its own thing, so it is suspect only beside one that the page took the trouble to define.
    for (const thing of changes)
      check(thing, line, (other) => defined.has(keyOf(other)) && unnumbered(other) !== unnumbered(thing));
    for (const thing of [...creates, ...changes])
      if (!thing.name.includes('*') && !made.has(keyOf(thing))) made.set(keyOf(thing), { ...thing, line });
  }
}

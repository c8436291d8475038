import { isRecord, valueAt } from '../../reports/json-text.js';
import type { Value } from '../../reports/result.js';
import type { ExactMatcher } from '../match/mismatches.js';
import type { Path } from '../match/stash.js';
import type { ValueNode } from '../snippets/value-node.js';

export interface Part {
  value: Value;
  path: Path;
}

function* partsOf(body: Value): Generator<Part> {
  const parts: Part[] = [{ value: body, path: [] }];
  for (const part of parts) {
    yield part;
    const { value, path } = part;
    const members = Array.isArray(value) ? [...value.entries()] : isRecord(value) ? Object.entries(value) : [];
    for (const [key, inner] of members)
      if (isRecord(inner) || Array.isArray(inner)) parts.push({ value: inner, path: [...path, key] });
  }
}

/** The part of a response that a block shows: all of it, or what is inside it with the block's form and fits best. */
export function documentedPart(body: Value, node: ValueNode, isFragment: boolean, matcher: ExactMatcher): Part {
  const whole = { value: body, path: [] };
  const entries = node.kind === 'object' ? node.entries : [];
  const isWhole =
    node.kind === 'array'
      ? Array.isArray(body)
      : entries.length === 0 || (!isFragment && entries.some(({ key }) => valueAt(body, key) !== undefined));
  if (isWhole) return whole;
  const hasForm = ({ value }: Part): boolean =>
    node.kind === 'array'
      ? Array.isArray(value)
      : entries.every(
          (entry) =>
            valueAt(value, entry.key) !== undefined &&
            (entry.value.kind === 'elision' ||
              Array.isArray(valueAt(value, entry.key)) === (entry.value.kind === 'array')),
        );
  // Where any value is excused, one value is no sign that the block shows that part.
  const provesNothing = ({ path }: Part): boolean =>
    entries.length === 1 && entries[0].value.kind === 'scalar' && matcher.mismatches(node, null, path).length === 0;
  const [best] = [...partsOf(body)]
    .filter((part) => hasForm(part) && !provesNothing(part))
    .map((part) => ({ part, cost: matcher.mismatches(node, part.value, part.path).length }))
    .sort((left, right) => left.cost - right.cost);
  return best?.part ?? whole;
}

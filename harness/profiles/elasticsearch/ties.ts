import { toJsonText, valueAt } from '../../../reports/json-text.js';
import type { Value } from '../../../reports/result.js';

function rankOf(hit: Value): string {
  return toJsonText(valueAt(hit, 'sort') ?? valueAt(hit, '_score') ?? null);
}

function identityOf(hit: Value): string {
  const id = valueAt(hit, '_id');
  return toJsonText([
    valueAt(hit, '_index'),
    id,
    valueAt(hit, '_nested'),
    id === '<generated>' && valueAt(hit, '_source'),
  ]);
}

/**
 * Puts the second list's hits in the first's order wherever they tie. Where the lists are only a page of all the
 * hits, the ties at their edges may be different documents: the second list then takes the first's.
 */
export function alignTies(first: readonly Value[], second: readonly Value[], isPartial: boolean): Value[] {
  const ranks = first.map(rankOf);
  if (first.length !== second.length || second.some((hit, at) => rankOf(hit) !== ranks[at])) return [...second];
  const unused = new Set(second.keys());
  const take = (isWanted: (hit: Value) => boolean, rank: string): Value | undefined => {
    const at = [...unused].find((candidate) => ranks[candidate] === rank && isWanted(second[candidate]));
    return at !== undefined && unused.delete(at) ? second[at] : undefined;
  };
  const namesakes = first.map((hit, at) => take((other) => identityOf(other) === identityOf(hit), ranks[at]));
  return namesakes.map((namesake, at) => {
    if (namesake !== undefined) return namesake;
    const other = take(() => true, ranks[at]) ?? null;
    return isPartial && ranks[at] === ranks.at(-1) ? first[at] : other;
  });
}

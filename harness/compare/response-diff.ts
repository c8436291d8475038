import { isRecord, valueAt } from '../../reports/json-text.js';
import type { Value } from '../../reports/result.js';
import { equalValues } from '../match/mismatches.js';
import type { Path } from '../match/stash.js';
import { apiName } from '../profiles/elasticsearch/api-name.js';
import type { Exchange } from '../session/conversation.js';
import type { Masks } from '../match/masks.js';
import { alignTies } from '../profiles/elasticsearch/ties.js';
import type { VolatileText } from '../profiles/elasticsearch/volatile-text.js';

export interface Divergence {
  path: Path;
  first?: Value;
  second?: Value;
}

function withTiesAligned(first: Record<string, Value>, second: Record<string, Value>): Record<string, Value> {
  if (!Array.isArray(first.hits) || !Array.isArray(second.hits)) return second;
  const total = valueAt(first, 'total', 'value') ?? first.total;
  return {
    ...second,
    hits: alignTies(first.hits, second.hits, typeof total === 'number' && total > first.hits.length),
  };
}

function diff(
  first: Value | undefined,
  second: Value | undefined,
  path: Path,
  hides: (path: Path) => boolean,
): Divergence[] {
  if (equalValues(first, second) || (first !== undefined && second !== undefined && hides(path))) return [];
  if (Array.isArray(first) && Array.isArray(second)) {
    const longer = first.length < second.length ? second : first;
    return longer.flatMap((_item, at) => diff(first[at], second[at], [...path, at], hides));
  }
  if (!isRecord(first) || !isRecord(second)) return [{ path, first, second }];
  const aligned = path.at(-1) === 'hits' ? withTiesAligned(first, second) : second;
  const keys = new Set([...Object.keys(first), ...Object.keys(aligned)]);
  return [...keys].flatMap((key) => diff(valueAt(first, key), valueAt(aligned, key), [...path, key], hides));
}

/** The status, else the warnings and the body. Plain text is compared by line, under the path `text`. */
export function diffResponses(first: Exchange, second: Exchange, masks: Masks, volatile: VolatileText): Divergence[] {
  if (first.status !== second.status) {
    const describe = ({ status, body }: Exchange): Value => [
      status,
      ...[valueAt(body, 'error', 'reason') ?? []].flat(),
    ];
    return [{ path: ['(status)'], first: describe(first), second: describe(second) }];
  }
  const { path } = first.request;
  const api = apiName(path);
  const hides = (at: Path): boolean => masks.hides(api, at);
  const steady = ({ body }: Exchange): Value =>
    typeof body === 'string' ? { text: volatile.table(body, /[?&]s=/.test(path)) } : volatile.value(body);
  const isMaskedTable = Array.isArray(first.body) && Array.isArray(second.body) && hides(['text']);
  return [
    ...diff(first.warnings.toSorted(), second.warnings.toSorted(), ['(warnings)'], hides),
    ...(isMaskedTable ? [] : diff(steady(first), steady(second), [], hides)),
  ];
}

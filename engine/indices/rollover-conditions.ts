import type { Trait } from '../dialects/trait.js';
import {
  ROLLOVER_BY_SHARD_DOCS,
  ROLLOVER_BY_SHARD_SIZE,
  ROLLOVER_BY_SIZE,
  ROLLOVER_BY_SIZE_IS_DEPRECATED,
  ROLLOVER_HAS_MINIMUMS,
} from '../dialects/traits/indices.js';
import type { Json } from '../json/value.js';
import type { Node } from '../node/node.js';
import { formatByteSize, formatDuration, parseByteSize, parseDuration } from '../node/units.js';
import { DeclaredReader } from '../rest/declared-reader.js';
import type { Index } from '../store/index.js';

export interface Condition {
  name: string;
  /** As the cluster state keeps it. */
  value: Json;
  /** As the response names it: `[max_docs: 1000]`. */
  label: string;
  isMet(index: Index): boolean;
}

interface Measure {
  unit: 'time' | 'count' | 'bytes';
  of(index: Index, node: Node, limit: number): number;
  when?: Trait<boolean>;
}

function ofShards(index: Index, key: 'liveDocs' | 'sourceBytes'): number[] {
  return index.shards.map((shard) => shard.segments().reduce((sum, segment) => sum + segment[key], 0));
}

const total = (figures: number[]): number => figures.reduce((sum, figure) => sum + figure, 0);

/** Only refreshed documents count, and the size of an index is that of their sources. */
const MEASURES: Record<string, Measure> = {
  age: {
    unit: 'time',
    of: (index, node, limit) => node.clock.age(index.settings.number('index.creation_date') ?? 0, limit),
  },
  docs: { unit: 'count', of: (index) => total(ofShards(index, 'liveDocs')) },
  size: { unit: 'bytes', of: (index) => total(ofShards(index, 'sourceBytes')), when: ROLLOVER_BY_SIZE },
  primary_shard_size: {
    unit: 'bytes',
    of: (index) => Math.max(...ofShards(index, 'sourceBytes')),
    when: ROLLOVER_BY_SHARD_SIZE,
  },
  primary_shard_docs: {
    unit: 'count',
    of: (index) => Math.max(...ofShards(index, 'liveDocs')),
    when: ROLLOVER_BY_SHARD_DOCS,
  },
};

function readCondition(reader: DeclaredReader, name: string, { unit, of }: Measure): Condition[] {
  const value = unit === 'count' ? reader.long(name) : reader.text(name);
  if (value === undefined) return [];
  const [parse, format] = unit === 'time' ? [parseDuration, formatDuration] : [parseByteSize, formatByteSize];
  const limit = typeof value === 'number' ? value : reader.within(name, () => parse(value, name));
  const shown = unit === 'count' ? limit : format(limit);
  return [{ name, value, label: `[${name}: ${shown}]`, isMet: (index) => of(index, reader.node, limit) >= limit }];
}

export function readConditions(reader: DeclaredReader): Condition[] {
  const { dialect } = reader.node;
  const measures = Object.entries(MEASURES).filter(([, { when }]) => !when || dialect.get(when));
  const conditions = (dialect.get(ROLLOVER_HAS_MINIMUMS) ? ['max', 'min'] : ['max']).flatMap((bound) =>
    measures.flatMap(([name, measure]) => readCondition(reader, `${bound}_${name}`, measure)),
  );
  reader.finish();
  if (dialect.get(ROLLOVER_BY_SIZE_IS_DEPRECATED) && conditions.some(({ name }) => name === 'max_size'))
    reader.node.deprecate(
      'Use of the [max_size] rollover condition has been deprecated in favour of the [max_primary_shard_size] condition and will be removed in a later version',
    );
  return conditions;
}

export const isMaximum = ({ name }: Condition): boolean => name.startsWith('max_');

/** One maximum must be reached, and every minimum. */
export function callsForRollover(conditions: readonly Condition[], met: readonly Condition[]): boolean {
  if (conditions.length === 0) return true;
  return met.some(isMaximum) && conditions.every((condition) => isMaximum(condition) || met.includes(condition));
}

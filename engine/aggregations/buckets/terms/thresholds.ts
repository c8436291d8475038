import { SINGLE_SHARD_NEEDS_NO_OVERSAMPLING } from '../../../dialects/traits/aggregations.js';
import type { BindContext } from '../../aggregation.js';
import type { Options } from '../../options.js';

export interface Thresholds {
  size: number;
  shardSize?: number;
  minDocCount: number;
  shardMinDocCount: number;
}

export function readSizes(options: Options, name: string, defaultSize: number): Pick<Thresholds, 'size' | 'shardSize'> {
  const complaint = (label: string) => (value: number) =>
    `[${label}] must be greater than 0. Found [${value}] in [${name}]`;
  return {
    size: options.atLeast('size', 1, complaint('size')) ?? defaultSize,
    shardSize: options.atLeast('shard_size', 1, complaint('shardSize')),
  };
}

export function readThresholds(options: Options, name: string, defaultMinDocCount: number): Thresholds {
  const complaint = (label: string) => (value: number) =>
    `[${label}] must be greater than or equal to 0. Found [${value}] in [${name}]`;
  const minDocCount = options.atLeast('min_doc_count', 0, complaint('minDocCount')) ?? defaultMinDocCount;
  const shardMinDocCount = options.atLeast('shard_min_doc_count', 0, complaint('shardMinDocCount')) ?? 0;
  return { ...readSizes(options, name, 10), minDocCount, shardMinDocCount: Math.min(shardMinDocCount, minDocCount) };
}

/** Each shard returns more than the request wants, so that fewer of the overall best are missed. */
export function oversampled(size: number, { shard, shardCount }: BindContext): number {
  return shardCount === 1 && shard.node.dialect.get(SINGLE_SHARD_NEEDS_NO_OVERSAMPLING)
    ? size
    : Math.trunc(size * 1.5 + 10);
}

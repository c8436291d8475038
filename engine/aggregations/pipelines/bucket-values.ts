// Reading a number from each bucket, and the options that say how.
import { HAS_BUCKET_KEYS_IN_PATHS, HAS_KEEP_VALUES_POLICY } from '../../dialects/traits/aggregations.js';
import { parsingError } from '../../errors.js';
import type { Site } from '../aggregation.js';
import { executionError, illegalState } from '../errors.js';
import { javaName } from '../java-names.js';
import type { Options } from '../options.js';
import { ABSENT, pathSteps, propertyOfBucket } from '../path.js';
import { type Bucket, type Result } from '../results.js';
import { type ValueFormatter, decimalFormatter } from '../values/formatter.js';

export type GapPolicy = 'skip' | 'insert_zeros' | 'keep_values';

export function readGapPolicy(options: Options): GapPolicy {
  const policy = options.text('gap_policy') ?? 'skip';
  if (policy === 'skip' || policy === 'insert_zeros') return policy;
  const mayKeep = options.knows(HAS_KEEP_VALUES_POLICY);
  if (policy === 'keep_values' && mayKeep) return policy;
  throw parsingError(
    `Invalid gap policy: [${policy}], accepted values: [insert_zeros, skip${mayKeep ? ', keep_values' : ''}]`,
  );
}

export function readFormatter(options: Options): ValueFormatter {
  return decimalFormatter(options.text('format'));
}

export function readPaths(options: Options, { name, type }: Site): string[] {
  const paths =
    type === 'moving_fn' ? options.named('buckets_path', (path) => [path]) : options.strings('buckets_path');
  if (paths?.length === 0) throw illegalState(`buckets_path must contain a single entry for aggregation [${name}]`);
  if (paths) return paths;
  const owner = type.endsWith('_bucket') ? '' : `${type.replace('serial_diff', 'derivative')} `;
  if (options.isTokenized)
    options.refuseAtEnd(parsingError(`Missing required field [buckets_path] for ${owner}aggregation [${name}]`));
  else options.require('buckets_path');
  return [''];
}

function classOf(property: unknown): string {
  if (Array.isArray(property)) return 'Object[]';
  if (property instanceof Date) return 'ZonedDateTime';
  if (typeof property === 'string') return 'String';
  const { type } = property as Partial<Result>;
  if (type === undefined) return 'Bucket';
  return type.endsWith('terms') ? javaName(type) : `Internal${javaName(type)}`;
}

function describeNonNumber(property: unknown, [name]: readonly string[]): string {
  if (/Percentile|Stats/.test(classOf(property)))
    return `but [${name}] contains multiple values. Please specify which to use.`;
  return `got: [${classOf(property)}] at aggregation [${name}]`;
}

/** The eras that cannot pick a bucket by its key take `name['key']` for all the buckets. */
export function stepsOf(path: string, { node }: Site): string[] {
  const steps = pathSteps(path);
  const keyAt = steps.findIndex((step) => step.startsWith("'"));
  return keyAt < 0 || node.dialect.get(HAS_BUCKET_KEYS_IN_PATHS) ? steps : [...steps.slice(0, keyAt), '_count'];
}

/** NaN for a gap that is skipped, and `undefined` where the bucket lacks the aggregation altogether. */
export function bucketValue(bucket: Bucket, steps: readonly string[], policy: GapPolicy): number | undefined {
  const property = propertyOfBucket(bucket, steps);
  if (property === ABSENT) return undefined;
  if (typeof property !== 'number' && typeof property !== 'bigint') {
    throw executionError(
      `buckets_path must reference either a number value or a single value numeric metric aggregation, ${describeNonNumber(property, steps)}`,
    );
  }
  const value = Number(property);
  const isEmpty = bucket.docCount === 0 && steps.join() !== '_count';
  if (Number.isFinite(value) && (!isEmpty || policy === 'keep_values')) return value;
  return policy === 'insert_zeros' ? 0 : NaN;
}

export function isPresent(value: number | undefined): value is number {
  return value !== undefined && !Number.isNaN(value);
}

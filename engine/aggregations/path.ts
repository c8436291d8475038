// Paths such as `sales>by_kind['hat']>price.avg`, as `buckets_path` and `order` use them.
import { illegalArgument } from '../errors.js';
import { executionError } from './errors.js';
import type { Bucket, Result } from './results.js';

export interface PathElement {
  name: string;
  /** A bucket's key, or one value of a metric. */
  key?: string;
}

export function parsePath(path: string): PathElement[] {
  const elements = path
    .split('>')
    .map((element) => element.trim())
    .filter((element) => element !== '');
  if (elements.length === 0) throw illegalArgument(`Invalid path [${path}]`);
  return elements.map((element, index) => {
    const bracket = element.indexOf('[');
    const split = bracket < 0 && index === elements.length - 1 ? element.lastIndexOf('.') : bracket;
    if (split < 0) return { name: element };
    const malformed = bracket < 0 ? split > element.length - 2 : split > element.length - 3 || !element.endsWith(']');
    if (split === 0 || malformed) throw executionError(`Invalid path element [${element}] in path [${path}]`);
    return { name: element.slice(0, split), key: element.slice(split + 1, bracket < 0 ? undefined : -1) };
  });
}

export function pathSteps(path: string): string[] {
  return parsePath(path).flatMap(({ name, key }) => (key === undefined ? [name] : [name, key]));
}

/** Stands for the value of a path that names an aggregation which the bucket does not have. */
export const ABSENT = Symbol('absent');

function propertyOfResult(result: Result, steps: readonly string[], name: string): unknown {
  const [first, ...rest] = steps;
  if (first === undefined) return result.kind === 'metric' ? (result.value ?? result.property?.([]) ?? result) : result;
  if (result.kind === 'metric') {
    const value = result.property?.(steps) ?? (first === 'value' && rest.length === 0 ? result.value : undefined);
    if (value === undefined) throw illegalArgument(`path not supported for [${name}]: [${steps.join(', ')}]`);
    return value;
  }
  if (result.kind === 'bucket') {
    if (first === '_count' && rest.length > 0) throw illegalArgument('_count must be the last element in the path');
    if (first === '_count') return result.docCount;
    const sub = result.subs.get(first);
    if (!sub) throw illegalArgument(`Cannot find an aggregation named [${first}] in [${name}]`);
    return propertyOfResult(sub, rest, first);
  }
  if (first === '_bucket_count') return result.buckets.length;
  if (/^'.*'$/s.test(first)) {
    const bucket = result.buckets.find(({ keyText }) => keyText === first.slice(1, -1));
    return bucket ? propertyOfBucket(bucket, rest) : ABSENT;
  }
  const values = result.buckets.map((bucket) => propertyOfBucket(bucket, steps));
  return values.includes(ABSENT) ? ABSENT : values;
}

export function propertyOfBucket(bucket: Pick<Bucket, 'key' | 'docCount' | 'subs'>, steps: readonly string[]): unknown {
  const [first, ...rest] = steps;
  if (first === undefined) return bucket;
  if (first === '_count' || first === '_key') {
    if (rest.length > 0) return ABSENT;
    return first === '_count' ? bucket.docCount : bucket.key;
  }
  const sub = bucket.subs.get(first);
  return sub ? propertyOfResult(sub, rest, first) : ABSENT;
}

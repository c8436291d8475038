import { jsonDouble } from '../java/numbers.js';
import { type Json, type JsonObject, newObject } from '../json/value.js';
import type { OrderedValue } from '../store/reader.js';
import type { ResponseOptions } from './aggregation.js';
import type { ValueFormatter } from './values/formatter.js';

interface ResultBase {
  /** The prefix of its name under `typed_keys`. */
  readonly type: string;
  meta?: Json;
}

/** What a metric has seen, for a pipeline that merges several buckets. */
export interface Pool {
  readonly items: readonly unknown[];
  resultOf(items: readonly unknown[]): MetricResult;
}

export interface MetricResult extends ResultBase {
  readonly kind: 'metric';
  readonly body: JsonObject;
  readonly pool?: Pool;
  /** Of a single-value metric. Without documents it is NaN or infinite, which the body shows as `null`. */
  readonly value?: number;
  /** The value that the rest of a `buckets_path` leads to, or `undefined` where there is no such path. */
  property?(path: readonly string[]): unknown;
}

export interface SingleBucketResult extends ResultBase {
  readonly kind: 'bucket';
  /** What it prints beside `doc_count`. */
  readonly fields?: JsonObject;
  readonly docCount: number;
  /** An unmapped `nested` or sampler, for one, has its own way to be empty. */
  readonly subs: Results;
}

export interface Bucket {
  /** What `_key` gives to a pipeline. */
  readonly key: OrderedValue | object;
  readonly keyText: string;
  readonly docCount: number;
  /** All that it prints besides `doc_count` and its sub-aggregations. */
  readonly fields: JsonObject;
  readonly subs: Results;
}

export interface BucketsResult extends ResultBase {
  readonly kind: 'buckets';
  buckets: Bucket[];
  /** Prints the buckets as an object by key. */
  readonly keyed?: boolean;
  /** What it prints beside `buckets`. */
  readonly fields?: JsonObject;
  /** Of a histogram: makes the buckets that follow the last one, for predictions. */
  readonly axis?: { nextKey(key: number): number; emptyBucket(key: number): Bucket };
}

export type Result = MetricResult | SingleBucketResult | BucketsResult;
export type Results = Map<string, Result>;

/** The result of some items, which keeps them for a pipeline. */
export function pooled<Item>(items: readonly Item[], resultOf: (items: readonly Item[]) => MetricResult): MetricResult {
  return { ...resultOf(items), pool: { items, resultOf } };
}

export function finiteOrNull(value: number): Json {
  return Number.isFinite(value) ? jsonDouble(value) : null;
}

/** `{"value": …}`, and `value_as_string` where there is a value and a format. */
export function singleValue(
  type: string,
  value: number,
  formatter?: ValueFormatter,
  exists = Number.isFinite(value),
): MetricResult {
  const body = {
    value: exists ? jsonDouble(value) : null,
    value_as_string: exists && formatter && !formatter.isRaw ? formatter.formatDouble(value) : undefined,
  };
  return { kind: 'metric', type, value, body };
}

function renderBucket(
  bucket: Pick<Bucket, 'docCount' | 'subs'> & Partial<Bucket>,
  options: ResponseOptions,
): JsonObject {
  const json = newObject(Object.entries({ ...bucket.fields, doc_count: bucket.docCount }));
  return Object.assign(json, renderResults(bucket.subs, options));
}

function renderBody(result: Result, options: ResponseOptions): JsonObject {
  if (result.kind === 'metric') return result.body;
  if (result.kind === 'bucket') return renderBucket(result, options);
  const buckets = result.buckets.map((bucket) => [bucket.keyText, renderBucket(bucket, options)] as const);
  return { ...result.fields, buckets: result.keyed ? newObject(buckets) : buckets.map(([, json]) => json) };
}

export function renderResults(results: Results, options: ResponseOptions): JsonObject {
  return newObject(
    [...results].map(([name, result]) => [
      options.typedKeys ? `${result.type}#${name}` : name,
      Object.assign(newObject([['meta', result.meta]]), renderBody(result, options)),
    ]),
  );
}

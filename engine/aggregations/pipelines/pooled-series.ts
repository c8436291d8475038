import { illegalArgument } from '../../errors.js';
import type { ParentPipeline, Site } from '../aggregation.js';
import type { Options } from '../options.js';
import { parsePath } from '../path.js';
import type { Bucket, MetricResult, Pool, Result } from '../results.js';
import { readPaths } from './bucket-values.js';
import { checkSeriesParent } from './series-pipeline.js';

export interface Pooling {
  /** The type of aggregation that it reads. */
  reads: 'cardinality' | 'percentiles';
  /** The places of the buckets that are pooled for the one at `at`: the first, and the one after the last. */
  span(at: number): [from: number, to: number];
  finish?(pooled: MetricResult): MetricResult;
}

function poolAt({ subs }: Bucket, path: string, reads: string): Pool {
  const [first, ...rest] = parsePath(path);
  const result = rest.reduce<Result | undefined>(
    (outer, { name }) => (outer?.kind === 'bucket' ? outer.subs.get(name) : undefined),
    subs.get(first.name),
  );
  if (result?.kind === 'metric' && result.pool && result.type.endsWith(reads)) return result.pool;
  throw illegalArgument(
    `buckets_path must reference a ${reads} aggregation, got: [${result?.type}] at aggregation [${first.name}]`,
  );
}

/** A pipeline that merges what several buckets of a histogram have seen. Call it once it has read its own options. */
export function pooledSeries(options: Options, site: Site, { reads, span, finish }: Pooling): ParentPipeline {
  const [path] = readPaths(options, site);
  options.finish();
  return {
    position: 'parent',
    paths: [path],
    validate: (parent) => checkSeriesParent(parent, site),
    apply({ buckets }, meta) {
      const pools = buckets.map((bucket) => poolAt(bucket, path, reads));
      buckets.forEach((bucket, at) => {
        const pooled = pools.slice(...span(at).map((end) => Math.max(0, end)));
        if (pooled.length === 0) return;
        const result = pools[at].resultOf(pooled.flatMap(({ items }) => items));
        bucket.subs.set(site.name, { ...(finish?.(result) ?? result), meta });
      });
    },
  };
}

// Buckets that follow the data: each shard cuts its sorted values into equal runs, and the nearest runs are joined.
import { illegalArgument, unsupported } from '../../../errors.js';
import { jsonDouble } from '../../../java/numbers.js';
import type { Aggregation, Parser } from '../../aggregation.js';
import { mergeAscending } from '../../heap-order.js';
import { totalDocCount } from '../../level.js';
import { greatest, least, plainSum } from '../../metrics/numeric-metric.js';
import { textFields } from '../../metrics/stats.js';
import { Options } from '../../options.js';
import type { ValueFormatter } from '../../values/formatter.js';
import { readSourceOptions } from '../../values/source-options.js';
import { bindSource } from '../../values/source.js';
import { mergeByKey } from '../grouping.js';

interface Cluster {
  /** The centroid. */
  key: number;
  min: number;
  max: number;
  docCount: number;
}

function join(clusters: readonly Cluster[]): Cluster {
  const docCount = totalDocCount(clusters);
  return {
    key: plainSum(clusters.map((cluster) => cluster.docCount * cluster.key)) / docCount,
    min: least(clusters.map(({ min }) => min)),
    max: greatest(clusters.map(({ max }) => max)),
    docCount,
  };
}

function joinNearest(clusters: readonly Cluster[], target: number): Cluster[] {
  const runs = clusters.map((cluster) => ({ members: [cluster], joined: cluster }));
  while (runs.length > target) {
    const distances = runs.slice(1).map(({ joined }, at) => joined.key - runs[at].joined.key);
    const at = distances.indexOf(least(distances));
    const [left, right] = [runs[at], runs[at + 1]];
    runs.splice(at, 2, { members: [...right.members, ...left.members], joined: join([left.joined, right.joined]) });
  }
  return runs.map(({ members }) => (members.length > 1 ? join(members) : members[0]));
}

/** Clusters from different shards may overlap. They then meet half way. */
function separate(clusters: readonly Cluster[]): Cluster[] {
  const distinct = [...mergeByKey(clusters, ({ min }) => min).values()].map((same) =>
    same.length > 1 ? join(same) : { ...same[0] },
  );
  distinct.slice(1).forEach((cluster, at) => {
    const previous = distinct[at];
    if (cluster.min < previous.max) previous.max = cluster.min = (previous.max + cluster.min) / 2;
  });
  return distinct;
}

export const variableWidthHistogram: Parser<Aggregation<{ clusters: Cluster[]; formatter: ValueFormatter }>> = (
  body,
  site,
) => {
  const options = Options.of(body, site);
  const sourceOptions = readSourceOptions(options, { needs: 'numeric' });
  const above = (key: string, bound: number): number | undefined =>
    options.atLeast(key, bound + 1, () => `${key} must be greater than [${bound}] for [${site.name}]`);
  const target = above('buckets', 0) ?? 10;
  const shardSize = above('shard_size', 1) ?? target * 50;
  const bufferSize = above('initial_buffer', 0) ?? Math.min(10 * shardSize, 50_000);
  options.finish();
  const runsPerShard = Math.trunc((shardSize * 3) / 4);
  return {
    shape: 'multi-bucket',
    bind({ shard, limit }) {
      // The real server hands the wrong documents to sub-aggregations here, in a way that follows no rule.
      if (site.ancestors.length + site.subs.aggregations.length > 0)
        throw unsupported('[variable_width_histogram] inside or around another aggregation');
      if (bufferSize < target || runsPerShard < target) {
        const subject = bufferSize < target ? 'initial_buffer' : '3/4 of shard_size';
        throw illegalArgument(
          `${subject} must be at least buckets but was [${Math.min(bufferSize, runsPerShard)}<${target}] for [${site.name}]`,
        );
      }
      const { values, formatter } = bindSource(sourceOptions, shard);

      return ({ docs, scores }) => {
        const points = docs
          .flatMap((doc, at) => [...new Set(values(doc, scores[at]))].map(Number))
          .sort((left, right) => left - right);
        if (points.length > bufferSize)
          throw unsupported('[variable_width_histogram] of more values than its [initial_buffer]');
        const runLength = Math.ceil(points.length / runsPerShard);
        const clusters: Cluster[] = [];
        for (let start = 0; start < points.length; start += runLength) {
          limit.add();
          const run = points.slice(start, start + runLength);
          const key = run.reduce((mean, value, at) => (mean * at + value) / (at + 1), 0);
          clusters.push({ key, min: run[0], max: run[run.length - 1], docCount: run.length });
        }
        return { clusters, formatter };
      };
    },
    reduce(partials) {
      const [{ formatter }] = partials;
      const byCentroid = mergeByKey(mergeAscending(partials.map(({ clusters }) => clusters)), ({ key }) => key);
      const buckets = separate(joinNearest([...byCentroid.values()].map(join), target)).map(
        ({ min, key, max, docCount }) => {
          const texts = formatter.isRaw ? {} : textFields({ min, key, max }, formatter);
          const fields = { min: jsonDouble(min), key: jsonDouble(key), max: jsonDouble(max), ...texts };
          return { key, keyText: formatter.formatDouble(key), fields, docCount, subs: new Map() };
        },
      );
      return { kind: 'buckets', type: 'variable_width_histogram', buckets };
    },
  };
};

import type { JsonObject } from '../json/value.js';
import type { Aggregation, Collector, Named } from './aggregation.js';
import { javaName } from './java-names.js';

/** What one aggregation cost on one shard, its sub-aggregations included. */
export class AggregationProfile {
  readonly children: AggregationProfile[] = [];
  private aggregatorName: string;
  private readonly nanos = { initialize: 0, collect: 0 };
  private readonly counts = { documents: 0, buckets: 0 };

  constructor(private readonly named: Named<Aggregation>) {
    this.aggregatorName = `${javaName(named.type)}Aggregator`;
  }

  /** Binds the aggregation, and gives its collector with a stopwatch on it. */
  measure(bind: () => Collector<unknown>): Collector<unknown> {
    const collect = this.time('initialize', bind);
    this.aggregatorName = collect.aggregatorName ?? this.aggregatorName;
    return (documents) => {
      this.counts.documents += documents.docs.length;
      if (!documents.isFiller) this.counts.buckets++;
      return this.time('collect', () => collect(documents));
    };
  }

  /** Collecting and building a result are one step here, so the second has no time of its own. */
  toJson(): JsonObject {
    const { initialize, collect } = this.nanos;
    return {
      type: this.aggregatorName,
      description: this.named.name,
      time_in_nanos: initialize + collect,
      breakdown: {
        initialize,
        initialize_count: 1,
        collect,
        collect_count: this.counts.documents,
        build_aggregation: 0,
        build_aggregation_count: this.counts.buckets,
        reduce: 0,
        reduce_count: 0,
      },
      children: this.children.length > 0 ? this.children.map((child) => child.toJson()) : undefined,
    };
  }

  private time<T>(step: keyof typeof this.nanos, work: () => T): T {
    const start = process.hrtime.bigint();
    const result = work();
    this.nanos[step] += Number(process.hrtime.bigint() - start);
    return result;
  }
}

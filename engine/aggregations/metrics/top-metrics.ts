import { illegalArgument } from '../../errors.js';
import { jsonDouble } from '../../java/numbers.js';
import { type Json, newObject } from '../../json/value.js';
import { parseSort } from '../../search/sort/parse.js';
import { type RankedDoc, Ranking, mergeRanked } from '../../search/sort/ranking.js';
import type { OrderedValue } from '../../store/reader.js';
import type { ShardContext } from '../../store/shard-context.js';
import type { Aggregation, Parser } from '../aggregation.js';
import { Options, readAll } from '../options.js';
import { readSourceOptions } from '../values/source-options.js';
import { type ValuesSource, bindSource } from '../values/source.js';
import { plainSum } from './numeric-metric.js';

const DEFAULT_MAX_SIZE = 10;

interface ShardTop {
  ranking: Ranking;
  ranked: RankedDoc[];
  printSort(ranked: RankedDoc): Json;
  sources: ValuesSource<OrderedValue>[];
}

/** Several numbers count as their mean, and several strings as the first. */
function valueOf(source: ValuesSource<OrderedValue>, { doc, score }: RankedDoc): OrderedValue | undefined {
  const values = source.values(doc, score);
  if (values.length < 2 || source.kind === 'bytes') return values[0];
  const mean = plainSum(values.map(Number)) / values.length;
  return source.kind === 'long' ? Math.round(mean) : mean;
}

function print(value: OrderedValue | undefined, { kind, formatter }: ValuesSource): Json {
  if (value === undefined) return null;
  if (formatter.name === 'boolean') return value !== 0;
  if (!formatter.isRaw) return formatter.format(value);
  return kind === 'double' ? jsonDouble(Number(value)) : value;
}

function sortPrinter({ keys: [key] }: Ranking, { index }: ShardContext): ShardTop['printSort'] {
  const field = key && index.mapping.field(key.name);
  if (key?.type === 'bytes') {
    throw illegalArgument(
      `error building sort for field [${key.name}] of type [${field?.type}] in index [${index.name}]: only supported on numeric fields`,
    );
  }
  return ({ score, sortValues: [value = score] }) => {
    if (value === null) return null;
    if (field?.kind === 'date' || field?.kind === 'boolean') return field.formatValue(value);
    return key?.type === 'long' ? value : jsonDouble(Number(value));
  };
}

function checkSize(size: number, { index }: ShardContext): void {
  const limit = index.settings.number('index.top_metrics_max_size') ?? DEFAULT_MAX_SIZE;
  if (size <= limit) return;
  throw illegalArgument(
    `[top_metrics.size] must not be more than [${limit}] but was [${size}]. This limit can be set by changing the [index.top_metrics_max_size] index level setting.`,
  );
}

export const topMetrics: Parser<Aggregation<ShardTop>> = (body, site) => {
  const options = Options.of(body, site);
  const sort = options.parsed('sort', (json) => parseSort(json, site.node)) ?? [];
  const size = options.integer('size') ?? 1;
  const readMetric = (metric: Options): ReturnType<typeof readSourceOptions> =>
    readSourceOptions(metric, { script: false, format: false });
  const metrics = options.objects('metrics', (json) => readAll(Options.of(json, site, 'metrics'), readMetric)) ?? [];
  options.require('sort', 'metrics');
  options.finish();
  if (sort.length !== 1) throw options.failureToBuild('[sort] must contain exactly one sort');
  if (size < 1) throw options.failureToBuild(`[size] must be more than 0 but was [${size}]`);
  const names = metrics.map(({ field = '' }) => field);
  return {
    shape: 'multi-value',
    hasMetric: (name) => size === 1 && names.includes(name),
    bind({ shard }) {
      checkSize(size, shard);
      const ranking = new Ranking(sort, shard);
      const printSort = sortPrinter(ranking, shard);
      const sources = metrics.map((metric) => bindSource(metric, shard));
      return (documents) => ({ ranking, ranked: ranking.top(documents, size), printSort, sources });
    },
    reduce(partials) {
      const best = mergeRanked(partials).slice(0, size);
      const top = best.map((hit) => ({
        sort: [hit.from.printSort(hit)],
        metrics: newObject(hit.from.sources.map((source, at) => [names[at], print(valueOf(source, hit), source)])),
      }));
      function property(path: readonly string[]): number | undefined {
        const at = names.indexOf(path.length === 0 && names.length === 1 ? names[0] : path.join('.'));
        if (at < 0) return undefined;
        return best.length > 0 ? Number(valueOf(best[0].from.sources[at], best[0]) ?? NaN) : NaN;
      }
      return { kind: 'metric', type: 'top_metrics', body: { top }, property };
    },
  };
};

import { illegalArgument } from '../../errors.js';
import { inHashOrder } from '../../java/hash-order.js';
import { jsonDouble } from '../../java/numbers.js';
import { newObject } from '../../json/value.js';
import type { Aggregation, Parser } from '../aggregation.js';
import { Options } from '../options.js';
import { finiteOrNull } from '../results.js';
import { readSourceOptions } from '../values/source-options.js';
import { allValues, bindSource } from '../values/source.js';
import { compensatedSum, greatest, least, plainSum } from './numeric-metric.js';

const METRICS = ['count', 'min_length', 'max_length', 'avg_length', 'entropy'];

/** The share of each UTF-16 unit among all. */
function characterShares(texts: readonly string[], total: number): [string, number][] {
  const counts = new Map<string, number>();
  for (const text of texts) for (const unit of text.split('')) counts.set(unit, (counts.get(unit) ?? 0) + 1);
  return [...inHashOrder(counts)].map(([unit, count]) => [unit, count / total]);
}

export const stringStats: Parser<Aggregation<string[]>> = (body, site) => {
  const options = Options.of(body, site);
  options.rejectUnsupported('format');
  const sourceOptions = readSourceOptions(options);
  const showsDistribution = options.boolean('show_distribution') ?? false;
  options.finish();
  return {
    shape: 'multi-value',
    hasMetric: (name) => METRICS.includes(name),
    bind({ shard }) {
      const source = bindSource(sourceOptions, shard);
      const { field } = source;
      if (field && (source.kind !== 'bytes' || field.kind === 'ip'))
        throw illegalArgument(
          `Field [${field.name}] of type [${field.type}] is not supported for aggregation [string_stats]`,
        );
      return (documents) => allValues(source, documents).map(source.formatter.format).filter(Boolean);
    },
    reduce(partials) {
      const texts = partials.flat();
      const lengths = texts.map(({ length }) => length);
      const shares = characterShares(texts, plainSum(lengths));
      const values: Record<string, number> = {
        count: texts.length,
        min_length: least(lengths),
        max_length: greatest(lengths),
        avg_length: plainSum(lengths) / texts.length,
        entropy: 0 - compensatedSum(shares.map(([, share]) => share * (Math.log(share) / Math.LN2))),
      };
      const commonestFirst = shares.toSorted(([, left], [, right]) => right - left);
      const printed = {
        ...values,
        ...(texts.length === 0 && { min_length: null, max_length: null }),
        avg_length: finiteOrNull(values.avg_length),
        entropy: jsonDouble(values.entropy),
        distribution: showsDistribution
          ? newObject(commonestFirst.map(([unit, share]) => [unit, jsonDouble(share)]))
          : undefined,
      };
      const property = ([name]: readonly string[]): number | undefined =>
        METRICS.includes(name) ? values[name] : undefined;
      return { kind: 'metric', type: 'string_stats', body: printed, property };
    },
  };
};

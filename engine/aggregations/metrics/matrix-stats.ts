import { illegalArgument, parsingError } from '../../errors.js';
import { jsonDouble } from '../../json/java-numbers.js';
import { type JsonObject, newObject } from '../../json/value.js';
import type { Aggregation, Parser } from '../aggregation.js';
import { Options } from '../options.js';
import { inHashMapOrder } from '../hash-map-order.js';
import { Moments } from '../sketches/moments.js';
import { bindSource } from '../values/source.js';
import { plainSum } from './numeric-metric.js';

/** Picks one number from the ascending values of a document. */
const MODES = new Map<string, (values: number[]) => number>([
  ['avg', (values) => plainSum(values) / values.length],
  ['sum', plainSum],
  ['min', (values) => values[0]],
  ['max', (values) => values[values.length - 1]],
  ['median', (values) => (values[(values.length - 1) >> 1] + values[values.length >> 1]) / 2],
]);

function describeField(moments: Moments, names: readonly string[], field: number): JsonObject {
  const { count, means, second, third, fourth } = moments;
  const variance = (at: number): number => second[at] / (count - 1);
  const covariance = (other: number): number =>
    other === field ? variance(field) : moments.product(field, other) / (count - 1);
  const correlation = (other: number): number => {
    if (other === field) return 1;
    if (variance(field) === 0 || variance(other) === 0) return NaN;
    return covariance(other) / (Math.sqrt(variance(field)) * Math.sqrt(variance(other)));
  };
  const row = (cell: (other: number) => number): JsonObject =>
    newObject(names.map((name, other) => [name, jsonDouble(cell(other))]));
  return {
    name: names[field],
    count,
    mean: jsonDouble(means[field]),
    variance: jsonDouble(variance(field)),
    skewness: jsonDouble((Math.sqrt(count) * third[field]) / Math.pow(second[field], 1.5)),
    kurtosis: jsonDouble((count * fourth[field]) / (second[field] * second[field])),
    covariance: row(covariance),
    correlation: row(correlation),
  };
}

export const matrixStats: Parser<Aggregation<Moments>> = (body, site) => {
  const options = Options.tokenized(body, site);
  if (options.has('script')) {
    throw parsingError(
      `Unexpected token START_OBJECT [script] in [${site.name}]. Multi-field aggregations do not support scripts.`,
    );
  }
  const names = inHashMapOrder([...new Set(options.strings('fields'))], (name) => name);
  const missing = Options.of(options.object('missing') ?? {}, site);
  const mode = options.text('mode') ?? 'avg';
  const pick = MODES.get(mode.toLowerCase());
  if (!pick) throw illegalArgument(`Illegal sort mode: ${mode}`);
  options.finish();
  return {
    shape: 'opaque',
    bind({ shard }) {
      const sources = names.map((field) =>
        bindSource({ field, valueType: 'numeric', missing: missing.string(field) }, shard),
      );
      return ({ docs, scores }) => {
        const moments = new Moments(names.length);
        docs.forEach((doc, at) => {
          const values = sources.map((source) => source.values(doc, scores[at]).map(Number));
          if (values.every(({ length }) => length > 0)) moments.add(values.map(pick));
        });
        return moments;
      };
    },
    reduce(partials) {
      const moments = new Moments(names.length);
      for (const partial of partials) moments.merge(partial);
      const fields = moments.count > 0 ? names.map((_, field) => describeField(moments, names, field)) : undefined;
      return { kind: 'metric', type: 'matrix_stats', body: { doc_count: moments.count, fields } };
    },
  };
};

import { illegalArgument, parsingError, unsupported } from '../../errors.js';
import { inHashOrder } from '../../java/hash-order.js';
import { jsonDouble } from '../../java/numbers.js';
import { type JsonObject, newObject } from '../../json/value.js';
import type { Aggregation, Parser } from '../aggregation.js';
import { Options } from '../options.js';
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

/** The product of two numbers as a rounded part and what the rounding lost, after Dekker. */
function exactProduct(left: number, right: number): [rounded: number, lost: number] {
  const high = (value: number): number => value * (2 ** 27 + 1) - (value * (2 ** 27 + 1) - value);
  const [leftHigh, rightHigh] = [high(left), high(right)];
  const [leftLow, rightLow] = [left - leftHigh, right - rightHigh];
  const rounded = left * right;
  return [rounded, leftHigh * rightHigh - rounded + leftHigh * rightLow + leftLow * rightHigh + leftLow * rightLow];
}

/** Correctly rounded, as Java's `Math.pow` all but always is. JavaScript's is often off in the last digit. */
function powerThreeHalves(value: number): number {
  if (value === 0) return 0;
  const root = Math.sqrt(value);
  const [square, squareLost] = exactProduct(root, root);
  const [power, powerLost] = exactProduct(value, root);
  return power + (powerLost + (value * (value - square - squareLost)) / (2 * root));
}

function describeField(moments: Moments, field: number): JsonObject {
  const { names, count, means, second, third, fourth } = moments;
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
    skewness: jsonDouble((Math.sqrt(count) * third[field]) / powerThreeHalves(second[field])),
    kurtosis: jsonDouble((count * fourth[field]) / (second[field] * second[field])),
    covariance: row(covariance),
    correlation: row(correlation),
  };
}

export const matrixStats: Parser<Aggregation<Moments>> = (body, site) => {
  const options = Options.unexpected(body, site);
  if (options.has('script')) {
    throw parsingError(
      `Unexpected token START_OBJECT [script] in [${site.name}]. Multi-field aggregations do not support scripts.`,
    );
  }
  const names = [...inHashOrder(new Map(options.strings('fields')?.map((name) => [name, name]))).keys()];
  const missing = Options.of(options.object('missing') ?? {}, site);
  const mode = options.text('mode') ?? 'avg';
  const pick = MODES.get(mode.toLowerCase());
  if (!pick) throw illegalArgument(`Illegal sort mode: ${mode}`);
  options.finish();
  return {
    shape: 'opaque',
    bind({ shard }) {
      const bound = names.map((field) =>
        bindSource(
          { field, valueType: 'numeric', missing: missing.has(field) ? missing.string(field) : undefined },
          shard,
        ),
      );
      const sources = bound.filter(({ isUnmapped }) => !isUnmapped);
      const mapped = names.filter((_, at) => !bound[at].isUnmapped);
      return ({ docs, scores }) => {
        const moments = new Moments(mapped);
        docs.forEach((doc, at) => {
          const values = sources.map((source) => source.values(doc, scores[at]).map(Number));
          if (values.length > 0 && values.every(({ length }) => length > 0)) moments.add(values.map(pick));
        });
        return moments;
      };
    },
    reduce(partials) {
      const filled = partials.filter(({ count }) => count > 0);
      if (new Set(filled.map((partial) => partial.names.join())).size > 1)
        throw unsupported('[matrix_stats] on indices that map different fields');
      const moments = new Moments(filled[0]?.names ?? []);
      for (const partial of filled) moments.merge(partial);
      const fields = moments.count > 0 ? moments.names.map((_, field) => describeField(moments, field)) : undefined;
      return { kind: 'metric', type: 'matrix_stats', body: { doc_count: moments.count, fields } };
    },
  };
};

import { illegalArgument } from '../../errors.js';
import { parseQuery } from '../../search/queries/parse.js';
import type { ParsedQuery } from '../../search/query.js';
import type { Aggregation, Parser } from '../aggregation.js';
import { bindFilter } from '../buckets/filter.js';
import { executionError } from '../errors.js';
import { Options } from '../options.js';
import { singleValue } from '../results.js';
import { studentTail } from '../sketches/student.js';
import { decimalFormatter } from '../values/formatter.js';
import { type SourceOptions, readSourceOptions } from '../values/source-options.js';
import { bindSource } from '../values/source.js';
import { compensatedSum } from './numeric-metric.js';

type Samples = [a: number[], b: number[]];
type Test = (samples: Samples) => [t: number, degreesOfFreedom: number];

interface Population extends SourceOptions {
  filter?: ParsedQuery;
}

function moments(sample: readonly number[]): { count: number; mean: number; variance: number } {
  const count = sample.length;
  const mean = compensatedSum(sample) / count;
  return { count, mean, variance: compensatedSum(sample.map((value) => (value - mean) ** 2)) / (count - 1) };
}

const TESTS = new Map<string, Test>(
  Object.entries<Test>({
    paired([a, b]) {
      const { count, mean, variance } = moments(a.map((value, at) => value - b[at]));
      return [mean / Math.sqrt(variance / count), count - 1];
    },
    homoscedastic(samples) {
      const [a, b] = samples.map(moments);
      const freedom = a.count + b.count - 2;
      const pooled = ((a.count - 1) * a.variance + (b.count - 1) * b.variance) / freedom;
      return [(a.mean - b.mean) / Math.sqrt(pooled * (1 / a.count + 1 / b.count)), freedom];
    },
    heteroscedastic(samples) {
      const [a, b] = samples.map(moments);
      const [ofA, ofB] = [a.variance / a.count, b.variance / b.count];
      const freedom = (ofA + ofB) ** 2 / (ofA ** 2 / (a.count - 1) + ofB ** 2 / (b.count - 1));
      return [(a.mean - b.mean) / Math.sqrt(ofA + ofB), freedom];
    },
  }),
);

function readPopulation(options: Options): Population {
  const filter = options.parsedObject('filter', (json) => parseQuery(json, options.node));
  return { ...readSourceOptions(options, { needs: 'numeric', format: false }), filter };
}

function checkPopulations([a, b]: readonly Population[], isPaired: boolean): void {
  if (isPaired && (a.filter || b.filter)) throw illegalArgument("Paired t-test doesn't support filters");
  if (a.field !== undefined && a.field === b.field && !a.filter && !b.filter && !a.script && !b.script)
    throw illegalArgument(`The same field [${a.field}] is used for both population but no filters are specified.`);
}

export const tTest: Parser<Aggregation<Samples>> = (body, site) => {
  const options = Options.of(body, site);
  const populations = ['a', 'b'].flatMap((key) => options.nested(key, readPopulation) ?? []);
  const type = options.text('type')?.toLowerCase() ?? 'heteroscedastic';
  const test =
    TESTS.get(type) ??
    options.fail('type', `No enum constant org.elasticsearch.xpack.analytics.ttest.TTestType.${type.toUpperCase()}`);
  const tails = options.integer('tails') ?? 2;
  if (tails !== 1 && tails !== 2) options.fail('tails', `[tails] must be 1 or 2. Found [${tails}] in [${site.name}]`);
  const formatter = decimalFormatter(options.text('format'));
  options.require('a', 'b');
  options.finish();
  const isPaired = type === 'paired';
  return {
    shape: 'single-value',
    bind(context) {
      checkPopulations(populations, isPaired);
      const readers = populations.map((population) => {
        const source = bindSource(population, context.shard);
        const accepts = population.filter && bindFilter(population.filter, context);
        return (doc: number, score: number) => (accepts?.(doc) === false ? [] : source.values(doc, score).map(Number));
      });
      return ({ docs, scores }) => {
        const all = docs.map((doc, at) => readers.map((read) => read(doc, scores[at])));
        const rows = isPaired ? all.filter((row) => row.every(({ length }) => length > 0)) : all;
        if (isPaired && rows.flat().some(({ length }) => length > 1))
          throw executionError(
            'Encountered more than one value for a single document. Use a script to combine multiple values per doc into a single value.',
          );
        return [rows.flatMap(([a]) => a), rows.flatMap(([, b]) => b)];
      };
    },
    reduce(partials, { node }) {
      const probability = tails * studentTail(...test([partials.flatMap(([a]) => a), partials.flatMap(([, b]) => b)]));
      node.approximate({
        cause: 'the last digits of a [t_test]',
        digits: [site.name, `t_test#${site.name}`],
        parts: [],
      });
      return singleValue('t_test', probability, formatter);
    },
  };
};

import { SIDES_ARE_FIELD_CONFIGS } from '../../dialects/traits/errors.js';
import { illegalArgument } from '../../errors.js';
import type { Aggregation, Parser } from '../aggregation.js';
import { Options } from '../options.js';
import { executionError, nullPointer } from '../errors.js';
import { singleValue } from '../results.js';
import { formatterOfType } from '../values/formatter.js';
import { type SourceOptions, readSourceOptions } from '../values/source-options.js';
import { bindSource } from '../values/source.js';
import { sumOverShards } from './numeric-metric.js';

interface Weighted {
  products: number[];
  weights: number[];
}

function readSide(options: Options): SourceOptions {
  const side = readSourceOptions(options, { needs: 'numeric', format: false, required: false });
  if (side.field === undefined && !side.script) {
    options.refuseAtEnd(illegalArgument('[field] and [script] cannot both be null.  Please specify one or the other.'));
  }
  if (side.field !== undefined && side.script) {
    options.refuseAtEnd(
      illegalArgument('[field] and [script] cannot both be configured.  Please specify one or the other.'),
    );
  }
  return side;
}

export const weightedAvg: Parser<Aggregation<Weighted>> = (body, site) => {
  const options = Options.of(body, site);
  const sideName = options.knows(SIDES_ARE_FIELD_CONFIGS) ? 'field_config' : 'MultiValuesSourceFieldConfig';
  const value = options.nested('value', readSide, sideName);
  const weight = options.nested('weight', readSide, sideName);
  const { valueType, format } = readSourceOptions(options, {
    needs: 'numeric',
    field: false,
    script: false,
    missing: false,
  });
  options.finish();
  return {
    shape: 'single-value',
    bind({ shard }) {
      if (!value || !weight) {
        throw illegalArgument(`Could not find field name [${value ? 'weight' : 'value'}] in multiValuesSource`);
      }
      const [valueSource, weightSource] = [bindSource(value, shard), bindSource(weight, shard)];
      return ({ docs, scores }) => {
        if (docs.length > 0 && valueSource.isUnmapped !== weightSource.isUnmapped) throw nullPointer();
        const partial: Weighted = { products: [], weights: [] };
        docs.forEach((doc, at) => {
          const values = valueSource.values(doc, scores[at]);
          const weights = values.length > 0 ? weightSource.values(doc, scores[at]).map(Number) : [];
          if (weights.length > 1) {
            throw executionError(
              'Encountered more than one weight for a single document. Use a script to combine multiple ' +
                'weights-per-doc into a single value.',
            );
          }
          for (const each of weights.length > 0 ? values : []) {
            partial.products.push(Number(each) * weights[0]);
            partial.weights.push(weights[0]);
          }
        });
        return partial;
      };
    },
    reduce(partials, { node }) {
      const total = (key: keyof Weighted): number =>
        sumOverShards(
          partials.map((partial) => partial[key]),
          node,
        );
      const formatter = formatterOfType(valueType, { format }, node);
      return singleValue('weighted_avg', total('products') / total('weights'), formatter, total('weights') !== 0);
    },
  };
};

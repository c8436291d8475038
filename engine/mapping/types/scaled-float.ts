import { DECLARES_PARAMETERS } from '../../dialects/traits/mapping.js';
import { illegalArgument } from '../../errors.js';
import { doubleToString, jsonDouble } from '../../java/numbers.js';
import type { Json } from '../../json/value.js';
import { lastName } from '../definitions/definition.js';
import { DOUBLE } from './number-kinds.js';
import { numberConversions, numberParameters, numberReader } from './number.js';
import { differs, readNumber } from './parameters.js';
import { scalarIndexer } from './source-values.js';
import type { TypeSpec } from './type-spec.js';

function readScalingFactor(value: Json): number {
  const factor = readNumber(value);
  if (factor > 0 && Number.isFinite(factor)) return factor;
  throw illegalArgument(`[scaling_factor] must be a positive number, got [${doubleToString(factor)}]`);
}

export const scaledFloat: TypeSpec = {
  kind: 'floating',
  feedsAll: true,
  parameters: {
    ...numberParameters(DOUBLE),
    scaling_factor: {
      read: readScalingFactor,
      print: (value) => jsonDouble(Number(value)),
      conflict: differs('scaling_factor'),
    },
  },
  check({ name, params, context }) {
    if (params.scaling_factor === undefined) {
      if (context.node.dialect.get(DECLARES_PARAMETERS)) throw illegalArgument('Field [scaling_factor] is required');
      throw illegalArgument(`Field [${lastName(name)}] misses required parameter [scaling_factor]`);
    }
  },
  build(site) {
    const factor = Number(site.params.scaling_factor);
    const read = numberReader(site, DOUBLE);
    const conversions = numberConversions(site, DOUBLE);
    // The server multiplies by the inverse, which is not always the same as dividing.
    const unscale = (scaled: number): number => scaled * (1 / factor);
    return {
      ...conversions,
      parseValue(value, format) {
        const scaled = Number(conversions.parseValue(value, format)) * factor;
        const isRounded = format?.roundUp === undefined || Math.abs(scaled - Math.round(scaled)) < 1e-6;
        return unscale(isRounded ? Math.round(scaled) : scaled);
      },
      index: scalarIndexer(site, (value) => {
        const number = read(value);
        return number === undefined ? undefined : unscale(Math.round(Number(number) * factor));
      }),
    };
  },
};

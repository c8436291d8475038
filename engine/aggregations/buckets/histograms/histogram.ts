import { HAS_HARD_BOUNDS } from '../../../dialects/traits/aggregations.js';
import { illegalArgument } from '../../../errors.js';
import { doubleToString, jsonDouble } from '../../../java/numbers.js';
import type { Aggregation, Parser } from '../../aggregation.js';
import { Options } from '../../options.js';
import { readSourceOptions } from '../../values/source-options.js';
import { type Bounds, bindAxisSource, requireInside, series } from './series.js';

function readEnds(ends: Options): Bounds {
  const [min, max] = ['min', 'max'].map((key) => (ends.isNull(key) ? undefined : ends.number(key)));
  return { min, max };
}

function readBounds(options: Options, key: string): Bounds {
  const bounds = options.nested(key, readEnds, options.knows(HAS_HARD_BOUNDS) ? 'double_bounds' : key) ?? {};
  const { min, max }: Bounds = bounds;
  if (min !== undefined && max !== undefined && max < min) {
    options.fail(key, `maxBound [${doubleToString(max)}] must be greater than minBound [${doubleToString(min)}]`);
  }
  return bounds;
}

export const histogram: Parser<Aggregation> = (body, site) => {
  const options = Options.of(body, site);
  const sourceOptions = readSourceOptions(options, { needs: 'numeric' });
  const interval = options.number('interval');
  if (interval !== undefined && interval <= 0)
    options.fail('interval', `[interval] must be >0 for histogram aggregation [${site.name}]`);
  const offset = options.number('offset') ?? 0;
  const extended = readBounds(options, 'extended_bounds');
  if (options.has('extended_bounds') && !options.knows(HAS_HARD_BOUNDS)) {
    if (extended.min === undefined) options.fail('extended_bounds', 'minBound must be finite, got: Infinity');
    if (extended.max === undefined) options.fail('extended_bounds', 'maxBound must be finite, got: -Infinity');
  }
  const { min = -Infinity, max = Infinity } = options.knows(HAS_HARD_BOUNDS) ? readBounds(options, 'hard_bounds') : {};
  return series(options, site, (shard) => {
    const source = bindAxisSource(sourceOptions, shard);
    if (interval === undefined) throw illegalArgument('interval must be positive, got: 0.0');
    requireInside(extended, { min, max });
    const round = (value: number): number => Math.floor((value - offset) / interval) * interval + offset;
    return {
      source,
      round,
      // Aiming at the middle of the next bucket keeps rounding errors from skipping or repeating one.
      next: (key) => round(key + interval + interval / 2),
      extent: { min: extended.min === undefined ? undefined : round(extended.min), max: extended.max },
      admits: (key) => key - offset >= min && key - offset <= max,
      describe(key) {
        const keyText = source.formatter.formatDouble(key);
        return {
          key,
          keyText,
          fields: { key_as_string: source.formatter.isRaw ? undefined : keyText, key: jsonDouble(key) },
        };
      },
    };
  });
};

import { HAS_HARD_BOUNDS } from '../../../dialects/traits/aggregations.js';
import { EngineError, illegalArgument } from '../../../errors.js';
import { asText } from '../../../json/tokens.js';
import { type Json, isNumber, numberValue } from '../../../json/value.js';
import { isNumberOrText } from '../../../rest/declared-reader.js';
import type { Aggregation, Parser } from '../../aggregation.js';
import { Options } from '../../options.js';
import type { Bucket } from '../../results.js';
import type { ValueFormatter } from '../../values/formatter.js';
import { readSourceOptions } from '../../values/source-options.js';
import { toLong } from '../../values/source.js';
import { readDateOffset, readDateRounding } from './date-interval.js';
import { shifted } from './rounding.js';
import { type Bounds, bindAxisSource, requireInside, series } from './series.js';

/** Bounds are dates in the aggregation's format, so they wait for the mapping. */
function readEnds(ends: Options): (Json | undefined)[] {
  return ['min', 'max'].map((key) => (ends.isNull(key) ? undefined : ends.parsed(key, (end) => end, isNumberOrText)));
}

function readBounds(options: Options, key: string, name: string): (formatter: ValueFormatter) => Bounds {
  const ends = options.nested(key, readEnds, options.knows(HAS_HARD_BOUNDS) ? 'bounds' : key) ?? [];
  return (formatter) => {
    const [min, max] = ends.map((end) => {
      if (end === undefined) return undefined;
      return Number(toLong(isNumber(end) ? numberValue(end) : Number(formatter.parse(asText(end)))));
    });
    if (min !== undefined && max !== undefined && min > max) {
      const reason = `[${key}.min][${min}] cannot be greater than [${key}.max][${max}] for histogram aggregation [${name}]`;
      throw options.knows(HAS_HARD_BOUNDS)
        ? illegalArgument(reason)
        : new EngineError(400, 'search_parse_exception', reason);
    }
    return { min, max };
  };
}

export function describeDate(key: number, formatter: ValueFormatter): Pick<Bucket, 'key' | 'keyText' | 'fields'> {
  const keyText = formatter.format(key);
  return { key: new Date(key), keyText, fields: { key_as_string: formatter.isRaw ? undefined : keyText, key } };
}

export const dateHistogram: Parser<Aggregation> = (body, site) => {
  const options = Options.of(body, site);
  const sourceOptions = readSourceOptions(options, { needs: 'date', timeZone: true });
  const roundingIn = readDateRounding(options);
  const offset = readDateOffset(options);
  const extendedBounds = readBounds(options, 'extended_bounds', site.name);
  const hardBounds = options.knows(HAS_HARD_BOUNDS) ? readBounds(options, 'hard_bounds', site.name) : undefined;
  return series(options, site, (shard) => {
    const source = bindAxisSource(sourceOptions, shard);
    const rounding = roundingIn(sourceOptions.timeZone);
    const rounded = ({ min, max }: Bounds, by: number): Bounds => ({
      min: min === undefined ? undefined : rounding.round(min) + by,
      max: max === undefined ? undefined : rounding.round(max) + by,
    });
    const { min = -Infinity, max = Infinity } = rounded(hardBounds?.(source.formatter) ?? {}, 0);
    requireInside(rounded(extendedBounds(source.formatter), 0), { min, max });
    return {
      source,
      ...shifted(rounding, offset),
      extent: rounded(extendedBounds(source.formatter), offset),
      admits: (key) => key >= min && (source.kind === 'other' ? key <= max : key < max),
      describe: (key) => describeDate(key, source.formatter),
    };
  });
};

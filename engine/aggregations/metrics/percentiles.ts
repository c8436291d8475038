import {
  CHECKS_PERCENTS,
  DIGEST_TAKES_EXECUTION_HINT,
  FORMATS_PERCENTILE_RANKS,
  HDR_RANKS,
  NULL_FOR_EMPTY_PERCENTILES,
  REFUSES_REPEATED_PERCENTS,
} from '../../dialects/traits/aggregations.js';
import { RANK_VALUES_ARE_OPTIONAL_KEY } from '../../dialects/traits/errors.js';
import { EngineError, contentParseError, illegalArgument } from '../../errors.js';
import { doubleToString, jsonDouble } from '../../java/numbers.js';
import { parseDecimal } from '../../json/object-reader.js';
import { asNumber } from '../../json/tokens.js';
import { type Json, type JsonObject, newObject } from '../../json/value.js';
import type { Node } from '../../node/node.js';
import { isNumberOrText } from '../../rest/declared-reader.js';
import type { Aggregation, Parser, Site } from '../aggregation.js';
import { illegalState } from '../errors.js';
import { Options } from '../options.js';
import { pooled } from '../results.js';
import { createDigest } from '../sketches/digest.js';
import { HdrHistogram } from '../sketches/hdr-histogram.js';
import type { ValueFormatter } from '../values/formatter.js';
import { numericMetric } from './numeric-metric.js';

export const DEFAULT_PERCENTS = [1, 5, 25, 50, 75, 95, 99];

interface Distribution {
  valueAt(percent: number): number;
  rankOf(value: number): number;
}

interface Method {
  name: 'tdigest' | 'hdr';
  check(value: number): void;
  summarize(values: number[]): Distribution;
}

export function refuseNaN(value: number): void {
  if (Number.isNaN(value)) throw illegalArgument('Cannot add NaN');
}

export function asksForAccuracy(options: Options): boolean {
  const hint = options.knows(DIGEST_TAKES_EXECUTION_HINT) ? options.text('execution_hint')?.toLowerCase() : undefined;
  if (hint !== undefined && hint !== 'default' && hint !== 'high_accuracy')
    options.fail('execution_hint', `Invalid execution_hint [${hint}], valid values are [DEFAULT, HIGH_ACCURACY]`);
  return hint === 'high_accuracy';
}

function digestMethod(compression: number, isAccurate: boolean, node: Node): Method {
  return {
    name: 'tdigest',
    check: refuseNaN,
    summarize(values) {
      const digest = createDigest(values, compression, node.dialect, isAccurate);
      return {
        valueAt: (percent) => digest.quantile(percent / 100),
        rankOf: (value) => Math.min(1, Math.max(0, digest.cdf(value))) * 100,
      };
    },
  };
}

function refuseNegative(value: number): number {
  if (value >= 0) return value;
  throw new EngineError(500, 'array_index_out_of_bounds_exception', 'Negative values cannot be recorded');
}

function hdrMethod(digits: number, node: Node): Method {
  return {
    name: 'hdr',
    check: refuseNegative,
    summarize(values) {
      const histogram = new HdrHistogram(values, digits, node.dialect.get(HDR_RANKS));
      return {
        valueAt: (percent) => histogram.valueAt(percent),
        rankOf: (value) => histogram.percentAtOrBelow(values.length > 0 ? refuseNegative(value) : value),
      };
    },
  };
}

function readMethod(options: Options, { name, node }: Site): Method {
  const { compression = 100, isAccurate = false } =
    options.nested('tdigest', (digest) => ({
      compression: digest.number('compression'),
      isAccurate: asksForAccuracy(digest),
    })) ?? {};
  const digits = options.nested('hdr', (hdr) => hdr.integer('number_of_significant_value_digits')) ?? 3;
  if (compression < 0) {
    const found = doubleToString(compression);
    options.fail('tdigest', `[compression] must be greater than or equal to 0. Found [${found}] in [${name}]`);
  }
  if (digits < 0 || digits > 5)
    options.fail('hdr', `[numberOfSignificantValueDigits] must be between 0 and 5: [${name}]`);
  if (options.has('hdr') && options.has('tdigest'))
    options.fail('hdr', illegalState('Only one percentiles method should be declared.'));
  return options.has('hdr') ? hdrMethod(digits, node) : digestMethod(compression, isAccurate, node);
}

/** The `values` of a response: an object by key, or a list of keys and values. */
export function percentileValues(
  pairs: readonly (readonly [key: number, value: number])[],
  layout: { keyed: boolean; formatter: ValueFormatter; nullsNaN: boolean },
): Json {
  const { keyed, formatter, nullsNaN } = layout;
  const printed = pairs.map(([key, value]) => {
    const isNull = Number.isNaN(value) && nullsNaN;
    const text = isNull || formatter.isRaw ? undefined : formatter.formatDouble(value);
    return { key: jsonDouble(key), value: isNull ? null : jsonDouble(value), value_as_string: text };
  });
  if (!keyed) return printed;
  const values: JsonObject = newObject();
  for (const { key, value, value_as_string: text } of printed) {
    values[key.text] = value;
    values[`${key.text}_as_string`] = text;
  }
  return values;
}

function distributionMetric(options: Options, site: Site, keys: number[], lookUp: keyof Distribution): Aggregation {
  const keyed = options.boolean('keyed') ?? true;
  const method = readMethod(options, site);
  keys.sort((left, right) => left - right);
  return numericMetric(options, {
    check: method.check,
    hasFormat: lookUp === 'valueAt' || options.knows(FORMATS_PERCENTILE_RANKS),
    hasMetric: (name) => keys.includes(parseDecimal(name) ?? NaN),
    compute: (shards, formatter) =>
      pooled(shards.flat(), (numbers) => {
        const valueOf = method.summarize([...numbers])[lookUp];
        const pairs = keys.map((key) => [key, valueOf(key)] as const);
        return {
          kind: 'metric',
          type: `${method.name}_${site.type}`,
          body: {
            values: percentileValues(pairs, { keyed, formatter, nullsNaN: options.knows(NULL_FOR_EMPTY_PERCENTILES) }),
          },
          property: (path) => (path.length === 1 ? valueOf(asNumber(path[0])) : undefined),
        };
      }),
  });
}

function readNumbers(options: Options, key: string): number[] | undefined {
  return options.each(key, (item) => asNumber(item, options.source), isNumberOrText);
}

export const percentiles: Parser<Aggregation> = (body, site) => {
  const options = Options.of(body, site);
  const percents = readNumbers(options, 'percents') ?? [...DEFAULT_PERCENTS];
  if (percents.length === 0) options.fail('percents', `[percents] must not be empty: [${site.name}]`);
  const outside = percents.find((percent) => percent < 0 || percent > 100);
  if (outside !== undefined && !options.knows(CHECKS_PERCENTS)) {
    if (!options.has('hdr')) throw illegalArgument(`q should be in [0,1], got ${doubleToString(outside / 100)}`);
  } else if (outside !== undefined) {
    options.fail('percents', `percent must be in [0,100], got [${doubleToString(outside)}]: [${site.name}]`);
  }
  const repeated = percents.find((percent, at) => percents.indexOf(percent) !== at);
  if (repeated !== undefined && options.knows(REFUSES_REPEATED_PERCENTS)) {
    throw contentParseError(
      'Failed to build [percentiles] after last required field arrived',
      illegalArgument(`percent [${doubleToString(repeated)}] has been specified twice: [${site.name}]`),
    );
  }
  return distributionMetric(options, site, percents, 'valueAt');
};

export const percentileRanks: Parser<Aggregation> = (body, site) => {
  const options = Options.of(body, site);
  const values = readNumbers(options, 'values') ?? [0];
  if (!options.has('values'))
    options.refuseAtEnd(
      options.knows(RANK_VALUES_ARE_OPTIONAL_KEY)
        ? options.failureToBuild(`[values] must not be null: [${site.name}]`)
        : illegalArgument('Required [values]'),
    );
  if (values.length === 0) options.fail('values', `[values] must not be an empty array: [${site.name}]`);
  return distributionMetric(options, site, values, 'rankOf');
};

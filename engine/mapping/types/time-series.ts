// These parameters mark fields for a time series index. In any other index they change nothing.
import { DIMENSIONS_NEED_AN_INDEX, HAS_TIME_SERIES_PARAMETERS } from '../../dialects/traits/field-types.js';
import { illegalArgument } from '../../errors.js';
import { javaText, mapperParsing } from '../errors.js';
import { differs, flag } from './parameters.js';
import type { FieldSite, Parameters, TypeSpec } from './type-spec.js';

const NUMBERS = ['byte', 'short', 'integer', 'long', 'unsigned_long', 'half_float', 'float', 'double'];
const DIMENSION_TYPES = [...NUMBERS, 'keyword', 'ip', 'boolean'];
const METRIC_KINDS = new Map([
  ...[...NUMBERS, 'scaled_float'].map((type) => [type, ['gauge', 'counter']] as [string, string[]]),
  ['aggregate_metric_double', ['gauge']],
  ['geo_point', ['position']],
]);

function metricParameter(kinds: readonly string[]): Parameters[string] {
  return {
    when: HAS_TIME_SERIES_PARAMETERS,
    conflict: differs('time_series_metric'),
    read(value) {
      if (kinds.includes(javaText(value))) return value;
      throw mapperParsing(
        `Unknown value [${javaText(value)}] for field [time_series_metric] - accepted values are [${kinds.join(', ')}]`,
      );
    },
  };
}

function check({ params, context }: FieldSite): void {
  const { time_series_dimension: isDimension, time_series_metric: metric } = params;
  if (isDimension && metric)
    throw illegalArgument('Field [time_series_dimension] cannot be set in conjunction with field [time_series_metric]');
  const needsIndex = context.node.dialect.get(DIMENSIONS_NEED_AN_INDEX);
  if (isDimension && (params.doc_values === false || (needsIndex && params.index === false))) {
    const needs = needsIndex ? '[index] and [doc_values] are' : '[doc_values] is';
    throw illegalArgument(`Field [time_series_dimension] requires that ${needs} true`);
  }
  if (metric && params.doc_values === false)
    throw illegalArgument('Field [time_series_metric] requires that [doc_values] is true');
}

/** A type with those of the parameters that it takes. */
export function withTimeSeriesParameters(type: string, spec: TypeSpec): TypeSpec {
  const kinds = METRIC_KINDS.get(type);
  if (!kinds && !DIMENSION_TYPES.includes(type)) return spec;
  const dimension = flag(false, { when: HAS_TIME_SERIES_PARAMETERS, conflict: differs('time_series_dimension') });
  return {
    ...spec,
    parameters: {
      ...spec.parameters,
      ...(DIMENSION_TYPES.includes(type) && { time_series_dimension: dimension }),
      ...(kinds && { time_series_metric: metricParameter(kinds) }),
    },
    check(site) {
      spec.check?.(site);
      check(site);
    },
  };
}

import { HAS_PRE_AGGREGATED_TYPES } from '../../dialects/traits/field-types.js';
import { illegalArgument } from '../../errors.js';
import { type Json, entriesOf, isObject } from '../../json/value.js';
import { lastName } from '../definitions/definition.js';
import { javaText } from '../errors.js';
import { DOUBLE, INTEGER } from './number-kinds.js';
import { numberConversions } from './number.js';
import { IGNORE_MALFORMED, META, differs, readStrings } from './parameters.js';
import { unlessMalformed } from './source-values.js';
import type { FieldSite, TypeSpec } from './type-spec.js';

const METRICS = ['min', 'max', 'sum', 'value_count'];

function readMetric(value: Json): string {
  if (METRICS.includes(javaText(value))) return javaText(value);
  throw illegalArgument(`Metric [${javaText(value)}] is not supported.`);
}

function soleMetric({ params }: FieldSite): string | undefined {
  const metrics = (params.metrics ?? []) as string[];
  return metrics.length === 1 ? metrics[0] : undefined;
}

function check(site: FieldSite): void {
  const { metrics, default_metric: chosen = soleMetric(site) } = site.params;
  const missing = (key: string): Error =>
    illegalArgument(`Property [${key}] is required for field [${lastName(site.name)}].`);
  if (!Array.isArray(metrics) || metrics.length === 0) throw missing('metrics');
  if (chosen === undefined) throw missing('default_metric');
  if (!metrics.includes(chosen))
    throw illegalArgument(
      `Default metric [${javaText(chosen)}] is not defined in the metrics of field [${lastName(site.name)}].`,
    );
}

function readParts(value: Json, { name, params }: FieldSite): Map<string, number> {
  const metrics = params.metrics as string[];
  if (!isObject(value)) throw illegalArgument(`Aggregate metric field [${name}] must be an object`);
  const parts = new Map(
    entriesOf(value).map(([key, part]) => {
      if (!metrics.includes(key))
        throw illegalArgument(`Aggregate metric [${key}] does not exist in the mapping of field [${name}]`);
      const number = Number((key === 'value_count' ? INTEGER : DOUBLE).fromSource(part, false));
      if (key === 'value_count' && number < 0)
        throw illegalArgument(`Aggregate metric [value_count] of field [${name}] cannot be a negative number`);
      return [key, number];
    }),
  );
  if (parts.size < metrics.length)
    throw illegalArgument(`Aggregate metric field [${name}] must contain all metrics [${metrics.join(', ')}]`);
  if (Number(parts.get('min')) > Number(parts.get('max')))
    throw illegalArgument(`Aggregate metric field [${name}] max value cannot be smaller than min value`);
  return parts;
}

/** For queries and sorts it is a double, with the value of its default metric. */
export const aggregateMetric: TypeSpec = {
  kind: 'floating',
  when: HAS_PRE_AGGREGATED_TYPES,
  parameters: {
    metrics: { read: (value) => readStrings(value).map(readMetric), conflict: differs('metrics') },
    default_metric: { read: readMetric, fallback: soleMetric, shown: 'always', conflict: differs('default_metric') },
    ignore_malformed: IGNORE_MALFORMED,
    meta: META,
  },
  check,
  build: (site) => ({
    ...numberConversions(site, DOUBLE),
    aggregatable: true,
    index(value, document) {
      const parts = value === null ? undefined : unlessMalformed(site, document, () => readParts(value, site));
      for (const [metric, number] of parts ?? []) {
        document.addValue(`${site.name}.${metric}`, number);
        if (metric === site.params.default_metric) document.addValue(site.name, number);
      }
    },
  }),
};

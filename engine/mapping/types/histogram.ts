import { HAS_PRE_AGGREGATED_TYPES } from '../../dialects/traits/field-types.js';
import { illegalArgument } from '../../errors.js';
import { doubleToString } from '../../java/numbers.js';
import { type Json, entriesOf, isNumber, isObject, numberValue } from '../../json/value.js';
import { mapperParsing } from '../errors.js';
import { IGNORE_MALFORMED, META } from './parameters.js';
import { unlessMalformed } from './source-values.js';
import type { TypeSpec } from './type-spec.js';

export interface Bin {
  value: number;
  count: number;
}

function readBins(json: Json, name: string): Bin[] {
  const refuse = (problem: string): never => {
    throw mapperParsing(`error parsing field [${name}], ${problem}`);
  };
  if (!isObject(json)) return refuse('expected an object');
  for (const [key] of entriesOf(json))
    if (key !== 'values' && key !== 'counts') refuse(`with unknown parameter [${key}]`);
  const [values, counts] = ['values', 'counts'].map((key) => {
    const list = json[key] ?? refuse(`expected field called [${key}]`);
    return Array.isArray(list) && list.every(isNumber)
      ? list.map(numberValue)
      : refuse(`[${key}] must be an array of numbers`);
  });
  if (values.length !== counts.length)
    refuse(`expected same length from [values] and [counts] but got [${values.length} != ${counts.length}]`);
  const bins = values.map((value, at) => {
    if (value < values[at - 1])
      refuse(
        `[values] values must be in increasing order, got [${doubleToString(value)}] but previous value was [${doubleToString(values[at - 1])}]`,
      );
    if (counts[at] < 0) refuse(`[counts] elements must be >= 0 but got ${counts[at]}`);
    return { value, count: Math.trunc(counts[at]) };
  });
  return bins.filter(({ count }) => count > 0);
}

export const histogram: TypeSpec = {
  kind: 'other',
  when: HAS_PRE_AGGREGATED_TYPES,
  failure: 'names-field',
  parameters: { ignore_malformed: IGNORE_MALFORMED, meta: META },
  build: (site) => ({
    searchable: false,
    aggregatable: true,
    parseValue() {
      throw illegalArgument(
        `[histogram] field do not support searching, use dedicated aggregations instead: [${site.name}]`,
      );
    },
    requireFieldData() {
      throw illegalArgument("can't sort on the [histogram] field");
    },
    index(value, document) {
      if (value === null) return;
      if (document.fields.has(site.name))
        throw illegalArgument(
          `Field [${site.name}] of type [histogram] doesn't support indexing multiple values for the same field in the same document`,
        );
      for (const bin of unlessMalformed(site, document, () => readBins(value, site.name)) ?? [])
        document.addValue(site.name, bin);
    },
  }),
};

import { NUMERIC_INDEX_OPTIONS } from '../../dialects/traits/mapping.js';
import { illegalArgument } from '../../errors.js';
import { decimalFormat } from '../../java/decimal-format.js';
import { jsonDouble, jsonFloat } from '../../java/numbers.js';
import type { Json } from '../../json/value.js';
import { lastName } from '../definitions/definition.js';
import { javaText, mapperParsing } from '../errors.js';
import type { FieldType, ValueFormat } from '../field-type.js';
import { DOUBLE, FLOAT, HALF_FLOAT, type NumberKind, type Numeric } from './number-kinds.js';
import { BASIC_PARAMETERS, IGNORE_MALFORMED, coerce, nullValue, readIndexOptions, SKIP_LIST } from './parameters.js';
import { scalarIndexer } from './source-values.js';
import type { FieldSite, Parameter, Parameters, TypeSpec } from './type-spec.js';

const INDEX_OPTIONS: Parameter = {
  fallback: 'positions',
  idleOnceDeclared: true,
  read(value, site) {
    const { node } = site.context;
    const standing = node.dialect.get(NUMERIC_INDEX_OPTIONS);
    if (standing === 'deprecated')
      node.deprecate(
        `index_options are deprecated for field [${lastName(site.name)}] of type [${site.type}] and will be removed in the next major version.`,
      );
    if (standing !== 'refused') return readIndexOptions(value);
    throw mapperParsing(`index_options not allowed in field [${lastName(site.name)}] of type [${site.type}]`);
  },
};

export function numberParameters(kind: NumberKind): Parameters {
  function readNullValue(value: Json): Json {
    const number = kind.fromRequest(value);
    if (!kind.isInteger) return (kind === DOUBLE ? jsonDouble : jsonFloat)(Number(DOUBLE.fromRequest(value)));
    if (typeof number === 'bigint' || Number.isInteger(number)) return number;
    throw illegalArgument(`Value [${javaText(value)}] has a decimal part`);
  }
  return {
    ...BASIC_PARAMETERS,
    boost: { ...BASIC_PARAMETERS.boost, idleOnceDeclared: true },
    index_options: INDEX_OPTIONS,
    ignore_malformed: IGNORE_MALFORMED,
    coerce: coerce(true),
    skip_list: SKIP_LIST,
    null_value: nullValue(readNullValue),
  };
}

/** How requests read and print the numbers of a field. */
export function numberConversions(
  { name, type }: FieldSite,
  kind: NumberKind,
): Pick<FieldType, 'parseValue' | 'formatValue'> {
  return {
    parseValue(value, { format, roundUp } = {}) {
      const precision = kind === HALF_FLOAT && roundUp !== undefined ? FLOAT : kind;
      return precision.fromRequest(
        format !== undefined && typeof value === 'string' ? decimalFormat(format).parse(value) : value,
      );
    },
    formatValue(value, { format, timeZone }: ValueFormat = {}) {
      if (timeZone !== undefined)
        throw illegalArgument(`Field [${name}] of type [${type}] does not support custom time zones`);
      if (format !== undefined) return decimalFormat(format).format(value as Numeric);
      return kind.isInteger ? (value as Numeric) : jsonDouble(value as number);
    },
  };
}

/** Reads the number of a document. Under `coerce`, an empty string is `null`. */
export function numberReader({ params }: FieldSite, kind: NumberKind): (value: Json) => Numeric | undefined {
  const coerces = params.coerce === true;
  return (value) => (value === '' && coerces ? undefined : kind.fromSource(value, coerces));
}

export function numberType(kind: NumberKind): TypeSpec {
  return {
    kind: kind.isInteger ? 'integer' : 'floating',
    family: 'number',
    feedsAll: true,
    parameters: numberParameters(kind),
    build(site) {
      const conversions = numberConversions(site, kind);
      const isSingle = kind === FLOAT || kind === HALF_FLOAT;
      return {
        ...conversions,
        formatStored: (value) => (isSingle ? jsonFloat(value as number) : conversions.formatValue(value)),
        index: scalarIndexer(site, numberReader(site, kind), kind === HALF_FLOAT ? FLOAT.fromRequest : undefined),
      };
    },
  };
}

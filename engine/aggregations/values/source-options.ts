import { HAS_NUMERIC_VALUE_TYPE, REQUIRES_FIELD_OR_SCRIPT } from '../../dialects/traits/aggregations.js';
import { TRIMS_REQUIRED_FIELDS_ERROR } from '../../dialects/traits/errors.js';
import { illegalArgument, parsingError } from '../../errors.js';
import { asText } from '../../json/tokens.js';
import { type Json, isNumber, numberValue } from '../../json/value.js';
import { isNumberOrText } from '../../rest/declared-reader.js';
import type { Script } from '../../scripting/script.js';
import { type TimeZone, fixedZone, parseTimeZone } from '../../time/zone.js';
import { type Options } from '../options.js';
import type { FormatOptions } from './formatter.js';

export type ValueType = 'string' | 'long' | 'double' | 'numeric' | 'date' | 'boolean' | 'ip' | 'geo_point';

const VALUE_TYPES = new Map<string, ValueType>([
  ['string', 'string'],
  ['double', 'double'],
  ['float', 'double'],
  ['long', 'long'],
  ['integer', 'long'],
  ['short', 'long'],
  ['byte', 'long'],
  ['date', 'date'],
  ['ip', 'ip'],
  ['boolean', 'boolean'],
]);
export const NUMERIC_TYPES: readonly ValueType[] = ['long', 'double', 'numeric', 'date', 'boolean'];

/** Where an aggregation takes its values from. */
export interface SourceOptions extends FormatOptions {
  field?: string;
  script?: Script;
  missing?: string;
  valueType?: ValueType;
  /** The type of the aggregation. */
  owner?: string;
}

/** Which of the options an aggregation has. */
export interface SourceFeatures {
  /** The kind of value that it needs. Any will do unless given. */
  needs?: ValueType;
  field?: boolean;
  script?: boolean;
  format?: boolean;
  timeZone?: boolean;
  missing?: boolean;
  /** False where only a shard finds that there is neither a field nor a script. */
  required?: boolean;
}

/** An id, or a number of hours. */
export function readTimeZone(value: Json): TimeZone {
  if (!isNumber(value)) return parseTimeZone(asText(value));
  const hours = Math.trunc(numberValue(value));
  if (Math.abs(hours) > 18) throw illegalArgument(`Zone offset hours not in valid range: value ${hours}`);
  return fixedZone(hours * 3_600_000);
}

function readValueType(options: Options, needs: ValueType | undefined, required: boolean): ValueType | undefined {
  const name = (required ? options.declare('valueType') : options).text('value_type');
  if (name === undefined) return needs;
  // The server takes a name that it does not know for no type at all, and then trips over that.
  const isNumeric = /^(number|numeric)$/.test(name) && options.knows(HAS_NUMERIC_VALUE_TYPE);
  const type =
    (isNumeric ? 'numeric' : VALUE_TYPES.get(name)) ??
    options.fail('value_type', `[valueType] must not be null: [${name}]`);
  const fits = needs === undefined || needs === type || (needs === 'numeric' && NUMERIC_TYPES.includes(type));
  if (fits) return type;
  const reason =
    `Aggregation [${options.owner}] was configured with an incompatible value type [${type}]. It can only work on ` +
    `value of type [${needs}]`;
  return options.fail('value_type', parsingError(reason));
}

export function readSourceOptions(options: Options, features: SourceFeatures = {}): SourceOptions {
  const { needs, field = true, script = true, format = true, timeZone = false, missing = true } = features;
  const { required = true } = features;
  const keys = script ? ['field', 'script'] : ['field'];
  if (field && required && !keys.some((key) => options.has(key)) && options.knows(REQUIRES_FIELD_OR_SCRIPT))
    options.refuseAtEnd(
      illegalArgument(
        `Required one of fields [${keys.join(', ')}], but none were specified.${options.knows(TRIMS_REQUIRED_FIELDS_ERROR) ? '' : ' '}`,
      ),
    );
  return {
    owner: options.owner,
    field: field ? options.text('field') : undefined,
    missing: missing
      ? options.isNull('missing')
        ? options.fail('missing', `[missing] must not be null: [${options.name}]`)
        : options.string('missing')
      : undefined,
    valueType: readValueType(options, needs, required),
    format: format ? options.text('format') : undefined,
    script: script ? options.script() : undefined,
    timeZone: timeZone ? options.parsed('time_zone', readTimeZone, isNumberOrText) : undefined,
  };
}

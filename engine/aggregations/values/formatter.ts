import { FORMATS_WITHOUT_FIELD } from '../../dialects/traits/aggregations.js';
import { DATE_FLAVOUR } from '../../dialects/traits/mapping.js';
import { illegalArgument } from '../../errors.js';
import { decimalFormat } from '../../java/decimal-format.js';
import { doubleToString } from '../../java/numbers.js';
import { asNumber } from '../../json/tokens.js';
import type { FieldType } from '../../mapping/field-type.js';
import { formatIpAddress, parseIpAddress } from '../../mapping/ip-address.js';
import type { Node } from '../../node/node.js';
import { javaLong } from '../../scripting/script.js';
import type { OrderedValue } from '../../store/reader.js';
import { DEFAULT_DATE_FORMAT, type DateFormat, dateFormat } from '../../time/date-format.js';
import { parseDateMath } from '../../time/date-math.js';
import { type TimeZone, UTC } from '../../time/zone.js';

/** Prints the keys and values of an aggregation, and reads its bounds and `missing` values. */
export interface ValueFormatter {
  readonly name: 'raw' | 'decimal' | 'date' | 'boolean' | 'ip' | 'sort-key';
  /** Without a format there is no `value_as_string`. */
  readonly isRaw: boolean;
  /** Prints an integer, a string or an address. */
  format(value: OrderedValue): string;
  formatDouble(value: number): string;
  parse(text: string): OrderedValue;
}

export const RAW: ValueFormatter = {
  name: 'raw',
  isRaw: true,
  format: String,
  formatDouble: doubleToString,
  parse: asNumber,
};

const BOOLEAN: ValueFormatter = {
  name: 'boolean',
  isRaw: false,
  format: (value) => String(Number(value) !== 0),
  formatDouble: (value) => String(value !== 0),
  parse(text) {
    if (text === 'true' || text === 'false') return Number(text === 'true');
    throw illegalArgument(`Cannot parse boolean [${text}], expected either [true] or [false]`);
  },
};

export const IP: ValueFormatter = {
  name: 'ip',
  isRaw: false,
  format: (value) => formatIpAddress(BigInt(value)),
  formatDouble: doubleToString,
  parse: parseIpAddress,
};

export function decimalFormatter(pattern: string | undefined): ValueFormatter {
  if (pattern === undefined) return RAW;
  const decimal = decimalFormat(pattern);
  return {
    name: 'decimal',
    isRaw: false,
    format: (value) => (typeof value === 'string' ? value : decimal.format(value)),
    formatDouble: (value) => (Number.isFinite(value) ? decimal.format(value) : String(value)),
    parse: (text) => decimal.parse(text),
  };
}

function dateFormatter(format: DateFormat, zone: TimeZone, node: Node): ValueFormatter {
  const print = (value: OrderedValue): string => format.format(Number(javaLong(Number(value))), zone);
  return {
    name: 'date',
    isRaw: false,
    format: print,
    formatDouble: print,
    parse: (text) => parseDateMath(text, { format, zone, now: node.now }).millis,
  };
}

export interface FormatOptions {
  format?: string;
  timeZone?: TimeZone;
}

export function formatterOfField(field: FieldType, { format, timeZone }: FormatOptions, node: Node): ValueFormatter {
  if (field.dateFormat) {
    const locale = typeof field.params.locale === 'string' ? field.params.locale : undefined;
    const chosen =
      format === undefined ? field.dateFormat : dateFormat(format, { flavour: node.dialect.get(DATE_FLAVOUR), locale });
    return dateFormatter(chosen, timeZone ?? UTC, node);
  }
  const isNumeric = field.kind === 'integer' || field.kind === 'floating';
  const refuse = (what: string): Error =>
    illegalArgument(`Field [${field.name}] of type [${field.type}] does not support custom ${what}`);
  if (format !== undefined && !isNumeric) throw refuse('formats');
  if (timeZone) throw refuse('time zones');
  if (field.kind === 'boolean') return BOOLEAN;
  if (field.sortKeyOf)
    return {
      ...RAW,
      name: 'sort-key',
      isRaw: false,
      format: (key) => String(field.formatValue(key)),
      parse: field.sortKeyOf,
    };
  return field.kind === 'ip' ? IP : decimalFormatter(format);
}

/** For scripts and unmapped fields, where the kind of value is only what the request says. */
export function formatterOfType(type: string | undefined, options: FormatOptions, node: Node): ValueFormatter {
  const followsRequest = node.dialect.get(FORMATS_WITHOUT_FIELD);
  if (type === 'date') {
    const format = dateFormat(options.format ?? DEFAULT_DATE_FORMAT, { flavour: node.dialect.get(DATE_FLAVOUR) });
    return dateFormatter(
      format,
      (options.format !== undefined || followsRequest ? options.timeZone : undefined) ?? UTC,
      node,
    );
  }
  if (type === 'boolean') return BOOLEAN;
  if (type === 'ip') return IP;
  return followsRequest && type !== undefined && type !== 'string' ? decimalFormatter(options.format) : RAW;
}

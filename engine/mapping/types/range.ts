import {
  HAS_RANGE_FIELD_DATA,
  INDEXED_DATE_RANGES_ROUND_UP,
  RANGES_IGNORE_MALFORMED,
} from '../../dialects/traits/mapping.js';
import { illegalArgument, parseError } from '../../errors.js';
import { type Json, type JsonObject, entriesOf, isObject } from '../../json/value.js';
import type { OrderedValue } from '../../store/reader.js';
import { lastName } from '../definitions/definition.js';
import { DocumentBuilder } from '../documents/document-builder.js';
import { javaText, mapperParsing } from '../errors.js';
import type { FieldType } from '../field-type.js';
import { MAX_ADDRESS, formatIpAddress, parseCidr, parseIpAddress } from '../ip-address.js';
import type { RangeValue } from '../values.js';
import { DATE_PARAMETERS, MILLISECONDS, dateConversions } from './date.js';
import { LONG, type NumberKind, type Numeric } from './number-kinds.js';
import { numberConversions } from './number.js';
import { BASIC_PARAMETERS, coerce, IGNORE_MALFORMED } from './parameters.js';
import { keepValue, textOf, unlessMalformed } from './source-values.js';
import type { FieldSite, Parameters, TypeSpec } from './type-spec.js';

/** What the ends of a range are made of. */
interface Bounds extends Pick<NumberKind, 'min' | 'max' | 'step'> {
  field: Pick<FieldType, 'boundKind' | 'parseValue' | 'formatValue' | 'dateFormat'>;
  /** With `roundUp`, a date that lacks its smaller units may stand for the last moment that it covers. */
  read(value: Json, roundUp: boolean): OrderedValue;
}

function readRange(value: JsonObject, bounds: Bounds, name: string): RangeValue {
  const range: RangeValue = { from: bounds.min, to: bounds.max };
  for (const [key, given] of entriesOf(value)) {
    if (!['gt', 'gte', 'lt', 'lte'].includes(key)) {
      throw mapperParsing(`error parsing field [${name}], with unknown parameter [${key}]`);
    }
    if (given === null) continue;
    const bound = bounds.read(given, key === 'gt' || key === 'lte') as Numeric;
    if (key.startsWith('g')) range.from = key === 'gt' ? bounds.step(bound, 1) : bound;
    else range.to = key === 'lt' ? bounds.step(bound, -1) : bound;
  }
  if (range.from > range.to) throw illegalArgument(`min value (${range.from}) is greater than max value (${range.to})`);
  return range;
}

/** How a range is stored, such as `(1 : 5]`. */
function intervalText({ gt, gte, lt, lte }: JsonObject, { read, min, max, field }: Bounds): string {
  const print = (given: Json | undefined, open: OrderedValue, roundUp: boolean): string => {
    const bound = given == null ? open : read(given, roundUp);
    return javaText(field.boundKind === 'date' ? bound : field.formatValue(bound));
  };
  return `${gt === undefined ? '[' : '('}${print(gt ?? gte, min, gt != null)} : ${print(lt ?? lte, max, lt == null)}${lt === undefined ? ']' : ')'}`;
}

function indexRange(site: FieldSite, bounds: Bounds, value: Json, document: DocumentBuilder): void {
  if (isObject(value)) keepValue(site, document, readRange(value, bounds, site.name), intervalText(value, bounds));
  else if (bounds.field.boundKind === 'ip' && typeof value === 'string')
    keepValue(site, document, parseCidr(value), value);
  else throw mapperParsing(`error parsing field [${site.name}], expected an object but got ${lastName(site.name)}`);
}

function rangeType(boundsOf: (site: FieldSite) => Bounds, parameters: Parameters = {}): TypeSpec {
  return {
    kind: 'range',
    family: 'range',
    parameters: {
      ...BASIC_PARAMETERS,
      coerce: coerce(true),
      ignore_malformed: { ...IGNORE_MALFORMED, when: RANGES_IGNORE_MALFORMED },
      ...parameters,
    },
    build(site) {
      const bounds = boundsOf(site);
      const hasFieldData = site.context.node.dialect.get(HAS_RANGE_FIELD_DATA);
      return {
        ...bounds.field,
        formatStored: String,
        aggregatable: hasFieldData && site.params.doc_values === true,
        index(value, document) {
          if (value !== null) unlessMalformed(site, document, () => indexRange(site, bounds, value, document));
        },
      };
    },
  };
}

export function numberRange(kind: NumberKind): TypeSpec {
  return rangeType((site) => ({
    ...kind,
    field: { boundKind: kind.isInteger ? 'integer' : 'floating', ...numberConversions(site, kind) },
    read: (value) => kind.fromSource(value, site.params.coerce === true),
  }));
}

export const dateRange = rangeType((site) => {
  const conversions = dateConversions(site, MILLISECONDS);
  const rounds = site.context.node.dialect.get(INDEXED_DATE_RANGES_ROUND_UP);
  const read = (value: Json, roundUp: boolean): OrderedValue => {
    if (textOf(value).startsWith('now')) throw parseError('could not read the current timestamp');
    return conversions.parseValue(value, { roundUp: roundUp && rounds });
  };
  return { ...LONG, field: { boundKind: 'date', ...conversions }, read };
}, DATE_PARAMETERS);

export const ipRange = rangeType(() => ({
  min: 0n,
  max: MAX_ADDRESS,
  step: (value, direction) => BigInt(value) + BigInt(direction),
  read: (value) => parseIpAddress(textOf(value)),
  field: {
    boundKind: 'ip',
    parseValue: (value) => parseIpAddress(javaText(value)),
    formatValue: (value) => formatIpAddress(value as bigint),
  },
}));

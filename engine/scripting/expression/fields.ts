import { illegalArgument, parseError } from '../../errors.js';
import type { GeoPoint } from '../../geo/point.js';
import type { FieldType } from '../../mapping/field-type.js';
import type { FieldValue } from '../../store/reader.js';
import { JODA_GETTERS, readJodaField } from '../painless/library/time/doc-dates.js';
import { Temporal } from '../values/temporal.js';

/** Gives a variable's value from the values that a document has in a field. A document without any gives 0. */
export type FieldReader = (values: readonly FieldValue[]) => number;

const sum = (values: number[]): number => values.reduce((total, value) => total + value, 0);

const STATISTICS = new Map<string, (values: number[]) => number>([
  ['value', (values) => values[0]],
  ['getValue()', (values) => values[0]],
  ['min()', (values) => values[0]],
  ['max()', (values) => values[values.length - 1]],
  ['sum()', sum],
  ['avg()', (values) => sum(values) / values.length],
  ['median()', (values) => (values[(values.length - 1) >> 1] + values[values.length >> 1]) / 2],
]);

const COUNTS = new Map<string, FieldReader>([
  ['empty', (values) => Number(values.length === 0)],
  ['isEmpty()', (values) => Number(values.length === 0)],
  ['length', (values) => values.length],
  ['size()', (values) => values.length],
  ['count()', (values) => values.length],
]);

/** The getters of a date field itself count months from 0, as `Calendar` does. */
const CALENDAR_GETTERS = new Map<string, (date: Temporal) => number>([
  ['getYear()', (date) => date.fields.year],
  ['getMonth()', (date) => date.fields.month - 1],
  ['getDayOfMonth()', (date) => date.fields.day],
  ['getHourOfDay()', (date) => date.fields.hour],
  ['getMinutes()', (date) => date.fields.minute],
  ['getSeconds()', (date) => date.fields.second],
]);

/** `getYear()` and `year` both give `Year`. */
function propertyName(member: string): string {
  return /^get(\w+)\(\)$/.exec(member)?.[1] ?? member[0].toUpperCase() + member.slice(1);
}

function datePart(member: string): ((date: Temporal) => number) | undefined {
  const [, inner] = /^(?:date|getDate\(\))\.(.+)$/.exec(member) ?? [];
  if (inner === undefined) return CALENDAR_GETTERS.get(member);
  const name = propertyName(inner);
  const isPlain = ['DayOfMonth', 'DayOfWeek', 'DayOfYear', 'Year'].includes(name);
  const read = isPlain ? name : JODA_GETTERS.find(([getter]) => getter.toLowerCase() === name.toLowerCase())?.[2];
  return read === undefined ? undefined : (date) => readJodaField(date, read);
}

function memberReader(field: FieldType, member: string): FieldReader | undefined {
  if (field.kind === 'geo_point') {
    const axis = propertyName(member).toLowerCase();
    return axis === 'lat' || axis === 'lon' ? (values) => (values[0] as GeoPoint)[axis] : undefined;
  }
  const numbers = (values: readonly FieldValue[]): number[] =>
    values.map((value) => (field.type === 'date_nanos' ? Number(BigInt(value as number) / 1_000_000n) : Number(value)));
  const part = field.kind === 'date' ? datePart(member) : undefined;
  if (part) return (values) => part(new Temporal('ZonedDateTime', { millis: numbers(values)[0], nanos: 0 }));
  const statistic = STATISTICS.get(member);
  return statistic && ((values) => statistic(numbers(values)));
}

/** `member` is what follows `doc['field'].`, such as `value`, `max()` or `date.year`. */
export function fieldReader(field: FieldType, member: string): FieldReader {
  field.requireFieldData();
  if (!['integer', 'floating', 'boolean', 'date', 'geo_point'].includes(field.kind))
    throw parseError(`Field [${field.name}] must be numeric, date, or geopoint`);
  const count = COUNTS.get(member);
  if (count) return count;
  const read = memberReader(field, member);
  if (read) return (values) => (values.length === 0 ? 0 : read(values));
  const kind = field.kind === 'date' ? 'date' : field.kind === 'geo_point' ? 'geo' : 'numeric';
  const what = member.endsWith('()') ? `method [${member.slice(0, -2)}]` : `variable [${member}]`;
  throw illegalArgument(`Member ${what} does not exist for ${kind} field [${field.name}].`);
}

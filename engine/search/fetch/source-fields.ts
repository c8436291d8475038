import { DATE_FLAVOUR } from '../../dialects/traits/mapping.js';
import { asEngineError, illegalArgument, unsupported } from '../../errors.js';
import { parseShape } from '../../geo/geojson.js';
import { parseGeoPoint } from '../../geo/point.js';
import type { Shape } from '../../geo/shape.js';
import { doubleToString, jsonDouble, jsonFloat } from '../../java/numbers.js';
import { type Json, entriesOf, isNumber, isObject, newObject } from '../../json/value.js';
import type { FieldType } from '../../mapping/field-type.js';
import { formatIpAddress } from '../../mapping/ip-address.js';
import type { ShardContext } from '../../store/shard-context.js';
import { dateFormat } from '../../time/date-format.js';
import { UTC } from '../../time/zone.js';
import type { FormattedField } from '../request/hit-options.js';
import { type FieldLoader, namesFor } from './hit-fields.js';
import { sourceUnderPath } from './hit-source.js';

// The `fields` option: values of `_source`, in the form that their mapping gives them.

type Printer = (value: Json) => Json;

const RANGE_ENDS = ['gt', 'gte', 'lt', 'lte'];

/** Unlike elsewhere, nulls count, and an array of numbers may be one point. */
function entriesAt(value: Json | undefined, path: string, field: FieldType): Json[] {
  if (value === undefined) return [];
  if (Array.isArray(value) && !(path === '' && field.kind === 'geo_point' && isNumber(value[0])))
    return value.flatMap((item) => entriesAt(item, path, field));
  if (path === '') return [value];
  const steps = isObject(value) ? entriesOf(value).filter(([key]) => `${path}.`.startsWith(`${key}.`)) : [];
  return steps.flatMap(([key, child]) => entriesAt(child, path.slice(key.length + 1), field));
}

function geometryPrinter(field: FieldType, format = 'geojson'): Printer {
  if (format !== 'geojson' && format !== 'wkt') throw illegalArgument(`Unrecognized geometry format [${format}].`);
  return (value) => {
    if (field.kind === 'geo_shape' && (format === 'wkt' ? typeof value === 'string' : isObject(value))) return value;
    const shape: Shape =
      field.kind === 'geo_point' ? { type: 'point', point: parseGeoPoint(value) } : parseShape(value);
    if (shape.type !== 'point') throw unsupported(`converting a ${shape.type} to ${format}`);
    const coordinates = [shape.point.lon, shape.point.lat];
    if (format === 'wkt') return `POINT (${coordinates.map(doubleToString).join(' ')})`;
    return { coordinates: coordinates.map(jsonDouble), type: 'Point' };
  };
}

function valuePrinter(field: FieldType, format: string | undefined): Printer {
  const kind = field.boundKind ?? field.kind;
  return (value) => {
    if (kind === 'text' || field.type === 'token_count') return String(value);
    const parsed = field.parseValue(value);
    if (kind === 'integer') return typeof parsed === 'number' ? Math.trunc(parsed) : parsed;
    if (kind === 'floating') return (/^(half_)?float/.test(field.type) ? jsonFloat : jsonDouble)(Number(parsed));
    if (kind === 'ip') return formatIpAddress(BigInt(parsed));
    return field.formatValue(parsed, { format });
  };
}

function printerOf(field: FieldType, format: string | undefined, { node }: ShardContext): Printer {
  if (field.kind === 'geo_point' || field.kind === 'geo_shape') return geometryPrinter(field, format);
  if (format !== undefined && !field.dateFormat)
    throw illegalArgument(`Field [${field.name}] of type [${field.type}] doesn't support formats.`);
  if (field.kind === 'binary' || field.completion || field.type.startsWith('rank_feature')) return (value) => value;
  if (field.join || field.kind === 'other') throw unsupported(`[fields] for the ${field.type} field [${field.name}]`);
  if (field.kind !== 'range') return valuePrinter(field, format);
  const flavour = node.dialect.get(DATE_FLAVOUR);
  const dates = format === undefined ? field.dateFormat : dateFormat(format, { flavour });
  const printEnd: Printer = dates
    ? (end) => dates.format(Number(field.parseValue(end)), UTC)
    : valuePrinter(field, undefined);
  return (value) =>
    isObject(value)
      ? newObject(
          entriesOf(value).map(([key, end]) => [key, RANGE_ENDS.includes(key) && end !== null ? printEnd(end) : end]),
        )
      : value;
}

/** A field also has the values that others copy to it. */
function sourcePathsOf(field: FieldType, { index: { mapping } }: ShardContext): string[] {
  const copiers = mapping
    .fieldNames('*')
    .flatMap((name) => mapping.field(name) ?? [])
    .filter(({ params }) => [params.copy_to].flat().includes(field.sourcePath));
  return [...new Set([field, ...copiers].map(({ sourcePath }) => sourcePath))];
}

function loaderOf(name: string, field: FieldType, format: string | undefined, shard: ShardContext): FieldLoader {
  const [print, paths] = [printerOf(field, format, shard), sourcePathsOf(field, shard)];
  const longest = field.kind === 'keyword' ? Number(field.params.ignore_above ?? Infinity) : Infinity;
  function printed(given: Json): Json[] {
    const value = given ?? field.params.null_value ?? null;
    if (value === null || (typeof value === 'string' && value.length > longest)) return [];
    try {
      return [print(value)];
    } catch (error) {
      // The document was indexed, so its mapping ignores what is malformed.
      asEngineError(error);
      return [];
    }
  }
  return {
    name,
    load: (doc) => paths.flatMap((path) => entriesAt(sourceUnderPath(shard, doc), path, field)).flatMap(printed),
  };
}

/** Where several entries name one field, the last one counts. */
export function sourceFieldLoaders(fields: readonly FormattedField[], shard: ShardContext): FieldLoader[] {
  const { mapping } = shard.index;
  const formats = new Map(
    fields.flatMap(({ pattern, format }) => namesFor(shard, pattern).map((name) => [name, format])),
  );
  return [...formats].flatMap(([name, format]) => {
    const field = mapping.field(name);
    return !field || mapping.isMetaField(name) ? [] : [loaderOf(name, field, format, shard)];
  });
}

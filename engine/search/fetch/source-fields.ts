import { DATE_FLAVOUR } from '../../dialects/traits/mapping.js';
import {
  FIELDS_KEEP_NESTING,
  FIELDS_NEED_EVERY_COPIED_PATH,
  FIELDS_READ_METADATA,
} from '../../dialects/traits/search.js';
import { asEngineError, illegalArgument, unsupported } from '../../errors.js';
import { parseShape } from '../../geo/geojson.js';
import { type GeoPoint, parseGeoPoint } from '../../geo/point.js';
import type { Shape } from '../../geo/shape.js';
import { doubleToString, jsonDouble, jsonFloat } from '../../java/numbers.js';
import { type Json, type JsonObject, entriesOf, isNumber, isObject, newObject, numberValue } from '../../json/value.js';
import type { FieldType } from '../../mapping/field-type.js';
import { formatIpAddress } from '../../mapping/ip-address.js';
import { returnedVector } from '../../mapping/vectors/source-vectors.js';
import { matchesAnyWildcard } from '../../node/wildcard.js';
import type { ShardContext } from '../../store/shard-context.js';
import { dateFormat } from '../../time/date-format.js';
import { UTC } from '../../time/zone.js';
import type { FormattedField } from '../request/hit-options.js';
import { type FieldLoader, namesFor } from './hit-fields.js';
import { sourceUnderPath, valuesAtPath } from './hit-source.js';
import { lookupLoader } from './lookup-field.js';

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

/** A flattened object without the values that its field leaves out. */
function indexedPart(value: Json, field: FieldType): Json | undefined {
  if (value === null || (typeof value === 'string' && value.length > Number(field.params.ignore_above)))
    return undefined;
  if (Array.isArray(value)) return value.map((item) => indexedPart(item, field)).filter((item) => item !== undefined);
  return isObject(value) ? newObject(entriesOf(value).map(([key, child]) => [key, indexedPart(child, field)])) : value;
}

/** A computed field has no place in the source. Its values come in the order of its doc values. */
function computedLoader(name: string, field: FieldType, format: string | undefined, shard: ShardContext): FieldLoader {
  if (field.type === 'lookup') return lookupLoader(name, field, shard, sourceFieldLoaders);
  const printPoint = field.kind === 'geo_point' ? geometryPrinter(field, format) : undefined;
  function load(doc: number): Json[] {
    const { values = [], stored = values } = shard.reader.indexed(doc).fields.get(field.name) ?? {};
    if (printPoint) return (stored as GeoPoint[]).map(({ lat, lon }) => printPoint([lon, lat]));
    return values.map((value) => field.formatValue(value, { format }));
  }
  return { name, load };
}

function printerOf(field: FieldType, format: string | undefined, { node, index }: ShardContext): Printer {
  if (field.kind === 'geo_point' || field.kind === 'geo_shape') return geometryPrinter(field, format);
  if (format !== undefined && !field.dateFormat)
    throw illegalArgument(`Field [${field.name}] of type [${field.type}] doesn't support formats.`);
  if (field.type === 'sparse_vector') return (value) => returnedVector(value, field, index.mapping);
  if (field.type === 'flattened') return field.keyed ? (value) => value : (value) => indexedPart(value, field) ?? {};
  if (field.type === 'dense_vector')
    return (value) => (isNumber(value) ? (field.formatValue([Math.fround(numberValue(value))]) as Json[])[0] : value);
  if (field.type === 'histogram' || field.type === 'aggregate_metric_double') return (value) => value;
  if (field.kind === 'binary' || field.completion || field.type.startsWith('rank_feature')) return (value) => value;
  if (field.type === 'knn_vector') return (value) => value;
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

/** One requested field. */
interface Wanted {
  name: string;
  /** The nested paths around it, from the outermost in. */
  nesting: string[];
  /** From an object of the source that stands at the path `base`. */
  read(source: Json | undefined, base: string): { values: Json[]; ignored: Json[] };
}

function below(base: string, path: string): string {
  return base === '' ? path : path.slice(base.length + 1);
}

function nestingOf(name: string, { node, index: { mapping } }: ShardContext): string[] {
  if (!node.dialect.get(FIELDS_KEEP_NESTING)) return [];
  const parts = name.split('.');
  const paths = parts.slice(1).map((_part, at) => parts.slice(0, at + 1).join('.'));
  return paths.filter((path) => mapping.objectAt(path)?.nested);
}

function wantedField(name: string, field: FieldType, format: string | undefined, shard: ShardContext): Wanted {
  const [print, paths] = [printerOf(field, format, shard), sourcePathsOf(field, shard)];
  const longest = field.kind === 'keyword' ? Number(field.params.ignore_above ?? Infinity) : Infinity;
  function read(source: Json | undefined, base: string): ReturnType<Wanted['read']> {
    const found = { values: [] as Json[], ignored: [] as Json[] };
    const inReach = paths.filter((path) => base === '' || path.startsWith(`${base}.`));
    const entries = inReach.map((path) => entriesAt(source, below(base, path), field));
    if (entries.some(({ length }) => length === 0) && shard.node.dialect.get(FIELDS_NEED_EVERY_COPIED_PATH))
      return found;
    for (const given of entries.flat()) {
      const value = given ?? field.params.null_value ?? null;
      if (value === null) continue;
      try {
        if (typeof value === 'string' && value.length > longest) found.ignored.push(value);
        else found.values.push(print(value));
      } catch (error) {
        // The document was indexed, so its mapping ignores what is malformed.
        asEngineError(error);
        found.ignored.push(value);
      }
    }
    return found;
  }
  return { name, nesting: nestingOf(name, shard), read };
}

/** The fields of the nested objects at `path`, in an entry for each object that has any. */
function nestedValues(source: Json | undefined, base: string, path: string, wanted: readonly Wanted[]): Json[] {
  const inner = (each: Wanted): string | undefined => each.nesting[each.nesting.indexOf(path) + 1];
  const own = wanted.filter(({ nesting }) => nesting.includes(path));
  return valuesAtPath(source, below(base, path)).flatMap((object) => {
    const entries = own.map((each) => {
      const deeper = inner(each);
      const values = deeper ? nestedValues(object, path, deeper, own) : each.read(object, path).values;
      return [below(path, deeper ?? each.name), values] as const;
    });
    const filled = entries.filter(([, values]) => values.length > 0);
    return filled.length > 0 ? [newObject(filled)] : [];
  });
}

const FETCHABLE_METADATA = ['_id', '_index', '_routing', '_ignored', '_version'];

function metadataLoader(name: string, { reader }: ShardContext): FieldLoader {
  if (name === '_version') return { name, load: (doc) => [reader.stored(doc).version] };
  if (FETCHABLE_METADATA.includes(name))
    return { name, load: (doc) => (reader.indexed(doc).fields.get(name)?.values ?? []) as Json[] };
  const cause = illegalArgument(`Cannot fetch values for internal field [${name}].`);
  throw illegalArgument(`error fetching [${name}]: ${cause.reason}`, cause);
}

function derivedLoader(
  name: string,
  field: FieldType,
  format: string | undefined,
  { reader }: ShardContext,
): FieldLoader {
  if (format !== undefined) throw illegalArgument(`Field [${name}] of type [derived] doesn't support formats.`);
  return { name, load: (doc) => (reader.indexed(doc).fields.get(name)?.stored ?? []).map(field.formatStored) };
}

/** Where several entries name one field, the last one counts. */
export function sourceFieldLoaders(fields: readonly FormattedField[], shard: ShardContext): FieldLoader[] {
  const { mapping } = shard.index;
  const formats = new Map(
    fields.flatMap(({ pattern, format }) => namesFor(shard, pattern).map((name) => [name, format])),
  );
  const computed: FieldLoader[] = [];
  const wanted = [...formats].flatMap(([name, format]) => {
    const field = mapping.field(name);
    if (!field || mapping.isMetaField(name)) return [];
    if (!field.computed && !field.indexScript) return [wantedField(name, field, format, shard)];
    computed.push((field.computed?.derive ? derivedLoader : computedLoader)(name, field, format, shard));
    return [];
  });
  const sourceOf = (doc: number): JsonObject | undefined => sourceUnderPath(shard, doc);
  // No pattern finds a meta-field.
  const metadata = shard.node.dialect.get(FIELDS_READ_METADATA)
    ? fields.map(({ pattern }) => pattern).filter((name) => mapping.isMetaField(name))
    : [];
  return [
    ...[...new Set(metadata)].map((name) => metadataLoader(name, shard)),
    ...computed,
    ...wanted
      .filter(({ nesting }) => nesting.length === 0)
      .map(({ name, read }): FieldLoader => ({
        name,
        load: (doc) => read(sourceOf(doc), '').values,
        ignored: (doc) => read(sourceOf(doc), '').ignored,
      })),
    ...[...new Set(wanted.flatMap(({ nesting }) => nesting.slice(0, 1)))].map((name): FieldLoader => ({
      name,
      load: (doc) => nestedValues(sourceOf(doc), '', name, wanted),
    })),
  ];
}

/** The values of the source that no field maps, for the patterns that ask for them. */
export function unmappedValues(fields: readonly FormattedField[], shard: ShardContext, doc: number): JsonObject {
  const { mapping } = shard.index;
  const patterns = fields.filter(({ includesUnmapped }) => includesUnmapped).map(({ pattern }) => pattern);
  const found = newObject();
  function visit(value: Json | undefined, path: string): void {
    if (value === undefined || value === null || mapping.field(path) || mapping.objectAt(path)?.nested) return;
    if (Array.isArray(value)) for (const item of value) visit(item, path);
    else if (isObject(value)) for (const [key, child] of entriesOf(value)) visit(child, path ? `${path}.${key}` : key);
    else if (matchesAnyWildcard(patterns, path)) found[path] = [...((found[path] ?? []) as Json[]), value];
  }
  if (patterns.length > 0) visit(sourceUnderPath(shard, doc), '');
  return found;
}

import { illegalArgument, parseError } from '../../errors.js';
import { parseDistance } from '../../geo/distance.js';
import { MAX_GEOHASH_LENGTH, encodeGeohash, geohashCellSize, geohashLengthFor } from '../../geo/geohash.js';
import { type GeoPoint, parseGeoPoint } from '../../geo/point.js';
import { tokenName } from '../../json/object-reader.js';
import { type Json, entriesOf, isObject, isScalar } from '../../json/value.js';
import type { DocumentBuilder } from '../documents/document-builder.js';
import { javaText, rejectLeftovers } from '../errors.js';
import type { CompletionContext } from '../values.js';
import { pointsIn } from './geo-point.js';

const DEFAULT_PRECISION = 6;

/** The cells of a geo context are at least as large as the distance that it names. */
export function contextLengthFor(meters: number): number {
  const length = geohashLengthFor(meters);
  return geohashCellSize(length) < meters ? Math.max(1, length - 1) : length;
}

function readPrecision(value: Json): number {
  const length = typeof value === 'number' ? value : contextLengthFor(parseDistance(javaText(value)));
  if (length < 1) throw illegalArgument(`precision [${length}] must be positive`);
  if (length > MAX_GEOHASH_LENGTH) throw illegalArgument(`precision [${length}] must be at most ${MAX_GEOHASH_LENGTH}`);
  return length;
}

function readContext(value: Json): Json {
  if (!isObject(value)) throw parseError('missing [name] in context mapping');
  const missing = ['name', 'type'].find((key) => value[key] == null);
  if (missing) throw parseError(`missing [${missing}] in context mapping`);
  const [name, type] = [javaText(value.name ?? null), javaText(value.type ?? null).toUpperCase()];
  if (type !== 'CATEGORY' && type !== 'GEO')
    throw illegalArgument(`No context type for [${javaText(value.type ?? null)}]`);
  const known = ['name', 'type', 'path', ...(type === 'GEO' ? ['precision'] : [])];
  rejectLeftovers(
    `Mapping definition for [${name}]`,
    entriesOf(value).filter(([key]) => !known.includes(key)),
  );
  const precision = type === 'GEO' ? readPrecision(value.precision ?? DEFAULT_PRECISION) : undefined;
  return { name, type, precision, path: value.path == null ? undefined : javaText(value.path) };
}

/** Reads the `contexts` of a mapping into the form in which the server prints them. */
export function readContexts(value: Json): Json {
  if (!Array.isArray(value) && !isObject(value)) throw parseError('expected a list or an entry of context mapping');
  const contexts = (Array.isArray(value) ? value : [value]).map(readContext);
  if (contexts.length === 0) throw parseError('expected at least one context mapping');
  return contexts;
}

export function contextsOf(printed: Json | undefined): CompletionContext[] {
  return (Array.isArray(printed) ? printed : []).filter(isObject).map(({ name, type, path, precision }) => ({
    name: String(name),
    type: type === 'GEO' ? 'geo' : 'category',
    path: path as string | undefined,
    precision: precision as number | undefined,
  }));
}

function geohashOf(value: Json, precision?: number): string {
  const isGeohash = typeof value === 'string' && !value.includes(',');
  return isGeohash ? value.slice(0, precision) : encodeGeohash(parseGeoPoint(value), precision);
}

/** The contexts that a suggestion names itself. */
export function givenContexts(context: CompletionContext, value: Json): string[] {
  if (context.type === 'geo') return pointsIn(value).map((point) => geohashOf(point, context.precision));
  return (Array.isArray(value) ? value : [value]).map((item) => {
    if (isScalar(item)) return String(item);
    throw illegalArgument(
      Array.isArray(value)
        ? `context array must have string, number or boolean values, but was [${tokenName(item)}]`
        : `contexts must be a string, number or boolean or a list of string, number or boolean, but was [${tokenName(item)}]`,
    );
  });
}

/** The contexts that come from another field of the document. */
export function contextsAtPath({ type, path, precision }: CompletionContext, document: DocumentBuilder): string[] {
  if (path === undefined) return [];
  if (type === 'category') return document.textsOf(path);
  const points = (document.fields.get(path)?.values ?? []).filter((value) => typeof value === 'object') as GeoPoint[];
  return points.map((point) => encodeGeohash(point, precision));
}

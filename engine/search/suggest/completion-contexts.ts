import { CONTEXTS_ARE_MANDATORY, WARNS_OF_MISSING_CONTEXTS } from '../../dialects/traits/search.js';
import { illegalArgument, parseError } from '../../errors.js';
import { parseDistance } from '../../geo/distance.js';
import { MAX_GEOHASH_LENGTH, encodeGeohash, geohashNeighbors } from '../../geo/geohash.js';
import { parseGeoPoint } from '../../geo/point.js';
import { type Json, type JsonObject, entriesOf, isNumber, isObject, isScalar, numberValue } from '../../json/value.js';
import { contextLengthFor } from '../../mapping/types/completion-contexts.js';
import type { CompletionContext, CompletionValue } from '../../mapping/values.js';
import type { Node } from '../../node/node.js';
import { declaredReader } from '../../rest/declared-reader.js';

interface WantedContext {
  value: string;
  boost: number;
  isPrefix: boolean;
}

/** A context of a suggestion through which it matches. Where none is asked for, there is one without a name. */
export interface ContextMatch {
  name?: string;
  value: string;
  boost: number;
}

function categories(json: Json, node: Node): WantedContext[] {
  if (isScalar(json)) return [{ value: String(json), boost: 1, isPrefix: false }];
  if (!isObject(json)) throw parseError('category context must be an object, string, number or boolean');
  const reader = declaredReader(json, 'category', node);
  const value = reader.string('context');
  const wanted = { boost: reader.integer('boost') ?? 1, isPrefix: reader.boolean('prefix') ?? false };
  reader.finish();
  if (value === undefined) throw illegalArgument('category must not be null');
  if (wanted.boost <= 0) throw illegalArgument('boost must be greater than 0');
  return [{ value, ...wanted }];
}

function geohashLength(json: Json): number {
  const length = isNumber(json)
    ? numberValue(json)
    : /^\d+$/.test(String(json))
      ? Number(json)
      : contextLengthFor(parseDistance(String(json)));
  if (length < 1 || length > MAX_GEOHASH_LENGTH) throw illegalArgument('precision must be between 1 and 12');
  return length;
}

/** A point stands for its cell, and at the index's own precision for the cells around it too. */
function cells(json: Json, indexedLength: number, node: Node): WantedContext[] {
  if (!isObject(json) && typeof json !== 'string') throw parseError('geo context must be an object or string');
  const reader = declaredReader(isObject(json) ? json : { context: json }, 'geo', node);
  const point = parseGeoPoint(reader.raw('context') ?? { lat: reader.raw('lat'), lon: reader.raw('lon') });
  const boost = reader.integer('boost') ?? 1;
  const hash = encodeGeohash(
    point,
    Math.min(indexedLength, geohashLength(reader.raw('precision') ?? MAX_GEOHASH_LENGTH)),
  );
  const wider = (reader.list('neighbours') ?? []).map(geohashLength);
  reader.finish();
  const centres =
    wider.length > 0
      ? wider.filter((length) => length < hash.length).map((length) => hash.slice(0, length))
      : hash.length === indexedLength
        ? [hash]
        : [];
  const hashes = [hash, ...centres.flatMap((centre) => [centre, ...geohashNeighbors(centre)])];
  return hashes.map((value) => ({ value, boost, isPrefix: value.length < indexedLength }));
}

/** Gives the contexts through which a suggestion passes the request's. The longest that fits sets the boost. */
export function bindContexts(
  json: JsonObject | undefined,
  mapped: readonly CompletionContext[],
  node: Node,
): (suggestion: CompletionValue) => ContextMatch[] {
  if (mapped.length === 0) return () => [{ value: '', boost: 0 }];
  const wanted = entriesOf(json ?? {}).flatMap(([name, given]) => {
    const context = mapped.find((candidate) => candidate.name === name);
    if (!context)
      throw illegalArgument(
        `Unknown context name [${name}], must be one of [${mapped
          .map((known) => known.name)
          .sort()
          .join(', ')}]`,
      );
    return (Array.isArray(given) ? given : [given])
      .flatMap((item) =>
        context.type === 'geo' ? cells(item, context.precision ?? MAX_GEOHASH_LENGTH, node) : categories(item, node),
      )
      .map((item) => ({ ...item, name }));
  });
  if (wanted.length === 0 && node.dialect.get(CONTEXTS_ARE_MANDATORY))
    throw illegalArgument('Missing mandatory contexts in context query');
  if (wanted.length === 0) {
    if (node.dialect.get(WARNS_OF_MISSING_CONTEXTS))
      node.deprecate(
        'The ability to query with no context on a context enabled completion field is deprecated and will be removed in the next major release.',
      );
    return ({ contexts }) =>
      [...contexts].flatMap(([name, values]) => values.map((value) => ({ name, value, boost: 0 })));
  }
  wanted.sort((left, right) => left.value.length - right.value.length);
  return ({ contexts }) =>
    [...contexts].flatMap(([name, values]) =>
      values.flatMap((value) => {
        const fitting = wanted.findLast(
          (item) => item.name === name && (item.isPrefix ? value.startsWith(item.value) : value === item.value),
        );
        return fitting ? [{ name, value, boost: fitting.boost }] : [];
      }),
    );
}

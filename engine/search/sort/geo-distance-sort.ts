import { GEO_SORT_IGNORES_UNMAPPED } from '../../dialects/traits/search.js';
import { illegalArgument, parseError, unsupported } from '../../errors.js';
import { arcDistance, metersPerUnit } from '../../geo/distance.js';
import { type GeoPoint, isValidLatitude, isValidLongitude, normalizePoint, parseGeoPoint } from '../../geo/point.js';
import { doubleToString } from '../../java/numbers.js';
import { TokenReader } from '../../json/token-reader.js';
import { type Json, type JsonObject, isNumber } from '../../json/value.js';
import type { Node } from '../../node/node.js';
import { distanceOfType } from '../distance-type.js';
import { legacyKey } from '../queries/definition.js';
import { readValidationMethod } from '../queries/geo/point-query.js';
import { bindNestedSort, readNestedSort } from './nested-sort.js';
import { DOUBLE_FORM } from './number-keys.js';
import { type SortClause, type SortKey, isDescending } from './sort-key.js';
import { modeOrDefault, parseSortMode, pickValue } from './sort-mode.js';

function readOrigins(value: Json, { dialect }: Node): GeoPoint[] {
  const isList = Array.isArray(value) && !isNumber(value[0]);
  return (isList ? value : [value]).map((point) => parseGeoPoint(point, { dialect }));
}

function validated(point: GeoPoint, method: string, field: string): GeoPoint {
  if (method === 'coerce') return normalizePoint(point);
  if (method === 'ignore_malformed') return point;
  const illegal = (name: string, value: number): Error =>
    parseError(`illegal ${name} value [${doubleToString(value)}] for [GeoDistanceSort] for field [${field}].`);
  if (!isValidLatitude(point.lat)) throw illegal('latitude', point.lat);
  if (!isValidLongitude(point.lon)) throw illegal('longitude', point.lon);
  return point;
}

export function parseGeoDistanceSort(options: JsonObject, node: Node): SortClause {
  const reader = new TokenReader(
    options,
    '_geo_distance',
    (key) => `Trying to reset fieldName to [${key}], already set to [${Object.keys(options)[0]}].`,
  );
  const descending = isDescending(reader.string('order'));
  const unit = metersPerUnit(reader.string('unit') ?? 'm');
  const chosenDistance = distanceOfType(reader.string('distance_type') ?? 'arc', node);
  const mode = parseSortMode(reader.string(legacyKey(reader, node, 'mode', 'sort_mode')));
  const method = readValidationMethod(reader, node).toLowerCase();
  const ignoreUnmapped = node.dialect.get(GEO_SORT_IGNORES_UNMAPPED) && reader.boolean('ignore_unmapped');
  const nested = readNestedSort(reader, node);
  const [first, second] = reader.takeRest();
  if (mode === 'sum') throw illegalArgument("sort_mode [sum] isn't supported for sorting by geo distance");
  if (!['strict', 'coerce', 'ignore_malformed'].includes(method))
    throw illegalArgument(`operator needs to be either [COERCE, IGNORE_MALFORMED, STRICT], but not [${method}]`);
  if (second) throw reader.unknownKey(second[0]);
  const points = first && first[1] !== null ? readOrigins(first[1], node) : [];
  if (points.length === 0) throw illegalArgument('Geo distance sorting needs at least one point.');
  const [name] = first;
  // The plainest sort goes to Lucene's own, which knows arcs only.
  const isPlain = points.length === 1 && unit === 1 && !descending && (mode ?? 'min') === 'min' && nested.length === 0;
  const distance = isPlain ? arcDistance : chosenDistance;

  return {
    bind(shard): SortKey {
      const origins = points.map((point) => validated(point, method, name));
      const field = shard.index.mapping.field(name);
      if (!field && !ignoreUnmapped)
        throw illegalArgument(`failed to find mapper for [${name}] for geo distance based sort`);
      field?.requireFieldData();
      if (field && field.kind !== 'geo_point') throw unsupported(`a distance sort on a field of type [${field.type}]`);
      const docsOf = bindNestedSort(field ? nested : [], shard);
      const placesOf = (doc: number): GeoPoint[] =>
        (shard.reader.indexed(doc).fields.get(field?.name ?? name)?.values ?? []) as GeoPoint[];
      return {
        ...DOUBLE_FORM,
        name,
        descending,
        valueOf(doc) {
          const places = docsOf(doc).flatMap(placesOf);
          const distances = places.flatMap((place) => origins.map((origin) => distance(origin, place) / unit));
          return pickValue(distances, modeOrDefault(mode, descending)) ?? Infinity;
        },
      };
    },
  };
}

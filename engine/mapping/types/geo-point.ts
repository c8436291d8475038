import { HAS_GEO_JSON_POINTS, HAS_WKT_POINTS } from '../../dialects/traits/mapping.js';
import { EngineError, illegalArgument } from '../../errors.js';
import { encodeGeohash } from '../../geo/geohash.js';
import {
  type GeoPoint,
  isValidLatitude,
  isValidLongitude,
  normalizePoint,
  parseGeoPoint,
  quantizePoint,
} from '../../geo/point.js';
import { doubleToString, jsonDouble } from '../../java/numbers.js';
import { type Json, isNumber } from '../../json/value.js';
import { rejectCustomFormat } from './custom-format.js';
import { BASIC_PARAMETERS, IGNORE_MALFORMED, explicitFlag, nullValue } from './parameters.js';
import { unlessMalformed } from './source-values.js';
import type { FieldSite, TypeSpec } from './type-spec.js';

/** An array of numbers is one point, and any other array a list of points. */
export function pointsIn(value: Json): Json[] {
  return Array.isArray(value) && !isNumber(value[0]) ? value : [value];
}

function readPoint(value: Json, { name, params, context }: FieldSite): GeoPoint {
  const point = parseGeoPoint(value, {
    dialect: context.node.dialect,
    ignoreZValue: params.ignore_z_value !== false,
    takesWkt: context.node.dialect.get(HAS_WKT_POINTS),
    takesGeoJson: context.node.dialect.get(HAS_GEO_JSON_POINTS),
  });
  const isFinite = Number.isFinite(point.lat) && Number.isFinite(point.lon);
  const valid = params.ignore_malformed && isFinite ? normalizePoint(point) : point;
  if (!isValidLatitude(valid.lat))
    throw illegalArgument(`illegal latitude value [${doubleToString(point.lat)}] for ${name}`);
  if (!isValidLongitude(valid.lon))
    throw illegalArgument(`illegal longitude value [${doubleToString(point.lon)}] for ${name}`);
  return valid;
}

function readNullValue(value: Json, site: FieldSite): Json {
  const { lat, lon } = readPoint(value, site);
  return { lat: jsonDouble(lat), lon: jsonDouble(lon) };
}

function pointText({ lat, lon }: GeoPoint): string {
  return `${doubleToString(lat)}, ${doubleToString(lon)}`;
}

export const geoPoint: TypeSpec = {
  kind: 'geo_point',
  readsArrays: true,
  failure: 'names-field',
  parameters: {
    ...BASIC_PARAMETERS,
    norms: { fallback: true },
    ignore_malformed: IGNORE_MALFORMED,
    ignore_z_value: explicitFlag(true),
    null_value: nullValue(readNullValue),
  },
  build(site) {
    const { name, params } = site;
    const given = (value: Json): Json[] => pointsIn(value ?? params.null_value ?? []);
    return {
      parseValue() {
        const reason = `Geo fields do not support exact searching, use dedicated geo queries instead: [${name}]`;
        throw new EngineError(400, 'query_shard_exception', reason);
      },
      formatValue(value, format) {
        rejectCustomFormat(site, format);
        return pointText(value as GeoPoint);
      },
      multiFieldValues: (value) => given(value).map((point) => encodeGeohash(readPoint(point, site))),
      index(value, document) {
        for (const item of given(value)) {
          const point = unlessMalformed(site, document, () => readPoint(item, site));
          if (point && (params.index || params.doc_values)) document.addValue(name, quantizePoint(point));
          if (point && params.store) document.addStored(name, point);
        }
        // Doc values are ordered by latitude, then by the longitude's bits, which puts the west after the east.
        const points = document.fields.get(name)?.values as GeoPoint[] | undefined;
        points?.sort((left, right) => left.lat - right.lat || ((left.lon + 360) % 360) - ((right.lon + 360) % 360));
      },
    };
  },
};

import type { GeoBounds } from '../../geo/geohash.js';
import type { GeoPoint } from '../../geo/point.js';
import { jsonDouble } from '../../java/numbers.js';
import type { JsonObject } from '../../json/value.js';
import type { Aggregation, Parser } from '../aggregation.js';
import { Options } from '../options.js';
import { bindOutlines } from '../values/outlines.js';
import { readSourceOptions } from '../values/source-options.js';
import { allValues } from '../values/source.js';
import { greatest, least } from './numeric-metric.js';

export function pointJson({ lat, lon }: GeoPoint): JsonObject {
  return { lat: jsonDouble(lat), lon: jsonDouble(lon) };
}

/** With `wrap`, a box may cross the date line where that makes it narrower. */
function boundsOf(points: readonly GeoPoint[], wrap: boolean): GeoBounds {
  const latitudes = points.map(({ lat }) => lat);
  const longitudes = points.map(({ lon }) => lon);
  const [east, west] = [longitudes.filter((lon) => lon >= 0), longitudes.filter((lon) => lon < 0)];
  const plain = {
    top: greatest(latitudes),
    bottom: least(latitudes),
    left: least(longitudes),
    right: greatest(longitudes),
  };
  if (!wrap || east.length === 0 || west.length === 0) return plain;
  const wrappedWidth = 180 - least(east) - (-180 - greatest(west));
  return plain.right - plain.left <= wrappedWidth ? plain : { ...plain, left: least(east), right: greatest(west) };
}

export const geoBounds: Parser<Aggregation<GeoPoint[]>> = (body, site) => {
  const options = Options.of(body, site);
  const sourceOptions = readSourceOptions(options, { needs: 'geo_point', script: false, format: false });
  const wrap = options.boolean('wrap_longitude') ?? true;
  options.finish();
  return {
    shape: 'opaque',
    bind({ shard }) {
      const source = bindOutlines(sourceOptions, shard);
      return (documents) => allValues(source, documents);
    },
    reduce(partials) {
      const points = partials.flat();
      const bounds = boundsOf(points, wrap);
      const corners = {
        top_left: pointJson({ lat: bounds.top, lon: bounds.left }),
        bottom_right: pointJson({ lat: bounds.bottom, lon: bounds.right }),
      };
      const properties = new Map(
        Object.entries({
          ...bounds,
          'top_left.lat': bounds.top,
          'top_left.lon': bounds.left,
          'bottom_right.lat': bounds.bottom,
          'bottom_right.lon': bounds.right,
        }),
      );
      return {
        kind: 'metric',
        type: 'geo_bounds',
        body: points.length > 0 ? { bounds: corners } : {},
        property: (path) => properties.get(path.join('.')),
      };
    },
  };
};

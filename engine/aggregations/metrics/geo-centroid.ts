import { CENTROID_ARITHMETIC } from '../../dialects/traits/aggregations.js';
import { type GeoPoint, quantizePoint } from '../../geo/point.js';
import type { Aggregation, Parser } from '../aggregation.js';
import { Options } from '../options.js';
import { readSourceOptions } from '../values/source-options.js';
import { allValues, bindSource } from '../values/source.js';
import { pointJson } from './geo-bounds.js';
import { compensatedSum, plainSum } from './numeric-metric.js';

/** The eras before 6.1 keep a running mean in 31 bits a coordinate. */
function coarsen({ lat, lon }: GeoPoint): GeoPoint {
  const cut = (value: number, half: number): number => {
    const scale = 2 ** 31 / (2 * half);
    return Math.trunc((value + half) * scale) / scale - half;
  };
  return { lat: cut(lat, 90), lon: cut(lon, 180) };
}

function runningMean(points: readonly GeoPoint[], keep: (point: GeoPoint) => GeoPoint): GeoPoint {
  return points.reduce(
    (mean, { lat, lon }, at) =>
      keep({ lat: mean.lat + (lat - mean.lat) / (at + 1), lon: mean.lon + (lon - mean.lon) / (at + 1) }),
    { lat: 0, lon: 0 },
  );
}

const SHARD_MEANS = {
  morton: (points: GeoPoint[]) => runningMean(points, coarsen),
  running: (points: GeoPoint[]) => runningMean(points, quantizePoint),
  summed: (points: GeoPoint[]) => ({
    lat: compensatedSum(points.map(({ lat }) => lat)) / points.length,
    lon: compensatedSum(points.map(({ lon }) => lon)) / points.length,
  }),
};

export const geoCentroid: Parser<Aggregation<GeoPoint[]>> = (body, site) => {
  const options = Options.of(body, site);
  const sourceOptions = readSourceOptions(options, { needs: 'geo_point', format: false });
  options.finish();
  return {
    shape: 'opaque',
    bind({ shard }) {
      const source = bindSource<GeoPoint>(sourceOptions, shard);
      return (documents) => allValues(source, documents);
    },
    reduce(partials, { node }) {
      const meanOf = SHARD_MEANS[node.dialect.get(CENTROID_ARITHMETIC)];
      const shards = partials
        .filter(({ length }) => length > 0)
        .map((points) => ({ ...meanOf(points), count: points.length }));
      const count = plainSum(shards.map((shard) => shard.count));
      const overall = (axis: keyof GeoPoint): number =>
        plainSum(shards.map((shard) => shard.count * shard[axis])) / count;
      const centroid = { lat: overall('lat'), lon: overall('lon') };
      const properties = new Map(Object.entries({ ...centroid, count }));
      return {
        kind: 'metric',
        type: 'geo_centroid',
        body: { location: count > 0 ? pointJson(centroid) : undefined, count },
        property: (path) => properties.get(path.join('.')),
      };
    },
  };
};

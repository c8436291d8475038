import { SORTS_DISTANCE_RINGS } from '../../../dialects/traits/aggregations.js';
import { illegalArgument, parsingError } from '../../../errors.js';
import { arcDistance, metersPerUnit } from '../../../geo/distance.js';
import { type GeoPoint, parseGeoPoint } from '../../../geo/point.js';
import { doubleToString } from '../../../java/numbers.js';
import { moveToEnd } from '../../../json/cursor.js';
import { asNumber } from '../../../json/tokens.js';
import { type Json, isNumber, isObject, isScalar } from '../../../json/value.js';
import { distanceOfType } from '../../../search/distance-type.js';
import type { Aggregation, Parser } from '../../aggregation.js';
import { Options } from '../../options.js';
import { RAW } from '../../values/formatter.js';
import { readSourceOptions } from '../../values/source-options.js';
import { bindSource } from '../../values/source.js';
import { fixedBuckets } from '../fixed-buckets.js';
import {
  type Range,
  type RangeSpec,
  inOrderOfBounds,
  numericRange,
  parseRangeTokens,
  rangeBuckets,
} from './range-list.js';

const OLD_ORIGIN_NAMES = ['center', 'point', 'por'];

function parseOrigin(json: Json): GeoPoint {
  if (!isObject(json) || (isNumber(json.lat) && isNumber(json.lon))) return parseGeoPoint(json);
  moveToEnd(json);
  const last = Object.keys(json).at(-1) ?? null;
  throw parsingError(`malformed [${last}] geo point object. either [lat] or [lon] (or both) are missing`);
}

function readOrigin(options: Options): GeoPoint | undefined {
  const oldName = OLD_ORIGIN_NAMES.find((name) => options.has(name));
  if (oldName) options.node.deprecate(`Deprecated field [${oldName}] used, expected [origin] instead`);
  return options.parsed(oldName ?? 'origin', parseOrigin, (json) => typeof json === 'string' || !isScalar(json));
}

function toRing(spec: RangeSpec, keyed: boolean): Range {
  const [from, to] = [asNumber(spec.from ?? 0), asNumber(spec.to ?? Infinity)];
  const key = spec.key ?? `${from === 0 ? '*' : doubleToString(from)}-${to === Infinity ? '*' : doubleToString(to)}`;
  return numericRange(String(key), from, to, RAW, keyed);
}

export const geoDistance: Parser<Aggregation> = (body, site) => {
  const options = Options.of(body, site);
  const sourceOptions = readSourceOptions(options, { needs: 'geo_point', format: false });
  const keyed = options.boolean('keyed') ?? false;
  const origin = readOrigin(options);
  const unit = options.named('unit', metersPerUnit) ?? 1;
  const distance = options.named('distance_type', (name) => distanceOfType(name, site.node)) ?? arcDistance;
  const rings = options.objects('ranges', (json) => toRing(parseRangeTokens(json), keyed)) ?? [];
  options.finish();
  if (!origin) throw illegalArgument(`Aggregation [${site.name}] must define an [origin].`);
  return fixedBuckets(site, keyed, ({ shard }) => {
    const { values, isUnmapped } = bindSource<GeoPoint>(sourceOptions, shard);
    const distances = (doc: number, score: number): number[] =>
      values(doc, score).map((point) => distance(origin, point) / unit);
    return rangeBuckets(
      options.knows(SORTS_DISTANCE_RINGS) ? inOrderOfBounds(rings) : rings,
      { values: distances, isUnmapped },
      site,
    );
  });
};

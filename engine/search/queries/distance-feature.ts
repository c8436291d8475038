import { DISTANCE_FEATURE_BOOSTS_TWICE } from '../../dialects/traits/queries.js';
import { illegalArgument } from '../../errors.js';
import { arcDistance, parseDistance } from '../../geo/distance.js';
import { type GeoPoint, parseGeoPoint } from '../../geo/point.js';
import { doubleToString } from '../../java/numbers.js';
import { moveToEnd } from '../../json/cursor.js';
import { type Json, isIntegerLiteral, isNumber, isScalar, numberValue } from '../../json/value.js';
import type { FieldType } from '../../mapping/field-type.js';
import { parseDuration } from '../../node/units.js';
import { declaredReader } from '../../rest/declared-reader.js';
import type { ShardContext } from '../../store/shard-context.js';
import type { Query } from '../query.js';
import { exactly, matched } from '../scoring/explanation.js';
import { truncateToLong } from '../sort/number-keys.js';
import { type QueryParser, finishQuery } from './definition.js';
import { fieldOf } from './fields/lookup.js';
import { boosted } from './lucene/boost-query.js';
import { FeatureQuery } from './lucene/feature-query.js';
import { MatchNoneQuery } from './lucene/match-none-query.js';

const NANOS_PER_MILLI = 1e6;

function describe(distance: string): string {
  return `Distance score, computed as weight * pivotDistance / (pivotDistance + abs(${distance})) from:`;
}

function requirePositive(pivot: number): number {
  if (pivot > 0) return pivot;
  throw illegalArgument(`pivotDistance must be > 0, got ${pivot}`);
}

function dateFeature(shard: ShardContext, field: FieldType, given: Json, pivotText: string): Query {
  if (!isScalar(given))
    throw illegalArgument(
      'Illegal type for [origin]! Must be of type [long] or [string] for [date] or [date_nanos] origins',
    );
  const origin = BigInt(
    isNumber(given)
      ? isIntegerLiteral(given)
        ? given
        : truncateToLong(numberValue(given))
      : field.parseValue(given, { roundUp: true }),
  );
  const millis = parseDuration(pivotText, 'DistanceFeatureQueryBuilder.pivot');
  const pivot = requirePositive(
    field.type === 'date_nanos' ? Math.round(millis * NANOS_PER_MILLI) : Math.trunc(millis),
  );
  const distanceOf = (value: number | bigint): number => Math.abs(Number(BigInt(value) - origin));
  const label = {
    luceneName: 'LongDistanceFeatureQuery',
    text: `LongDistanceFeatureQuery(field=,origin=${origin},pivotDistance=${pivot})`,
    detail: field.name,
  };
  return new FeatureQuery<number | bigint>(shard, label, field.name, (values, weight) => {
    const nearest = values.reduce((best, value) => (distanceOf(value) < distanceOf(best) ? value : best));
    const details = [
      matched(weight, 'weight'),
      exactly(pivot, 'pivotDistance'),
      exactly(Number(origin), 'origin'),
      exactly(Number(nearest), 'current value'),
    ];
    return matched(weight * (pivot / (pivot + distanceOf(nearest))), describe('value - origin'), details);
  });
}

function geoFeature(shard: ShardContext, field: FieldType, given: Json, pivotText: string): Query {
  const [origin, pivot] = [parseGeoPoint(given), requirePositive(parseDistance(pivotText))];
  const settings = `originLat=${doubleToString(origin.lat)},originLon=${doubleToString(origin.lon)},pivotDistance=${doubleToString(pivot)}`;
  const label = {
    luceneName: 'LatLonPointDistanceFeatureQuery',
    text: `LatLonPointDistanceFeatureQuery(field=,${settings})`,
    detail: field.name,
  };
  return new FeatureQuery<GeoPoint>(shard, label, field.name, (points, weight) => {
    const nearest = points.reduce((best, point) =>
      arcDistance(origin, point) < arcDistance(origin, best) ? point : best,
    );
    const distance = arcDistance(origin, nearest);
    const facts = {
      pivotDistance: pivot,
      originLat: origin.lat,
      originLon: origin.lon,
      'current lat': nearest.lat,
      'current lon': nearest.lon,
      distance,
    };
    const details = [matched(weight, 'weight'), ...Object.entries(facts).map(([name, value]) => exactly(value, name))];
    return matched(weight * (pivot / (pivot + distance)), describe('distance'), details);
  });
}

/** The server reads a point to its end before it looks at what it has. */
function checkPoint(origin: Json): void {
  try {
    parseGeoPoint(origin);
  } finally {
    moveToEnd(origin);
  }
}

export const distanceFeature: QueryParser = (body, context) => {
  const reader = declaredReader(body, 'distance_feature', context.node);
  const [name = '', pivot = ''] = [reader.text('field'), reader.text('pivot')];
  const origin = reader.raw('origin') ?? '';
  if (!isScalar(origin)) reader.within('origin', () => checkPoint(origin));
  reader.require('field', 'origin', 'pivot');
  const secondBoost = context.node.dialect.get(DISTANCE_FEATURE_BOOSTS_TWICE) ? (reader.number('boost') ?? 1) : 1;
  return finishQuery(reader, context, ({ shard }) => {
    const field = fieldOf(shard, name);
    if (!field) return new MatchNoneQuery(shard, `Can't run [distance_feature] query on unmapped fields!`);
    if (field.kind !== 'date' && field.kind !== 'geo_point') {
      throw illegalArgument(
        `Illegal data type of [${field.type}]![distance_feature] query can only be run on a date, date_nanos or geo_point field type!`,
      );
    }
    return boosted(shard, (field.kind === 'date' ? dateFeature : geoFeature)(shard, field, origin, pivot), secondBoost);
  });
};

import { BOUNDING_BOX_TYPE, BOXES_ROUND_EVERY_EDGE_DOWN } from '../../dialects/traits/queries.js';
import { EngineError, asEngineError, illegalArgument, parseError, parsingError } from '../../errors.js';
import type { GeoBounds } from '../../geo/geohash.js';
import { parseGeoPoint, quantizeLatitude, quantizeLongitude } from '../../geo/point.js';
import { parseWkt } from '../../geo/wkt.js';
import { doubleToString } from '../../java/numbers.js';
import { TokenReader } from '../../json/token-reader.js';
import { type Json, isObject } from '../../json/value.js';
import { type Node } from '../../node/node.js';
import { type QueryParser, fieldEntry, queryReader } from './definition.js';
import { type Area, finishPointQuery, readPointOptions } from './geo/point-query.js';

const CORNERS = [
  ['top', 'left'],
  ['top', 'right'],
  ['bottom', 'left'],
  ['bottom', 'right'],
] as const;

function readBounds(json: Json, { dialect }: Node): GeoBounds {
  const complaint = (key: string): EngineError => parseError(`failed to parse bounding box. unexpected field [${key}]`);
  const reader = new TokenReader(json, 'geo_bounding_box', complaint, { takesAnyToken: true });
  const [top, left, bottom, right] = ['top', 'left', 'bottom', 'right'].map((key) => reader.number(key) ?? NaN);
  const bounds = { top, left, bottom, right };
  for (const [row, column] of CORNERS) {
    const corner = `${row}_${column}` as const;
    const point = reader.raw(corner);
    if (point !== undefined) ({ lat: bounds[row], lon: bounds[column] } = parseGeoPoint(point, { corner, dialect }));
  }
  const wkt = reader.string('wkt');
  reader.finish();
  if (wkt === undefined) return bounds;
  if (!Object.values(bounds).every(Number.isNaN))
    throw parseError(
      'failed to parse bounding box. Conflicting definition found using well-known text and explicit corners.',
    );
  const shape = parseWkt(wkt);
  if (shape.type !== 'envelope')
    throw parseError(`failed to parse WKT bounding box. [${shape.type}] found. expected [envelope]`);
  return shape.bounds;
}

function parseBounds(json: Json, node: Node): GeoBounds {
  try {
    return readBounds(json, node);
  } catch (error) {
    throw parseError(`failed to parse [geo_bounding_box] query. [${asEngineError(error).reason}]`);
  }
}

function checkCorners({ top, left, bottom, right }: GeoBounds): void {
  for (const [name, value] of Object.entries({
    'top latitude': top,
    'left longitude': left,
    'bottom latitude': bottom,
    'right longitude': right,
  })) {
    if (!Number.isFinite(value)) throw illegalArgument(`${name} is invalid: ${value}`);
  }
  if (top < bottom)
    throw illegalArgument(`top is below bottom corner: ${doubleToString(top)} vs. ${doubleToString(bottom)}`);
  if (top === bottom)
    throw illegalArgument(`top cannot be the same as bottom: ${doubleToString(top)} == ${doubleToString(bottom)}`);
  if (left === right)
    throw illegalArgument(`left cannot be the same as right: ${doubleToString(left)} == ${doubleToString(right)}`);
}

/** The edges are drawn in to the grid of the index. A box whose left edge is east of its right one crosses the date line. */
function boxArea({ top, left, bottom, right }: GeoBounds, { dialect }: Node): Area {
  const inwards = dialect.get(BOXES_ROUND_EVERY_EDGE_DOWN) ? Math.floor : Math.ceil;
  const [south, north] = [quantizeLatitude(bottom, inwards), quantizeLatitude(top)];
  const [west, east] = [quantizeLongitude(left, inwards), quantizeLongitude(right)];
  const spans = (lon: number): boolean => (left > right ? lon >= west || lon <= east : lon >= west && lon <= east);
  const text = `[${doubleToString(south)} TO ${doubleToString(north)}],[${doubleToString(west)} TO ${doubleToString(east)}]`;
  return { text, contains: ({ lat, lon }) => lat >= south && lat <= north && spans(lon) };
}

export const geoBoundingBox: QueryParser = (body, context) => {
  const reader = queryReader(body, 'geo_bounding_box');
  const options = readPointOptions(reader, context);
  const standing = context.node.dialect.get(BOUNDING_BOX_TYPE);
  if (standing === 'removed' && typeof body.type === 'string')
    throw parsingError('failed to parse [geo_bounding_box] query. unexpected field [type]');
  if (standing === 'deprecated' && reader.has('type'))
    context.node.deprecate('Deprecated field [type] used, this field is unused and will be removed entirely');
  const execution = standing === 'removed' ? 'memory' : (reader.string('type')?.toLowerCase() ?? 'memory');
  if (execution !== 'memory' && execution !== 'indexed')
    throw illegalArgument(`no type can be parsed from ${execution}`);
  const [name, json] = fieldEntry(reader) ?? [];
  if (name === undefined || json === undefined)
    throw parseError('failed to parse [geo_bounding_box] query. bounding box not provided');
  if (!isObject(json)) throw reader.unknownKey(name);
  const bounds = parseBounds(json, context.node);
  if (options.isStrict) checkCorners(bounds);
  return finishPointQuery(reader, context, name, options, (shard) => {
    const { lat: top, lon: left } = options.validated(shard, { lat: bounds.top, lon: bounds.left });
    const { lat: bottom, lon: right } = options.validated(shard, { lat: bounds.bottom, lon: bounds.right });
    const circlesEarth = (bounds.right - bounds.left) % 360 === 0 && bounds.right > bounds.left;
    return boxArea(circlesEarth ? { top, bottom, left: -180, right: 180 } : { top, bottom, left, right }, shard.node);
  });
};

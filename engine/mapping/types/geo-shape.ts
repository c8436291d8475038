import {
  CHECKS_SHAPE_COORDINATES,
  HAS_FIELD_META,
  HAS_WKT_SHAPES,
  SHAPES_TAKE_BASIC_PARAMETERS,
  VECTOR_SHAPES,
} from '../../dialects/traits/mapping.js';
import { EngineError, illegalArgument, parseError } from '../../errors.js';
import { parseDistance } from '../../geo/distance.js';
import { parseShape } from '../../geo/geojson.js';
import { isValidLatitude, isValidLongitude } from '../../geo/point.js';
import { type Shape, parseOrientation } from '../../geo/shape.js';
import { doubleToString, jsonDouble } from '../../java/numbers.js';
import type { Json, JsonObject } from '../../json/value.js';
import type { MappingContext } from '../context.js';
import { javaText } from '../errors.js';
import {
  BASIC_PARAMETERS,
  IGNORE_MALFORMED,
  coerce,
  explicitFlag,
  flag,
  readInteger,
  readNumber,
} from './parameters.js';
import { unlessMalformed } from './source-values.js';
import type { FieldSite, Parameter, Parameters, TypeSpec } from './type-spec.js';

function choice(choices: string[], noun: string): Parameter['read'] {
  return (value) => {
    if (!choices.includes(javaText(value))) throw illegalArgument(`Unknown ${noun} [${javaText(value)}]`);
    return value;
  };
}

const PREFIX_TREE_PARAMETERS: Parameters = {
  tree: {
    read: choice(['geohash', 'quadtree', 'legacyquadtree'], 'prefix tree type'),
    shown: (params) => params.tree !== 'quadtree',
    conflict: 'has different [tree]',
  },
  tree_levels: { read: readInteger, conflict: 'has different [tree_levels]' },
  precision: {
    read: (value) => `${doubleToString(parseDistance(javaText(value)))}m`,
    conflict: 'has different [precision]',
  },
  strategy: { read: choice(['recursive', 'term'], 'strategy'), conflict: 'has different [strategy]' },
  distance_error_pct: { read: (value) => jsonDouble(readNumber(value)) },
  points_only: flag(undefined, { conflict: 'has different points_only' }),
};

const FIELD_PARAMETERS: Parameters = Object.fromEntries(
  Object.entries({ ...BASIC_PARAMETERS, doc_values: flag(true, { shown: 'when-given' }) })
    .filter(([, { when }]) => !when || when === HAS_FIELD_META)
    .map(([key, parameter]) => [key, { ...parameter, when: SHAPES_TAKE_BASIC_PARAMETERS }]),
);

/** Whether the field is indexed as a prefix tree, which knows circles and `contains`, and not as triangles. */
export function usesPrefixTree(params: JsonObject, { node }: Pick<MappingContext, 'node'>): boolean {
  return (
    !node.dialect.get(VECTOR_SHAPES) || Object.keys(PREFIX_TREE_PARAMETERS).some((key) => params[key] !== undefined)
  );
}

function check({ params, context }: FieldSite): void {
  if (params.strategy === 'term' && params.points_only === false) {
    throw parseError('points_only cannot be set to false for term strategy');
  }
  if (!context.node.dialect.get(VECTOR_SHAPES)) return;
  if (!usesPrefixTree(params, context)) return;
  // The server writes the strategy into the mapping, reads that again, and so warns of it too.
  params.strategy ??= 'recursive';
  for (const key of Object.keys(params).filter((given) => Object.hasOwn(PREFIX_TREE_PARAMETERS, given))) {
    context.node.deprecate(`Field parameter [${key}] is deprecated and will be removed in a future version.`);
  }
}

function hasCircle(shape: Shape): boolean {
  return shape.type === 'circle' || (shape.type === 'geometrycollection' && shape.shapes.some(hasCircle));
}

/** Lines and polygons are wrapped around the earth. Points and boxes are not, in the eras that are `strict`. */
function checkCoordinates(shape: Shape, strict: boolean): void {
  if (shape.type === 'geometrycollection') shape.shapes.forEach((member) => checkCoordinates(member, strict));
  if (shape.type === 'envelope' && shape.bounds.top < shape.bounds.bottom)
    throw illegalArgument('max lat cannot be less than min lat');
  const points = shape.type === 'point' ? [shape.point] : shape.type === 'multipoint' ? shape.points : [];
  for (const { lat, lon } of strict ? points : []) {
    if (!isValidLatitude(lat))
      throw illegalArgument(`invalid latitude ${doubleToString(lat)}; must be between -90.0 and 90.0`);
    if (!isValidLongitude(lon))
      throw illegalArgument(`invalid longitude ${doubleToString(lon)}; must be between -180.0 and 180.0`);
  }
}

function readShape(value: Json, { name, params, context }: FieldSite): Shape {
  if (typeof value === 'string' && !context.node.dialect.get(HAS_WKT_SHAPES))
    throw parseError('shape must be an object consisting of type and coordinates');
  const shape = parseShape(value, {
    coerce: params.coerce === true,
    ignoreZValue: params.ignore_z_value === true,
    orientation: parseOrientation(String(params.orientation)),
  });
  if (hasCircle(shape) && !usesPrefixTree(params, context)) {
    throw new EngineError(400, 'unsupported_operation_exception', 'CIRCLE geometry is not supported');
  }
  if (!usesPrefixTree(params, context)) checkCoordinates(shape, context.node.dialect.get(CHECKS_SHAPE_COORDINATES));
  if ((params.points_only || params.strategy === 'term') && shape.type !== 'point' && shape.type !== 'multipoint') {
    throw illegalArgument(`[{${name}}] is configured for points only but a ${shape.type} was found`);
  }
  return shape;
}

export const geoShape: TypeSpec = {
  kind: 'geo_shape',
  failure: 'names-field',
  refusesMultiFields: true,
  parameters: {
    ...FIELD_PARAMETERS,
    ...PREFIX_TREE_PARAMETERS,
    orientation: {
      read: (value) => parseOrientation(javaText(value)),
      fallback: 'right',
      print: (value) => String(value).toUpperCase(),
    },
    coerce: coerce(false),
    ignore_malformed: IGNORE_MALFORMED,
    ignore_z_value: explicitFlag(true),
  },
  check,
  build: (site) => ({
    aggregatable: false,
    parseValue() {
      const reason = 'Geo fields do not support exact searching, use dedicated geo queries instead';
      throw new EngineError(400, 'query_shard_exception', reason);
    },
    index(value, document) {
      const shape = value === null ? undefined : unlessMalformed(site, document, () => readShape(value, site));
      if (shape) document.addValue(site.name, shape);
    },
  }),
};

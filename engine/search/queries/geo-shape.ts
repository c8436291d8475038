import {
  POINTS_TAKE_EVERY_RELATION,
  SHAPES_SUPPORT_CONTAINS,
  SHAPE_QUERIES_SCORE_ZERO,
  SHAPE_QUERIES_SCORE_ZERO_ON_POINTS,
  SHAPE_QUERIES_TAKE_POINTS,
} from '../../dialects/traits/queries.js';
import { getDocument } from '../../documents/get.js';
import { EngineError, illegalArgument, parsingError } from '../../errors.js';
import { parseShape } from '../../geo/geojson.js';
import type { GeoPoint } from '../../geo/point.js';
import { type ShapeRelation, shapeMatcher } from '../../geo/relations.js';
import type { Shape } from '../../geo/shape.js';
import type { ObjectReader } from '../../json/object-reader.js';
import { stringifyJson } from '../../json/stringify.js';
import type { Json } from '../../json/value.js';
import type { FieldType } from '../../mapping/field-type.js';
import { usesPrefixTree } from '../../mapping/types/geo-shape.js';
import type { Node } from '../../node/node.js';
import type { ShardContext } from '../../store/shard-context.js';
import {
  type QueryParser,
  checkExpensive,
  fieldEntry,
  finishQuery,
  queryReader,
  queryShardError,
} from './definition.js';
import { fieldOf } from './fields/lookup.js';
import { withoutScore } from './lucene/boost-query.js';
import { ConstantScoreQuery } from './lucene/constant-score-query.js';
import { MatchNoneQuery } from './lucene/match-none-query.js';
import { PredicateQuery, valuesOf } from './lucene/predicate-query.js';
import { readDocumentType, valuesAtPath } from './referenced-document.js';

const RELATIONS: readonly ShapeRelation[] = ['intersects', 'disjoint', 'within', 'contains'];

function fetchShape(json: Json, node: Node): Json {
  const reader = queryReader(json, 'geo_shape');
  const type = readDocumentType(
    reader,
    node,
    'Types are deprecated in [geo_shape] queries. The type should no longer be specified in the [indexed_shape] section.',
  );
  const [id, index = 'shapes', path = 'shape', routing] = ['id', 'index', 'path', 'routing'].map((key) =>
    reader.string(key),
  );
  reader.finish();
  if (id === undefined) throw illegalArgument('either shapeBytes or indexedShapeId is required');
  const { found } = getDocument(node, { index, type, id, routing });
  if (!found) throw illegalArgument(`Shape with ID [${id}] in type [${type ?? '_doc'}] not found`);
  if (!found.stored.source) throw illegalArgument(`Shape with ID [${id}] in type [${type ?? '_doc'}] source disabled`);
  const [shape] = valuesAtPath(found.stored.source, path);
  if (shape === undefined)
    throw new EngineError(500, 'illegal_state_exception', `Shape with name [${id}] found but missing ${path} field`);
  return shape;
}

function readShape(reader: ObjectReader, node: Node): Shape {
  const [inline, indexed] = [reader.raw('shape'), reader.raw('indexed_shape')];
  const json = inline ?? (indexed === undefined ? undefined : fetchShape(indexed, node));
  if (json === undefined) reader.finish();
  if (json === undefined) throw illegalArgument('either shapeBytes or indexedShapeId is required');
  return parseShape(json);
}

/** Fields without a prefix tree came later, and at first could do less. */
function checkAbilities(shard: ShardContext, field: FieldType, shape: Shape, relation: ShapeRelation): void {
  if (field.kind === 'geo_point' && relation !== 'intersects' && !shard.node.dialect.get(POINTS_TAKE_EVERY_RELATION))
    throw queryShardError(shard, `${relation.toUpperCase()} query relation not supported for Field [${field.name}].`);
  if (field.kind === 'geo_point' || usesPrefixTree(field.params, shard)) return;
  if (relation === 'contains' && !shard.node.dialect.get(SHAPES_SUPPORT_CONTAINS)) {
    throw queryShardError(shard, `CONTAINS query relation not supported for Field [${field.name}]`);
  }
  if (relation === 'within' && shape.type.endsWith('linestring'))
    throw illegalArgument('LatLonShapeLineQuery does not support WITHIN queries');
  if (shard.node.dialect.get(SHAPE_QUERIES_TAKE_POINTS)) return;
  if (shape.type === 'circle')
    throw new EngineError(500, 'unsupported_operation_exception', 'CIRCLE geometry is not supported');
  if (shape.type === 'multipoint')
    throw queryShardError(shard, `Field [${field.name}] does not support multipoint queries`);
}

export const geoShape: QueryParser = (body, context) => {
  const { node } = context;
  const reader = queryReader(body, 'geo_shape');
  const ignoresUnmapped = reader.boolean('ignore_unmapped');
  const [name, definition] = fieldEntry(reader) ?? [];
  if (name === undefined) throw illegalArgument('fieldName is required');
  const options = queryReader(definition, 'geo_shape');
  const relationName = options.string('relation') ?? 'intersects';
  const relation = RELATIONS.find((known) => known === relationName.toLowerCase());
  if (!relation) throw parsingError(`Unknown shape operation [${relationName} ]`);
  options.rejectUnsupported('strategy');
  const shape = readShape(options, node);
  options.finish();

  return finishQuery(reader, context, ({ shard }) => {
    const field = fieldOf(shard, name);
    if (!field && ignoresUnmapped) return new MatchNoneQuery(shard);
    if (!field) throw queryShardError(shard, `failed to find geo_shape field [${name}]`);
    if (field.kind !== 'geo_shape' && !(field.kind === 'geo_point' && node.dialect.get(SHAPE_QUERIES_TAKE_POINTS))) {
      throw queryShardError(shard, `Field [${name}] is not of type [geo_shape] but of type [${field.type}]`);
    }
    checkAbilities(shard, field, shape, relation);
    const isRelated = shapeMatcher(shape, relation);
    const shapesOf = (doc: number): readonly Shape[] =>
      field.kind === 'geo_shape'
        ? valuesOf<Shape>(shard, field.name, doc)
        : valuesOf<GeoPoint>(shard, field.name, doc).map((point) => ({ type: 'point', point }));
    const label = {
      luceneName: 'LatLonShapeQuery',
      text: `LatLonShapeQuery: field=${field.name}:${shape.type}`,
      detail: stringifyJson(options.source),
    };
    const query = new PredicateQuery(shard, label, (doc) => shapesOf(doc).length > 0 && isRelated(shapesOf(doc)));
    const hasTree = field.kind === 'geo_shape' && usesPrefixTree(field.params, shard);
    if (hasTree) checkExpensive(shard, '[geo-shape] queries on [PrefixTree geo shapes]');
    const scoresZero =
      field.kind === 'geo_shape'
        ? node.dialect.get(SHAPE_QUERIES_SCORE_ZERO) && !hasTree
        : node.dialect.get(SHAPE_QUERIES_SCORE_ZERO_ON_POINTS) && shape.type.endsWith('polygon');
    return scoresZero ? withoutScore(shard, query) : new ConstantScoreQuery(shard, query);
  });
};

import { AGGREGATES_SHAPES } from '../../dialects/traits/aggregations.js';
import { unsupported } from '../../errors.js';
import { type GeoPoint, quantizePoint } from '../../geo/point.js';
import type { Shape } from '../../geo/shape.js';
import type { ShardContext } from '../../store/shard-context.js';
import { RAW } from './formatter.js';
import type { SourceOptions } from './source-options.js';
import { type ValuesSource, bindSource } from './source.js';

/** The shapes of each document, where the field holds shapes and the era can aggregate them. */
export function bindShapes(options: SourceOptions, shard: ShardContext): ValuesSource<Shape> | undefined {
  const field = options.field === undefined ? undefined : shard.index.mapping.field(options.field);
  if (field?.kind !== 'geo_shape' || !shard.node.dialect.get(AGGREGATES_SHAPES)) return undefined;
  if (options.missing !== undefined) throw unsupported('[missing] on fields of type [geo_shape]');
  const values = (doc: number): Shape[] => (shard.reader.indexed(doc).fields.get(field.name)?.values ?? []) as Shape[];
  return { kind: 'other', formatter: RAW, field, values };
}

export function verticesOf(shape: Shape): GeoPoint[] {
  switch (shape.type) {
    case 'point':
      return [shape.point];
    case 'multipoint':
      return shape.points;
    case 'linestring':
      return shape.line;
    case 'multilinestring':
      return shape.lines.flat();
    case 'polygon':
      return shape.rings[0];
    case 'multipolygon':
      return shape.polygons.flatMap((rings) => rings[0]);
    case 'geometrycollection':
      return shape.shapes.flatMap(verticesOf);
    case 'envelope':
      return [
        { lat: shape.bounds.top, lon: shape.bounds.left },
        { lat: shape.bounds.bottom, lon: shape.bounds.right },
      ];
    case 'circle':
      throw unsupported('aggregations on circles');
  }
}

/** The points of each document, or the vertices of its shapes. */
export function bindOutlines(options: SourceOptions, shard: ShardContext): ValuesSource<GeoPoint> {
  const shapes = bindShapes(options, shard);
  if (!shapes) return bindSource<GeoPoint>(options, shard);
  return { ...shapes, values: (doc, score) => shapes.values(doc, score).flatMap(verticesOf).map(quantizePoint) };
}

// What the geo grids share: the busiest cells, within optional bounds.
import { unsupported } from '../../../errors.js';
import type { GeoPoint } from '../../../geo/point.js';
import type { Json } from '../../../json/value.js';
import { isNumberOrText } from '../../../rest/declared-reader.js';
import type { Aggregation, Parser, PartialBucket } from '../../aggregation.js';
import { countDocuments, reduceBucket, totalDocCount } from '../../level.js';
import { Options } from '../../options.js';
import { bindShapes } from '../../values/outlines.js';
import { readSourceOptions } from '../../values/source-options.js';
import { bindSource } from '../../values/source.js';
import { groupDocuments, mergeByKey } from '../grouping.js';
import { oversampled, readSizes } from '../terms/thresholds.js';
import { isWithin, readGridBounds } from './bounds.js';
import { type CellTree, cellsTouching } from './shape-cells.js';

export interface Grid {
  defaultPrecision: number;
  parsePrecision(value: Json): number;
  cellOf(point: GeoPoint, precision: number): string;
  /** The number under which the server keeps a cell. Among equal counts, the greater comes first. */
  numberOf(cell: string): bigint;
  /** For the grids that can cover shapes. */
  tree?: CellTree;
}

export function gridAggregation(grid: Grid): Parser<Aggregation<(PartialBucket & { key: string })[]>> {
  function busiest<T extends { key: string; docCount: number }>(cells: T[], size: number): T[] {
    const byNumber = (left: T, right: T): number => (grid.numberOf(left.key) < grid.numberOf(right.key) ? 1 : -1);
    return cells.sort((left, right) => right.docCount - left.docCount || byNumber(left, right)).slice(0, size);
  }

  return (body, site) => {
    const options = Options.of(body, site);
    const sourceOptions = readSourceOptions(options, { needs: 'geo_point', script: false, format: false });
    const precision = options.parsed('precision', grid.parsePrecision, isNumberOrText) ?? grid.defaultPrecision;
    const { size, shardSize } = readSizes(options, site.name, 10_000);
    const bounds = readGridBounds(options);
    options.finish();
    return {
      shape: 'multi-bucket',
      bind(context) {
        const shapes = bindShapes(sourceOptions, context.shard);
        const points = shapes ? undefined : bindSource<GeoPoint>(sourceOptions, context.shard);
        const cellsOf = (doc: number, score: number): string[] => {
          if (points)
            return points
              .values(doc, score)
              .filter((point) => isWithin(point, bounds))
              .map((point) => grid.cellOf(point, precision));
          if (!grid.tree) throw unsupported(`[${site.type}] on shapes`);
          return cellsTouching(shapes?.values(doc, score) ?? [], grid.tree, precision, bounds);
        };
        const collect = context.bindSubs();
        return (documents) => {
          const cells = [...groupDocuments(documents, cellsOf)].map(([key, own]) => ({
            key,
            own,
            docCount: countDocuments(own, context.shard),
          }));
          context.limit.add(cells.length);
          return busiest(cells, Math.max(size, shardSize ?? oversampled(size, context))).map(({ key, own }) => ({
            key,
            ...collect(own),
          }));
        };
      },
      reduce(partials, context) {
        const cells = [...mergeByKey(partials.flat(), ({ key }) => key)].map(([key, parts]) => ({
          key,
          parts,
          docCount: totalDocCount(parts),
        }));
        const buckets = busiest(cells, size).map(({ key, parts }) => {
          context.limit.add();
          return { key, keyText: key, fields: { key }, ...reduceBucket(site.subs, parts, context) };
        });
        return { kind: 'buckets', type: site.type, buckets };
      },
    };
  };
}

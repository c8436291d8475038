import type { GeoBounds } from '../../../geo/geohash.js';
import { shapeMatcher } from '../../../geo/relations.js';
import type { Shape } from '../../../geo/shape.js';
import { BucketLimit } from '../../bucket-limit.js';

/** A grid whose cells are boxes, each split into those of the next precision. */
export interface CellTree {
  /** The cell of precision 0. */
  root: string;
  children(cell: string): string[];
  boundsOf(cell: string): GeoBounds;
}

export function cellsTouching(
  shapes: readonly Shape[],
  tree: CellTree,
  precision: number,
  within?: GeoBounds,
): string[] {
  const touches = (cell: string): boolean => {
    const intersects = shapeMatcher({ type: 'envelope', bounds: tree.boundsOf(cell) }, 'intersects');
    return intersects(shapes) && (!within || intersects([{ type: 'envelope', bounds: within }]));
  };
  const limit = new BucketLimit();
  let cells = shapes.length > 0 ? [tree.root] : [];
  for (let level = 0; level < precision; level++) {
    const children = cells.flatMap(tree.children);
    limit.add(children.length);
    cells = children.filter(touches);
  }
  return cells;
}

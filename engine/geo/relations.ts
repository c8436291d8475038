import { unsupported } from '../errors.js';
import type { GeoPoint } from '../store/reader.js';
import type { Shape } from './shape.js';

export type ShapeRelation = 'intersects' | 'disjoint' | 'within' | 'contains';

/** A test of whether the shapes of one document, taken together, stand in `relation` to `query`. */
export function shapeMatcher(_query: Shape, _relation: ShapeRelation): (shapes: readonly Shape[]) => boolean {
  throw unsupported('shapes');
}

/** Whether a point lies in a closed ring or on its edge. */
export function ringContains(_ring: readonly GeoPoint[], _point: GeoPoint): boolean {
  throw unsupported('shapes');
}

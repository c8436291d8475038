import { type Figure, figuresOf, withWrappedCopies } from './figure.js';
import {
  type Segment,
  isOnSegment,
  locateInRing,
  meetingShares,
  pointAlong,
  segmentsOf,
  segmentsTouch,
} from './planar.js';
import type { GeoPoint } from './point.js';
import type { Shape } from './shape.js';

export type ShapeRelation = 'intersects' | 'disjoint' | 'within' | 'contains';

/** Whether a point lies in a closed ring or on its edge. */
export function ringContains(ring: readonly GeoPoint[], point: GeoPoint): boolean {
  return locateInRing(ring, point) !== 'outside';
}

function holds({ vertices, edges, rings }: Figure, point: GeoPoint): boolean {
  if (rings)
    return ringContains(rings[0], point) && rings.slice(1).every((hole) => locateInRing(hole, point) !== 'inside');
  return edges.length > 0
    ? edges.some((edge) => isOnSegment(edge, point))
    : isOnSegment([vertices[0], vertices[0]], point);
}

function intersect(one: Figure, other: Figure): boolean {
  if (holds(one, other.vertices[0]) || holds(other, one.vertices[0])) return true;
  return one.edges.some((edge) => other.edges.some((otherEdge) => segmentsTouch(edge, otherEdge)));
}

/** One point of each piece into which `cuts` divide an edge. Each piece is wholly inside a figure, or wholly outside. */
function samplesAlong(edge: Segment, cuts: Segment[]): GeoPoint[] {
  const shares = [0, 1, ...cuts.flatMap((cut) => meetingShares(edge, cut))].sort((left, right) => left - right);
  return shares.slice(1).map((share, index) => pointAlong(edge, (share + shares[index]) / 2));
}

function covers(outer: Figure[], inner: Figure): boolean {
  const candidates = inner.rings ? outer.filter((figure) => figure.rings) : outer;
  const isCovered = (point: GeoPoint): boolean => candidates.some((figure) => holds(figure, point));
  const cuts = candidates.flatMap((figure) => figure.edges);
  if (!inner.vertices.every(isCovered) || !inner.edges.every((edge) => samplesAlong(edge, cuts).every(isCovered)))
    return false;
  // An area may still surround a hole.
  const holeEdges = inner.rings ? candidates.flatMap((figure) => figure.rings?.slice(1) ?? []).flatMap(segmentsOf) : [];
  const isInterior = (point: GeoPoint): boolean =>
    holds(inner, point) && !inner.edges.some((edge) => isOnSegment(edge, point));
  return !holeEdges.some((edge) => samplesAlong(edge, inner.edges).some(isInterior));
}

/** A test of whether the shapes of one document, taken together, stand in `relation` to `query`. */
export function shapeMatcher(query: Shape, relation: ShapeRelation): (shapes: readonly Shape[]) => boolean {
  const wanted = figuresOf(query);
  const wrapped = wanted.flatMap(withWrappedCopies);
  return (shapes) => {
    const indexed = shapes.flatMap(figuresOf);
    if (indexed.length === 0) return false;
    if (relation === 'within') return indexed.every((figure) => covers(wrapped, figure));
    if (relation === 'contains') return wanted.every((figure) => covers(indexed.flatMap(withWrappedCopies), figure));
    return indexed.some((figure) => wrapped.some((other) => intersect(figure, other))) === (relation === 'intersects');
  };
}

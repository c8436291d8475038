// The engine compares a query with every vector. The server walks a graph, which finds the same in a small index.
import { illegalArgument } from '../../../errors.js';
import type { Vector } from '../../../mapping/vectors/arithmetic.js';
import {
  KNN_SPACES,
  type KnnLayout,
  type KnnSpace,
  checkDirection,
  checkElement,
  knnLayoutOf,
  lengthOf,
  UNSURE_DIGITS,
} from '../../../mapping/vectors/knn-spaces.js';
import { SCORE_KEYS } from '../../../node/approximation.js';
import type { Binder, Scope } from '../definition.js';
import { fieldOf } from '../fields/lookup.js';
import { mayMatchOtherLevels } from '../joins/nesting-levels.js';
import { scanDocs } from '../lucene/doc-sets.js';
import { valuesOf } from '../lucene/predicate-query.js';
import { type Neighbour, nearest } from './nearest.js';

/** It has one of `k`, `maxDistance` and `minScore`. */
export interface KnnPluginOptions {
  field: string;
  vector: Vector;
  k?: number;
  maxDistance?: number;
  minScore?: number;
  filter?: Binder;
  /** Every nested object of a document that is found matches, and not only the nearest. */
  expandsNested?: boolean;
}

/** The default of `ef_search`. A walk that may keep this many candidates sees all of a smaller graph. */
const WALKED_IN_FULL = 100;
const SELECTION = ['hits', 'aggregations', 'count'];

function spaceOf({ spaceType }: KnnLayout): KnnSpace {
  return KNN_SPACES.get(spaceType) as KnnSpace;
}

function checkedLayout({ shard }: Scope, options: KnnPluginOptions): KnnLayout {
  const field = fieldOf(shard, options.field);
  if (field?.type !== 'knn_vector') throw illegalArgument(`Field '${options.field}' is not knn_vector type.`);
  if (!shard.index.settings.boolean('index.knn'))
    throw illegalArgument(`Field '${options.field}' is not built for ANN search.`);
  const layout = knnLayoutOf(field.params);
  const { vector, maxDistance = 0, minScore = 0 } = options;
  if (layout.spaceType !== 'innerproduct') {
    const space = layout.spaceType.toUpperCase();
    if (maxDistance < 0) throw illegalArgument(`[knn] requires distance to be non-negative for space type: ${space}`);
    if (minScore > 1) throw illegalArgument(`[knn] requires score to be in the range [0, 1] for space type: ${space}`);
  }
  if (vector.length !== lengthOf(layout)) {
    const given = (vector.length * layout.dimension) / lengthOf(layout);
    throw illegalArgument(`Query vector has invalid dimension: ${given}. Dimension should be: ${layout.dimension}`);
  }
  for (const value of vector) checkElement(value, layout.dataType);
  checkDirection(vector, layout.spaceType);
  return layout;
}

/** Says what of the answer the server may give otherwise. */
function admitEstimates({ shard }: Scope, layout: KnnLayout, count: number, k?: number): void {
  if (count === 0) return;
  const { node, index, shardId } = shard;
  const isCut = k === undefined || count > k;
  if (layout.isQuantised) {
    const parts = isCut ? SELECTION : ['hits.hits'];
    node.approximate({ cause: 'the exact scores of quantised vectors', digits: SCORE_KEYS, parts });
  }
  // The native engines find `k` neighbours in each segment.
  const isPerSegment = layout.engine !== 'lucene' && k !== undefined && index.shards[shardId].segments().length > 1;
  if (isCut && (isPerSegment || count > WALKED_IN_FULL))
    node.approximate({ cause: 'the neighbours that an approximate search finds', digits: [], parts: SELECTION });
}

/** The native engines add in an order of their own, and bring vectors to unit length for a cosine. */
function isReproducible(layout: KnnLayout, query: Vector, vector: Vector): boolean {
  const { engine, spaceType, dataType } = layout;
  if (dataType !== 'float') return true;
  const hasOneOrder = query.length <= 2 || [...query, ...vector].every(Number.isInteger);
  if (engine !== 'lucene' && (spaceType === 'cosinesimil' || !hasOneOrder)) return false;
  return spaceOf(layout).isReproducible?.(query, vector) ?? true;
}

function acceptedBy(bind: Binder | undefined, scope: Scope): (doc: number) => boolean {
  if (!bind) return () => true;
  const { shard, nestedPath } = scope;
  const filter = bind({ ...scope, nestedPath: undefined, isFilter: true });
  const testsObjects = nestedPath !== undefined && !mayMatchOtherLevels(shard, filter, nestedPath);
  const rewritten = filter.rewrite();
  return (doc) => rewritten.accepts(testsObjects ? doc : shard.reader.rootOf(doc));
}

/** Of the nested objects of one document, only the nearest counts towards `k`. */
function choose(candidates: Neighbour[], scope: Scope, options: KnnPluginOptions, layout: KnnLayout): Neighbour[] {
  const { reader } = scope.shard;
  const { k, maxDistance = 0, minScore = spaceOf(layout).scoreAt(maxDistance) } = options;
  const bestOfRoot = new Map<number, Neighbour>();
  for (const candidate of candidates) {
    const root = reader.rootOf(candidate.doc);
    if (candidate.score > (bestOfRoot.get(root)?.score ?? -1)) bestOfRoot.set(root, candidate);
  }
  admitEstimates(scope, layout, bestOfRoot.size, k);
  if (k === undefined) return candidates.filter(({ score }) => score >= minScore);
  const found = nearest([...bestOfRoot.values()], k);
  const roots = new Set(found.map(({ doc }) => reader.rootOf(doc)));
  return options.expandsNested ? candidates.filter(({ doc }) => roots.has(reader.rootOf(doc))) : found;
}

export function findNeighbours(scope: Scope, options: KnnPluginOptions): Neighbour[] {
  const { shard } = scope;
  const layout = checkedLayout(scope, options);
  const name = fieldOf(shard, options.field)?.name ?? options.field;
  const vectorOf = (doc: number): Vector => valuesOf<Vector>(shard, name, doc)[0];
  const accepts = acceptedBy(options.filter, scope);
  const docs = scanDocs(shard.reader, (doc) => vectorOf(doc) !== undefined && accepts(doc));
  const candidates = docs.map((doc) => ({ doc, score: spaceOf(layout).score(options.vector, vectorOf(doc)) }));
  const found = choose(candidates, scope, options, layout);
  if (!found.every(({ doc }) => isReproducible(layout, options.vector, vectorOf(doc))))
    shard.node.approximate(UNSURE_DIGITS);
  return found;
}

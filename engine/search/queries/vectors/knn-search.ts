// The engine compares a query with every vector. The server walks a graph, and by default over quantised vectors.
import { KNN_FILTERS_NESTED_OBJECTS } from '../../../dialects/traits/vectors.js';
import { illegalArgument } from '../../../errors.js';
import { type JsonObject, isObject } from '../../../json/value.js';
import type { FieldType } from '../../../mapping/field-type.js';
import type { Vector } from '../../../mapping/vectors/arithmetic.js';
import { isQuantised } from '../../../mapping/vectors/index-options.js';
import { VectorSpace } from '../../../mapping/vectors/vector-space.js';
import { SCORE_KEYS } from '../../../node/approximation.js';
import type { Scope } from '../definition.js';
import { fieldOf } from '../fields/lookup.js';
import { mayMatchOtherLevels } from '../joins/nesting-levels.js';
import { scanDocs } from '../lucene/doc-sets.js';
import { valuesOf } from '../lucene/predicate-query.js';
import type { KnnOptions } from './knn-options.js';
import { type Neighbour, nearest } from './nearest.js';

const RANKING = ['hits.hits'];
const SELECTION = ['hits', 'aggregations', 'count'];

function vectorField({ shard }: Scope, name: string): FieldType | undefined {
  const field = fieldOf(shard, name);
  if (field && field.type !== 'dense_vector')
    throw illegalArgument('[knn] queries are only supported on [dense_vector] fields');
  if (field && !field.searchable)
    throw illegalArgument(`to perform knn search on field [${name}], its mapping must have [index] set to [true]`);
  return field;
}

/** One search for neighbours on one shard. */
export class KnnSearch {
  private readonly space: VectorSpace;
  private readonly vector: Vector;

  private constructor(
    private readonly scope: Scope,
    private readonly field: FieldType,
    private readonly options: KnnOptions,
  ) {
    const { vector: given = [] } = options;
    this.space = new VectorSpace(field.params, scope.shard.node);
    const vector = typeof given === 'string' ? this.space.decode(given) : given;
    if (!vector) throw illegalArgument('[query_vector] must be a valid base64 or hex string');
    this.space.checkQuery(vector);
    this.space.checkMagnitude(vector);
    this.vector = vector;
  }

  /** There is none where the field is unmapped. */
  static on(scope: Scope, options: KnnOptions): KnnSearch | undefined {
    const field = vectorField(scope, options.field);
    return field && new KnnSearch(scope, field, options);
  }

  /** Of the nested objects of one document, only the nearest counts. */
  neighbours(k: number): Neighbour[] {
    const { reader } = this.scope.shard;
    const candidates = this.candidates();
    const best = new Map<number, Neighbour>();
    for (const candidate of candidates) {
      const root = reader.rootOf(candidate.doc);
      if (candidate.score > (best.get(root)?.score ?? -1)) best.set(root, candidate);
    }
    this.admitEstimates(candidates.length, k);
    return this.similarEnough(nearest([...best.values()], k));
  }

  /** Inner hits show every nested object that is similar enough. */
  all(): Neighbour[] {
    return this.similarEnough(this.candidates());
  }

  private similarEnough(neighbours: Neighbour[]): Neighbour[] {
    const { similarity } = this.options;
    const least = similarity === undefined ? -Infinity : this.space.scoreAt(Math.fround(similarity));
    const kept = neighbours.filter(({ score }) => score >= least);
    if (kept.some(({ doc }) => !this.space.isReproducible(this.vector, this.vectorOf(doc))))
      this.scope.shard.node.approximate({
        cause: "the digits of a vector's score that depend on the processor",
        digits: SCORE_KEYS,
        parts: [],
      });
    return kept;
  }

  private vectorOf(doc: number): Vector {
    return valuesOf<Vector>(this.scope.shard, this.field.name, doc)[0] ?? [];
  }

  private candidates(): Neighbour[] {
    const { shard, nestedPath } = this.scope;
    const { reader } = shard;
    const tests = this.options.filters.map((bind) => {
      const filter = bind({ ...this.scope, nestedPath: undefined, isFilter: true });
      const testsObjects =
        nestedPath !== undefined &&
        shard.node.dialect.get(KNN_FILTERS_NESTED_OBJECTS) &&
        !mayMatchOtherLevels(shard, filter, nestedPath);
      const rewritten = filter.rewrite();
      return (doc: number) => rewritten.accepts(testsObjects ? doc : reader.rootOf(doc));
    });
    const score = this.space.scorer(this.vector);
    const isVisible = (doc: number): boolean => shard.search?.admits?.(reader.rootOf(doc)) ?? true;
    const docs = scanDocs(
      reader,
      (doc) => this.vectorOf(doc).length > 0 && isVisible(doc) && tests.every((test) => test(doc)),
    );
    return docs.map((doc) => ({ doc, score: score(this.vectorOf(doc)) }));
  }

  /** Says what of the answer the server may give otherwise. */
  private admitEstimates(count: number, k: number): void {
    if (count === 0) return;
    const { node, search } = this.scope.shard;
    const { similarity, candidates = Math.round(1.5 * k) } = this.options;
    const given = this.field.params.index_options;
    const index: JsonObject = isObject(given) ? given : { type: 'hnsw' };
    const oversample = this.options.oversample ?? Number(String((index.rescore_vector as JsonObject)?.oversample ?? 0));
    const isLossy = isQuantised(String(index.type));
    if ((isLossy && oversample === 0) || this.space.elementType === 'bfloat16') {
      const isAlone = count === 1 && search?.isOnlyShard;
      const parts = count > k || similarity !== undefined ? SELECTION : isAlone ? [] : RANKING;
      node.approximate({ cause: 'the exact scores of quantised vectors', digits: SCORE_KEYS, parts });
    }
    const rescored = Math.ceil(k * oversample);
    const isWalked = !String(index.type).endsWith('flat') && count > Math.max(candidates, isLossy ? rescored : k);
    if (isWalked || (isLossy && oversample > 0 && count > rescored))
      node.approximate({ cause: 'the neighbours that an approximate search finds', digits: [], parts: SELECTION });
  }
}

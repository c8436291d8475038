import { SEVERAL_TYPES } from '../../dialects/traits/mapping.js';
import { HITS_HAVE_TYPE, INDEX_BOOSTS_QUERY } from '../../dialects/traits/search.js';
import type { ShardContext } from '../../store/shard-context.js';
import { BooleanQuery } from '../queries/lucene/boolean-query.js';
import { scanDocs } from '../queries/lucene/doc-sets.js';
import { MatchAllQuery } from '../queries/lucene/match-all-query.js';
import { MatchNoneQuery } from '../queries/lucene/match-none-query.js';
import { rootDocumentsQuery } from '../queries/lucene/root-documents.js';
import { parseQuery } from '../queries/parse.js';
import type { Binding, Explanation, Matches, ParsedQuery, Query } from '../query.js';
import { matched } from '../scoring/explanation.js';
import type { ShardTarget } from './shard-targets.js';

const MAX_FLOAT = 3.4028234663852886e38;

/** The server adds its filter for root documents unless it can see that a query needs none. */
function mayMatchNestedObjects(query: Query, shard: ShardContext): boolean {
  if (query.luceneName === 'MatchNoDocsQuery') return false;
  if (query.luceneName === 'ESToParentBlockJoinQuery') return false;
  if (['ConstantScoreQuery', 'BoostQuery'].includes(query.luceneName))
    return mayMatchNestedObjects(query.children()[0], shard);
  if (query instanceof BooleanQuery) {
    const nested = (clause: { query: Query }): boolean => mayMatchNestedObjects(clause.query, shard);
    const required = query.clauses.filter(({ occur }) => occur === 'must' || occur === 'filter');
    return required.length > 0
      ? required.every(nested)
      : query.clauses.filter(({ occur }) => occur === 'should').some(nested);
  }
  if (!/^(Term|PointRange|IndexOrDocValues)Query$|Point\$?\d*$/.test(query.luceneName)) return true;
  const [field] = query.toString().split(':');
  return field.startsWith('_') || shard.index.mapping.nestedParentOf(field) !== undefined;
}

/** A request's query on one shard, under the filters of its types and aliases, and kept to root documents. */
export class ShardQuery {
  readonly binding: Binding;
  private readonly shard: ShardContext;
  private readonly aliasFilter?: Query;

  constructor(
    query: ParsedQuery | undefined,
    private readonly target: Pick<ShardTarget, 'context' | 'types' | 'aliasFilter' | 'boost'>,
  ) {
    this.shard = target.context;
    this.binding = (query ?? parseQuery({ match_all: {} }, this.shard.node)).bindForFetch(this.shard);
    this.aliasFilter = target.aliasFilter?.bind(this.shard);
  }

  matches(): Matches {
    const [queryBoost, boost] = this.boosts;
    const query = this.binding.query.rewrite();
    const docs = this.docsOf(query);
    const score = query.scorer(queryBoost);
    return { docs, scores: docs.map((doc) => Math.fround(score(doc) * boost)) };
  }

  /**
   * The filters look only at the query's matches, so that a selective query stays cheap on a large index. But scripts
   * and functions must not see what the filters rule out, as they may fail on it.
   */
  private docsOf(query: Query): readonly number[] {
    const { reader, index } = this.shard;
    const types = this.target.types?.map((type) => index.mapping.resolveType(type));
    const aliasFilter = this.aliasFilter?.rewrite();
    const tests = [
      index.mapping.hasNested && ((doc: number) => reader.rootOf(doc) === doc),
      this.filtersTypes && ((doc: number) => types?.includes(reader.stored(doc).type) === true),
      aliasFilter !== undefined && ((doc: number) => aliasFilter.accepts(doc)),
    ].filter((test) => test !== false);
    if (tests.length === 0) return query.docs();
    const passes = (doc: number): boolean => tests.every((test) => test(doc));
    if (query.cost() === Infinity) return scanDocs(reader, (doc) => passes(doc) && query.accepts(doc));
    return query.docs().filter(passes);
  }

  /** The query with its filters as clauses, which is how the server explains and describes it. */
  filtered(): Query {
    const { query } = this.binding;
    const typeFilter = this.typeFilter();
    const needsRoots =
      !typeFilter &&
      this.shard.index.mapping.hasNested &&
      [query, this.aliasFilter].every((part) => !part || mayMatchNestedObjects(part, this.shard));
    const filters = [typeFilter, needsRoots ? rootDocumentsQuery(this.shard) : undefined, this.aliasFilter];
    const clauses = filters
      .filter((filter) => filter !== undefined)
      .map((filter) => ({ occur: 'filter' as const, query: filter }));
    return clauses.length === 0 ? query : new BooleanQuery(this.shard, [{ occur: 'must', query }, ...clauses]);
  }

  explain(doc: number): Explanation {
    const [queryBoost, boost] = this.boosts;
    const explanation = this.filtered().rewrite().explain(doc, queryBoost);
    if (boost === 1 || !explanation.match) return explanation;
    const weight = matched(boost, 'product of:', [
      matched(1, 'constant score 1.0 - no function provided'),
      matched(boost, 'weight'),
    ]);
    const capped = matched(boost, 'min of:', [weight, matched(MAX_FLOAT, 'maxBoost')]);
    return matched(explanation.value * boost, 'function score, product of:', [explanation, capped]);
  }

  /** The boost of the index goes into the query, or is the weight of a `function_score` around it. */
  private get boosts(): [ofQuery: number, weight: number] {
    return this.shard.node.dialect.get(INDEX_BOOSTS_QUERY) ? [this.target.boost, 1] : [1, this.target.boost];
  }

  private get filtersTypes(): boolean {
    const { types = [] } = this.target;
    return types.length > 0 && !types.includes('_all') && this.shard.node.dialect.get(HITS_HAVE_TYPE);
  }

  /** With one type in an index, naming it filters nothing but the nested objects. */
  private typeFilter(): Query | undefined {
    const { node, index } = this.shard;
    if (!this.filtersTypes) return undefined;
    if (!node.dialect.get(SEVERAL_TYPES)) {
      const hasType = this.target.types?.some((type) => index.mapping.type(type));
      if (!hasType) return new MatchNoneQuery(this.shard, 'Type list does not contain the index type');
      return index.mapping.hasNested ? rootDocumentsQuery(this.shard) : new MatchAllQuery(this.shard);
    }
    const should = (this.target.types ?? []).map((value) => ({ type: { value } }));
    return parseQuery(should.length === 1 ? should[0] : { bool: { should } }, node).bind(this.shard);
  }
}

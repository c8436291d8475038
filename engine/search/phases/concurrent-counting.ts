// A shard that is searched in concurrent slices says `terminated_early` when it has no need to count its hits.
import { clusterSettings } from '../../cluster/settings.js';
import { DEFAULT_CONCURRENT_SEARCH_MODE } from '../../dialects/traits/opensearch.js';
import type { FieldType } from '../../mapping/field-type.js';
import type { ShardContext } from '../../store/shard-context.js';
import { BooleanQuery } from '../queries/lucene/boolean-query.js';
import { TermSetQuery } from '../queries/lucene/term-set-query.js';
import type { Query } from '../query.js';
import type { SearchSource } from '../request/search-source.js';

const SETTING = 'search.concurrent_segment_search';
/** The aggregations that must see a shard as a whole. */
const SEQUENTIAL_AGGREGATIONS = ['sampler', 'diversified_sampler', 'parent'];

/** What the index says of the number of a query's matches: they are all documents, or the statistics have it. */
type KnownCount = 'all' | 'recorded' | undefined;

/** The index decides before the cluster, and the mode before the older flag. */
function concurrentMode({ index, node }: ShardContext): string {
  const [own, shared] = [`index.${SETTING}`, SETTING];
  const cluster = clusterSettings(node);
  const mode = index.settings.string(`${own}.mode`) ?? cluster.string(`${shared}.mode`);
  const isEnabled = index.settings.boolean(`${own}.enabled`) ?? cluster.boolean(`${shared}.enabled`);
  return (
    mode ?? (isEnabled === undefined ? node.dialect.get(DEFAULT_CONCURRENT_SEARCH_MODE) : isEnabled ? 'all' : 'none')
  );
}

function isConcurrent({ aggregations, terminateAfter }: SearchSource, shard: ShardContext): boolean {
  const mode = concurrentMode(shard);
  if (mode === 'none' || terminateAfter !== undefined) return false;
  return aggregations ? !SEQUENTIAL_AGGREGATIONS.some((type) => aggregations.types.has(type)) : mode === 'all';
}

function documentsOf({ reader }: ShardContext): number[] {
  return [...Array(reader.maxDoc).keys()];
}

function rangedField(query: Query, { index }: ShardContext): FieldType | undefined {
  if (query.luceneName !== 'IndexOrDocValuesQuery') return undefined;
  return index.mapping.field(/^(.+?):\[/.exec(query.toString())?.[1] ?? '');
}

/** A range that takes in every date of its field only asks whether the field is there. */
function coversDateField(query: Query, shard: ShardContext): boolean {
  const field = rangedField(query, shard);
  if (field?.kind !== 'date') return false;
  return documentsOf(shard).every((doc) => !shard.reader.indexed(doc).fields.has(field.name) || query.accepts(doc));
}

/** Of the areas, only a box is compared with the bounds of a shard's points. */
function isBoxOfPoints(query: Query, shard: ShardContext): boolean {
  return rangedField(query, shard)?.kind === 'geo_point';
}

/** Even a set of one term is no term query to the server. */
function hasTermSet(query: Query): boolean {
  return query instanceof TermSetQuery || query.children().some(hasTermSet);
}

function knownCount(query: Query, shard: ShardContext): KnownCount {
  const { luceneName } = query;
  if (luceneName === 'MatchAllDocsQuery') return 'all';
  if (luceneName === 'TermQuery') return 'recorded';
  if (luceneName === 'ConstantScoreQuery' || luceneName === 'BoostQuery') return knownCount(query.children()[0], shard);
  if (query instanceof BooleanQuery) {
    if (query.clauses.some(({ occur }) => occur === 'should' || occur === 'must_not')) return undefined;
    const narrowing = query.children().flatMap((child) => (knownCount(child, shard) === 'all' ? [] : [child]));
    return narrowing.length === 0 ? 'all' : narrowing.length === 1 ? knownCount(narrowing[0], shard) : undefined;
  }
  const takesEveryDocument = (): boolean => query.docs().length === shard.reader.maxDoc;
  if (isBoxOfPoints(query, shard)) return takesEveryDocument() ? 'all' : undefined;
  if (luceneName !== 'FieldExistsQuery' && !coversDateField(query, shard)) return undefined;
  // The field that marks root documents has no statistics, even on a shard that holds nothing else.
  if (query.toString().includes('_primary_term')) return undefined;
  return takesEveryDocument() ? 'all' : 'recorded';
}

/** `filtered` gives the search's query with the filters of its alias and for root documents. */
export function skipsCounting(source: SearchSource, filtered: () => Query, shard: ShardContext): true | undefined {
  if (source.size !== 0 || shard.reader.maxDoc === 0 || !isConcurrent(source, shard)) return undefined;
  if (source.trackTotalHits === false) return true;
  if (source.postFilter || source.minScore !== undefined) return undefined;
  const query = filtered();
  const count = hasTermSet(query) ? undefined : knownCount(query.rewrite(), shard);
  const isKnown =
    count === 'all' || (count === 'recorded' && documentsOf(shard).every((doc) => shard.reader.isLive(doc)));
  return isKnown || undefined;
}

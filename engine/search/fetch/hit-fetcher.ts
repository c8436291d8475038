import {
  ANONYMOUS_HITS_HAVE_TYPE,
  ANONYMOUS_HITS_HAVE_VERSION,
  DOCVALUE_DEFAULT,
  HITS_HAVE_TYPE,
  NESTED_HITS_NAME_ROOT,
  SHOWS_IGNORED_VALUES,
} from '../../dialects/traits/search.js';
import { illegalArgument } from '../../errors.js';
import { type Json, type JsonObject, entriesOf, newObject } from '../../json/value.js';
import { NO_SOURCE, type SourceFilter, WHOLE_SOURCE } from '../../mapping/source-filter.js';
import type { ShardContext } from '../../store/shard-context.js';
import { bindHighlighting } from '../highlight/highlight-hit.js';
import { scoreJson } from '../hits-section.js';
import type { Binding, Explanation, InnerHitsDefinition } from '../query.js';
import type { HitOptions } from '../request/hit-options.js';
import { explanationToJson } from '../scoring/explanation.js';
import type { RankedDoc, Ranking } from '../sort/ranking.js';
import { type FieldLoader, docValueLoaders, scriptFieldLoaders, storedFieldLoaders } from './hit-fields.js';
import { hitSource, nestedIdentity } from './hit-source.js';
import { bindInnerHits } from './inner-hits.js';
import { sourceFieldLoaders, unmappedValues } from './source-fields.js';

/** The search that found the hits of one shard. */
export interface FetchContext {
  shard: ShardContext;
  binding: Binding;
  innerHits: readonly InnerHitsDefinition[];
  explain(doc: number): Explanation;
  ranking: Ranking;
  collapseField?: string;
  totalHitsAsInt?: boolean;
  omitsIndex?: boolean;
}

export type HitFetcher = (hit: RankedDoc) => JsonObject;

/** Asking for stored fields or script fields turns the source off, unless it is asked for too. */
function sourceFilterOf({ source, storedFields, scriptFields }: HitOptions): SourceFilter {
  if (storedFields === 'none') return NO_SOURCE;
  if (storedFields?.includes('_source')) return { ...(source ?? WHOLE_SOURCE), fetch: true };
  return source ?? (storedFields || scriptFields?.length ? NO_SOURCE : WHOLE_SOURCE);
}

function fieldLoaders(options: HitOptions, { shard, collapseField }: FetchContext): FieldLoader[] {
  const { storedFields = [], docValueFields } = options;
  const needsKey = collapseField !== undefined && !docValueFields.some(({ pattern }) => pattern === collapseField);
  const format = shard.node.dialect.get(DOCVALUE_DEFAULT) === 'script-deprecated' ? 'use_field_mapping' : undefined;
  const fromSource = sourceFieldLoaders(options.sourceFields ?? [], shard);
  const fromIndex = [
    ...(storedFields === 'none' ? [] : storedFieldLoaders(storedFields, shard)),
    ...docValueLoaders(needsKey ? [...docValueFields, { pattern: collapseField, format }] : docValueFields, shard),
  ];
  return [
    ...fromIndex.filter(({ name }) => !fromSource.some((loader) => loader.name === name)),
    ...fromSource,
    ...(options.size === 0 ? [] : scriptFieldLoaders(options.scriptFields ?? [], shard)),
  ];
}

function identityOf(doc: number, anonymous: boolean, { shard, omitsIndex }: FetchContext): JsonObject {
  const { dialect } = shard.node;
  const { type, id } = shard.reader.stored(doc);
  const nested = nestedIdentity(shard, doc);
  if (nested && !dialect.get(NESTED_HITS_NAME_ROOT)) return { _nested: nested };
  return {
    _index: omitsIndex ? undefined : shard.index.name,
    _type:
      dialect.get(HITS_HAVE_TYPE) && (!anonymous || nested || dialect.get(ANONYMOUS_HITS_HAVE_TYPE)) ? type : undefined,
    _id: anonymous && !nested ? undefined : id,
    _nested: nested,
  };
}

/** The stored meta-fields, which stand beside the identity and not in `fields`. */
function metaFieldsOf({ reader }: ShardContext, doc: number): JsonObject {
  if (reader.rootOf(doc) !== doc) return {};
  const { routing, parent } = reader.stored(doc);
  const ignored = reader.indexed(doc).fields.get('_ignored');
  return { _routing: routing, _parent: parent, _ignored: (ignored?.stored ?? ignored?.values) as string[] | undefined };
}

function loadFields(loaders: readonly FieldLoader[], doc: number, added: JsonObject): JsonObject | undefined {
  const fields = newObject(entriesOf(added));
  for (const { name, load } of loaders) {
    const values = load(doc);
    if (values.length > 0) fields[name] = [...((fields[name] ?? []) as Json[]), ...values];
  }
  return Object.keys(fields).length > 0 ? fields : undefined;
}

function ignoredValues(loaders: readonly FieldLoader[], doc: number): JsonObject | undefined {
  const entries = loaders.map(({ name, ignored }) => [name, ignored?.(doc) ?? []] as const);
  const filled = entries.filter(([, values]) => values.length > 0);
  return filled.length > 0 ? newObject(filled) : undefined;
}

/** Prepares the fetching of one shard's hits. Scripts are compiled and limits checked even if nothing is fetched. */
export function createHitFetcher(options: HitOptions, context: FetchContext): HitFetcher {
  const { shard, binding, ranking } = context;
  const anonymous = options.storedFields === 'none';
  const sourceFilter = sourceFilterOf(options);
  const loaders = fieldLoaders(options, context);
  const highlight = options.highlight && bindHighlighting(options.highlight, shard, binding);
  const namedQueries = [...binding.named].map(([name, query]) => ({ name, query: query.rewrite() }));
  const innerHits = bindInnerHits(context);

  return (hit) => {
    const { doc } = hit;
    const stored = shard.reader.stored(doc);
    if (!stored.source && sourceFilter.fetch && sourceFilter.includes.length + sourceFilter.excludes.length > 0) {
      throw illegalArgument(
        `unable to fetch fields from _source field: _source is disabled in the mappings for index [${shard.index.name}]`,
      );
    }
    const isNumbered = options.seqNoPrimaryTerm && shard.reader.rootOf(doc) === doc;
    const matched = namedQueries.filter(({ query }) => query.accepts(doc));
    const names = options.scoresNamedQueries
      ? newObject(matched.map(({ name, query }) => [name, scoreJson(query.scorer(1)(doc))]))
      : matched.map(({ name }) => name);
    return {
      _shard: options.explain ? `[${shard.index.name}][${shard.shardId}]` : undefined,
      _node: options.explain ? shard.node.id : undefined,
      ...identityOf(doc, anonymous, context),
      _version:
        options.version && (!anonymous || shard.node.dialect.get(ANONYMOUS_HITS_HAVE_VERSION))
          ? stored.version
          : undefined,
      _seq_no: isNumbered ? stored.seqNo : undefined,
      _primary_term: isNumbered ? stored.primaryTerm : undefined,
      _score: scoreJson(ranking.usesScores || options.trackScores ? hit.score : NaN),
      ...(anonymous ? {} : metaFieldsOf(shard, doc)),
      _source: hitSource(shard, doc, sourceFilter),
      fields: loadFields(loaders, doc, {
        ...binding.hitFields(doc),
        ...unmappedValues(options.sourceFields ?? [], shard, doc),
      }),
      ignored_field_values: shard.node.dialect.get(SHOWS_IGNORED_VALUES) ? ignoredValues(loaders, doc) : undefined,
      highlight: highlight?.(doc),
      sort: ranking.print(hit),
      matched_queries: matched.length > 0 ? names : undefined,
      _explanation: options.explain ? explanationToJson(context.explain(doc)) : undefined,
      inner_hits: innerHits(doc),
    };
  };
}

import { HIGHLIGHTS_NORMALIZED_KEYWORDS } from '../../dialects/traits/opensearch.js';
import { DEFAULT_HIGHLIGHTER } from '../../dialects/traits/search.js';
import { illegalArgument, unsupported } from '../../errors.js';
import { type Json, type JsonObject, entriesOf, isScalar, newObject } from '../../json/value.js';
import type { FieldType } from '../../mapping/field-type.js';
import type { ShardContext } from '../../store/shard-context.js';
import { sourceUnderPath, valuesAtPath } from '../fetch/hit-source.js';
import type { Binding, HighlightTarget, Percolation, Query } from '../query.js';
import { type HighlightTask, type Highlighter } from './highlighter.js';
import type { HighlightOptions, HighlightRequest } from './options.js';
import { HIGHLIGHTERS, UNSUPPORTED_HIGHLIGHTERS } from './registry.js';

/** Before `unified` became the default, a field got the fastest highlighter that its mapping allowed. */
function defaultType(field: FieldType, { node }: ShardContext): string {
  const type = node.dialect.get(DEFAULT_HIGHLIGHTER);
  if (type !== 'plain') return type;
  if (String(field.params.term_vector).includes('positions_offsets')) return 'fvh';
  return field.params.index_options === 'offsets' ? 'postings' : type;
}

function highlighterFor(field: FieldType, options: HighlightOptions, shard: ShardContext): Highlighter {
  const type = options.type ?? defaultType(field, shard);
  const highlighter = HIGHLIGHTERS.get(type);
  if (highlighter) return highlighter;
  if (UNSUPPORTED_HIGHLIGHTERS.includes(type)) throw unsupported(`the highlighter [${type}]`);
  throw illegalArgument(`unknown highlighter type [${type}] for the field [${field.name}]`);
}

function valuesOf(field: FieldType, { forceSource }: HighlightOptions, shard: ShardContext, doc: number): string[] {
  const values: Json[] =
    (field.stored && !forceSource) || field.computed
      ? (shard.reader.indexed(doc).fields.get(field.name)?.stored ?? []).map((value) => field.formatStored(value))
      : valuesAtPath(sourceUnderPath(shard, doc), field.sourcePath);
  const normalizes = field.type === 'keyword' && shard.node.dialect.get(HIGHLIGHTS_NORMALIZED_KEYWORDS);
  return values.filter(isScalar).map((value) => String(normalizes ? field.parseValue(value) : value));
}

function highlightDocument(
  request: HighlightRequest,
  shard: ShardContext,
  doc: number,
  soughtBy: (options: HighlightOptions) => Pick<HighlightTask, 'query' | 'targets'>,
): JsonObject {
  const { mapping } = shard.index;
  const highlights = newObject();
  for (const { pattern, options } of request) {
    const isPattern = pattern.includes('*');
    const names = isPattern ? mapping.fieldNames(pattern) : [pattern];
    if (options.forceSource && !shard.reader.stored(doc).source)
      throw illegalArgument(
        `source is forced for fields [${names.join(', ')}] but type [${shard.reader.stored(doc).type}] has disabled _source`,
      );
    for (const name of names) {
      const field = mapping.field(name);
      if (!field || name === '_id' || (isPattern && !['text', 'keyword', 'match_only_text'].includes(field.type)))
        continue;
      const highlighter = highlighterFor(field, options, shard);
      const objection = highlighter.objection?.(field);
      if (objection !== undefined && !isPattern) throw illegalArgument(objection);
      const values = objection === undefined ? valuesOf(field, options, shard, doc) : [];
      if (values.length === 0) continue;
      const fragments = highlighter.highlight({ shard, doc, field, values, ...soughtBy(options), options });
      if (fragments.length > 0) highlights[name] = fragments;
    }
  }
  return highlights;
}

/** A stored query is highlighted in the documents that were percolated, under names that tell those apart. */
function highlightPercolated(request: HighlightRequest, percolations: readonly Percolation[], doc: number): JsonObject {
  const entries = percolations.flatMap((percolation) => {
    const { name, shard, slotDocs } = percolation;
    const query = percolation.storedQuery(doc);
    if (!query) return [];
    const targets = query.highlightTargets(1);
    return slotDocs.flatMap((slotDoc, slot) => {
      if (slotDocs.length > 1 && !query.rewrite().accepts(slotDoc)) return [];
      const prefix = (percolations.length > 1 ? `${name}_` : '') + (slotDocs.length > 1 ? `${slot}_` : '');
      const fromSource = request.map((field) => ({ ...field, options: { ...field.options, forceSource: true } }));
      const highlights = highlightDocument(fromSource, shard, slotDoc, () => ({ query, targets }));
      return entriesOf(highlights).map(([field, fragments]) => [prefix + field, fragments] as const);
    });
  });
  return newObject(entries);
}

/** Gives the `highlight` of a hit. */
export function bindHighlighting(
  request: HighlightRequest,
  shard: ShardContext,
  binding: Binding,
): (doc: number) => JsonObject | undefined {
  const queries = new Map(request.map(({ options }) => [options, options.query?.bind(shard) ?? binding.query]));
  const targets = new Map<Query, readonly HighlightTarget[]>();
  const soughtBy = (options: HighlightOptions): Pick<HighlightTask, 'query' | 'targets'> => {
    const query = queries.get(options) ?? binding.query;
    if (!targets.has(query)) targets.set(query, query.highlightTargets(1));
    return { query, targets: targets.get(query) ?? [] };
  };
  return (doc) => {
    const own = highlightDocument(request, shard, doc, soughtBy);
    const highlights = Object.assign(own, highlightPercolated(request, binding.percolations, doc));
    return Object.keys(highlights).length > 0 ? highlights : undefined;
  };
}

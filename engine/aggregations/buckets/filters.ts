import { FILTERS_TAKE_KEYED, REFUSES_EMPTY_FILTERS } from '../../dialects/traits/aggregations.js';
import { illegalArgument, parsingError } from '../../errors.js';
import { mapItems, mapMembers, moveToNext } from '../../json/cursor.js';
import { tokenName } from '../../json/object-reader.js';
import { type Json, type JsonObject, isObject } from '../../json/value.js';
import type { Node } from '../../node/node.js';
import { parseQuery } from '../../search/queries/parse.js';
import type { ParsedQuery } from '../../search/query.js';
import type { Aggregation, Parser } from '../aggregation.js';
import { Options } from '../options.js';
import { bindFilter } from './filter.js';
import { fixedBuckets } from './fixed-buckets.js';
import { selectDocuments } from './grouping.js';

export type NamedFilter = [key: string, query: ParsedQuery];

/** The server sorts named filters by their keys. */
export function parseNamedFilters(
  json: JsonObject,
  node: Node,
  within = (_key: string, parse: () => ParsedQuery) => parse(),
): NamedFilter[] {
  const filters = mapMembers(json, (key, query): NamedFilter => {
    if (!isObject(query)) moveToNext(json);
    return [key, within(key, () => parseQuery(query, node))];
  });
  return filters.sort(([left], [right]) => (left < right ? -1 : 1));
}

function parseFilters(json: Json | undefined, name: string, node: Node): NamedFilter[] {
  if (json === undefined) return [];
  if (Array.isArray(json))
    return mapItems(json, (query) => parseQuery(query, node)).map((query, at) => [String(at), query]);
  if (isObject(json)) return parseNamedFilters(json, node);
  throw parsingError(`Unknown key for a ${tokenName(json)} in [${name}]: [filters].`);
}

export const filters: Parser<Aggregation> = (body, site) => {
  const options = Options.tokenized(body, site);
  const json = options.raw('filters');
  const named = parseFilters(json, site.name, site.node);
  const otherKey = options.text('other_bucket_key');
  const hasOther = options.boolean('other_bucket') ?? otherKey !== undefined;
  const keyed = (options.knows(FILTERS_TAKE_KEYED) ? options.boolean('keyed') : undefined) ?? true;
  options.finish();
  if (named.length === 0 && options.knows(REFUSES_EMPTY_FILTERS)) throw illegalArgument('[filters] cannot be empty.');
  const keys = [...named.map(([key]) => key), ...(hasOther ? [otherKey ?? '_other_'] : [])];
  const aggregation = fixedBuckets(site, keyed && !Array.isArray(json), (context) => {
    const tests = named.map(([, query]) => bindFilter(query, context));
    const all = hasOther ? [...tests, (doc: number) => !tests.some((accepts) => accepts(doc))] : tests;
    return {
      buckets: keys.map((key) => ({ key, fields: keyed || Array.isArray(json) ? {} : { key } })),
      split: (documents) => all.map((accepts) => selectDocuments(documents, accepts)),
    };
  });
  return { ...aggregation, queries: named.map(([, query]) => query) };
};

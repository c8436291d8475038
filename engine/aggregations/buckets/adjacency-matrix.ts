import { HAS_INTERSECTIONS_OPTION } from '../../dialects/traits/aggregations.js';
import { illegalArgument } from '../../errors.js';
import { type JsonObject } from '../../json/value.js';
import type { Aggregation, Parser, PartialBucket } from '../aggregation.js';
import { illegalState } from '../errors.js';
import { reduceBucket } from '../level.js';
import { Options } from '../options.js';
import { bindFilter } from './filter.js';
import { type NamedFilter, parseNamedFilters } from './filters.js';
import { groupDocuments, mergeByKey } from './grouping.js';

const LIMIT_SETTING = 'index.max_adjacency_matrix_filters';

export const adjacencyMatrix: Parser<Aggregation<(PartialBucket & { key: string })[]>> = (body, site) => {
  const options = Options.of(body, site);
  const separator = options.text('separator') ?? '&';
  const onlyPairs = options.knows(HAS_INTERSECTIONS_OPTION) && options.boolean('show_only_intersecting');
  const parse = (json: JsonObject): NamedFilter[] => {
    const named = Options.of(json, site, 'filters');
    return parseNamedFilters(json, site.node, (key, work) => named.within(key, work));
  };
  const filters = options.parsedObject('filters', parse) ?? [];
  options.finish();
  if (filters.length === 0) throw illegalState(`[${site.name}] is missing : filters parameter`);
  return {
    shape: 'multi-bucket',
    queries: filters.map(([, query]) => query),
    bind(context) {
      const most = context.shard.index.settings.number(LIMIT_SETTING) ?? 100;
      if (filters.length > most) {
        throw illegalArgument(
          `Number of filters is too large, must be less than or equal to: [${most}] but was [${filters.length}].` +
            `This limit can be set by changing the [${LIMIT_SETTING}] index level setting.`,
        );
      }
      const tests = filters.map(([key, query]) => ({ key, accepts: bindFilter(query, context) }));
      const cellsOf = (doc: number): string[] => {
        const keys = tests.filter(({ accepts }) => accepts(doc)).map(({ key }) => key);
        return keys.flatMap((key, at) => [
          ...(onlyPairs ? [] : [key]),
          ...keys.slice(at + 1).map((other) => key + separator + other),
        ]);
      };
      const collect = context.bindSubs();
      return (documents) =>
        [...groupDocuments(documents, cellsOf)].map(([key, own]) => {
          context.limit.add();
          return { key, ...collect(own) };
        });
    },
    reduce(partials, context) {
      const merged = [...mergeByKey(partials.flat(), ({ key }) => key)].sort(([left], [right]) =>
        left < right ? -1 : 1,
      );
      const buckets = merged.map(([key, parts]) => {
        context.limit.add();
        return { key, keyText: key, fields: { key }, ...reduceBucket(site.subs, parts, context) };
      });
      return { kind: 'buckets', type: 'adjacency_matrix', buckets };
    },
  };
};

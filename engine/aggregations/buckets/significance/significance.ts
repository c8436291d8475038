// What `significant_terms` and `significant_text` share: scoring terms against a background, on shards and overall.
import { BACKGROUND_IS_ROOT_DOCUMENTS, REPORTS_BACKGROUND_SIZE } from '../../../dialects/traits/aggregations.js';
import { inHashOrder } from '../../../java/hash-order.js';
import { jsonDouble } from '../../../java/numbers.js';
import { parseQuery } from '../../../search/queries/parse.js';
import type { ParsedQuery } from '../../../search/query.js';
import type { OrderedValue, ShardReader } from '../../../store/reader.js';
import type { ShardContext } from '../../../store/shard-context.js';
import type { Aggregation, BindContext, BucketDocuments, PartialBucket, Site } from '../../aggregation.js';
import { bestScores } from '../../heap-order.js';
import { reduceBucket, totalDocCount } from '../../level.js';
import { plainSum } from '../../metrics/numeric-metric.js';
import type { Options } from '../../options.js';
import { mergeByKey } from '../grouping.js';
import { type TermTest, readTermFilter } from '../terms/term-filter.js';
import { type TermStyle, commonStyle, describeTerm, termText, typeLetter } from '../terms/term-keys.js';
import { type Thresholds, oversampled, readThresholds } from '../terms/thresholds.js';
import { HEURISTICS, type Heuristic, jlh } from './heuristics.js';

export interface Candidates {
  style: TermStyle;
  /** The terms of some documents, in the order in which the server would score them. */
  group(
    documents: BucketDocuments,
    accepts: TermTest,
    thresholds: Thresholds,
  ): Iterable<[OrderedValue, BucketDocuments]>;
  /** The documents of the whole shard that have a term. */
  documentsWith(term: OrderedValue): readonly number[];
}

interface ShardSignificance {
  buckets: (PartialBucket & { key: OrderedValue; supersetFreq: number })[];
  subsetSize: number;
  supersetSize: number;
  style: TermStyle;
}

function countLive(reader: ShardReader): number {
  return [...Array(reader.maxDoc).keys()].filter((doc) => reader.isLive(doc)).length;
}

function readHeuristic(options: Options): Heuristic {
  const given = [...HEURISTICS].map(([name, read]) => options.nested(name, read));
  return given.findLast((heuristic) => heuristic !== undefined) ?? jlh;
}

/** Without a filter the background is all that the index holds, deleted documents and nested objects too. */
function bindBackground(
  filter: ParsedQuery | undefined,
  shard: ShardContext,
): { size: number; count(docs: readonly number[]): number } {
  const { reader, node } = shard;
  if (!filter && node.dialect.get(BACKGROUND_IS_ROOT_DOCUMENTS)) {
    const roots = [...Array(reader.maxDoc).keys()].filter((doc) => reader.isLive(doc) && reader.rootOf(doc) === doc);
    return { size: roots.length, count: (docs) => docs.filter((doc) => reader.isLive(doc)).length };
  }
  if (!filter) return { size: shard.reader.maxDoc, count: (docs) => docs.length };
  const matching = new Set(filter.bind(shard).rewrite().matches(1).docs);
  return { size: matching.size, count: (docs) => docs.filter((doc) => matching.has(doc)).length };
}

/** Call it once the aggregation has read its own options. */
export function significance(
  options: Options,
  site: Site,
  bindCandidates: (context: BindContext) => Candidates,
): Aggregation<ShardSignificance> {
  const thresholds = readThresholds(options, site.name, 3);
  const bindTermFilter = readTermFilter(options, site.name);
  const filter = options.parsedObject('background_filter', (json) => parseQuery(json, site.node));
  const heuristic = readHeuristic(options);
  options.finish();
  return {
    shape: 'multi-bucket',
    visitsAllShards: true,
    queries: filter ? [filter] : [],
    bind(context) {
      const { style, group, documentsWith } = bindCandidates(context);
      const accepts = style.isUnmapped ? () => false : bindTermFilter(style);
      const background = bindBackground(filter, context.shard);
      const shardSize = Math.max(thresholds.size, thresholds.shardSize ?? 2 * oversampled(thresholds.size, context));
      const collect = context.bindSubs();
      return (documents) => {
        if (style.isUnmapped) return { buckets: [], subsetSize: 0, supersetSize: 0, style };
        const supersetSize = documents.isFiller ? countLive(context.shard.reader) : background.size;
        const sizes = { subsetSize: documents.docs.length, supersetSize };
        const scored = [...group(documents, accepts, thresholds)]
          .filter(([, own]) => own.docs.length >= thresholds.shardMinDocCount)
          .map(([key, own]) => {
            const supersetFreq = background.count(documentsWith(key));
            return {
              key,
              own,
              supersetFreq,
              score: heuristic({ ...sizes, subsetFreq: own.docs.length, supersetFreq }),
            };
          });
        const buckets = bestScores(scored, shardSize).map(({ key, own, supersetFreq }) => {
          context.limit.add();
          return { key, supersetFreq, ...collect(own) };
        });
        return { ...sizes, buckets, style };
      };
    },
    reduce(partials, context) {
      const style = commonStyle(
        partials.map((partial) => partial.style),
        site.name,
      );
      const subsetSize = plainSum(partials.map((partial) => partial.subsetSize));
      const supersetSize = plainSum(partials.map((partial) => partial.supersetSize));
      const merged = mergeByKey(
        partials.flatMap(({ buckets }) => buckets),
        ({ key }) => termText(key, style),
      );
      const scored = [...inHashOrder(merged).values()]
        .map((parts) => {
          const [subsetFreq, supersetFreq] = [totalDocCount(parts), plainSum(parts.map((part) => part.supersetFreq))];
          return {
            key: parts[0].key,
            parts,
            subsetFreq,
            supersetFreq,
            score: heuristic({ subsetFreq, subsetSize, supersetFreq, supersetSize }),
          };
        })
        .filter(({ score, subsetFreq }) => score > 0 && subsetFreq >= thresholds.minDocCount);
      const buckets = bestScores(scored, thresholds.size).map(({ key, parts, score, supersetFreq }) => {
        context.limit.add();
        const described = describeTerm(key, style);
        const fields = { ...described.fields, score: jsonDouble(score), bg_count: supersetFreq };
        return { ...described, fields, ...reduceBucket(site.subs, parts, context) };
      });
      const sizes = {
        doc_count: subsetSize,
        bg_count: context.node.dialect.get(REPORTS_BACKGROUND_SIZE) ? supersetSize : undefined,
      };
      const type = `sig${style.isUnmapped ? 's' : typeLetter(style)}terms`;
      return { kind: 'buckets', type, buckets, fields: style.isUnmapped ? {} : sizes };
    },
  };
}

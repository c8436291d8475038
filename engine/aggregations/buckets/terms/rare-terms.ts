import { NAMES_UNSUPPORTED_FIELD_TYPES } from '../../../dialects/traits/aggregations.js';
import { illegalArgument } from '../../../errors.js';
import type { OrderedValue } from '../../../store/reader.js';
import { compareValues } from '../../../store/value-order.js';
import type { Aggregation, Parser, PartialBucket } from '../../aggregation.js';
import { executionError } from '../../errors.js';
import { countDocuments, reduceBucket, totalDocCount } from '../../level.js';
import { Options } from '../../options.js';
import { readSourceOptions } from '../../values/source-options.js';
import { bindSource } from '../../values/source.js';
import { groupByValue, mergeByKey } from '../grouping.js';
import { readTermFilter } from './term-filter.js';
import { type TermStyle, commonStyle, describeTerm, requireTerms, typeLetter } from './term-keys.js';

const MAX_DOC_COUNT = 100;

interface ShardRareTerms {
  /** A term that is too frequent on its shard comes without sub-aggregations, only to rule itself out. */
  buckets: (PartialBucket & { key: OrderedValue })[];
  style: TermStyle;
}

/** Exact, as the real one is up to 10,000 frequent terms. Beyond them it misses a rare term now and then. */
export const rareTerms: Parser<Aggregation<ShardRareTerms>> = (body, site) => {
  const options = Options.of(body, site);
  const sourceOptions = readSourceOptions(options);
  const bindTermFilter = readTermFilter(options, site.name);
  const tooLow = (value: number): string =>
    `[max_doc_count] must be greater than 0. Found [${value}] in [${site.name}]`;
  const most = options.atLeast('max_doc_count', 1, tooLow) ?? 1;
  if (most > MAX_DOC_COUNT)
    options.fail('max_doc_count', `[max_doc_count] must be smallerthan ${MAX_DOC_COUNT}in [${site.name}]`);
  if ((options.number('precision') ?? 0.001) < 0.00001)
    options.fail('precision', '[precision] must be greater than 0.00001');
  options.finish();
  return {
    shape: 'multi-bucket',
    bind(context) {
      const source = bindSource(sourceOptions, context.shard);
      requireTerms(source, 'RareTerms');
      const refusal = site.node.dialect.get(NAMES_UNSUPPORTED_FIELD_TYPES) ? illegalArgument : executionError;
      if (source.kind === 'double') throw refusal('RareTerms aggregation does not support floating point fields.');
      const accepts = source.isUnmapped ? () => false : bindTermFilter(source);
      const collect = context.bindSubs();
      return (documents) => {
        const groups = groupByValue(documents, source, (term) => (accepts(term) ? term : undefined));
        const buckets = [...groups].map(([key, own]) => {
          const docCount = countDocuments(own, context.shard);
          if (docCount > most) return { key, docCount, subs: [] };
          context.limit.add();
          return { key, ...collect(own) };
        });
        return { buckets, style: source };
      };
    },
    reduce(partials, context) {
      const style = commonStyle(
        partials.map((partial) => partial.style),
        site.name,
      );
      const merged = mergeByKey(
        partials.flatMap(({ buckets }) => buckets),
        ({ key }) => key,
      );
      const buckets = [...merged]
        .filter(([, parts]) => totalDocCount(parts) <= most)
        .sort(
          ([left, leftParts], [right, rightParts]) =>
            totalDocCount(leftParts) - totalDocCount(rightParts) || compareValues(left, right),
        )
        .map(([term, parts]) => {
          context.limit.add();
          return { ...describeTerm(term, style), ...reduceBucket(site.subs, parts, context) };
        });
      return { kind: 'buckets', type: style.isUnmapped ? 'sterms' : `${typeLetter(style)}rareterms`, buckets };
    },
  };
};

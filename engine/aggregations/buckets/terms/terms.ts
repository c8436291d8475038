import { countFielddataLoad } from '../../../cluster/stats/search-activity.js';
import type { OrderedValue, ShardReader } from '../../../store/reader.js';
import type { ShardContext } from '../../../store/shard-context.js';
import { compareValues } from '../../../store/value-order.js';
import { type Aggregation, type BucketDocuments, NO_MATCHES, type Parser } from '../../aggregation.js';
import { javaName } from '../../java-names.js';
import { Options } from '../../options.js';
import { readSourceOptions } from '../../values/source-options.js';
import { type ValuesSource, bindSource } from '../../values/source.js';
import { groupByValue } from '../grouping.js';
import { readTermFilter } from './term-filter.js';
import {
  type TermStyle,
  checkExecutionHint,
  commonStyle,
  describeTerm,
  requireTerms,
  typeLetter,
} from './term-keys.js';
import { type ShardTerms, TopTerms } from './top-terms.js';

type ShardTermsWithStyle = ShardTerms<OrderedValue> & { style: TermStyle };

/** Numbering the terms across segments takes memory, which the statistics show as field data. */
function loadGlobalOrdinals(field: string, { node, index, shardId }: ShardContext): void {
  if (index.shards[shardId].segments().length > 1) countFielddataLoad(node, index.shards[shardId], field);
}

/** The terms of all documents, deleted ones too, as `min_doc_count: 0` shows them. */
export function everyTerm<T>({ maxDoc }: ShardReader, valuesOf: (doc: number, score: number) => readonly T[]): Set<T> {
  const found = new Set<T>();
  for (let doc = 0; doc < maxDoc; doc++) for (const term of valuesOf(doc, 0)) found.add(term);
  return found;
}

export const terms: Parser<Aggregation<ShardTermsWithStyle>> = (body, site) => {
  const options = Options.of(body, site);
  const sourceOptions = readSourceOptions(options);
  const top = new TopTerms<OrderedValue>(options, site, { compare: compareValues, identify: (term) => term });
  const bindTermFilter = readTermFilter(options, site.name);
  const hint = options.text('execution_hint');
  options.finish();
  const { minDocCount, size } = top.thresholds;
  return {
    shape: 'multi-bucket',
    visitsAllShards: minDocCount === 0,
    bind(context) {
      const source: ValuesSource<OrderedValue> = bindSource(sourceOptions, context.shard);
      requireTerms(source, 'terms');
      checkExecutionHint(hint, source, site.node);
      const accepts = source.isUnmapped ? () => false : bindTermFilter(source);
      const hasOrdinals = source.kind === 'bytes' && !sourceOptions.script && hint !== 'map';
      let known: Set<OrderedValue> | undefined;
      const collect = top.bind(context, (documents) => {
        const groups = groupByValue(documents, source, (term) => (accepts(term) ? term : undefined));
        const hasEnough = !hasOrdinals && top.order.isByCountDescending && groups.size >= size;
        if (minDocCount > 0 || documents.isFiller || hasEnough) return groups;
        known ??= everyTerm(context.shard.reader, source.values);
        for (const term of known) if (!groups.has(term) && accepts(term)) groups.set(term, NO_MATCHES);
        return groups;
      });
      if (hasOrdinals && source.field) loadGlobalOrdinals(source.field.name, context.shard);
      const collectWithStyle = (documents: BucketDocuments): ShardTermsWithStyle => ({
        ...collect(documents),
        style: source,
      });
      const name = hasOrdinals ? 'GlobalOrdinalsStringTerms' : javaName(`${typeLetter(source)}terms`);
      return Object.assign(collectWithStyle, { aggregatorName: `${name}Aggregator` });
    },
    reduce(partials, context) {
      const style = commonStyle(
        partials.map((partial) => partial.style),
        site.name,
      );
      const type = `${style.isUnmapped ? 's' : typeLetter(style)}terms`;
      return { kind: 'buckets', type, ...top.reduce(partials, context, (term) => describeTerm(term, style)) };
    },
  };
};

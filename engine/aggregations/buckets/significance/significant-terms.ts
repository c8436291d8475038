import { EngineError, illegalArgument, unsupported } from '../../../errors.js';
import type { OrderedValue } from '../../../store/reader.js';
import { compareValues } from '../../../store/value-order.js';
import { type Aggregation, type BucketDocuments, NO_MATCHES, type Parser } from '../../aggregation.js';
import { Options } from '../../options.js';
import { readSourceOptions } from '../../values/source-options.js';
import { bindSource } from '../../values/source.js';
import { groupByValue, withConstantScore } from '../grouping.js';
import { checkExecutionHint, requireTerms } from '../terms/term-keys.js';
import { significance } from './significance.js';

export const significantTerms: Parser<Aggregation> = (body, site) => {
  const options = Options.of(body, site);
  const sourceOptions = readSourceOptions(options);
  const hint = options.text('execution_hint');

  return significance(options, site, ({ shard }) => {
    if (sourceOptions.script) throw unsupported('scripts in [significant_terms]');
    const source = bindSource(sourceOptions, shard);
    requireTerms(source, 'significant_terms');
    checkExecutionHint(hint, source, site.node);
    if (source.kind === 'double') {
      throw new EngineError(500, 'unsupported_operation_exception', 'No support for examining floating point numerics');
    }
    if (source.field && !source.field.searchable) {
      throw illegalArgument(`Cannot search on field [${source.field.name}] since it is not indexed.`);
    }
    const standsAlone =
      site.ancestors.length + site.subs.aggregations.length === 0 && !options.has('include') && !options.has('exclude');
    const indexed = bindSource({ ...sourceOptions, missing: undefined }, shard);
    let everywhere: Map<OrderedValue, BucketDocuments> | undefined;
    const wholeShard = (): Map<OrderedValue, BucketDocuments> => {
      // Only the frequencies of plain terms come from the postings, which still hold deleted documents.
      const counts = (doc: number): boolean =>
        shard.reader.isLive(doc) ||
        source.formatter.name === 'boolean' ||
        (source.kind === 'bytes' && source.formatter.isRaw);
      return (everywhere ??= groupByValue(
        withConstantScore([...Array(shard.reader.maxDoc).keys()].filter(counts)),
        indexed,
        (term) => term,
      ));
    };
    return {
      style: source,
      documentsWith: (term) => wholeShard().get(term)?.docs ?? [],
      group(documents, accepts, { minDocCount }) {
        const groups = groupByValue(documents, source, (term) => (accepts(term) ? term : undefined));
        const walksAllTerms = minDocCount === 0 || standsAlone;
        if (source.kind !== 'bytes' || hint === 'map' || !walksAllTerms) return groups;
        if (minDocCount === 0 && !documents.isFiller) {
          for (const term of wholeShard().keys()) if (!groups.has(term) && accepts(term)) groups.set(term, NO_MATCHES);
        }
        return [...groups].sort(([left], [right]) => compareValues(left, right));
      },
    };
  });
};

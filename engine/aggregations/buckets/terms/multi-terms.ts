import { HAS_ANALYTICS_AGGREGATIONS } from '../../../dialects/traits/aggregation-types.js';
import { illegalArgument } from '../../../errors.js';
import type { Json } from '../../../json/value.js';
import type { OrderedValue } from '../../../store/reader.js';
import { compareValues } from '../../../store/value-order.js';
import { type Aggregation, type BucketDocuments, NO_MATCHES, type Parser } from '../../aggregation.js';
import { Options, readAll } from '../../options.js';
import { type SourceOptions, readSourceOptions } from '../../values/source-options.js';
import { bindSource } from '../../values/source.js';
import { combinations, groupTuples, tupleId } from '../grouping.js';
import { readTermFilter } from './term-filter.js';
import { type TermStyle, requireTerms, termJson, termText } from './term-keys.js';
import { everyTerm } from './terms.js';
import { type ShardTerms, TopTerms } from './top-terms.js';

type Tuple = OrderedValue[];

interface Part {
  sourceOptions: SourceOptions;
  bindTermFilter: ReturnType<typeof readTermFilter>;
}

function compareTuples(left: Tuple, right: Tuple): number {
  return left.reduce<number>((order, term, at) => order || compareValues(term, right[at]), 0);
}

function keyPart(term: OrderedValue, style: TermStyle): Json {
  if (style.formatter.name === 'boolean') return term !== 0;
  return style.formatter.isRaw ? termJson(term, style) : termText(term, style);
}

export const multiTerms: Parser<Aggregation<ShardTerms<Tuple> & { styles: TermStyle[] }>> = (body, site) => {
  const options = Options.of(body, site);

  const given = options.list('terms') ?? [];
  const readPart = (part: Options): Part => ({
    sourceOptions: readSourceOptions(part, { timeZone: true }),
    bindTermFilter: readTermFilter(part, site.name),
  });
  const parts = options.within('terms', () => given.map((json) => readAll(Options.of(json, site), readPart)));
  const top = new TopTerms<Tuple>(options, site, { compare: compareTuples, identify: tupleId });
  options.finish();
  if (parts.length < 2 && options.knows(HAS_ANALYTICS_AGGREGATIONS)) {
    const advice = parts.length === 1 ? ' For a single field user terms aggregation.' : '';
    throw illegalArgument(
      `The [terms] parameter in the aggregation [${site.name}] must be present and have at least 2 fields or scripts.${advice}`,
    );
  }
  if (parts.length < 2) {
    const advice = parts.length === 1 ? ' Use terms aggregation for single term aggregation' : '';
    throw illegalArgument(
      `multi term aggregation must has at least 2 terms. Found [${parts.length}] in [${site.name}]${advice}`,
    );
  }
  return {
    shape: 'multi-bucket',
    bind(context) {
      const sources = parts.map(({ sourceOptions }) => bindSource(sourceOptions, context.shard));
      for (const source of sources) requireTerms(source, 'multi_terms');
      const tests = parts.map(({ bindTermFilter }, at) => bindTermFilter(sources[at]));
      const tuplesOf = (doc: number, score: number): Tuple[] =>
        combinations(sources.map((source, at) => source.values(doc, score).filter(tests[at])));
      const collect = top.bind(context, (documents) => {
        const groups: [Tuple, BucketDocuments][] = groupTuples(documents, tuplesOf);
        if (top.thresholds.minDocCount > 0 || documents.isFiller) return groups;
        const everyTuple = [...everyTerm(context.shard.reader, tuplesOf)];
        const fillers = everyTuple.map((tuple): [Tuple, BucketDocuments] => [tuple, NO_MATCHES]);
        return new Map([...fillers, ...groups].map((group) => [tupleId(group[0]), group])).values();
      });
      return (documents) => ({ ...collect(documents), styles: sources });
    },
    reduce(partials, context) {
      const { styles } = partials.find(({ buckets }) => buckets.length > 0) ?? partials[0];
      const reduced = top.reduce(partials, context, (tuple) => {
        const key = tuple.map((term, at) => keyPart(term, styles[at]));
        const keyText = key.join('|');
        return { key, keyText, fields: { key, key_as_string: keyText } };
      });
      return { kind: 'buckets', type: 'multi_terms', ...reduced };
    },
  };
};

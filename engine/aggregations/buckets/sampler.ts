import { illegalArgument } from '../../errors.js';
import { asInteger } from '../../json/tokens.js';
import { isNumber } from '../../json/value.js';
import type { OrderedValue } from '../../store/reader.js';
import { compareValues } from '../../store/value-order.js';
import { type Aggregation, type BucketDocuments, type Parser, type Site } from '../aggregation.js';
import { executionError, noHitsWanted } from '../errors.js';
import { Options } from '../options.js';
import { readSourceOptions } from '../values/source-options.js';
import { bindSource } from '../values/source.js';
import { selectDocuments } from './grouping.js';
import { singleBucket } from './single-bucket.js';
import { everyTerm } from './terms/terms.js';

const DEFAULT_SAMPLE_SIZE = 100;
const EXECUTION_HINTS = ['map', 'bytes_hash', 'global_ordinals'];

/** The best-scoring documents that `admits` lets in, in the order of the index. */
function sample(
  documents: BucketDocuments,
  size: number,
  admits: (doc: number, score: number) => boolean,
): BucketDocuments {
  const { docs, scores } = documents;
  if (size <= 0 && docs.length > 0) throw noHitsWanted();
  const chosen = new Set<number>();
  for (const at of [...docs.keys()].sort((left, right) => scores[right] - scores[left] || docs[left] - docs[right])) {
    if (admits(docs[at], scores[at]) && chosen.size < size) chosen.add(docs[at]);
  }
  return selectDocuments(documents, (doc) => chosen.has(doc));
}

function requireSubs({ subs }: Site): void {
  if (subs.aggregations.length === 0) throw executionError('Sampler aggregation must be used with child aggregations.');
}

export const sampler: Parser<Aggregation> = (body, site) => {
  const options = Options.tokenized(
    body,
    site,
    undefined,
    (_token, key) => `Unsupported property "${key}" for aggregation "${site.name}`,
  );
  const size = options.parsed('shard_size', asInteger, isNumber) ?? DEFAULT_SAMPLE_SIZE;
  options.finish();
  return singleBucket(site, () => {
    requireSubs(site);
    return { select: (documents) => sample(documents, size, () => true) };
  });
};

export const diversifiedSampler: Parser<Aggregation> = (body, site) => {
  const options = Options.of(body, site);
  const sourceOptions = readSourceOptions(options, { format: false });
  const negative = (label: string) => (value: number) =>
    `[${label}] must be greater than or equal to 0. Found [${value}] in [${site.name}]`;
  const size = options.atLeast('shard_size', 0, negative('shardSize')) ?? DEFAULT_SAMPLE_SIZE;
  const perValue = options.atLeast('max_docs_per_value', 0, negative('maxDocsPerValue')) ?? 1;
  const hint = options.text('execution_hint');
  options.finish();
  return singleBucket(
    site,
    ({ shard }) => {
      const source = bindSource(sourceOptions, shard);
      if (source.isUnmapped) return undefined;
      requireSubs(site);
      if (source.kind === 'geo_point') {
        throw executionError(
          `Sampler aggregation cannot be applied to field [${sourceOptions.field}]. It can only be applied to numeric or string fields.`,
        );
      }
      if (source.kind === 'bytes' && hint !== undefined && !EXECUTION_HINTS.includes(hint)) {
        throw illegalArgument(`Unknown \`execution_hint\`: [${hint}], expected any of [${EXECUTION_HINTS.join(', ')}]`);
      }
      // The server files documents without a value under the number 0, which among strings stands for the first term.
      let firstTerm: OrderedValue | undefined;
      const fallback = (): OrderedValue =>
        source.kind === 'bytes'
          ? (firstTerm ??= [...everyTerm(shard.reader, source.values)].sort(compareValues)[0])
          : 0;
      return {
        select(documents) {
          const taken = new Map<unknown, number>();
          return sample(documents, size, (doc, score) => {
            const values = source.values(doc, score);
            if (values.length > 1) throw illegalArgument('Sample diversifying key must be a single valued-field');
            const [value = fallback()] = values;
            const key = source.kind === 'double' ? Math.trunc(Number(value)) : value;
            const count = (taken.get(key) ?? 0) + 1;
            taken.set(key, count);
            return count <= perValue;
          });
        },
      };
    },
    'sampler',
  );
};

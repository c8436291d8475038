import { COMPOSITE_PARENTS, HAS_AFTER_KEY } from '../../../dialects/traits/aggregations.js';
import { illegalArgument } from '../../../errors.js';
import { type JsonObject, entriesOf, isScalar, newObject } from '../../../json/value.js';
import type { Aggregation, Parser, PartialBucket, Site } from '../../aggregation.js';
import { BucketLimit } from '../../bucket-limit.js';
import { nullPointer } from '../../errors.js';
import { javaName } from '../../java-names.js';
import { reduceBucket } from '../../level.js';
import { Options } from '../../options.js';
import { combinations, groupTuples, mergeByKey, tupleId } from '../grouping.js';
import { type BoundSource, type CompositeSource, type KeyPart, parseCompositeSource } from './sources.js';

type CompositeBucket = PartialBucket & { key: KeyPart[]; json: JsonObject };

function readSources(options: Options): CompositeSource[] {
  const sources = options.objects('sources', (json) => parseCompositeSource(json, options.node));
  options.require('sources');
  if (!sources) return [];
  if (sources.length === 0)
    options.fail('sources', options.failureToBuild('Composite [sources] cannot be null or empty'));
  const names = sources.map(({ name }) => name);
  const repeated = [...new Set(names.filter((name, at) => names.indexOf(name) !== at))];
  if (repeated.length > 0)
    options.fail(
      'sources',
      options.failureToBuild(`Composite source names must be unique, found duplicates: [${repeated.join(', ')}]`),
    );
  return sources;
}

function parseAfter(after: JsonObject, sources: readonly CompositeSource[], bound: readonly BoundSource[]): KeyPart[] {
  const given = new Map(entriesOf(after));
  if (given.size !== sources.length)
    throw illegalArgument(`[after] has ${given.size} value(s) but [sources] has ${sources.length}`);
  return sources.map(({ name, hasMissingBucket }, at) => {
    const value = given.get(name);
    if (value === undefined) throw illegalArgument(`Missing value for [after.${name}]`);
    if (value === null && hasMissingBucket) return null;
    if (isScalar(value)) return bound[at].parse(value);
    const found = value === null ? 'null' : Array.isArray(value) ? 'ArrayList' : 'HashMap';
    throw illegalArgument(`Invalid value for [after.${name}], expected comparable, got [${found}]`);
  });
}

function checkAncestors({ ancestors, node }: Site): void {
  const other = ancestors.find(({ type }) => !node.dialect.get(COMPOSITE_PARENTS).includes(type));
  if (!other) return;

  throw illegalArgument(
    `[composite] aggregation cannot be used with a parent aggregation of type: [${javaName(other.type)}AggregatorFactory]`,
  );
}

/** Pages through every combination of its sources' values, in their order. */
export const composite: Parser<Aggregation<CompositeBucket[]>> = (body, site) => {
  const options = Options.of(body, site);
  const sources = readSources(options);
  const size = options.integer('size') ?? 10;
  const after = options.object('after');
  options.finish();
  const compare = (left: KeyPart[], right: KeyPart[]): number =>
    sources.reduce((order, source, at) => order || source.compare(left[at], right[at]), 0);
  return {
    shape: 'multi-bucket',
    bind({ shard, limit, bindSubs }) {
      checkAncestors(site);
      BucketLimit.of(site.node).add(size);
      if (size < 1) throw nullPointer();
      const bound = sources.map((source) => source.bind(shard));
      const start = after && parseAfter(after, sources, bound);
      const keysOf = (doc: number, score: number): KeyPart[][] => {
        const lists = bound.map((source) => source.values(doc, score));
        return combinations<KeyPart>(
          lists.map((list, at) => (list.length === 0 && sources[at].hasMissingBucket ? [null] : list)),
        );
      };
      const print = (key: KeyPart[]): JsonObject =>
        newObject(key.map((part, at) => [sources[at].name, part === null ? null : bound[at].print(part)]));
      const collect = bindSubs();
      return (documents) => {
        // A document counts once for each of its values that leads to a bucket.
        const page = groupTuples(documents, keysOf, { countsRepeats: true })
          .filter(([key]) => !start || compare(key, start) > 0)
          .sort(([left], [right]) => compare(left, right))
          .slice(0, size);
        limit.add(page.length);
        return page.map(([key, own]) => ({ key, json: print(key), ...collect(own) }));
      };
    },
    reduce(partials, context) {
      const page = [...mergeByKey(partials.flat(), ({ key }) => tupleId(key)).values()]
        .sort(([left], [right]) => compare(left.key, right.key))
        .slice(0, size);
      const buckets = page.map((parts) => {
        context.limit.add();
        const [{ json }] = parts;
        const keyText = `{${entriesOf(json)
          .map(([name, value]) => `${name}=${String(value)}`)
          .join(', ')}}`;
        return { key: json, keyText, fields: { key: json }, ...reduceBucket(site.subs, parts, context) };
      });
      const afterKey = context.node.dialect.get(HAS_AFTER_KEY) ? buckets.at(-1)?.key : undefined;
      return { kind: 'buckets', type: 'composite', buckets, fields: { after_key: afterKey } };
    },
  };
};

import { illegalArgument } from '../../errors.js';
import { doubleToString, jsonDouble } from '../../java/numbers.js';
import type { Aggregation, Parser, PartialBucket } from '../aggregation.js';
import { Options } from '../options.js';
import { singleBucket } from './single-bucket.js';

/** The engine takes every document, and so gives what the server's sample is an estimate of. */
export const randomSampler: Parser<Aggregation<PartialBucket>> = (body, site) => {
  const options = Options.of(body, site);
  const probability = options.number('probability') ?? 1;
  if (probability <= 0 || (probability > 0.5 && probability !== 1)) {
    const range = probability <= 0 ? 'greater than 0.0' : 'between 0.0 and 0.5 or exactly 1.0';
    options.fail('probability', `[probability] must be ${range}, was [${doubleToString(probability)}]`);
  }
  const [seed, shardSeed] = [options.integer('seed'), options.integer('shard_seed')];
  options.require('probability');
  options.finish();
  const all = singleBucket(site, () => {
    if (site.ancestors.length > 0)
      throw illegalArgument(`[random_sampler] aggregation [${site.name}] cannot have a parent aggregation`);
    if (site.subs.aggregations.length === 0)
      throw illegalArgument(`[random_sampler] aggregation [${site.name}] must have sub-aggregations`);
    return { select: (documents) => documents };
  });
  return {
    ...all,
    reduce(partials, context) {
      const digits = probability < 1 ? [site.name, `random_sampler#${site.name}`] : seed === undefined ? ['seed'] : [];
      if (digits.length > 0) context.node.approximate({ cause: 'the figures of a random sample', digits, parts: [] });
      const fields = { seed: seed ?? 0, shard_seed: shardSeed, probability: jsonDouble(probability) };
      return { ...all.reduce(partials, context), fields };
    },
  };
};

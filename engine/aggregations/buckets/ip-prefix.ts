import { illegalArgument } from '../../errors.js';
import { formatIpAddress } from '../../mapping/ip-address.js';
import { compareValues } from '../../store/value-order.js';
import type { Aggregation, Parser, PartialBucket } from '../aggregation.js';
import { reduceBucket } from '../level.js';
import { Options } from '../options.js';
import { readSourceOptions } from '../values/source-options.js';
import { bindSource } from '../values/source.js';
import { groupDocuments, mergeByKey } from './grouping.js';

const IPV4_MAPPING = 0xffffn << 32n;

export const ipPrefix: Parser<Aggregation<(PartialBucket & { key: bigint })[]>> = (body, site) => {
  const options = Options.of(body, site);
  const sourceOptions = readSourceOptions(options, { format: false });
  const length = options.integer('prefix_length') ?? 0;
  const [isIpv6 = false, appendsLength, keyed] = ['is_ipv6', 'append_prefix_length', 'keyed'].map((key) =>
    options.boolean(key),
  );
  const minDocCount =
    options.atLeast(
      'min_doc_count',
      1,
      (value) => `[min_doc_count] must be in range [1, 2147483647] while value is [${value}]`,
    ) ?? 1;
  options.require('prefix_length');
  options.finish();
  const bits = isIpv6 ? 128 : 32;
  const netmask = (): bigint => ((1n << BigInt(length)) - 1n) << BigInt(bits - length);
  const print = (address: bigint): string => formatIpAddress(isIpv6 ? address : IPV4_MAPPING | address);
  return {
    shape: 'multi-bucket',
    bind({ shard, bindSubs }) {
      if (length < 0 || length > bits)
        throw illegalArgument(`[prefix_length] must be in range [0, ${bits}] while value is [${length}]`);
      const source = bindSource<bigint>(sourceOptions, shard);
      const { field } = source;
      if (field && field.kind !== 'ip')
        throw illegalArgument(
          `Field [${field.name}] of type [${field.type}] is not supported for aggregation [ip_prefix]`,
        );
      const [collect, mask] = [bindSubs(), netmask()];
      return (documents) => {
        const groups = groupDocuments(documents, (doc, score) =>
          source.values(doc, score).map((address) => address & mask),
        );
        return [...groups].map(([key, own]) => ({ key, ...collect(own) }));
      };
    },
    reduce(partials, context) {
      const merged = [...mergeByKey(partials.flat(), ({ key }) => key)].sort(([left], [right]) =>
        compareValues(left, right),
      );
      const buckets = merged.map(([key, parts]) => {
        const keyText = print(key) + (appendsLength ? `/${length}` : '');
        const fields = {
          key: keyed ? undefined : keyText,
          netmask: isIpv6 ? undefined : print(netmask()),
          is_ipv6: isIpv6,
          prefix_length: length,
        };
        return { key: keyText, keyText, fields, ...reduceBucket(site.subs, parts, context) };
      });
      return {
        kind: 'buckets',
        type: 'ip_prefix',
        keyed,
        buckets: buckets.filter(({ docCount }) => docCount >= minDocCount),
      };
    },
  };
};

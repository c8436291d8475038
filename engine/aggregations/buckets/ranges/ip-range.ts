import { KEYS_EVERY_IP_RANGE } from '../../../dialects/traits/aggregations.js';
import { unsupported } from '../../../errors.js';
import { MAX_ADDRESS, formatIpAddress, parseCidr, parseIpAddress } from '../../../mapping/ip-address.js';
import type { Aggregation, Parser } from '../../aggregation.js';
import { Options } from '../../options.js';
import { readSourceOptions } from '../../values/source-options.js';
import { bindSource } from '../../values/source.js';
import { fixedBuckets } from '../fixed-buckets.js';
import { type Range, type RangeSpec, inOrderOfBounds, parseRangeTokens, rangeBuckets } from './range-list.js';

function boundsOf({ from, to, mask }: RangeSpec): (bigint | undefined)[] {
  if (mask === undefined)
    return [from, to].map((text) => (text === undefined ? undefined : parseIpAddress(String(text))));
  const block = parseCidr(String(mask));
  return [block.from === 0n ? undefined : block.from, block.to === MAX_ADDRESS ? undefined : block.to + 1n];
}

export const ipRange: Parser<Aggregation> = (body, site) => {
  const options = Options.of(body, site);
  const sourceOptions = readSourceOptions(options, { needs: 'ip', script: false, format: false });
  const keyed = options.boolean('keyed') ?? false;
  const toRange = (spec: RangeSpec): Range => {
    const [from, to] = boundsOf(spec);
    const [fromText, toText] = [from, to].map((address) =>
      address === undefined ? undefined : formatIpAddress(address),
    );
    const given = (spec.key ?? spec.mask)?.toString();
    const key = given ?? `${fromText ?? '*'}-${toText ?? '*'}`;
    const shownKey = options.knows(KEYS_EVERY_IP_RANGE) ? key : given;
    return {
      key,
      from: from ?? -Infinity,
      to: to ?? Infinity,
      fields: { key: keyed ? undefined : shownKey, from: fromText, to: toText },
    };
  };
  const ranges =
    options.objects('ranges', (json) => toRange(parseRangeTokens(json, ['key', 'from', 'to', 'mask']))) ?? [];
  options.finish();
  return fixedBuckets(site, keyed, ({ shard }) => {
    const { field, values } = bindSource(sourceOptions, shard);
    if (field && field.kind !== 'ip') throw unsupported(`[ip_range] on fields of type [${field.type}]`);
    return { ...rangeBuckets(inOrderOfBounds(ranges), { values }, site), vanishesInGaps: true };
  });
};

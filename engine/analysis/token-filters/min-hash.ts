import { illegalArgument } from '../../errors.js';
import type { Token } from '../analyzer.js';
import { integerSetting } from '../component-settings.js';
import type { ComponentContext, TokenFilter } from '../components.js';
import { murmur3x64 } from '../text/murmur3-x64.js';
import { checkTokenCount, newToken } from '../token-stream.js';

type Hash = readonly [low: bigint, high: bigint];

function compareHashes(left: Hash, right: Hash): number {
  return Number(left[1] - right[1] || left[0] - right[0]);
}

/** The hashes of the terms under the nth hash function, by bucket, smallest first. */
function bucketsOf(hashes: Hash[], nth: number, bucketCount: number): Hash[][] {
  const seed = Buffer.alloc(4);
  seed.writeInt32BE(nth);
  const salt = murmur3x64(seed);
  const width = Math.ceil(2 ** 32 / bucketCount);
  const buckets = Array.from({ length: bucketCount }, (): Hash[] => []);
  for (const hash of hashes) {
    const [low, high] = hash.map((half, index) => BigInt.asUintN(64, half * 37n + salt[index]));
    buckets[Math.floor(Number(high >> 32n) / width)].push([low, high]);
  }
  return buckets.map((bucket) => bucket.sort(compareHashes));
}

/** Each empty bucket borrows from the next one that has a hash. */
function rotate(buckets: Hash[][]): void {
  let next = buckets.find((bucket) => bucket.length > 0) ?? [];
  for (let index = buckets.length - 1; index >= 0; index--) {
    if (buckets[index].length > 0) next = buckets[index];
    else buckets[index] = next;
  }
}

/** Eight UTF-16 units. With several hash functions, the function's number takes the place of the last two. */
function termOf([low, high]: Hash, nth: number | undefined): string {
  const bits = nth === undefined ? (high << 64n) | low : (BigInt(nth) << 96n) | (high << 32n) | (low >> 32n);
  return String.fromCharCode(
    ...[7n, 6n, 5n, 4n, 3n, 2n, 1n, 0n].map((place) => Number((bits >> (place * 16n)) & 0xffffn)),
  );
}

export function minHashFilter({ settings }: ComponentContext): TokenFilter {
  const hashCount = integerSetting(settings, 'hash_count', 1);
  const bucketCount = integerSetting(settings, 'bucket_count', 512);
  const hashSetSize = integerSetting(settings, 'hash_set_size', 1);
  const withRotation = settings.boolean('with_rotation') ?? bucketCount > 1;
  return {
    apply(stream) {
      const empty = Object.entries({ hashCount, bucketCount, hashSetSize }).find(([, count]) => count <= 0);
      if (empty) throw illegalArgument(`${empty[0]} must be greater than zero`);
      checkTokenCount(hashCount * bucketCount);
      const hashes = [...new Set(stream.tokens.map(({ term }) => term))].map((term) =>
        murmur3x64(Buffer.from(term, 'utf16le')),
      );
      const endOffset = stream.tokens.at(-1)?.endOffset ?? 0;
      const tokens: Token[] = [];
      for (let nth = 0; nth < hashCount; nth++) {
        const buckets = bucketsOf(hashes, nth, bucketCount);
        if (withRotation && hashSetSize === 1) rotate(buckets);
        for (const hash of buckets.flatMap((bucket) => bucket.slice(0, hashSetSize))) {
          const token = newToken(termOf(hash, hashCount > 1 ? nth : undefined), 0, endOffset, 'MIN_HASH');
          tokens.push({ ...token, positionIncrement: tokens.length === 0 ? 1 : 0 });
        }
      }
      return { ...stream, tokens };
    },
  };
}

import type { Dialect } from '../../dialects/dialect.js';
import { DIGEST_VERSION } from '../../dialects/traits/aggregations.js';
import { USES_MERGING_DIGEST } from '../../dialects/traits/opensearch.js';
import { MergingDigest } from './merging-digest.js';
import { TDigest } from './t-digest.js';

export type Digest = TDigest | MergingDigest;

/** The t-digest of the release. */
export function createDigest(
  values: readonly number[],
  compression: number,
  dialect: Dialect,
  isAccurate = false,
): Digest {
  // Asked for accuracy, the server uses its older digest.
  if (isAccurate) return new TDigest(values, compression, '3.2');
  if (dialect.get(USES_MERGING_DIGEST)) return new MergingDigest(values, compression);
  return new TDigest(values, compression, dialect.get(DIGEST_VERSION));
}

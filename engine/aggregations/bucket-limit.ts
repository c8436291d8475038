import { clusterSettings } from '../cluster/settings.js';
import { DEFAULT_BUCKET_LIMIT } from '../dialects/traits/aggregations.js';
import { BUCKET_LIMIT_STATUS } from '../dialects/traits/errors.js';
import { EngineError, unsupported } from '../errors.js';
import type { Node } from '../node/node.js';

/** Where the era or the setting allows more, the engine still stops here. */
const MOST_BUCKETS = 1_000_000;

/** Counts buckets against `search.max_buckets`. Each shard has its own count, and so has the reduction. */
export class BucketLimit {
  private count = 0;

  constructor(
    readonly most = Infinity,
    private readonly status = 503,
  ) {}

  static of(node: Node): BucketLimit {
    const limit = clusterSettings(node).number('search.max_buckets') ?? node.dialect.get(DEFAULT_BUCKET_LIMIT);
    return new BucketLimit(limit < 0 ? Infinity : limit, node.dialect.get(BUCKET_LIMIT_STATUS));
  }

  add(buckets = 1): void {
    this.count += buckets;
    if (this.count > this.most) {
      const reason =
        `Trying to create too many buckets. Must be less than or equal to: [${this.most}] but was [${this.count}]. ` +
        'This limit can be set by changing the [search.max_buckets] cluster level setting.';
      throw new EngineError(this.status, 'too_many_buckets_exception', reason, { fields: { max_buckets: this.most } });
    }
    if (this.count > MOST_BUCKETS) throw unsupported(`more than ${MOST_BUCKETS} buckets`);
  }
}

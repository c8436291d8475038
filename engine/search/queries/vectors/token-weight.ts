import type { ShardContext } from '../../../store/shard-context.js';
import type { Query } from '../../query.js';
import { matched } from '../../scoring/explanation.js';
import { FeatureQuery } from '../lucene/feature-query.js';

/** Scores a document by the weight that its sparse vector gives a token. */
export function tokenWeightQuery(shard: ShardContext, field: string, token: string): Query {
  const text = `FeatureQuery(field=${field}, feature=${token}, function=LinearFunction)`;
  return new FeatureQuery<number>(shard, { luceneName: 'FeatureQuery', text }, `${field}.${token}`, ([weight], boost) =>
    matched(boost * weight, `Linear function on the ${field} field for the ${token} feature, computed as w * S from:`, [
      matched(boost, 'w, weight of this function'),
      matched(weight, 'S, feature value'),
    ]),
  );
}

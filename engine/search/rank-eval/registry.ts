import type { ObjectReader } from '../../json/object-reader.js';
import { discountedCumulativeGain } from './discounted-cumulative-gain.js';
import { expectedReciprocalRank } from './expected-reciprocal-rank.js';
import { meanReciprocalRank } from './mean-reciprocal-rank.js';
import type { Metric } from './metric.js';
import { precision } from './precision.js';
import { recall } from './recall.js';

export const RANKING_METRICS = new Map<string, (reader: ObjectReader) => Metric>([
  ['precision', precision],
  ['recall', recall],
  ['mean_reciprocal_rank', meanReciprocalRank],
  ['dcg', discountedCumulativeGain],
  ['expected_reciprocal_rank', expectedReciprocalRank],
]);

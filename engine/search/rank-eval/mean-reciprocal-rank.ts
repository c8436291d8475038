import type { ObjectReader } from '../../json/object-reader.js';
import { type Metric, readRelevance, readWindow } from './metric.js';

export function meanReciprocalRank(reader: ObjectReader): Metric {
  const isRelevant = readRelevance(reader);
  return {
    k: readWindow(reader),
    evaluate(ratings) {
      const rank = ratings.findIndex(isRelevant) + 1;
      return { score: rank === 0 ? 0 : 1 / rank, details: { first_relevant: rank || -1 } };
    },
  };
}

import { illegalArgument } from '../../errors.js';
import type { ObjectReader } from '../../json/object-reader.js';
import { type Metric, readWindow } from './metric.js';

/** Models a reader who goes down the hits, and stops at each with a chance that grows with its rating. */
export function expectedReciprocalRank(reader: ObjectReader): Metric {
  const maximum = reader.integer('maximum_relevance');
  const unknownRating = reader.integer('unknown_doc_rating');
  if (maximum === undefined) throw illegalArgument('Required [maximum_relevance]');
  return {
    k: readWindow(reader),
    evaluate(ratings) {
      let stillReading = 1;
      let score = 0;
      ratings.forEach((rating, at) => {
        const stops = (2 ** (rating ?? unknownRating ?? 0) - 1) / 2 ** maximum;
        score += (stillReading * stops) / (at + 1);
        stillReading *= 1 - stops;
      });
      return { score, details: { unrated_docs: ratings.filter((rating) => rating === undefined).length } };
    },
  };
}

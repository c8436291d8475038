import { jsonDouble } from '../../java/numbers.js';
import type { ObjectReader } from '../../json/object-reader.js';
import { type Metric, readWindow } from './metric.js';

function gainOf(ratings: readonly (number | undefined)[]): number {
  const gains = ratings.map((rating, at) =>
    rating === undefined ? 0 : (2 ** rating - 1) / (Math.log(at + 2) / Math.LN2),
  );
  return gains.reduce((sum, gain) => sum + gain, 0);
}

export function discountedCumulativeGain(reader: ObjectReader): Metric {
  const normalizes = reader.boolean('normalize') ?? false;
  const unknownRating = reader.integer('unknown_doc_rating');
  return {
    k: readWindow(reader),
    evaluate(ratings, known) {
      const gain = gainOf(ratings.map((rating) => rating ?? unknownRating));
      const ideal = normalizes ? gainOf(known.toSorted((left, right) => right - left).slice(0, ratings.length)) : 0;
      const normalized = ideal === 0 ? 0 : gain / ideal;
      return {
        score: normalizes ? normalized : gain,
        details: {
          dcg: jsonDouble(gain),
          ...(ideal === 0 ? {} : { ideal_dcg: jsonDouble(ideal), normalized_dcg: jsonDouble(normalized) }),
          unrated_docs: ratings.filter((rating) => rating === undefined).length,
        },
      };
    },
  };
}

import type { ObjectReader } from '../../json/object-reader.js';
import { type Metric, readRelevance, readWindow } from './metric.js';

export function precision(reader: ObjectReader): Metric {
  const isRelevant = readRelevance(reader);
  const ignoresUnrated = reader.boolean('ignore_unlabeled') ?? false;
  return {
    k: readWindow(reader),
    evaluate(ratings) {
      const relevant = ratings.filter(isRelevant).length;
      const retrieved = ratings.filter((rating) => rating !== undefined || !ignoresUnrated).length;
      return {
        score: retrieved === 0 ? 0 : relevant / retrieved,
        details: { relevant_docs_retrieved: relevant, docs_retrieved: retrieved },
      };
    },
  };
}

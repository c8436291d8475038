import { ObjectReader } from '../../json/object-reader.js';
import { type Metric, readRelevance, readWindow } from './metric.js';

export function recall(reader: ObjectReader): Metric {
  const isRelevant = readRelevance(reader);
  return {
    k: readWindow(reader),
    evaluate(ratings, known) {
      const [found, relevant] = [ratings, known].map((list) => list.filter(isRelevant).length);
      return {
        score: relevant === 0 ? 0 : found / relevant,
        details: { relevant_docs_retrieved: found, relevant_docs: relevant },
      };
    },
  };
}

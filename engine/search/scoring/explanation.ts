import { jsonFloat } from '../../java/numbers.js';
import type { JsonObject } from '../../json/value.js';
import type { Explanation } from '../query.js';

export function matched(value: number, description: string, details: Explanation[] = []): Explanation {
  return { match: true, value: Math.fround(value), description, details };
}

export function exactly(value: number, description: string): Explanation {
  return { match: true, value, isExact: true, description, details: [] };
}

export function notMatched(description: string, details: Explanation[] = []): Explanation {
  return { match: false, value: 0, description, details };
}

export function explanationToJson({ value, isExact, description, details }: Explanation): JsonObject {
  return { value: isExact ? value : jsonFloat(value), description, details: details.map(explanationToJson) };
}

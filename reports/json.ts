import { toJsonText } from './json-text.js';
import type { Result } from './result.js';
import { scorecardOf } from './scorecard/scorecard.js';
import { workListOf } from './scorecard/work-list.js';

/** Both are worked out anew, since a merged result still carries those of its first shard. */
export function withScorecard(result: Result): object {
  return result.suite ? { ...result, scorecard: scorecardOf(result), workList: workListOf(result) } : result;
}

export function jsonReport(document: object): string {
  return `${toJsonText(document, 2)}\n`;
}

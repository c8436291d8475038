import { valueAt } from '../../../reports/json-text.js';
import type { Value } from '../../../reports/result.js';
import type { Path } from '../../match/stash.js';
import type { ErrorLevel, Sides, ToleranceRules, Variance } from '../../match/tolerances.js';
import { ranking } from './ranking.js';

const ERROR_OF_ITEM = /^(?:items\.\d+\.\w+|responses\.\d+|docs\.\d+)\.error(?=\.|$)/;
const ERROR_TYPE = /\b[a-z]+(?:_[a-z]+)*_exception\b/g;

/** Whether a path from an error's holder is `error.type` or leads to it. */
function holdsType(path: Path): boolean {
  return path.length <= 2 && path.every((key, at) => key === ['error', 'type'][at]);
}

function isErrorDetail(variance: Variance, { status, expected, actual }: Sides, level: ErrorLevel): boolean {
  const { path } = variance;
  const depth = ERROR_OF_ITEM.exec(path.join('.'))?.[0].split('.').length;
  if (depth !== undefined) {
    const bothFail =
      valueAt(actual, ...path.slice(0, depth)) !== undefined &&
      (path.length > depth || variance.expected !== undefined);
    return bothFail && (level === 'status' || !holdsType(path.slice(depth - 1)));
  }
  if (status < 400 || (level === 'type' && holdsType(path))) return false;
  if (expected === undefined) return path[0] === 'error' || (path[0] === 'status' && variance.expected === status);
  const expectedStatus = valueAt(expected, 'status');
  return valueAt(expected, 'error') !== undefined && (typeof expectedStatus !== 'number' || expectedStatus === status);
}

function hasTypeOf(pattern: string, body: Value): boolean {
  const named = pattern.match(ERROR_TYPE);
  const own = [valueAt(body, 'error', 'type'), valueAt(body, 'error', 'root_cause', 0, 'type')];
  return !named || named.some((type) => own.includes(type));
}

export const toleranceRules: ToleranceRules = { ranking, isErrorDetail, hasTypeOf };

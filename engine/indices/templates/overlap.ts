import { matchesWildcard } from '../../node/wildcard.js';

/** Between a first and a last `*` there is room for anything, so two patterns with wildcards differ only at their ends. */
function overlap(left: string, right: string): boolean {
  if (!left.includes('*')) return matchesWildcard(right, left);
  if (!right.includes('*')) return matchesWildcard(left, right);
  const [leftHead, rightHead] = [left, right].map((pattern) => pattern.slice(0, pattern.indexOf('*')));
  const [leftTail, rightTail] = [left, right].map((pattern) => pattern.slice(pattern.lastIndexOf('*') + 1));
  const headsAgree = leftHead.startsWith(rightHead) || rightHead.startsWith(leftHead);
  return headsAgree && (leftTail.endsWith(rightTail) || rightTail.endsWith(leftTail));
}

/** Whether some name fits a pattern of each list. */
export function patternsOverlap(left: readonly string[], right: readonly string[]): boolean {
  return left.some((one) => right.some((other) => overlap(one, other)));
}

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

/** The other templates that a new index could also fit, as the server's messages list them. */
export function describeOverlaps(patterns: string[], others: [string, { patterns: string[] }][]): string | undefined {
  const overlapping = others.filter(([, other]) => patternsOverlap(patterns, other.patterns));
  if (overlapping.length === 0) return undefined;
  const each = overlapping.map(([name, other]) => `${name} => [${other.patterns.join(', ')}]`);
  return `templates [${overlapping.map(([name]) => name)}] with patterns (${each})`;
}

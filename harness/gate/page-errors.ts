import type { Diagnostic } from '../../reports/result.js';
import { groupBy } from '../../reports/tally.js';

/** By `file#code`, which no edit elsewhere in the page changes. */
export function pageErrorsOf(diagnostics: readonly Diagnostic[]): Map<string, Diagnostic[]> {
  return groupBy(
    diagnostics.filter(({ severity }) => severity === 'error'),
    ({ file, code }) => `${file}#${code}`,
  );
}

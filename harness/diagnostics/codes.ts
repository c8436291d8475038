import type { Severity } from '../../reports/result.js';

/** The findings whose severity a config can set, with the default. Any other code is a page error. */
export const LINT_CODES = {
  'unused-substitution': 'warning',
  'invalid-json': 'warning',
  'wide-substitution': 'warning',
  'search-without-documents': 'info',
  'unrefreshed-search': 'warning',
  'skip-without-reason': 'warning',
  'mismatched-delimiter': 'warning',
  'ignored-marker': 'warning',
  'missed-example': 'warning',
  'unclosed-fence': 'warning',
  'unfollowed-include': 'warning',
  'untested-branch': 'warning',
  'unknown-variable': 'warning',
  'unmatched-pages': 'warning',
  'near-miss-name': 'warning',
  'unreadable-response': 'warning',
  'unchecked-response': 'warning',
  'misspelt-language': 'error',
  'saved-page': 'info',
  'binary-file': 'warning',
  'rejected-item': 'warning',
  'partial-table': 'warning',
  'low-coverage': 'error',
} as const satisfies Record<string, Severity>;

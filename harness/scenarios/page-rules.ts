import type { Findings } from '../diagnostics/findings.js';
import type { PageContext } from '../pages/page.js';
import type { ApiCall } from '../snippets/test-steps.js';
import type { MarkedScenarios } from './marked-scenarios.js';

/** The part of a profile that extraction consults. */
export interface PageRules {
  /** The API that a path belongs to, for listings, masks and causes. */
  apiName(path: string): string;
  /** Throws a page error if the YAML step names no API of this kind of server. */
  checkCall(call: ApiCall, context: PageContext): void;
  lints: readonly ((scenarios: MarkedScenarios, findings: Findings) => void)[];
}

import type { Findings } from '../diagnostics/findings.js';
import type { PageContext } from '../pages/page.js';
import type { ApiCall } from '../snippets/test-steps.js';
import type { MarkedScenarios } from './marked-scenarios.js';
import type { ExtractedPage } from './scenario.js';

/** The part of a profile that extraction consults. */
export interface PageRules {
  /** The API that a path belongs to, for listings, masks and causes. */
  apiName(path: string): string;
  /** Throws a page error if the YAML step names no API of this kind of server. */
  checkCall(call: ApiCall, context: PageContext): void;
  /** The APIs of the config's `apiSpec` that none of these pages' scenarios calls. */
  unexercisedApis?(pages: readonly ExtractedPage[]): string[] | undefined;
  lints: readonly ((scenarios: MarkedScenarios, findings: Findings) => void)[];
}

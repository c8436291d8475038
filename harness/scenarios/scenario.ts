import type { Diagnostic, PageCoverage, ScenarioListing } from '../../reports/result.js';
import type { PageSettings } from '../config/page-settings.js';
import type { Dependency } from '../files/page-files.js';
import type { SourceLine } from '../files/source-lines.js';
import type { Snippet } from '../snippets/rewrite.js';
import type { SkipCondition } from '../snippets/test-steps.js';

/** What a request must do besides succeed. */
export interface RequestRules {
  catch?: string;
  warnings: string[];
  skipShardFailures?: boolean;
}

/** A setup runs before the scenario's own steps. A teardown is declared with it, and runs last whatever happens. */
export type Phase = 'setup' | 'own' | 'teardown';

export type Step =
  | { kind: 'skip'; reason: string }
  | ({ kind: 'skip-if' } & SkipCondition)
  | { kind: 'needs-xpack' }
  | { kind: 'broken'; line: number; message: string }
  | { kind: 'fixture'; name: string; file: string; phase: Phase }
  | { kind: 'requests'; snippet: Snippet; rules: RequestRules; phase: Phase }
  | { kind: 'response'; snippet: Snippet; phase: Phase }
  | { kind: 'test-steps'; lines: SourceLine[]; phase: Phase }
  | InferredStep;

/** Unmarked material: requests that a reader sent earlier, the ones under test, and what the page claims of them. */
export interface InferredStep {
  kind:
    'earlier-requests' | 'reader-requests' | 'doubtful-requests' | 'failing-requests' | 'likely-response' | 'term-list';
  lines: SourceLine[];
}

export interface Scenario extends ScenarioListing {
  /** The last line of its last block. */
  endLine: number;
  steps: Step[];
}

export interface ExtractedPage {
  file: string;
  title: string;
  settings: PageSettings;
  scenarios: Scenario[];
  diagnostics: Diagnostic[];
  dependencies: Dependency[];
  coverage?: PageCoverage;
  /** It was saved from a web view, and its lines have debris between and around them. */
  isSaved?: boolean;
}

export function listingOf({ id, file, line, title, inferred, apis }: Scenario): ScenarioListing {
  return { id, file, line, title, inferred, apis };
}

export function linesOf(step: Step): SourceLine[] {
  if ('snippet' in step) return step.snippet.lines;
  return 'lines' in step ? step.lines : [];
}

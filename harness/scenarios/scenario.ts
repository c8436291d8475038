import type { Diagnostic, PageCoverage, ScenarioListing } from '../../reports/result.js';
import type { PageSettings } from '../config/page-settings.js';
import type { Dependency } from '../files/page-files.js';
import type { SourceLine } from '../files/source-lines.js';
import type { Snippet } from '../snippets/rewrite.js';
import type { SkipCondition } from '../snippets/test-steps.js';

/** What a request must do besides succeed. */
export interface RequestRules {
  catch?: string;
  /** What a raw response after the block says of its last request. That response is what checks it. */
  status?: number;
  warnings: string[];
  skipShardFailures?: boolean;
}

/** A setup runs before the scenario's own steps. A teardown is declared with it, and runs last whatever happens. */
export type Phase = 'setup' | 'own' | 'teardown';

/** The fields of each kind of step. A file of `steps/` can add its own kind, through `declare module`. */
export interface StepFields {
  skip: { reason: string };
  'skip-if': SkipCondition;
  'needs-xpack': object;
  broken: { line: number; message: string };
  fixture: { name: string; file: string; phase: Phase };
  requests: { snippet: Snippet; rules: RequestRules; phase: Phase };
  response: { snippet: Snippet; phase: Phase };
  'test-steps': { lines: SourceLine[]; phase: Phase };
}

export type StepOf<K extends keyof StepFields> = { kind: K } & StepFields[K];

export type Step = { [K in keyof StepFields]: StepOf<K> }[keyof StepFields] | InferredStep | HistoryStep;

/** Unmarked material: requests that a reader sent earlier, the ones under test, and what the page claims of them. */
export interface InferredStep {
  kind:
    | `earlier-${'requests' | 'errors' | 'unsent'}`
    | `${'reader' | 'doubtful' | 'failing' | 'announced' | 'sketched'}-requests`
    | `${'likely' | 'shortened' | 'possible'}-response`
    | 'term-list';
  lines: SourceLine[];
}

/** What a reader has done on the page before: the first `length` of `steps`, which the page's scenarios share. */
export interface HistoryStep {
  kind: 'history';
  steps: readonly Step[];
  length: number;
}

export interface Scenario extends ScenarioListing {
  /** The last line of its last block. */
  endLine: number;
  /** The server's modules that it needs. */
  modules?: string[];
  steps: Step[];
}

export interface ExtractedPage {
  file: string;
  title: string;
  settings: PageSettings;
  scenarios: Scenario[];
  /** All its scenarios, where `scenarios` has only those at some lines. */
  listed?: ScenarioListing[];
  diagnostics: Diagnostic[];
  dependencies: Dependency[];
  coverage?: PageCoverage;
  /** It was saved from a web view, and its lines have debris between and around them. */
  isSaved?: boolean;
}

export function listingOf({ id, file, line, title, inferred, apis, content, feature }: Scenario): ScenarioListing {
  return { id, file, line, title, inferred, apis, content, ...(feature !== undefined && { feature }) };
}

export function linesOf(step: Step): SourceLine[] {
  if ('snippet' in step) return step.snippet.lines;
  return 'lines' in step ? step.lines : [];
}

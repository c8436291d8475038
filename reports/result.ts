export const SCHEMA_VERSION = 1;

/** A JSON value. Integers beyond 2^53 are `bigint`. */
export type Value = null | boolean | number | bigint | string | Value[] | { [key: string]: Value };

export const STATUSES = ['passed', 'failed', 'unsupported', 'skipped', 'errored'] as const;
export type Status = (typeof STATUSES)[number];

export interface ExcerptLine {
  line: number;
  text: string;
}

/** One place where the page and the target disagree. A side that lacks the value has no key for it. */
export interface Difference {
  line: number;
  /** From 1, in the file's line, which the excerpt shows whole. */
  column?: number;
  path?: string;
  expected?: Value;
  actual?: Value;
  message: string;
  excerpt?: ExcerptLine[];
  /** A few words that differences with the same trouble share. */
  cause?: string;
  /** Under `compare`, for a later response than the first that differs: the requests that lead to it. */
  replay?: SentRequest[];
}

export interface SentRequest {
  method: string;
  path: string;
  body?: string;
  contentType?: string;
  /** The others that the page gives, but for credentials. */
  headers?: Record<string, string>;
}

/** The first difference, then what led to it. */
export interface Failure extends Difference {
  /** Where `line` is, if not in the scenario's page: in a fixture. */
  file?: string;
  differences: Difference[];
  /** The claim that failed carries no marker. */
  inferred?: boolean;
  request?: SentRequest;
  response?: { status: number; body: string };
  /** The documented response, as the page has it. */
  documented?: string;
  /** The line where it starts, if the others follow that one by one. */
  documentedLine?: number;
}

/** What is known of a scenario before it runs. */
export interface ScenarioListing {
  id: string;
  file: string;
  line: number;
  title: string;
  inferred: boolean;
  /** The APIs that its own requests call, such as `_search`. */
  apis: string[];
  /** Digests of its requests and of its documented responses, which stay the same wherever it moves. */
  content?: string;
  /** What it tests, as `area/name`. The area is the folder of its page. */
  feature?: string;
}

/** A warning that only running a scenario can give. */
export type Notice = Pick<Diagnostic, 'line' | 'code' | 'message'>;

export interface Outcome {
  status: Status;
  /** Documented responses, claims and assertions that were compared. */
  checks: number;
  /** How many of those carry no marker. */
  inferredChecks?: number;
  /** Requests of the page that were sent, fixtures and replays apart. */
  requests?: number;
  reason?: string;
  /** A few words that scenarios with the same trouble share. */
  cause?: string;
  failure?: Failure;
  /** What an empty server must be sent to show the trouble: the earlier writes, fixtures' too, then the request itself. */
  replay?: SentRequest[];
  /** They are among the result's diagnostics too. */
  notices?: Notice[];
  /** The target broke off or timed out, so the page is not to blame. */
  transport?: boolean;
  /** The run ended before this scenario had a verdict. */
  notRun?: boolean;
  /** A server answered 501. Unlike a gap in the bundled engine, that fails a run unless a baseline lists it. */
  notImplemented?: boolean;
  /** The target's tolerances without which it would not have passed, such as `paths: _shards`. */
  tolerated?: string[];
  /** It passed only on a later try. */
  flaky?: boolean;
  durationMs?: number;
}

export interface ScenarioResult extends ScenarioListing, Outcome {
  /** The baseline expects this outcome. */
  known?: { reason?: string };
  /** Under `verify`: the feature or setup that the target lacks, and without which this one cannot be judged. */
  blockedBy?: string;
  /** Under `verify`: no real server of the release has run it. */
  unconfirmed?: boolean;
  /** Under `verify`: it is skipped, since the server says that it lacks this module. */
  lacksModule?: string;
  /** What it has lost since the baseline, where its status does not show that. */
  worse?: string;
  /** Under `compare`: each response that both targets gave. */
  responses?: { line: number; api: string; agrees: boolean }[];
}

export type Severity = 'error' | 'warning' | 'info';

export interface Diagnostic {
  file: string;
  line: number;
  severity: Severity;
  code: string;
  message: string;
  /** The baseline expects this error. */
  known?: boolean;
}

/** A page's request blocks, by what a run can prove of them. */
export interface PageCoverage {
  file: string;
  verified: number;
  onlyRan: number;
  skipped: number;
  unmarked: number;
}

/** The ways in which a target may differ from the pages. */
export interface Tolerate {
  paths?: string[];
  extraKeys?: boolean;
  scores?: 'order' | 'ignore';
  warnings?: string[];
  errors?: 'status' | 'type';
}

export interface TargetDescription {
  name: string;
  version?: string;
  product?: string;
  xpack?: boolean;
  /** Without credentials. */
  url?: string;
  profile?: string;
  /** The release that the config says to assume. `version` and `product` are then that release's. */
  actsAs?: string;
  /** With `actsAs`: the version that the server gave. */
  reportedVersion?: string;
  tolerate?: Tolerate;
}

/** How a run stands against its baseline, as scenario ids. */
export interface GateVerdict {
  passed: boolean;
  newFailures: string[];
  newlyUnsupported: string[];
  /** They make fewer checks than they did, or passed and are skipped without the page asking for it. */
  checkingLess?: string[];
  newlySkipped: string[];
  fixed: string[];
  /** They fail with only some of the differences that the baseline has. */
  partlyFixed?: string[];
  gone: string[];
}

/** What a shard ran on, as digests. */
export interface RanOn {
  docproof: string;
  baseline?: string;
  /** By file: every page of the whole run, with its settings, includes and fixtures. */
  pages: Record<string, string>;
}

/** What `--update` did to one page, or in a dry run would do. */
export interface PageUpdate {
  file: string;
  /** A unified diff. Empty if nothing could be changed. */
  diff: string;
  written: boolean;
  leftAlone: { line: number; reason: string }[];
}

/** Something that a server has after the run and did not have before. */
export interface Leftover {
  url: string;
  /** Its kind and name, such as `index "books"`. */
  thing: string;
  /** A scenario made it, and it could not be removed. Otherwise it is another client's, or the server's own. */
  isOwn: boolean;
  reason: string;
}

export interface Result {
  schemaVersion: number;
  /** Absent where nothing ran, as under `lint`. */
  target?: TargetDescription;
  /** Under `compare`: the second target. A difference's `expected` is the first target's value. */
  comparedWith?: TargetDescription;
  /** The path from the working folder to the folder that `file` is relative to. */
  root?: string;
  /** The path from the repository's root to that same folder, if it is in a repository. */
  rootInRepository?: string;
  /** The options that pick the same config and target again. */
  rerunOptions?: string[];
  startedAt?: string;
  durationMs?: number;
  shard?: { index: number; total: number };
  ranOn?: RanOn;
  /** How many outcomes come from the cache, if any do. */
  reused?: number;
  /** Why the run ended early, or which shards it lacks. */
  incomplete?: string;
  /** Under `--strict`, what is unsupported fails the run. */
  strict?: boolean;
  gate?: GateVerdict;
  updates?: PageUpdate[];
  leftovers?: Leftover[];
  /** Under `verify`: the release that the target was held to, all its features, and whether `--only` left some out. */
  suite?: { release: string; features: string[]; isPartial?: boolean };
  /** With `apiSpec`: the APIs that no scenario called. */
  unexercisedApis?: string[];
  scenarios: ScenarioResult[];
  diagnostics: Diagnostic[];
  coverage?: PageCoverage[];
}

export function isFailing(outcome: Pick<Outcome, 'status'>): boolean {
  return outcome.status === 'failed' || outcome.status === 'errored';
}

/** Whether, with no baseline, what is unsupported here fails the run. */
export function lacksSupport({ status, notImplemented }: Outcome, strict = false): boolean {
  return status === 'unsupported' && (strict || notImplemented === true);
}

/** By code unit, so that no order depends on the machine's locale. */
export function compareText(left: string, right: string): number {
  return left < right ? -1 : Number(left > right);
}

export function byPlace(left: { file: string; line: number }, right: { file: string; line: number }): number {
  return compareText(left.file, right.file) || left.line - right.line;
}

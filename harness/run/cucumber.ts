import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, extname, join } from 'node:path';
import { Writable } from 'node:stream';
import { fileURLToPath } from 'node:url';
import type { IRunOptions, ISupportCodeLibrary } from '@cucumber/cucumber/api';
import type { Leftover } from '../../reports/result.js';
import { featurePath, featureText } from '../gherkin/feature.js';
import type { ExtractedPage, Scenario } from '../scenarios/scenario.js';
import { LeftoverNotes } from './leftover-notes.js';
import { type Envelope, OutcomeCollector } from './outcome-collector.js';
import type { SessionOutcome } from './session.js';
import type { RunParameters } from './station.js';
import { BAILED, INTERRUPTED, StopSignal } from './stop-signal.js';

export type { Envelope };

export interface CucumberOptions {
  /** How often a scenario that fails is tried again. */
  retry?: number;
  workers?: number;
  /** Send inferred requests that make the server contact another host. */
  allowRemote?: boolean;
  signal?: AbortSignal;
  /** Hears Cucumber's own message stream. */
  onMessage?: (envelope: Envelope) => void;
  onProgress?: (done: number, total: number) => void;
}

export interface FeatureOptions extends CucumberOptions {
  endsRun?: (scenario: Scenario, outcome: SessionOutcome) => boolean;
  tellsRepeatable?: boolean;
}

export interface CucumberRun {
  outcomes: Map<Scenario, SessionOutcome>;
  /** Why it ended early. */
  stopped?: string;
  leftovers: Leftover[];
}

const SOURCES = { defaultDialect: 'en', paths: ['.'], names: [], tagExpression: '', order: 'defined' as const };

// Modules load once in a process, so the steps that they define are kept for later runs.
let support: Promise<ISupportCodeLibrary> | undefined;

export async function stepDefinitions(): Promise<ISupportCodeLibrary> {
  const { loadSupport } = await import('@cucumber/cucumber/api');
  const here = fileURLToPath(import.meta.url);
  // The build puts them beside this code. Cucumber takes a glob, so the folder goes in as `cwd`.
  const [cwd, file] =
    extname(here) === '.ts' ? [join(here, '../../../features'), 'support.ts'] : [dirname(here), 'steps.js'];
  support ??= loadSupport({ sources: { ...SOURCES, paths: [file] }, support: { importPaths: [file] } }, { cwd }).then(
    (library) =>
      Object.assign(library, {
        originalCoordinates: { ...library.originalCoordinates, importPaths: [join(cwd, file)] },
      }),
  );
  return support;
}

function writeFeatures(pages: readonly ExtractedPage[], folder: string): Map<string, Scenario[]> {
  const written = new Map<string, Scenario[]>();
  for (const page of pages.filter(({ scenarios }) => scenarios.length > 0)) {
    let path = featurePath(page);
    while (written.has(path)) path = `_${path}`;
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), featureText(page, '.'));
    written.set(path, page.scenarios);
  }
  return written;
}

/** A folder for the length of a run, and the run's stop signal, which is in it unless the run is part of a larger one. */
export async function inScratchFolder<T>(
  sharedStopFile: string | undefined,
  signal: AbortSignal | undefined,
  use: (scratch: { folder: string; stop: StopSignal; stopFile: string }) => Promise<T>,
): Promise<T> {
  const folder = mkdtempSync(join(tmpdir(), 'docproof-'));
  const stopFile = sharedStopFile ?? join(folder, 'stop');
  const stop = new StopSignal(stopFile);
  const interrupt = (): void => stop.raise(INTERRUPTED);
  signal?.addEventListener('abort', interrupt);
  try {
    if (signal?.aborted) interrupt();
    return await use({ folder, stop, stopFile });
  } finally {
    signal?.removeEventListener('abort', interrupt);
    rmSync(folder, { recursive: true, force: true });
  }
}

/** Writes the pages' features to a scratch folder, and has Cucumber run them. */
export async function runFeatures(
  pages: readonly ExtractedPage[],
  parameters: RunParameters,
  options: FeatureOptions,
): Promise<CucumberRun> {
  // Cucumber's dependencies set globals, so it loads with the first run and not with the library.
  const { runCucumber } = await import('@cucumber/cucumber/api');
  return inScratchFolder(parameters.stopFile, options.signal, async ({ folder, stop, stopFile }) => {
    const collector = new OutcomeCollector(writeFeatures(pages, folder));
    const total = pages.reduce((sum, page) => sum + page.scenarios.length, 0);
    const workers = Math.min(options.workers ?? 1, total);
    const worldParameters = JSON.parse(
      JSON.stringify({
        ...parameters,
        stopFile,
        allowRemote: options.allowRemote,
        tellsRepeatable: options.tellsRepeatable,
      }),
    ) as IRunOptions['runtime']['worldParameters'];
    const runOptions: IRunOptions = {
      sources: { ...SOURCES, paths: ['**/*.feature'] },
      support: await stepDefinitions(),
      runtime: {
        dryRun: false,
        failFast: false,
        filterStacktraces: false,
        strict: false,
        parallel: workers > 1 ? workers : 0,
        retry: options.retry ?? 0,
        retryTagFilter: '',
        worldParameters,
      },
      // Cucumber insists on a formatter for its output, and this one does least.
      formats: { stdout: 'rerun', files: {}, publish: false, options: {} },
    };
    const stdout = new Writable({ write: (_chunk, _encoding, done): void => done() });
    await runCucumber(runOptions, { cwd: folder, stdout }, (envelope) => {
      collector.hear(envelope);
      options.onMessage?.(envelope);
      const finished = collector.finishedBy(envelope);
      if (finished && collector.outcomes.size < total && options.endsRun?.(...finished)) stop.raise(BAILED);
      if (envelope.testCaseFinished) options.onProgress?.(collector.outcomes.size, total);
    });
    return { outcomes: collector.outcomes, stopped: stop.reason, leftovers: new LeftoverNotes(stopFile).read() };
  });
}

export function outcomeOf({ outcomes }: CucumberRun, scenario: Scenario): SessionOutcome {
  return (
    outcomes.get(scenario) ?? {
      status: 'errored',
      checks: 0,
      reason: "Cucumber's worker ended before this scenario did",
    }
  );
}

export function outcomesInOrder(run: CucumberRun, pages: readonly ExtractedPage[]): SessionOutcome[] {
  return pages.flatMap(({ scenarios }) => scenarios.map((scenario) => outcomeOf(run, scenario)));
}

import { availableParallelism } from 'node:os';
import { extname } from 'node:path';
import type { ExtractedPage, Scenario } from '../scenarios/scenario.js';
import type { TargetSpec } from '../targets/target.js';
import { CucumberThread } from './cucumber-thread.js';
import { type CucumberRun, type FeatureOptions, inScratchFolder, outcomesInOrder, runFeatures } from './cucumber.js';
import { LeftoverNotes } from './leftover-notes.js';
import type { PageQueue } from './page-queue.js';
import type { SessionOutcome } from './session.js';
import { type RunParameters, Station } from './station.js';

/** Fewer scenarios are over before a second thread has loaded its code and warmed up. */
export const WORTH_A_THREAD = 200;

type BatchRunner = (batch: ExtractedPage[], onProgress: (done: number) => void) => Promise<SessionOutcome[]>;

/**
 * Cucumber's message stream is that of one run, and `--bail` follows the order of one. `--workers` and a pool of
 * servers have Cucumber's own workers. From source, a thread would spend its gain on loading TypeScript.
 */
export function mayUseTwoCores(spec: TargetSpec, { onMessage, endsRun, workers }: FeatureOptions): boolean {
  const isPool = spec.kind === 'http' && spec.urls.length > 1;
  const isBuilt = extname(import.meta.url) === '.js';
  return !onMessage && !endsRun && workers === undefined && !isPool && isBuilt && availableParallelism() > 1;
}

/** The outcomes of a queue's pages, which several runners may work off at once. */
class Harvest {
  readonly outcomes = new Map<Scenario, SessionOutcome>();
  private done = 0;

  constructor(
    private readonly queue: PageQueue,
    private readonly onProgress: FeatureOptions['onProgress'],
  ) {}

  /** A batch that its runner breaks off goes back into the queue. */
  async drain(run: BatchRunner): Promise<void> {
    for (let batch = await this.queue.take(); batch.length > 0; batch = await this.queue.take()) {
      let counted = 0;
      const count = (done: number): void => {
        this.done += done - counted;
        counted = done;
        if (this.queue.isClosed) this.onProgress?.(this.done, this.queue.total);
      };
      try {
        const outcomes = await run(batch, count);
        batch.flatMap((page) => page.scenarios).forEach((scenario, at) => this.outcomes.set(scenario, outcomes[at]));
      } catch (error) {
        this.done -= counted;
        this.queue.putBack(batch);
        throw error;
      }
    }
  }
}

/**
 * A second thread runs the pages while this one still extracts them. On the engine this one then joins in. A server
 * takes one scenario at a time, so there it only waits. What the second thread cannot start on is done here.
 */
export function runOnTwoCores(queue: PageQueue, given: RunParameters, all: FeatureOptions): Promise<CucumberRun> {
  return inScratchFolder(undefined, all.signal, async ({ stop, stopFile }) => {
    const parameters = { ...given, stopFile, staysOpen: true };
    const options = { retry: all.retry, allowRemote: all.allowRemote, tellsRepeatable: all.tellsRepeatable };
    const isEngine = given.target?.kind === 'engine';
    const harvest = new Harvest(queue, all.onProgress);
    const thread = new CucumberThread({ parameters, options });
    const here = async (): Promise<void> => {
      await queue.closed();
      await harvest.drain(async (batch, onProgress) =>
        outcomesInOrder(await runFeatures(batch, parameters, { ...options, onProgress }), batch),
      );
    };
    const there = async (needless: Promise<unknown>): Promise<void> => {
      if ((await Promise.race([thread.ready().then(() => 'ready'), needless]).catch(() => 'broken')) !== 'ready')
        return;
      await harvest.drain((batch, onProgress) => thread.ask(batch, onProgress));
      await thread.ask('close');
    };
    try {
      if (isEngine) {
        const own = here();
        await Promise.all([own, there(own).catch(() => undefined)]);
      } else await there(new Promise(() => undefined));
      await here();
    } finally {
      await thread.end();
      await Station.close(parameters);
    }
    return { outcomes: harvest.outcomes, stopped: stop.reason, leftovers: new LeftoverNotes(stopFile).read() };
  });
}

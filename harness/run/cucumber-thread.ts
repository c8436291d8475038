import { on } from 'node:events';
import { extname } from 'node:path';
import { Worker } from 'node:worker_threads';
import type { ExtractedPage } from '../scenarios/scenario.js';
import type { FeatureOptions } from './cucumber.js';
import type { SessionOutcome } from './session.js';
import type { RunParameters } from './station.js';

export interface ThreadSetup {
  parameters: RunParameters;
  options: Pick<FeatureOptions, 'retry' | 'allowRemote' | 'tellsRepeatable'>;
}

/** A batch to run, or `close` after the last. */
export type ThreadOrder = readonly ExtractedPage[] | 'close';

/** How many of a batch are done, until its outcomes come, in the order of its scenarios. */
export type ThreadNews = number | SessionOutcome[];

/** As deep as the main thread's stack, so that what overflows there overflows here. */
const STACK_MIB = 1.15;

/** A second Cucumber, with a station of its own. One order at a time. Each rejects if the thread dies. */
export class CucumberThread {
  private readonly worker: Worker;
  private readonly news: AsyncIterator<unknown[]>;

  constructor(setup: ThreadSetup) {
    // The build puts it beside this code. Only the source needs this process's loader.
    const extension = extname(import.meta.url);
    this.worker = new Worker(new URL(`./cucumber-thread-main${extension}`, import.meta.url), {
      execArgv: extension === '.ts' ? process.execArgv : [],
      workerData: setup,
      resourceLimits: { stackSizeMb: STACK_MIB },
    });
    this.news = on(this.worker, 'message', { close: ['exit'] });
  }

  /** Its code is loaded. */
  async ready(): Promise<void> {
    await this.answer();
  }

  ask(order: ThreadOrder, onProgress?: (done: number) => void): Promise<SessionOutcome[]> {
    this.worker.postMessage(order);
    return this.answer(onProgress);
  }

  async end(): Promise<void> {
    await this.worker.terminate();
  }

  private async answer(onProgress?: (done: number) => void): Promise<SessionOutcome[]> {
    for (;;) {
      const { done, value } = await this.news.next();
      if (done) throw new Error("Cucumber's thread ended before its scenarios did");
      const [news] = value as [ThreadNews];
      if (typeof news !== 'number') return news;
      onProgress?.(news);
    }
  }
}

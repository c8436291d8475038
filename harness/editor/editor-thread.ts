import { extname } from 'node:path';
import { Worker } from 'node:worker_threads';
import type { Progress, Selection } from './check.js';
import type { PageBuffer } from './open-page.js';

export type Job = { buffer: PageBuffer } & (
  ({ kind: 'check' } & Selection) | { kind: 'hover' | 'fixes'; line: number; slow: string[] }
);

export type Message = Progress | { kind: 'done'; value: unknown };

/** Where pages are read and run, so that the server keeps answering. It takes one job at a time. */
export class EditorThread {
  private worker?: Worker;

  /** Gives `undefined` if the thread ends before the job does. */
  run(job: Job, onProgress: (progress: Progress) => void = () => undefined): Promise<{ value: unknown } | undefined> {
    const worker = this.start();
    return new Promise((resolve) => {
      const finish = (result?: { value: unknown }): void => {
        worker.off('message', hear).off('exit', lose);
        resolve(result);
      };
      const lose = (): void => finish();
      const hear = (message: Message): void => {
        if (message.kind === 'done') finish(message);
        else if (worker === this.worker) onProgress(message);
      };
      worker.on('message', hear).on('exit', lose).postMessage(job);
    });
  }

  start(): Worker {
    if (this.worker) return this.worker;
    // The build puts it beside this code. Only the source needs this process's loader.
    const extension = extname(import.meta.url);
    const worker = new Worker(new URL(`./editor-thread-main${extension}`, import.meta.url), {
      execArgv: extension === '.ts' ? process.execArgv : [],
      // Standard output is the protocol's.
      stdout: true,
    });
    const forget = (): void => {
      if (this.worker === worker) this.worker = undefined;
    };
    return (this.worker = worker.on('error', forget).on('exit', forget));
  }

  /** Ends the job under way, whatever it is busy with. The next one gets a new thread. */
  end(): void {
    void this.worker?.terminate();
    this.worker = undefined;
  }
}

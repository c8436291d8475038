import { once } from 'node:events';
import { extname } from 'node:path';
import { Worker } from 'node:worker_threads';
import type { EngineOptions, EngineRequest, EngineResponse, ServeOptions } from '../../engine/index.js';

export interface PastRequest {
  request: EngineRequest;
  time: number;
}

export type Order =
  | { kind: 'restore'; options: EngineOptions; history: readonly PastRequest[] }
  | ({ kind: 'handle' } & PastRequest)
  | { kind: 'serve'; options: EngineOptions; address: ServeOptions };

export interface Reply {
  value?: unknown;
  problem?: string;
}

interface Values {
  restore: undefined;
  handle: { response: EngineResponse; isRepeatable: boolean };
  serve: { url: string; dialect: string; version: string };
}

/** The bundled engine in a thread of its own, which can be ended whatever it is busy with. One order at a time. */
export class EngineThread {
  private readonly worker: Worker;

  constructor() {
    // The build puts it beside this code. Only the source needs this process's loader.
    const extension = extname(import.meta.url);
    this.worker = new Worker(new URL(`./engine-thread-main${extension}`, import.meta.url), {
      execArgv: extension === '.ts' ? process.execArgv : [],
    });
    this.worker.unref();
  }

  /** It rejects if the thread dies, as when it runs out of memory, and if `signal` is raised. */
  async ask<O extends Order>(order: O, signal: AbortSignal): Promise<Values[O['kind']]> {
    this.worker.postMessage(order);
    const [{ value, problem }] = (await once(this.worker, 'message', { signal })) as [Reply];
    if (problem !== undefined) throw new Error(problem);
    return value as Values[O['kind']];
  }

  /** Holds the process open until `signal` is raised. It rejects if the thread dies first. */
  async runUntil(signal: AbortSignal): Promise<void> {
    this.worker.ref();
    await once(this.worker, 'exit', { signal }).catch((error: unknown) => {
      if (!signal.aborted) throw error;
    });
  }

  async end(): Promise<void> {
    await this.worker.terminate();
  }
}

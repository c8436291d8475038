import { setImmediate as nextTurn } from 'node:timers/promises';
import { Script, createContext } from 'node:vm';
import {
  type Engine,
  type EngineOptions,
  type EngineRequest,
  type EngineResponse,
  createEngine,
} from '../../engine/index.js';
import { TransportError, messageOf } from '../errors.js';
import { EngineThread, type PastRequest } from './engine-thread.js';

export interface EngineBounds {
  /** For one request. */
  timeoutSeconds: number;
  /** What to end a request with, once the run is being stopped. */
  interruption?(): Error | undefined;
}

/** The longest that a request may keep this process from hearing a signal. */
const DEAF_MS = 2000;
const LISTEN_MS = 100;

const CALL = new Script('work()');
let scope: { work?: () => EngineResponse } | undefined;
/** Code that is cut off runs no `finally`, so from then on the engine's modules in this thread are not trusted. */
let wasCutOff = false;
/** The process has one thread, which holds the state that one history led to. */
let spare: { thread: EngineThread; history?: readonly PastRequest[] } | undefined;
let lastTurn: Promise<unknown> = Promise.resolve();

function within(milliseconds: number, work: () => EngineResponse): EngineResponse | undefined {
  scope ??= createContext({});
  scope.work = work;
  try {
    return CALL.runInContext(scope, { timeout: Math.ceil(milliseconds) }) as EngineResponse;
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== 'ERR_SCRIPT_EXECUTION_TIMEOUT') throw error;
    wasCutOff = true;
    return undefined;
  } finally {
    scope.work = undefined;
  }
}

/**
 * Holds the engine to a time limit, and lets a run be stopped whatever the engine is busy with.
 *
 * A thread can be ended at any moment, but starting one would slow every run. So requests are answered in place
 * until one takes long. That one is cut off, and the work moves to a thread, where the requests since the last reset
 * are repeated: the engine is deterministic, so they lead to the same state.
 */
export class BoundedEngine {
  /** As the engine says, in whichever thread it last answered. */
  isRepeatable = true;
  private readonly engine: Engine;
  /** It stands still during a request, as it does when the request is repeated. */
  private time = Date.now();
  private history: PastRequest[] = [];
  private listenedAt = performance.now();

  constructor(
    private readonly options: EngineOptions,
    private readonly bounds: EngineBounds,
  ) {
    this.engine = createEngine({ ...options, clock: () => this.time });
  }

  async handle(request: EngineRequest): Promise<EngineResponse> {
    if (performance.now() - this.listenedAt > LISTEN_MS) await this.listen();
    const time = (this.time = Date.now());
    const response = this.inPlace(request) ?? (await this.inTurn(request));
    this.history.push({ request, time });
    return response;
  }

  reset(): void {
    this.history = [];
    this.isRepeatable = true;
    this.listenedAt = performance.now();
    if (!wasCutOff) this.engine.reset();
  }

  private async listen(): Promise<void> {
    // Signals are read between two turns of the event loop, and the first wait may end in this one.
    await nextTurn();
    await nextTurn();
    this.listenedAt = performance.now();
    const interruption = this.bounds.interruption?.();
    if (interruption) throw interruption;
  }

  private inPlace(request: EngineRequest): EngineResponse | undefined {
    if (wasCutOff) return undefined;
    const limit = this.bounds.timeoutSeconds * 1000;
    const response = within(Math.min(limit, DEAF_MS), () => this.engine.handle(request));
    if (!response && limit <= DEAF_MS) throw this.timedOut();
    this.isRepeatable = this.engine.isRepeatable;
    return response;
  }

  private inTurn(request: EngineRequest): Promise<EngineResponse> {
    const turn = lastTurn.then(() => this.inThread(request));
    lastTurn = turn.catch(() => undefined);
    return turn;
  }

  private async inThread(request: EngineRequest): Promise<EngineResponse> {
    const { options, history, bounds } = this;
    const current = (spare ??= { thread: new EngineThread() });
    const ending = new AbortController();
    const watcher = setInterval(() => {
      const interruption = bounds.interruption?.();
      if (interruption) ending.abort(interruption);
    }, LISTEN_MS);
    let deadline: NodeJS.Timeout | undefined;
    try {
      if (current.history !== history) await current.thread.ask({ kind: 'restore', options, history }, ending.signal);
      current.history = history;
      deadline = setTimeout(() => ending.abort(this.timedOut()), bounds.timeoutSeconds * 1000);
      const answer = await current.thread.ask({ kind: 'handle', request, time: this.time }, ending.signal);
      this.isRepeatable = answer.isRepeatable;
      return answer.response;
    } catch (error) {
      spare = undefined;
      await current.thread.end();
      throw ending.signal.reason ?? new TransportError(`the bundled engine broke off: ${messageOf(error)}`);
    } finally {
      clearInterval(watcher);
      clearTimeout(deadline);
    }
  }

  private timedOut(): TransportError {
    return new TransportError(`the request timed out: no answer within ${this.bounds.timeoutSeconds} s`);
  }
}

// What runs in the engine's thread.
import { parentPort } from 'node:worker_threads';
import { type Engine, type EngineResponse, createEngine, serveEngine } from '../../engine/index.js';
import { messageOf } from '../errors.js';
import type { Order, PastRequest, Reply } from './engine-thread.js';

let engine: Engine;
let now = Date.now();

function answer({ request, time }: PastRequest): EngineResponse {
  now = time;
  return engine.handle(request);
}

async function follow(order: Order): Promise<unknown> {
  if (order.kind === 'handle') return { response: answer(order), isRepeatable: engine.isRepeatable };
  if (order.kind === 'serve') {
    const served = createEngine(order.options);
    const { url } = await serveEngine(served, order.address);
    return { url, dialect: served.dialect, version: served.version };
  }
  engine = createEngine({ ...order.options, clock: () => now });
  for (const past of order.history) answer(past);
  return undefined;
}

parentPort?.on('message', (order: Order) => {
  void follow(order)
    .then(
      (value): Reply => ({ value }),
      (error: unknown): Reply => ({ problem: messageOf(error) }),
    )
    .then((reply) => parentPort?.postMessage(reply));
});

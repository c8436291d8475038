// What runs in the engine's thread.
import { parentPort } from 'node:worker_threads';
import { type Engine, createEngine, serveEngine } from '../../engine/index.js';
import { messageOf } from '../errors.js';
import type { Order, Reply } from './engine-thread.js';

let engine: Engine;
let replayedTime: number | undefined;

async function follow(order: Order): Promise<unknown> {
  if (order.kind === 'handle') return engine.handle(order.request);
  if (order.kind === 'serve') {
    const served = createEngine(order.options);
    const { url } = await serveEngine(served, order.address);
    return { url, dialect: served.dialect, version: served.version };
  }
  engine = createEngine({ ...order.options, clock: () => replayedTime ?? Date.now() });
  for (const { request, time } of order.history) {
    replayedTime = time;
    engine.handle(request);
  }
  replayedTime = undefined;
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

// What runs in the second Cucumber's thread.
import { parentPort, workerData } from 'node:worker_threads';
import type { ThreadNews, ThreadOrder, ThreadSetup } from './cucumber-thread.js';
import { outcomesInOrder, runFeatures, stepDefinitions } from './cucumber.js';
import { Station, loadEngineTarget } from './station.js';

const { parameters, options } = workerData as ThreadSetup;
const tell = (news: ThreadNews): void => parentPort?.postMessage(news);

await Promise.all([stepDefinitions(), parameters.target?.kind === 'engine' && loadEngineTarget()]);
parentPort?.on('message', async (order: ThreadOrder) => {
  if (order !== 'close')
    return tell(outcomesInOrder(await runFeatures(order, parameters, { ...options, onProgress: tell }), order));
  await Station.close(parameters);
  tell([]);
});
tell([]);

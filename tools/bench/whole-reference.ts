import { appendFileSync, cpSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { parseDocument } from 'yaml';
import { filesBelow } from '../../harness/files/paths.js';
import { corpusPath } from '../conformance/corpus.js';
import { withRealServer } from '../conformance/real.js';
import { CLI, type Job, benchScript, inTurn, medianSeconds, nodeProcess } from './measure.js';
import { recordRequests } from './recording-proxy.js';

const CORPUS = 'es-7.3';
const ROUNDS = 3;

function wholeRun(...words: string[]): Job {
  return nodeProcess([CLI, 'run', '--config', corpusPath(CORPUS, 'docproof.yaml'), '--no-cache', ...words]);
}

export async function coldRun(scratch: string): Promise<{ seconds: number; floor: number; peakMiB: number }> {
  const features = join(scratch, 'features');
  await nodeProcess([CLI, 'extract', '--config', corpusPath(CORPUS, 'docproof.yaml'), '--out', features])();
  for (const path of filesBelow(features)) {
    const skeleton =
      readFileSync(path, 'utf8').match(/^(Feature:| {2}(Background|Scenario):| {4}(Given|When|Then|And) )/gm) ?? [];
    writeFileSync(path, skeleton.map((start) => (start.endsWith(':') ? start : `${start}nothing`)).join('\n'));
  }
  const floorJob = nodeProcess([benchScript('floor.js'), corpusPath(CORPUS, 'reference'), features]);
  const [own, floor] = await inTurn(ROUNDS, wholeRun(), floorJob);
  const peakMiB = Math.max(...own.map((run) => run.peakMiB));
  return { seconds: medianSeconds(own), floor: medianSeconds(floor), peakMiB };
}

/** On a copy, in which the page of middle size among those with examples gets a new line before each run. */
export async function rerun(scratch: string): Promise<number> {
  const copy = join(scratch, 'edited');
  cpSync(corpusPath(CORPUS), copy, { recursive: true, dereference: true });
  const config = parseDocument(readFileSync(join(copy, 'docproof.yaml'), 'utf8'));
  config.set('apiSpec', corpusPath(CORPUS, String(config.get('apiSpec'))));
  writeFileSync(join(copy, 'docproof.yaml'), String(config));
  const pages = filesBelow(join(copy, 'reference'))
    .filter((path) => readFileSync(path, 'utf8').includes('// CONSOLE'))
    .sort((left, right) => statSync(left).size - statSync(right).size);
  const env = { ...process.env, DOCPROOF_NO_CACHE: '', DOCPROOF_CACHE_DIR: join(scratch, 'cache') };
  const run = nodeProcess([CLI, 'run'], { cwd: copy, env });
  await run();
  const [taken] = await inTurn(5, () => {
    appendFileSync(pages[pages.length >> 1], '\nAn edit.\n');
    return run();
  });
  if (!taken.every(({ stdout }) => stdout.includes('reused from the cache')))
    throw new Error('A rerun reused nothing.');
  return medianSeconds(taken);
}

/** The bare client does one half of its work before docproof's run and the other after, since the server still warms up. */
export function onRealServer(scratch: string): Promise<{ seconds: number; bare: number }> {
  const measure = async (url: string): Promise<{ seconds: number; bare: number }> => {
    const halves: Job[] = [];
    for (const half of [1, 2]) {
      const file = join(scratch, `requests-${half}.json`);
      const requests = await recordRequests(url, (proxy) =>
        wholeRun('--target', proxy, '--allow-wipe', '--shard', `${half}/2`)(),
      );
      writeFileSync(file, JSON.stringify(requests));
      halves.push(nodeProcess([benchScript('bare-client.js'), url, file]));
    }
    const [[before], [own], [after]] = await inTurn(1, halves[0], wholeRun('--target', url, '--allow-wipe'), halves[1]);
    return { seconds: own.seconds, bare: before.seconds + after.seconds };
  };
  return withRealServer('elasticsearch', measure, { configDir: corpusPath(CORPUS, 'config'), onDisk: true });
}

import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { PROJECT } from '../conformance/corpus.js';

export interface Measurement {
  seconds: number;
  peakMiB: number;
  stdout: string;
}

export type Job = () => Promise<Measurement>;

export const CLI = join(PROJECT, 'dist/cli.js');

const REPORT_PEAK = `data:text/javascript,process.on('exit', () => console.error('peak', process.resourceUsage().maxRSS))`;
const PROGRESS = /^.* scenarios run, after .*\n/gm;

/** A whole Node process, from start to exit. Status 1 passes, since a corpus may have failures. */
export function nodeProcess(words: string[], options: { cwd?: string; env?: NodeJS.ProcessEnv } = {}): Job {
  return async () => {
    const started = performance.now();
    const child = spawn(process.execPath, ['--import', REPORT_PEAK, ...words], options);
    const [stdout, stderr, [status]] = await Promise.all([
      text(child.stdout),
      text(child.stderr),
      once(child, 'close'),
    ]);
    const seconds = (performance.now() - started) / 1000;
    const peak = /^peak (\d+)\n$/.exec(stderr.replace(PROGRESS, ''));
    if (!peak || status > 1) throw new Error(`${words.join(' ')} ended with ${status}:\n${stderr}`);
    return { seconds, peakMiB: Number(peak[1]) / 1024, stdout };
  };
}

export function benchScript(name: string): string {
  return join(PROJECT, 'tools/bench', name);
}

export function median(values: readonly number[]): number {
  return values.toSorted((left, right) => left - right)[Math.floor(values.length / 2)];
}

/** Takes the jobs in turn, forwards and backwards, so that a slow spell of the machine falls on all alike. */
export async function inTurn<T>(rounds: number, ...jobs: (() => Promise<T>)[]): Promise<T[][]> {
  const taken: T[][] = jobs.map(() => []);
  const order = [...jobs.keys()];
  for (let round = 0; round < rounds; round++, order.reverse()) {
    for (const at of order) taken[at].push(await jobs[at]());
  }
  return taken;
}

export function medianSeconds(taken: readonly Measurement[]): number {
  return median(taken.map(({ seconds }) => seconds));
}

import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { text } from 'node:stream/consumers';

export interface Measurement {
  seconds: number;
  peakMiB: number;
  stdout: string;
}

export type Job = () => Promise<Measurement>;

const REPORT_PEAK = `data:text/javascript,process.on('exit', () => console.error('peak', process.resourceUsage().maxRSS))`;

/** A whole Node process, from start to exit. Status 1 passes, since a corpus may have failures. */
export function nodeProcess(words: string[], cwd?: string): Job {
  return async () => {
    const started = performance.now();
    const child = spawn(process.execPath, ['--import', REPORT_PEAK, ...words], { cwd });
    const [stdout, stderr, [status]] = await Promise.all([
      text(child.stdout),
      text(child.stderr),
      once(child, 'close'),
    ]);
    const seconds = (performance.now() - started) / 1000;
    const peak = /^peak (\d+)\n$/.exec(stderr);
    if (!peak || status > 1) throw new Error(`${words.join(' ')} ended with ${status}:\n${stderr}`);
    return { seconds, peakMiB: Number(peak[1]) / 1024, stdout };
  };
}

export function median(values: readonly number[]): number {
  return values.toSorted((left, right) => left - right)[Math.floor(values.length / 2)];
}

/** Takes the jobs in turn, so that a slow spell of the machine falls on all alike. */
export async function medians(rounds: number, ...jobs: Job[]): Promise<Omit<Measurement, 'stdout'>[]> {
  const taken: Measurement[][] = jobs.map(() => []);
  for (let round = 0; round < rounds; round++) {
    for (const [at, job] of jobs.entries()) taken[at].push(await job());
  }
  return taken.map((own) => ({
    seconds: median(own.map(({ seconds }) => seconds)),
    peakMiB: median(own.map(({ peakMiB }) => peakMiB)),
  }));
}

import type { Row } from '../doc-sections.js';
import { benchScript, inTurn, median, nodeProcess } from './measure.js';
import { editToDiagnostics, onePage } from './one-page.js';
import { atMost, faster, memory } from './rows.js';
import { coldRun, onRealServer, rerun } from './whole-reference.js';

/** Several rows use one measurement. */
function shared<T>(measure: (scratch: string) => Promise<T>): (scratch: string) => Promise<T> {
  let taken: Promise<T> | undefined;
  return (scratch) => (taken ??= measure(scratch));
}

const [cold, real, page] = [shared(coldRun), shared(onRealServer), shared(onePage)];

type Pair = (scratch: string) => Promise<Row[]>;

/** What a script prints for ten times a size, and for that size. */
async function tenfold<T>(script: string, size: number, words: (size: string) => string[]): Promise<T[][]> {
  const jobs = [10 * size, size].map((own) => nodeProcess([benchScript(script), ...words(String(own))]));
  return (await inTurn(3, ...jobs)).map((taken) => taken.map(({ stdout }) => JSON.parse(stdout) as T));
}

function growth(kind: string, size: number, what: string): Pair {
  return async (scratch) => {
    const taken = await tenfold<number>('growth.js', size, (own) => [kind, own, scratch]);
    const [large, small] = [10 * size, size].map((count) => count.toLocaleString('en-US'));
    return [atMost(what.replace('N', large), small, taken.map(median), 12)];
  };
}

async function engineScale(): Promise<Row[]> {
  const taken = await tenfold<Record<'indexing' | 'search', number>>('engine-scale.js', 10_000, (own) => [own]);
  const times = (key: 'indexing' | 'search'): number[] =>
    taken.map((own) => median(own.map((figures) => figures[key])));
  return [
    atMost('indexing 100,000 documents', '10,000', times('indexing'), 12),
    atMost("a rare term's search in 100,000", 'in 10,000', times('search'), 2),
  ];
}

export const PAIRS: Record<string, Pair> = {
  async floor(scratch) {
    const { seconds, floor } = await cold(scratch);
    return [atMost('`es-7.3`, no cache', 'the floor', [seconds, floor], 1.3)];
  },
  async 'real-server'(scratch) {
    const times = [(await cold(scratch)).seconds, (await real(scratch)).seconds];
    return [faster('`es-7.3`, no cache', 'the real server', times, 8)];
  },
  async rerun(scratch) {
    const times = [await rerun(scratch), (await real(scratch)).seconds];
    return [faster('`es-7.3` after one page is edited', "the real server's whole run", times, 40)];
  },
  async 'one-page'(scratch) {
    const { seconds, cucumber } = await page(scratch);
    return [atMost('one page, no cache', '`cucumber-js` on a trivial feature', [seconds, cucumber], 1.5)];
  },
  async 'bare-client'(scratch) {
    const { seconds, bare } = await real(scratch);
    return [atMost('`es-7.3` on the real server', 'a bare client', [seconds, bare], 1.15)];
  },
  async editor(scratch) {
    const times = [await editToDiagnostics(), (await page(scratch)).seconds];
    return [atMost('an edit to its diagnostics', 'the one-page run', times, 0.1)];
  },
  writes: growth('writes', 100, 'an inferred page of N writes'),
  entries: growth('entries', 1500, 'a baseline of N entries'),
  differences: growth('differences', 1000, '`--update` with N differences'),
  memory: async (scratch) => [memory('peak memory of `es-7.3`', (await cold(scratch)).peakMiB, 600)],
  'engine-scale': engineScale,
};

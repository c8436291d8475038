// engine-scale.js DOCUMENTS: prints the seconds that indexing takes, and one search for a rare term.
import { performance } from 'node:perf_hooks';
import { createEngine } from '../../dist/index.js';

const [BATCH, RARE_DOCUMENTS, SEARCHES] = [1000, 10, 5000];
const documents = Number(process.argv[2]);
const engine = createEngine();

function send(path, body) {
  const response = engine.handle({ method: 'POST', path, body, headers: { 'content-type': 'application/json' } });
  if (response.status !== 200 || response.body.includes('"errors":true')) throw new Error(response.body);
  return response.body;
}

function batches(total) {
  const line = (id) => {
    const words = Array.from({ length: 12 }, (_word, at) => `w${(id * 31 + at * at * 97) % (50 << (at % 8))}`);
    const text = words.join(' ') + (id % (total / RARE_DOCUMENTS) === 0 ? ' rare' : '');
    return `{"index":{"_id":"${id}"}}\n${JSON.stringify({ text, number: id })}\n`;
  };
  return Array.from({ length: total / BATCH }, (_batch, at) =>
    Array.from({ length: BATCH }, (_line, id) => line(at * BATCH + id)).join(''),
  );
}

function timed(action) {
  const started = performance.now();
  action();
  return (performance.now() - started) / 1000;
}

function search() {
  for (let round = 0; round < SEARCHES; round++) {
    if (!send('/scale/_search', '{"query":{"term":{"text":"rare"}}}').includes(`"value":${RARE_DOCUMENTS},`))
      throw new Error('wrong hits');
  }
}

// Without a warm-up, compiling would count as the cost of the first documents and flatter the ratio.
for (const body of batches(10_000)) send('/warm/_bulk?refresh', body);
engine.reset();
const bodies = batches(documents);
const indexing = timed(() => bodies.forEach((body) => send('/scale/_bulk?refresh', body)));
search();
console.log(JSON.stringify({ indexing, search: timed(search) / SEARCHES }));

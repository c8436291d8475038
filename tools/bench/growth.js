// growth.js KIND SIZE FOLDER: prints the seconds of one run on an input of that size, once a small one has loaded the code.
import { mkdtempSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { performance } from 'node:perf_hooks';
import { run } from '../../dist/index.js';

const [kind, size, scratch] = process.argv.slice(2);
const times = (count, item) => Array.from({ length: count }, (_item, at) => item(at));
const listing = (language, text) => `[source,${language}]\n----\n${text}\n----\n\n`;
const allPass = ({ scenarios }, count) => scenarios.filter(({ status }) => status === 'passed').length === count;

/** Each gives the files, the run's options, and a proof that the work was done. */
const INPUTS = {
  writes: (count) => ({
    files: {
      'page.md': times(count, (at) => `\`\`\`json\nPUT /shelf/_doc/${at}\n{ "n": ${at} }\n\`\`\`\n\n`).join(''),
    },
    options: { infer: true },
    isDone: (result) => allPass(result, count),
  }),
  entries: (count) => ({
    files: {
      'page.adoc': listing('console', 'GET /'),
      'known.yaml': `schemaVersion: 1\nscenarios:\n${times(count, (at) => `  other-${at}.adoc#top/1: passed\n`).join('')}`,
    },
    options: { paths: ['page.adoc'], baseline: 'known.yaml', updateBaseline: true },
    isDone: (_result, read) => read('known.yaml').match(/\.adoc#/g).length === count + 1,
  }),
  differences(count) {
    const source = (value) => `{\n${times(count, (at) => `  "k${at}": ${value}`).join(',\n')}\n}`;
    const requests = `PUT /shelf\n{ "mappings": { "dynamic": false } }\nPUT /shelf/_doc/1\n${source(1)}\nGET /shelf/_source/1`;
    return {
      files: { 'page.adoc': listing('console', requests) + listing('console-result', source(2)) },
      options: { update: true },
      isDone: (result) => result.updates[0].written && allPass(result, 1),
    };
  },
};

async function seconds(count) {
  const { files, options, isDone } = INPUTS[kind](count);
  const cwd = mkdtempSync(join(scratch, kind));
  for (const [name, text] of Object.entries(files)) writeFileSync(join(cwd, name), text);
  const started = performance.now();
  const result = await run({ cwd, workers: 1, ...options });
  const elapsed = (performance.now() - started) / 1000;
  if (!isDone(result, (name) => readFileSync(join(cwd, name), 'utf8'))) throw new Error(`${kind}: wrong result`);
  return elapsed;
}

await seconds(10);
console.log(await seconds(Number(size)));

// floor.js PAGES FEATURES: what no harness on Asciidoctor and Cucumber can avoid.
import { readFileSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { loadConfiguration, runCucumber } from '@cucumber/cucumber/api';
import { NullLogger, load } from 'asciidoctor';

const [pages, features] = process.argv.slice(2);
const { warn } = console;
console.warn = () => undefined;
for (const name of readdirSync(pages, { recursive: true }).filter((file) => file.endsWith('.asciidoc'))) {
  await load(readFileSync(join(pages, name), 'utf8'), { safe: 'secure', sourcemap: true, logger: new NullLogger() });
}
console.warn = warn;

const provided = {
  paths: [features],
  import: [fileURLToPath(new URL('empty-step.js', import.meta.url))],
  format: ['rerun'],
};
const { success } = await runCucumber((await loadConfiguration({ file: false, provided })).runConfiguration);
process.exitCode = success ? 0 : 2;

// npm run test:oracle [-- --product P] [-- --update]: all that is checked on real servers and needs no corpus.
import { spawn } from 'node:child_process';
import { createRequire } from 'node:module';
import { text } from 'node:stream/consumers';
import { parseArgs } from 'node:util';
import { run, verify } from '../../harness/index.js';
import { isGreen } from '../../reports/summary.js';
import { terminalReport } from '../../reports/terminal.js';
import { shorten } from '../../reports/text.js';
import { type Row, markdownTable, writeSection } from '../doc-sections.js';
import type { ProductName } from '../real-server/index.js';
import { Oracle } from './agreement/oracle.js';
import { differenceReport, figureLine, figureOf } from './agreement/report.js';
import { FIGURE_HEADING, holdTo, judgeSet, ownSets } from './agreement/sets.js';
import { PROJECT, complain } from './corpus.js';
import { STANDARDS, type Standard } from './oracles.js';

interface MochaReport {
  stats: { passes: number };
  failures: { fullTitle: string; err: { message?: string } }[];
}

async function checkSpecs(url: string): Promise<void> {
  const specs = await run({ cwd: PROJECT, target: url });
  console.log(terminalReport(specs));
  if (!isGreen(specs)) complain('specs/ says something that is not true of the real server.');
}

/** The suite must hold on the real server as itself, and claim no confirmation that the server cannot give. */
async function checkSuite(product: ProductName, url: string): Promise<void> {
  const result = await verify({ cwd: PROJECT, target: url });
  console.log(terminalReport(result, { verbose: !isGreen(result) }));
  if (!isGreen(result)) complain(`The suite says something that is not true of ${product}.`);
  const unproven = result.scenarios.filter(({ status, unconfirmed }) => status !== 'passed' && !unconfirmed);
  if (unproven.length > 0)
    complain(
      `${product} did not confirm what the suite calls confirmed: ${unproven
        .slice(0, 5)
        .map(({ id }) => id)
        .join(', ')}`,
    );
}

async function checkTests(
  product: ProductName,
  url: string,
  names: readonly string[],
  passing: Standard['passing'],
): Promise<void> {
  const mocha = createRequire(import.meta.url).resolve('mocha/bin/mocha.js');
  const files = names.map((name) => `test/oracle/${name}.oracle.ts`);
  const env = { ...process.env, DOCPROOF_REAL_SERVER: url };
  const tests = spawn(process.execPath, [mocha, '--reporter', 'json', ...files], {
    cwd: PROJECT,
    env,
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  const { stats, failures } = JSON.parse(await text(tests.stdout)) as MochaReport;
  console.log(`${names.join(', ')} on ${product}: ${stats.passes} tests pass, ${failures.length} fail.`);
  const details = failures.map(({ fullTitle, err }) => `  ${fullTitle}\n    ${shorten(err.message ?? '', 1500)}`);
  if (stats.passes === 0 || (passing === 'all' ? failures.length > 0 : stats.passes < passing))
    complain([`On ${product}, ${passing} of these tests must pass.`, ...details].join('\n'));
}

async function checkSets(oracle: Oracle, least: NonNullable<Standard['least']>): Promise<Row[]> {
  const rows: Row[] = [];
  for (const set of ownSets()) {
    const judgements = await judgeSet(oracle, set);
    const [minimum, { agree, compared }] = [least[set] ?? least.applications, figureOf(judgements)];
    if (agree * 100 < minimum * compared) console.log(differenceReport(judgements, false));
    console.log(figureLine(`${set} on ${oracle.product}`, 'scenarios', judgements));
    rows.push(holdTo(minimum, oracle.product, set, judgements));
  }
  return rows;
}

/** Starts the server once, for all that is asked of it. */
async function check({ product, least, properties, passing, checksUpkeep }: Standard): Promise<Row[]> {
  const oracle = new Oracle(product, { fresh: true });
  try {
    const url = await oracle.url();
    const rows = least ? await checkSets(oracle, least) : [];
    if (product === 'elasticsearch') await checkSpecs(url);
    else await checkSuite(product, url);
    await checkTests(product, url, ['confinement', ...(checksUpkeep ? ['upkeep'] : [])], 'all');
    if (properties.length > 0) await checkTests(product, url, properties, passing);
    return rows;
  } finally {
    await oracle.close();
  }
}

const { product, update } = parseArgs({
  options: { product: { type: 'string', multiple: true }, update: { type: 'boolean' } },
}).values;
const standards = STANDARDS.filter((standard) => product?.includes(standard.product) ?? true);
if (standards.length < (product?.length ?? 0))
  complain(`Name one of: ${STANDARDS.map((standard) => standard.product).join(', ')}.`);
const rows: Row[] = [FIGURE_HEADING];
for (const standard of standards) rows.push(...(await check(standard)));
console.log(`\n${markdownTable(rows)}`);
if (update && product === undefined) writeSection('conformance.md', 'scenarios', markdownTable(rows));

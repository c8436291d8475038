// npm run bench [-- PAIR…] [-- --update]: see docs/speed.md.
import { mkdtempSync, rmSync } from 'node:fs';
import { availableParallelism, cpus, tmpdir } from 'node:os';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { suggestion } from '../../harness/suggestion.js';
import { type Row, markdownTable, writeSection } from '../doc-sections.js';
import { PAIRS } from './pairs.js';

const { values, positionals } = parseArgs({ options: { update: { type: 'boolean' } }, allowPositionals: true });
if (values.update && positionals.length > 0)
  throw new Error('--update writes the whole table, so name no pair with it.');
const names = Object.keys(PAIRS);
const unknown = positionals.find((name) => !names.includes(name));
if (unknown !== undefined) throw new Error(`There is no pair "${unknown}". ${suggestion(unknown, names)}`);

const rows: Row[] = [['what', 'takes', 'against', 'which takes', 'ratio', 'goal', 'met']];
const scratch = mkdtempSync(join(tmpdir(), 'docproof-bench-'));
try {
  for (const name of positionals.length > 0 ? positionals : names) {
    console.error(`Measuring ${name}…`);
    const measured = await PAIRS[name](scratch);
    for (const row of measured) console.error(`  ${row.join(' | ')}`);
    rows.push(...measured);
  }
} finally {
  rmSync(scratch, { recursive: true, force: true });
}

const report = `${markdownTable(rows, true)}\n\nMeasured on ${availableParallelism()} cores of ${cpus()[0].model.trim()}, with Node ${process.versions.node}.`;
console.log(report);
if (values.update) writeSection('speed.md', 'bench', report);

// npm run agreement -- --product P: see docs/conformance.md.
import { Command, InvalidArgumentError, Option } from 'commander';
import { messageOf } from '../../../harness/errors.js';
import { PRODUCTS, type ProductName } from '../../real-server/index.js';
import { complain } from '../corpus.js';
import { Oracle } from './oracle.js';
import { differenceReport, figureLine, figureOf } from './report.js';
import { writtenSets } from './scenario-file.js';
import { BROKEN, judgeScripts, scriptsOf } from './script-sets.js';

interface Flags {
  product: ProductName;
  set: string[];
  only?: string[];
  cause?: string;
  min?: number;
  seed: number;
  brief?: boolean;
  fresh?: boolean;
  url?: string;
}

function parseNumber(text: string): number {
  if (!/^\d+(\.\d+)?$/.test(text)) throw new InvalidArgumentError('Give a number.');
  return Number(text);
}

const flags = new Command('agreement')
  .description('Compare the bundled engine with a real server, and print the differences by cause')
  .addOption(new Option('--product <name>', 'which server').choices(Object.keys(PRODUCTS)).makeOptionMandatory())
  .addOption(
    new Option('--set <name...>', 'what to send').choices([...writtenSets(), BROKEN]).default(['applications', BROKEN]),
  )
  .option('--only <text...>', 'only the scenarios whose "file:line title" holds one of these, shown in full')
  .option('--cause <text>', 'show in full the differences whose cause holds this, and no others')
  .option('--min <percent>', 'fail if a set agrees less', parseNumber)
  .option('--seed <number>', 'which requests the generator breaks, and how', parseNumber, 1)
  .option('--brief', 'print only the figures')
  .option('--fresh', 'ask the server again for the answers that are in the cache')
  .option('--url <url>', 'an empty node that "npm run real-server" has started, in place of a new one')
  .parse()
  .opts<Flags>();

const { product, only, cause } = flags;
const isWanted = (name: string): boolean => only?.some((text) => name.includes(text)) ?? true;
const oracle = new Oracle(product, flags);
try {
  const lines: string[] = [];
  for (const set of flags.set) {
    const judgements = await judgeScripts(
      oracle,
      scriptsOf(set, product, flags.seed).filter(({ name }) => isWanted(name)),
    );
    const shown = judgements.filter(({ disagreement }) => disagreement?.cause.includes(cause ?? ''));
    if (!flags.brief && shown.length > 0)
      console.log(`== ${set}\n\n${differenceReport(shown, Boolean(only ?? cause))}\n`);
    lines.push(figureLine(`${set} on ${product}`, 'scenarios', judgements));
    const { agree, compared } = figureOf(judgements);
    if (flags.min !== undefined && (compared === 0 || agree * 100 < flags.min * compared))
      complain(`${set} on ${product} is under ${flags.min}%.`);
  }
  console.log(lines.join('\n'));
} catch (error) {
  complain(messageOf(error));
} finally {
  await oracle.close();
}

// npm run agreement -- --product P: see docs/conformance.md.
import { Command, InvalidArgumentError, Option } from 'commander';
import { messageOf } from '../../../harness/errors.js';
import { PRODUCTS, type ProductName } from '../../real-server/index.js';
import { complain } from '../corpus.js';
import { CORPUS_SETS } from './corpus-sets.js';
import { differenceReport, figureLine } from './report.js';
import { BROKEN } from './script-sets.js';
import { DEFAULT_SEED, holdTo, judgeSet, oracleOf, ownSets, unitOf } from './sets.js';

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
    new Option('--set <name...>', 'what to send')
      .choices([...ownSets(), ...Object.keys(CORPUS_SETS)])
      .default(['applications', BROKEN]),
  )
  .option('--only <text...>', 'only the scenarios whose "file:line title" holds one of these, shown in full')
  .option('--cause <text>', 'show in full the differences whose cause holds this, and no others')
  .option('--min <percent>', 'fail if a set agrees less', parseNumber)
  .option('--seed <number>', 'which requests the generator breaks, and how', parseNumber, DEFAULT_SEED)
  .option('--brief', 'print only the figures')
  .option('--fresh', 'ask the server again for the answers that are in the cache')
  .option('--url <url>', 'an empty node that "npm run real-server" has started, in place of a new one')
  .parse()
  .opts<Flags>();

const { product, only, cause } = flags;
const oracle = oracleOf(product, flags);
try {
  const lines: string[] = [];
  for (const set of flags.set) {
    const judgements = await judgeSet(oracle, set, flags);
    const shown = judgements.filter(({ disagreement }) => disagreement?.cause.includes(cause ?? ''));
    if (!flags.brief && shown.length > 0)
      console.log(`== ${set}\n\n${differenceReport(shown, Boolean(only ?? cause))}\n`);
    lines.push(figureLine(`${set} on ${product}`, unitOf(set), judgements));
    if (flags.min !== undefined) holdTo(flags.min, product, set, judgements);
  }
  console.log(lines.join('\n'));
} catch (error) {
  complain(messageOf(error));
} finally {
  await oracle.close();
}

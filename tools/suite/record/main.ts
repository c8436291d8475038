// npm run record: see docs/suite.md.
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { Command, Option } from 'commander';
import { RELEASES, type Release } from '../../../harness/config/releases.js';
import { messageOf } from '../../../harness/errors.js';
import { Oracle } from '../../conformance/agreement/oracle.js';
import { PROJECT, complain } from '../../conformance/corpus.js';
import { PRODUCTS, type ProductName } from '../../real-server/index.js';
import { type Answers, answersOf } from './answers.js';
import { OLDEST, fillIn } from './fill-in.js';
import { editPage } from './page-text.js';

const ALL = [OLDEST, ...RELEASES];

const command = new Command('record')
  .description('Check the responses of specs/ against the real servers, or fill them in')
  .argument('[pages...]', 'pages or folders')
  .option('--write', 'write the responses, and the markers for releases, modules and warnings')
  .addOption(new Option('--release <name...>', 'only these').choices(ALL.map(({ name }) => name)).conflicts('write'))
  .option('--url <release=url...>', 'empty nodes that "npm run real-server" has started, in place of new ones')
  .option('--fresh', 'ask the servers again for the answers that are in the cache')
  .parse();
const flags = command.opts<{ write?: boolean; release?: string[]; url?: string[]; fresh?: boolean }>();

/** The launcher calls its first release of each product by the product's name. */
function productOf({ name }: Release): ProductName {
  return (name in PRODUCTS ? name : name.split('-')[0]) as ProductName;
}

async function ask(release: Release): Promise<Answers[]> {
  const url = flags.url?.find((pair) => pair.startsWith(`${release.name}=`))?.split('=')[1];
  const oracle = new Oracle(productOf(release), { url, fresh: flags.fresh });
  return answersOf(oracle, release, command.args).finally(() => oracle.close());
}

function write(answers: readonly Answers[]): void {
  for (const file of new Set(answers.map(({ of }) => of.scenario.file))) {
    const ofPage = answers.filter(({ of }) => of.scenario.file === file);
    const edited = editPage(readFileSync(join(PROJECT, file), 'utf8'), (page) => {
      for (const name of new Set(ofPage.map(({ of }) => of.name))) {
        const ofScenario = ofPage.filter(({ of }) => of.name === name);
        const { feature } = ofScenario[0].of.scenario;
        for (const remark of fillIn(page, ofScenario)) console.log(`${name} (${feature}): ${remark}`);
      }
    });
    writeFileSync(join(PROJECT, file), edited);
  }
}

function check(release: Release, answers: readonly Answers[]): void {
  for (const { of, failure, unnamedModule } of answers) {
    const fault = unnamedModule ? `it needs module:${unnamedModule.name}` : failure;
    if (fault !== undefined) complain(`${of.name} on ${release.name}: ${fault}`);
  }
  const asked = answers.filter(({ isConfirmable }) => isConfirmable);
  const confirmed = asked.filter(({ failure }) => failure === undefined).length;
  console.log(
    `${release.name}: ${confirmed} of ${asked.length} confirmed, ${answers.length - asked.length} need a module`,
  );
}

try {
  const releases = ALL.filter(({ name }) => flags.release?.includes(name) ?? true);
  // Nodes that run already are asked at once. Others are started one after the other, for memory's sake.
  const answers = flags.url ? await Promise.all(releases.map(ask)) : [];
  for (const release of releases.slice(answers.length)) answers.push(await ask(release));
  if (flags.write) write(answers.flat());
  else for (const [at, release] of releases.entries()) check(release, answers[at]);
} catch (error) {
  complain(messageOf(error));
}

// npm run mutate: see docs/suite.md.
import { writeFileSync } from 'node:fs';
import { Command, InvalidArgumentError, Option } from 'commander';
import { RELEASES } from '../../../harness/config/releases.js';
import { percent } from '../../../reports/text.js';
import { complain } from '../../conformance/corpus.js';
import { type Row, markdownTable, writeSection } from '../../doc-sections.js';
import { suiteCases } from '../suite.js';
import { faultsOfList, isInert, readInertList } from './inert.js';
import { Mutation, type Parameter } from './mutation.js';

function parsePercent(text: string): number {
  if (!/^\d+(\.\d+)?$/.test(text)) throw new InvalidArgumentError('Give a number.');
  return Number(text);
}

const flags = new Command('mutate')
  .description('Drop each parameter that the engine reads, and see whether specs/ notices')
  .addOption(new Option('--release <name...>', 'only these').choices(RELEASES.map(({ name }) => name)))
  .option('--min <percent>', 'fail if it notices a smaller share of those that can change an answer', parsePercent)
  .option('--json <file>', 'write every parameter with its state')
  .option('--update', 'write the table into docs/suite.md')
  .parse()
  .opts<{ release?: string[]; min?: number; json?: string; update?: boolean }>();

const mutation = new Mutation();
for (const release of RELEASES.filter(({ name }) => flags.release?.includes(name) ?? true)) {
  await mutation.explore(release);
  await mutation.mutate(release, await suiteCases(release));
}

const { parameters, failing } = mutation;
const inert = readInertList();
const isNoticed = ({ state }: Parameter): boolean => state === 'noticed';
const isMissed = (parameter: Parameter): boolean => !isNoticed(parameter) && !isInert(inert, parameter);

function rowOf(title: string, some: readonly Parameter[]): Row {
  const [noticed, missed] = [isNoticed, isMissed].map((test) => some.filter(test).length);
  const shares = [percent(noticed, some.length), percent(noticed, noticed + missed)];
  return [title, some.length, noticed, some.length - noticed - missed, missed, ...shares];
}

const areaOf = ({ name }: Parameter): string => name.split('/')[0];
const inArea = (area: string): Parameter[] => parameters.filter((parameter) => areaOf(parameter) === area);
const table = markdownTable([
  ['area', 'parameters', 'noticed', 'cannot change an answer', 'missed', 'share of all', 'of those that can'],
  ...[...new Set(parameters.map(areaOf))].map((area) => rowOf(area, inArea(area))),
  rowOf('all', parameters),
]);

for (const { name, scenario } of parameters.filter(isMissed))
  console.log(`${name}: ${scenario ? `${scenario} passes without it` : 'no scenario sends it'}`);
console.log(`\n${table}`);
if (flags.json)
  writeFileSync(
    flags.json,
    `${JSON.stringify(
      parameters.map((one) => ({ ...one, isInert: isInert(inert, one) })),
      undefined,
      2,
    )}\n`,
  );
if (flags.update && !flags.release) writeSection('suite.md', 'mutation', table);
for (const fault of [...failing, ...(flags.release ? [] : faultsOfList(inert, parameters))]) complain(fault);
const [noticed, missed] = [isNoticed, isMissed].map((test) => parameters.filter(test).length);
if (noticed * 100 < (flags.min ?? 0) * (noticed + missed))
  complain(`The suite notices less than ${flags.min}% of the parameters that can change an answer.`);

import { existsSync } from 'node:fs';
import { percent } from '../../../reports/text.js';
import type { Row } from '../../doc-sections.js';
import { PRODUCTS, type ProductName } from '../../real-server/index.js';
import { complain, corpusPath, hasCorpus } from '../corpus.js';
import { CORPUS_SETS, judgeCorpus } from './corpus-sets.js';
import type { Judgement } from './judgement.js';
import { Oracle, type OracleOptions } from './oracle.js';
import { figureOf } from './report.js';
import { writtenSets } from './scenario-file.js';
import { BROKEN, judgeScripts, scriptsOf } from './script-sets.js';

export const DEFAULT_SEED = 1;
export const FIGURE_HEADING: Row = ['server and set', 'compared', 'agree', 'share', 'least allowed', 'need a module'];

/** The sets that need no corpus. */
export function ownSets(): string[] {
  return [...writtenSets(), BROKEN];
}

export function unitOf(set: string): string {
  if (!(set in CORPUS_SETS)) return 'scenarios';
  return CORPUS_SETS[set] === 'record' ? 'responses' : 'verdicts';
}

/** The node gets the files that the pages of the reference name, where they are at hand. */
export function oracleOf(product: ProductName, options: OracleOptions): Oracle {
  const configDir = hasCorpus('es-7.6') ? corpusPath('es-7.6', 'config') : undefined;
  return new Oracle(product, { ...options, configDir: configDir && existsSync(configDir) ? configDir : undefined });
}

export function judgeSet(
  oracle: Oracle,
  set: string,
  { only, seed = DEFAULT_SEED }: { only?: string[]; seed?: number } = {},
): Promise<Judgement[]> {
  const isWanted = (name: string): boolean => only?.some((text) => name.includes(text)) ?? true;
  if (set in CORPUS_SETS) return judgeCorpus(oracle, set, isWanted);
  return judgeScripts(
    oracle,
    scriptsOf(set, oracle.product, seed).filter(({ name }) => isWanted(name)),
  );
}

/** Makes the command fail if the set agrees less than `least` percent, and gives its row of a table. */
export function holdTo(least: number, product: ProductName, set: string, judgements: readonly Judgement[]): Row {
  const { agree, compared, leftOut } = figureOf(judgements);
  if (compared === 0 || agree * 100 < least * compared)
    complain(`${set} on ${product}: ${agree} of ${compared} ${unitOf(set)} agree, which is under ${least}%.`);
  const { name, version } = PRODUCTS[product];
  return [`${name} ${version}, ${set}`, compared, agree, percent(agree, compared), `${least}%`, leftOut];
}

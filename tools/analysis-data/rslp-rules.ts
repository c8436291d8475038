// Writes engine/analysis/data/rslp-rules.ts. Its argument is the unpacked jar of lucene-analyzers-common 8.1.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { writeDataModule } from './data-module.js';

type Rule = [suffix: string, leastStem: number, replacement?: string, exceptions?: string[]];
type Step = [name: string, leastLength: number, wholeWords: number, endings: string[], ...rules: Rule[]];

function stepsIn(file: string): Record<string, unknown> {
  const source = readFileSync(join(process.argv[2], 'org/apache/lucene/analysis', file), 'utf8');
  const json = source
    .replace(/^\s*#.*/gm, '')
    .replaceAll('{', '[')
    .replaceAll('}', ']')
    .replaceAll(';', ',');
  const steps = JSON.parse(`[${json}]`.replace(/,\s*\]/g, ']')) as Step[];
  return Object.fromEntries(
    steps.map(([name, leastLength, wholeWords, endings, ...rules]) => {
      const written = rules.map(([suffix, leastStem, replacement = '', exceptions = []]) =>
        [suffix, leastStem, replacement, exceptions.join()].join(':'),
      );
      return [name, { leastLength, wholeWords: wholeWords === 1, endings, rules: written.join(' ') }];
    }),
  );
}

writeDataModule(
  'rslp-rules',
  [
    'The suffix tables of RSLP (Viviane Moreira Orengo, Christian Huyck) and of its Galician adaptation (University of',
    'A Coruña), as Apache Lucene distributes them under the Apache License 2.0.',
  ],
  { PORTUGUESE_STEPS: stepsIn('pt/portuguese.rslp'), GALICIAN_STEPS: stepsIn('gl/galician.rslp') },
);

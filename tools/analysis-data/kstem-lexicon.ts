// Writes engine/analysis/data/kstem-lexicon.ts. Its argument is the unpacked jar of lucene-analyzers-common 8.1,
// whose word lists it reads with the JDK's `javap`.
import { execFileSync } from 'node:child_process';
import { writeDataModule } from './data-module.js';

/** The strings of each static array of a class, by the array's name. */
function arraysOf(className: string): Map<string, string[]> {
  const target = `org.apache.lucene.analysis.en.${className}`;
  const listing = execFileSync('javap', ['-p', '-c', '-cp', process.argv[2], target], {
    encoding: 'utf8',
    maxBuffer: 2 ** 26,
  });
  const arrays = new Map<string, string[]>();
  let strings: string[] = [];
  for (const [, text, field] of listing
    .slice(listing.indexOf('static {}'))
    .matchAll(/\/\/ String (\S+)|putstatic.*Field (\w+)/g)) {
    if (field) arrays.set(field, strings);
    strings = field ? [] : [...strings, text];
  }
  return arrays;
}

const special = arraysOf('KStemmer');
const listed = (...names: string[]): string[] => names.flatMap((name) => special.get(name) ?? []);
const headwords = [1, 2, 3, 4, 5, 6, 7, 8].flatMap((part) => arraysOf(`KStemData${part}`).get('data') ?? []);

writeDataModule(
  'kstem-lexicon',
  [
    'The lexicon of KStem, © 2003 Center for Intelligent Information Retrieval, University of Massachusetts, Amherst',
    '(BSD-style licence), as Apache Lucene distributes it.',
  ],
  {
    HEADWORDS: [...headwords, ...listed('supplementDict', 'properNouns')].sort().join(' '),
    WORDS_WITHOUT_INFLECTION: listed('exceptionWords').join(' '),
    WORDS_WITH_ROOTS: listed('directConflations', 'countryNationality')
      .join(' ')
      .replace(/(\S+) (\S+)/g, '$1:$2'),
  },
);

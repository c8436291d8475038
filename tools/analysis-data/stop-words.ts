// Writes engine/analysis/data/stop-words.ts. Its arguments are two folders: the unpacked jars of
// lucene-analyzers-common 8.1 and of lucene-analysis-common 9.12. No npm package has exactly these lists.
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { writeDataModule } from './data-module.js';

const SNOWBALL = 'danish dutch finnish french german hungarian italian norwegian portuguese russian spanish swedish';
const FOLDERS =
  'arabic:ar armenian:hy basque:eu bengali:bn brazilian:br bulgarian:bg catalan:ca cjk:cjk czech:cz estonian:et ' +
  'galician:gl greek:el hindi:hi indonesian:id irish:ga latvian:lv lithuanian:lt persian:fa romanian:ro ' +
  'sorani:ckb thai:th turkish:tr';

function listsIn(jar: string): Record<string, string> {
  const files = [
    ...SNOWBALL.split(' ').map((language) => [language, `snowball/${language}_stop.txt`]),
    ...FOLDERS.split(' ').map((pair) => `${pair}/stopwords.txt`.split(':')),
  ];
  const lists: Record<string, string> = {};
  for (const [language, file] of files.sort()) {
    const path = join(jar, 'org/apache/lucene/analysis', file);
    if (!existsSync(path)) continue;
    const text = readFileSync(path, 'utf8');
    const words = file.startsWith('snowball/')
      ? text.replace(/\|.*/g, '').split(/[ \t\r\n]+/)
      : text.split('\n').map((line) => line.replace(/^#.*|^[ \t]+|[ \t\r]+$/g, ''));
    lists[language] = [...new Set(words)].filter((word) => word !== '').join(',');
  }
  return lists;
}

const [older, newer] = process.argv.slice(2).map(listsIn);
writeDataModule(
  'stop-words',
  [
    'The stop word lists that Apache Lucene distributes (Apache License 2.0). Lucene has them from the Snowball project',
    '(Martin Porter, Richard Boulton; BSD), Jacques Savoy (BSD), Fadillah Z Tala, Kārlis Krēsliņš, Fazli Can and others.',
  ],
  {
    STOP_WORDS: older,
    REVISED_STOP_WORDS: Object.fromEntries(
      Object.entries(newer).filter(([language, list]) => older[language] !== list),
    ),
  },
);

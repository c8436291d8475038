import { percent } from '../../reports/text.js';
import { type Row, markdownTable, writeSection } from '../doc-sections.js';
import { figureOf } from './agreement/report.js';
import { FIGURE_HEADING, holdTo, judgeSet, oracleOf, unitOf } from './agreement/sets.js';
import { complain } from './corpus.js';
import { MOST_CONTRADICTED, STANDARDS } from './oracles.js';

/** The corpora on Elasticsearch 8 and 9 and OpenSearch 3, and on the engine as each of them. */
export async function checkLaterReleases(update: boolean, fresh: boolean): Promise<void> {
  const rows: Row[] = [FIGURE_HEADING];
  const notes: string[] = [];
  for (const { product, corpora = {} } of STANDARDS) {
    const oracle = oracleOf(product, { fresh });
    try {
      for (const [corpus, least] of Object.entries(corpora)) {
        const judgements = await judgeSet(oracle, corpus);
        rows.push(holdTo(least, product, corpus, judgements));
        if (unitOf(corpus) !== 'verdicts') continue;
        const { contradicted, compared } = figureOf(judgements);
        const note = `On \`${corpus}\` the engine gives the opposite verdict in ${contradicted} (${percent(contradicted, compared)}), and at most ${MOST_CONTRADICTED}% is allowed.`;
        if (contradicted * 100 > MOST_CONTRADICTED * compared) complain(note);
        notes.push(note);
      }
    } finally {
      await oracle.close();
    }
  }
  const section = [markdownTable(rows), ...notes].join('\n\n');
  console.log(`\n${section}`);
  if (update) writeSection('conformance.md', 'later-releases', section);
}

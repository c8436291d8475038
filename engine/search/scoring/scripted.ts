import { illegalArgument } from '../../errors.js';
import { compileSimilarity, compileSimilarityWeight } from '../../scripting/callbacks.js';
import { type Script, describeScript, parseScript } from '../../scripting/script.js';
import type { Explanation } from '../query.js';
import { exactly, matched } from './explanation.js';
import { storedLength } from './norms.js';
import type { SimilarityType } from './similarity.js';

/** Scores with a script. The part that is the same for every document can be a script of its own, run once. */
export const scripted: SimilarityType = {
  settings: ['script', 'weight_script'],
  create(settings, node) {
    const read = (key: string): Script | undefined =>
      settings.under(key).entries().length === 0 ? undefined : parseScript(settings.under(key).toJson(), node);
    const [script, weightScript] = [read('script'), read('weight_script')];
    if (!script) throw illegalArgument('must specify either [source] for an inline script or [id] for a stored script');
    const [run, weigh] = [compileSimilarity(script, node), weightScript && compileSimilarityWeight(weightScript, node)];
    const name = `ScriptedSimilarity(weightScript=[${weightScript ? describeScript(weightScript) : null}], script=[${describeScript(script)}])`;

    return ({ boost, field, terms }) => {
      const weighted = terms
        .map((term) => ({ query: { boost }, field, term }))
        .map((statistics) => ({ ...statistics, weight: weigh?.(statistics) ?? 1 }));
      const scoreOf = (term: (typeof weighted)[number], freq: number, length: number): number =>
        Math.fround(run({ ...term, doc: { freq, length: storedLength(length) } }));
      const score = (frequency: number, length = 1): number =>
        Math.fround(weighted.reduce((total, term) => total + scoreOf(term, frequency, length), 0));
      return {
        score,
        explain(frequency, length = 1) {
          const details = weighted.map((term): Explanation =>
            matched(scoreOf(term, frequency.value, length), `score from ${name} computed from:`, [
              matched(term.weight, 'weight'),
              matched(boost, 'query.boost'),
              exactly(field.docCount, 'field.docCount'),
              exactly(field.sumDocFreq, 'field.sumDocFreq'),
              exactly(field.sumTotalTermFreq, 'field.sumTotalTermFreq'),
              exactly(term.term.docFreq, 'term.docFreq'),
              exactly(term.term.totalTermFreq, 'term.totalTermFreq'),
              matched(frequency.value, 'doc.freq'),
              exactly(storedLength(length), 'doc.length'),
            ]),
          );
          return details.length === 1 ? details[0] : matched(score(frequency.value, length), 'Sum of:', details);
        },
      };
    };
  },
};

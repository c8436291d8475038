import { valueAt } from '../../../reports/json-text.js';
import type { Value } from '../../../reports/result.js';
import { showValue } from '../../../reports/text.js';
import { equalValues } from '../../match/mismatches.js';
import type { AnalyzerComparison } from '../../snippets/test-steps.js';
import type { Conversation } from '../../session/conversation.js';
import { errorSummary } from './errors.js';
import { Disagreement } from '../../session/verdicts.js';

/** Case, stop words, inflection, elision, digits and accents, in the scripts that built-in analyzers cover. */
const VARIED_TEXTS = [
  "The miller's 3 DAUGHTERS were running to the mills, and it is not far: 12.5 km (e-mail x_y@example.org).",
  "L'été, les meuniers d'ici mangeaient; die Häuser und Straßen; los molinos están aquí; dell'acqua; os moinhos",
  'Husen och kvarnarna, taloissa ja myllyissä, a házakban és malmokban, mlýny a domy, İstanbul’da değirmenler',
  'Мельницы и дома стояли у реки. Οι μύλοι και τα σπίτια. Տները և ջրաղացները',
  'الطواحين والبيوت في المدينة ۱۲۳ خانه‌ها و آسیاب‌ها',
  'चक्कियाँ और घर नदी के पास हैं। বাড়িগুলো এবং নদী ১২৩ โรงสีและบ้าน',
  '河边的磨坊 水車小屋とｶﾀｶﾅ 물레방아 ＦＵＬＬ width',
];

export async function compareAnalyzers(
  { line, index, first, second }: AnalyzerComparison,
  conversation: Conversation,
): Promise<void> {
  const analyze = async (analyzer: string): Promise<Value[]> => {
    const body = JSON.stringify({ analyzer, text: VARIED_TEXTS });
    const exchange = await conversation.sendAside({ line, method: 'POST', path: `/${index}/_analyze`, body });
    const tokens = valueAt(exchange.body, 'tokens');
    if (Array.isArray(tokens)) return tokens;
    throw Disagreement.at(
      line,
      `the analyzer "${analyzer}" gave no tokens (${exchange.status}): ${errorSummary(exchange)}`,
    );
  };
  const [left, right] = [await analyze(first), await analyze(second)];
  const longer = left.length < right.length ? right : left;
  const at = longer.findIndex((_token, position) => !equalValues(left[position], right[position]));
  if (at < 0) return;
  throw Disagreement.at(
    line,
    `the analyzers differ: "${first}" gives ${showValue(left[at])} where "${second}" gives ${showValue(right[at])}`,
  );
}

import { causesOf } from '../causes/causes.js';
import { causeRows } from '../causes/table.js';
import type { Result } from '../result.js';
import { type Paint, tableLines } from '../terminal-style.js';
import { printable, shorten } from '../text.js';
import { type Scorecard, areaRows, featureRows } from './scorecard.js';
import { workListOf } from './work-list.js';

const TOP = 10;

function table(rows: readonly string[][], paint: Paint): string[] {
  const [heading, ...lines] = tableLines(rows).map((line) => line.trimEnd());
  return [paint('bold', heading), ...lines];
}

function examples(result: Result, paint: Paint, limit: number): string[][] {
  return workListOf(result)
    .slice(0, limit)
    .map(({ cause, gain, example }, at) => [
      paint('bold', `${at + 1}. ${shorten(cause, 160)} (fix this to gain ${gain})`),
      ...[shorten(example.difference, 400), ...example.curl].flatMap((text) => text.split('\n')).map(printable),
    ]);
}

/** By default it fits on one screen. `--only` and `--verbose` go down to features, and to the requests of each cause. */
export function scorecardParagraphs(result: Result, card: Scorecard, paint: Paint, verbose: boolean): string[][] {
  const isDetailed = verbose || result.suite?.isPartial === true;
  const causes = causesOf(result.scenarios);
  const tested = card.areas.flatMap(({ features }) => features).filter(({ scenarios }) => scenarios > 0);
  const hint = paint('dim', 'For the requests behind each cause, add --only AREA, --verbose or --report html=FILE.');
  return [
    ...(isDetailed ? examples(result, paint, verbose ? Infinity : TOP) : []),
    isDetailed ? table(featureRows(tested), paint) : [],
    result.suite?.isPartial ? [] : table(areaRows(card), paint),
    causes.length > 0
      ? [...table(causeRows(causes, 'work list', { rows: TOP, width: 76 }), paint), ...(isDetailed ? [] : [hint])]
      : [],
  ];
}

import { HAS_WEIGHT_MATCHES_SETTING } from '../../dialects/traits/index-settings.js';
import {
  CUTS_PASSAGES_AROUND_THE_MIDDLE,
  MERGES_OVERLAPPING_MATCHES,
  UNIFIED_TAKES_MATCHED_FIELDS,
} from '../../dialects/traits/search.js';
import type { FieldType } from '../../mapping/field-type.js';
import type { IndexedToken } from '../../store/reader.js';
import type { HighlightTarget } from '../query.js';
import { Boundaries } from './boundaries.js';
import {
  type HighlightTask,
  type Highlighter,
  checkAnalyzedLength,
  encode,
  targetsFor,
  tokensOf,
} from './highlighter.js';
import { matchingTargets } from './matching-targets.js';
import { type Span, passageCutters } from './passages.js';

const { fround } = Math;

// Passages are scored with BM25, as if they were the documents of a collection as long as the field.
const K1 = fround(1.2);
const B = 0.75;
const USUAL_PASSAGE_LENGTH = 87;

/** A token of one of the field's values. Its offsets count within that value. */
type ValueToken = IndexedToken & { valueIndex: number };

interface Match {
  token: ValueToken;
  /** The term, or the pattern that stands for many. */
  label: string;
}

interface Passage extends Span {
  valueIndex: number;
  matches: Match[];
}

function fieldTokens({ field, values }: HighlightTask): ValueToken[] {
  const gap = Number(field.params.position_increment_gap ?? field.indexAnalyzer?.positionIncrementGap ?? 0);
  let nextPosition = 0;
  return values.flatMap((value, valueIndex) => {
    const tokens = tokensOf(field, value, nextPosition);
    nextPosition = (tokens.at(-1)?.position ?? nextPosition - 1) + 1 + gap;
    return tokens.map((token) => ({ ...token, valueIndex }));
  });
}

/** A phrase is one match, from its first word to its last. */
function phraseMatches(tokens: readonly ValueToken[], target: HighlightTarget): Match[] {
  if (target.kind !== 'positional') return [];
  return target.occurrences(tokens).flatMap((found) => {
    const own = tokens.filter((token) => found.includes(token));
    const [first, last] = [own[0], own.findLast(({ valueIndex }) => valueIndex === own[0].valueIndex)];
    return last ? [{ token: { ...first, endOffset: last.endOffset }, label: target.terms.join(' ') }] : [];
  });
}

function findMatches(
  tokens: readonly ValueToken[],
  sought: readonly HighlightTarget[],
  joinsPhrases: boolean,
): Match[] {
  const phrases = sought.filter((target) => joinsPhrases && target.kind === 'positional' && target.phrase);
  const targets = sought.filter((target) => !phrases.includes(target));
  const terms = new Set(targets.flatMap((target) => (target.kind === 'term' ? [target.term] : [])));
  const inPhrases = targets.flatMap((target) =>
    target.kind === 'positional' ? target.occurrences(tokens).flat() : [],
  );
  const places = new Set(inPhrases.map(({ term, position }) => `${position} ${term}`));
  const patterns = targets.filter((target) => target.kind === 'multi-term');
  const matches = tokens.flatMap((token) => {
    const isNamed = terms.has(token.term) || places.has(`${token.position} ${token.term}`);
    const labels = patterns.filter((pattern) => pattern.accepts(token.term)).map(({ label }) => label);
    return [...(isNamed ? [token.term] : []), ...labels].map((label) => ({ token, label }));
  });
  return [...matches, ...phrases.flatMap((phrase) => phraseMatches(tokens, phrase))];
}

function inTextOrder({ token: left }: Match, { token: right }: Match): number {
  return left.valueIndex - right.valueIndex || left.startOffset - right.startOffset || left.endOffset - right.endOffset;
}

function cutPassages(task: HighlightTask, matches: readonly Match[]): Passage[] {
  const cutterOf = passageCutters(task);
  const cutters: ReturnType<typeof cutterOf>[] = [];
  const passages: Passage[] = [];
  for (const match of matches) {
    const { valueIndex, startOffset, endOffset } = match.token;
    const last = passages.at(-1);
    if (last?.valueIndex === valueIndex && startOffset < last.end) {
      last.matches.push(match);
      continue;
    }
    const cut = (cutters[valueIndex] ??= cutterOf(task.values[valueIndex]));
    if (!task.shard.node.dialect.get(CUTS_PASSAGES_AROUND_THE_MIDDLE)) {
      passages.push({ ...cut(startOffset), valueIndex, matches: [match] });
      continue;
    }
    const { start, end } = cut(Math.max(startOffset, ((startOffset + endOffset) >> 1) - 1));
    const earliest = last?.valueIndex === valueIndex ? last.end : 0;
    passages.push({
      start: Math.min(startOffset, Math.max(start, earliest)),
      end: Math.max(end, endOffset),
      valueIndex,
      matches: [match],
    });
  }
  return passages;
}

function countLabels(matches: readonly Match[]): Map<string, number> {
  const counts = new Map<string, number>();
  for (const { label } of matches) counts.set(label, (counts.get(label) ?? 0) + 1);
  return counts;
}

/** Rare terms, short passages and early passages score higher. */
function passageScorer(values: readonly string[], totals: ReadonlyMap<string, number>): (passage: Passage) => number {
  let next = 0;
  const starts = values.map((value) => (next += value.length + 1) - value.length - 1);
  const passageCount = fround(1 + fround((next - 1) / USUAL_PASSAGE_LENGTH));

  return (passage) => {
    const lengthNorm = fround(
      K1 * fround(1 - B + fround(B * fround((passage.end - passage.start) / USUAL_PASSAGE_LENGTH))),
    );
    let score = 0;
    for (const [label, count] of countLabels(passage.matches)) {
      const rarity = fround(Math.log(1 + (passageCount + 0.5) / ((totals.get(label) ?? 1) + 0.5)));
      score = fround(score + fround(fround(count / fround(count + lengthNorm)) * fround(fround(K1 + 1) * rarity)));
    }
    const place = fround(Math.log(USUAL_PASSAGE_LENGTH + starts[passage.valueIndex] + passage.start));
    return fround(score * fround(1 + fround(1 / place)));
  };
}

/** Java's `trim`, which takes control characters too, and no wider white space. */
function trimmed(text: string): string {
  let [start, end] = [0, text.length];
  while (start < end && text[start] <= ' ') start++;
  while (start < end && text[end - 1] <= ' ') end--;
  return text.slice(start, end);
}

function markUp({ valueIndex, start, end, matches }: Passage, { values, options, shard }: HighlightTask): string {
  const text = (from: number, to: number): string => encode(values[valueIndex].slice(from, to), options);
  const keepsLongest = shard.node.dialect.get(CUTS_PASSAGES_AROUND_THE_MIDDLE);
  const marks: Span[] = [];
  for (const { token } of matches) {
    const last = marks.at(-1);
    if (!last || token.startOffset >= last.end) marks.push({ start: token.startOffset, end: token.endOffset });
    else if (shard.node.dialect.get(MERGES_OVERLAPPING_MATCHES))
      last.end = keepsLongest ? Math.max(last.end, token.endOffset) : token.endOffset;
    else if (token.endOffset > last.end) marks.push({ start: last.end, end: token.endOffset });
  }
  let at = start;
  const parts = marks.map((mark) => {
    const before = text(at, mark.start);
    at = Math.min(mark.end, end);
    return before + options.preTags[0] + text(mark.start, at) + options.postTags[0];
  });
  return trimmed((parts.join('') + text(at, end)).replace(/\u2029$/, ''));
}

/** Without a match, the first value up to the end of the word that crosses `no_match_size`. */
function opening({ values, options }: HighlightTask): Passage[] {
  const valueIndex = values.findIndex((value) => value !== '');
  if (options.noMatchSize <= 0 || valueIndex < 0) return [];
  return [
    { valueIndex, start: 0, end: new Boundaries(values[valueIndex], 'word').after(options.noMatchSize), matches: [] },
  ];
}

function bestPassages(task: HighlightTask, matches: readonly Match[], knowsTotals: boolean): Passage[] {
  const { values, options } = task;
  const scoreOf = passageScorer(values, countLabels(knowsTotals ? matches : []));
  const scored = cutPassages(task, matches).map((passage, at) => ({ passage, at, score: scoreOf(passage) }));
  const best = scored
    .sort((left, right) => right.score - left.score || right.at - left.at)
    .slice(0, options.fragmentCount || values.length)
    .sort((left, right) => (options.scoreOrdered ? right.score - left.score : 0) || left.at - right.at);
  return best.map(({ passage }) => passage);
}

/** Whether the query itself says what has matched, and not its terms alone. */
function weighsMatches({ shard: { node, index }, options }: HighlightTask): boolean {
  const isEnabled = index.settings.boolean('index.highlight.weight_matches_mode.enabled') ?? true;
  return node.dialect.get(HAS_WEIGHT_MATCHES_SETTING) && isEnabled && options.requireFieldMatch;
}

function searchedFields({ shard: { node, index }, field, options }: HighlightTask): FieldType[] {
  const others = node.dialect.get(UNIFIED_TAKES_MATCHED_FIELDS) ? (options.matchedFields ?? []) : [];
  return [...new Set([field, ...others.flatMap((name) => index.mapping.field(name) ?? [])])];
}

export const unifiedHighlighter: Highlighter = {
  highlight(task) {
    const { field, values } = task;
    const keepsOffsets =
      field.params.index_options === 'offsets' || String(field.params.term_vector).includes('offsets');
    if (!keepsOffsets) checkAnalyzedLength(task, values.join(' ').length, 'indexing with offsets or term vectors');
    const matching = weighsMatches(task) ? matchingTargets(task.query, task.doc) : undefined;
    const matches = searchedFields(task).flatMap((searched) => {
      const own = { ...task, field: searched, targets: matching ?? task.targets };
      return findMatches(fieldTokens(own), targetsFor(searched.name, own), matching !== undefined);
    });
    const inReach = matches.filter(({ token }) => token.startOffset <= (task.options.maxAnalyzedOffset ?? Infinity));
    const best = bestPassages(task, inReach.sort(inTextOrder), matching === undefined);
    return (best.length > 0 ? best : opening(task))
      .map((passage) => markUp(passage, task))
      .filter((text) => text.trim() !== '');
  },
};

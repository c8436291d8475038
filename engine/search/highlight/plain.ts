import { illegalArgument } from '../../errors.js';
import {
  type HighlightTask,
  type Highlighter,
  checkAnalyzedLength,
  encode,
  targetsFor,
  tokensOf,
} from './highlighter.js';
import type { Span } from './passages.js';

type Token = ReturnType<typeof tokensOf>[number];

interface WeightedTerm {
  weight: number;
  /** The positions, both ends included, of the phrases that it is part of. */
  spans: Span[];
  /** It counts outside those phrases too. */
  anywhere: boolean;
}

interface Fragment {
  text: string;
  score: number;
}

function weighTerms(task: HighlightTask, tokens: readonly Token[]): Map<string, WeightedTerm> {
  const terms = new Map<string, WeightedTerm>();
  for (const target of targetsFor(task.field.name, task)) {
    if (target.kind === 'positional') {
      const spans = target.occurrences(tokens).map((found) => {
        const positions = found.map(({ position }) => position);
        return { start: Math.min(...positions), end: Math.max(...positions) };
      });
      for (const term of spans.length > 0 ? target.terms : []) {
        const known = terms.get(term) ?? { weight: target.boost, spans: [], anywhere: false };
        terms.set(term, { ...known, spans: [...known.spans, ...spans] });
      }
    } else {
      const named = target.kind === 'term' ? [target.term] : tokens.map(({ term }) => term).filter(target.accepts);
      for (const term of named) terms.set(term, { weight: target.boost, spans: [], anywhere: true });
    }
  }
  return terms;
}

/** Says of each token after the first whether a new fragment starts with it. */
function fragmenter(task: HighlightTask, text: string, terms: Map<string, WeightedTerm>): (token: Token) => boolean {
  const { fragmenter: name = 'span', fragmentCount, fragmentSize } = task.options;
  if (fragmentCount === 0) return () => false;
  if (name !== 'span' && name !== 'simple')
    throw illegalArgument(`unknown fragmenter option [${name}] for the field [${task.field.name}]`);
  let fragments = 1;
  // Lucene's count misses the first token, so it protects a phrase only where that error cancels out.
  let position = -1;
  let protectedUntil = -1;
  return (token) => {
    if (name === 'span') {
      position += token.positionIncrement;
      if (position < protectedUntil) return false;
      const phrase = terms.get(token.term)?.spans.find(({ start }) => start === position);
      if (phrase) protectedUntil = phrase.end + 1;
      if (text.length - token.endOffset < fragmentSize >>> 1) return false;
    }
    return token.endOffset >= fragmentSize * fragments && ++fragments > 0;
  };
}

/** Tokens that overlap, such as a word and its synonym, are marked as one. */
function overlapGroups(tokens: readonly Token[]): Token[][] {
  const groups: Token[][] = [];
  let end = -1;
  for (const token of tokens) {
    if (token.startOffset >= end) groups.push([]);
    groups[groups.length - 1].push(token);
    end = Math.max(end, token.endOffset);
  }
  return groups;
}

/** A fragment scores the weights of the distinct terms that match in it. */
function fragmentsOf(task: HighlightTask, text: string): Fragment[] {
  const { options } = task;
  const tokens = tokensOf(task.field, text).filter(
    (token) => token.startOffset <= (options.maxAnalyzedOffset ?? Infinity),
  );
  const terms = weighTerms(task, tokens);
  const startsFragment = fragmenter(task, text, terms);
  const weightOf = ({ term, position }: Token): number => {
    const { weight = 0, anywhere, spans = [] } = terms.get(term) ?? {};
    return anywhere || spans.some(({ start, end }) => start <= position && position <= end) ? weight : 0;
  };
  const fragments = [{ text: '', weights: new Map<string, number>() }];
  let written = 0;
  overlapGroups(tokens).forEach((group, at) => {
    if (at > 0 && startsFragment(group[0])) fragments.push({ text: '', weights: new Map() });
    const fragment = fragments[fragments.length - 1];
    const matching = group.filter((token) => weightOf(token) > 0);
    for (const token of matching) fragment.weights.set(token.term, weightOf(token));
    const shown = matching.length > 0 ? matching : [group[0]];
    const start = shown.reduce((least, token) => Math.min(least, token.startOffset), Infinity);
    const end = shown.reduce((most, token) => Math.max(most, token.endOffset), 0);
    const [open, close] = matching.length > 0 ? [options.preTags[0], options.postTags[0]] : ['', ''];
    fragment.text +=
      encode(text.slice(written, start), options) + open + encode(text.slice(start, end), options) + close;
    written = Math.max(written, end);
  });
  fragments[fragments.length - 1].text += encode(text.slice(written), options);
  return fragments.map(({ text: marked, weights }) => ({
    text: marked,
    score: [...weights.values()].reduce((sum, weight) => Math.fround(sum + weight), 0),
  }));
}

/** Without a match, the tokens of the first value that end within `no_match_size`. */
function opening({ field, values: [text], options }: HighlightTask): string[] {
  const last = tokensOf(field, text).findLast((token) => token.endOffset <= options.noMatchSize);
  return last && last.endOffset > 0 ? [text.slice(0, last.endOffset)] : [];
}

export const plainHighlighter: Highlighter = {
  highlight(task) {
    const { fragmentCount, scoreOrdered } = task.options;
    const fragments = task.values.flatMap((text) => {
      checkAnalyzedLength(
        task,
        text.length,
        'indexing with offsets or term vectors, and highlighting with unified or fvh highlighter',
      );
      const scoring = fragmentsOf(task, text).filter(({ score }) => score > 0);
      return scoring.sort((left, right) => right.score - left.score).slice(0, fragmentCount || 1);
    });
    if (scoreOrdered) fragments.sort((left, right) => Math.round(right.score - left.score));
    return fragments.length === 0
      ? opening(task)
      : fragments.slice(0, fragmentCount || undefined).map(({ text }) => text);
  },
};

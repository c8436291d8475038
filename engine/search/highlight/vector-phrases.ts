import { unsupported } from '../../errors.js';
import type { IndexedToken } from '../../store/reader.js';
import type { HighlightTarget } from '../query.js';
import { type HighlightTask, targetsFor } from './highlighter.js';
import type { Span } from './passages.js';

const MAX_PHRASE_VARIANTS = 1024;

/** A term or a phrase of the query. Its number picks its tags. */
interface Sequence {
  field: string;
  terms: string[];
  slop: number;
  boost: number;
}

/** A term or a phrase as it stands in the text. Words next to each other make one mark. */
export interface PhraseMatch extends Span {
  marks: Span[];
  boost: number;
  tagNumber: number;
}

function sequencesOf(target: HighlightTarget, { shard }: HighlightTask): Sequence[] {
  const { field, boost } = target;
  if (target.kind === 'term') return [{ field, boost, slop: 0, terms: [target.term] }];
  if (target.kind === 'multi-term')
    return shard.reader
      .terms(field)
      .filter(target.accepts)
      .map((term) => ({ field, boost, slop: 0, terms: [term] }));
  if (!target.phrase) return [];
  const { slots, slop } = target.phrase;
  if (slots.reduce((count, slot) => count * slot.length, 1) > MAX_PHRASE_VARIANTS)
    throw unsupported('the fvh highlighter for a phrase with so many alternatives');
  const variants = slots.reduce<string[][]>(
    (heads, slot) => heads.flatMap((head) => slot.map((term) => [...head, term])),
    [[]],
  );
  return variants.map((terms) => ({ field, boost, slop, terms }));
}

/** Where one phrase ends as another starts, the two in a row count as a phrase too. */
function joined(first: Sequence, second: Sequence): Sequence[] {
  if (first === second || second.terms.length < 2 || first.slop !== second.slop || first.field !== second.field)
    return [];
  return first.terms.flatMap((_term, at) => {
    const tail = first.terms.slice(at);
    const overlaps =
      at > 0 && tail.length < second.terms.length && tail.every((term, step) => term === second.terms[step]);
    return overlaps ? [{ ...first, terms: [...first.terms, ...second.terms.slice(tail.length)] }] : [];
  });
}

function querySequences(task: HighlightTask): Sequence[] {
  const flat = task.targets.flatMap((target) => sequencesOf(target, task));
  const phrases = flat.filter(({ terms }) => terms.length > 1);
  const all = flat.flatMap((sequence) => {
    const later = sequence.terms.length > 1 ? phrases.slice(phrases.indexOf(sequence) + 1) : [];
    return [sequence, ...later.flatMap((other) => [...joined(sequence, other), ...joined(other, sequence)])];
  });
  return [...new Map(all.map((sequence) => [JSON.stringify(sequence), sequence])).values()];
}

/** The tokens with which a sequence continues from one of the query's terms in the text, if it does. */
function tokensAlong(
  { terms, slop }: Sequence,
  places: readonly IndexedToken[][],
  from: number,
): IndexedToken[] | undefined {
  const tokens = terms.map((term, step) => places[from + step]?.find((token) => token.term === term));
  const fits = tokens.every(
    (token, step) => token && (step === 0 || Math.abs(token.position - (tokens[step - 1]?.position ?? 0) - 1) <= slop),
  );
  return fits ? (tokens as IndexedToken[]) : undefined;
}

function marksOf(tokens: readonly IndexedToken[]): Span[] {
  const marks: Span[] = [];
  tokens.forEach(({ position, startOffset, endOffset }, at) => {
    if (at > 0 && position === tokens[at - 1].position + 1) marks[marks.length - 1].end = endOffset;
    else marks.push({ start: startOffset, end: endOffset });
  });
  return marks;
}

function overlap(left: Span, right: Span): boolean {
  return left.start < right.end && right.start < left.end;
}

/** Walks the query's terms in one field's term vector, and takes the longest sequence at each. */
function matchesIn(fieldName: string, sequences: readonly Sequence[], task: HighlightTask): PhraseMatch[] {
  const fields = new Set(targetsFor(fieldName, task).map(({ field }) => field));
  const numbered = sequences
    .map((sequence, tagNumber) => ({ ...sequence, tagNumber }))
    .filter(({ field }) => fields.has(field));
  const wanted = new Set(numbered.flatMap(({ terms }) => terms));
  const places: IndexedToken[][] = [];
  for (const token of task.shard.reader.indexed(task.doc).fields.get(fieldName)?.tokens ?? []) {
    if (!wanted.has(token.term)) continue;
    if (places.at(-1)?.[0].position === token.position) places[places.length - 1].push(token);
    else places.push([token]);
  }
  const longestFirst = numbered.sort(
    (left, right) => right.terms.length - left.terms.length || right.tagNumber - left.tagNumber,
  );
  const matches: PhraseMatch[] = [];
  for (let at = 0; at < places.length && matches.length < task.options.phraseLimit; at++) {
    const sequence = longestFirst.find((candidate) => tokensAlong(candidate, places, at));
    if (!sequence) continue;
    const marks = marksOf(tokensAlong(sequence, places, at) ?? []);
    const match = {
      start: marks[0].start,
      end: marks[marks.length - 1].end,
      marks,
      boost: sequence.boost,
      tagNumber: sequence.tagNumber,
    };
    if (!matches.some((other) => overlap(other, match))) matches.push(match);
    at += sequence.terms.length - 1;
  }
  return matches;
}

function mergeTouching<Item extends Span>(items: readonly Item[], merge: (into: Item, item: Item) => Item): Item[] {
  const merged: Item[] = [];
  for (const item of items.toSorted((left, right) => left.start - right.start || left.end - right.end)) {
    const last = merged.at(-1);
    if (last && item.start <= last.end)
      merged[merged.length - 1] = { ...merge(last, item), end: Math.max(last.end, item.end) };
    else merged.push(item);
  }
  return merged;
}

/** The matches of the query in the field, or in all of its `matched_fields`, in the order of the text. */
export function vectorMatches(task: HighlightTask): PhraseMatch[] {
  const sequences = querySequences(task);
  const { matchedFields } = task.options;
  if (!matchedFields?.length) return matchesIn(task.field.name, sequences, task);
  const withVectors = [...new Set(matchedFields)].filter((name) =>
    String(task.shard.index.mapping.field(name)?.params.term_vector).includes('positions_offsets'),
  );
  return mergeTouching(
    withVectors.flatMap((name) => matchesIn(name, sequences, task)),
    (into, match) => ({
      ...into,
      boost: into.boost + match.boost,
      marks: mergeTouching([...into.marks, ...match.marks], (mark) => mark),
    }),
  );
}

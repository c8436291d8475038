import { jsonFloat } from '../../java/numbers.js';
import { type Json, type JsonObject, newObject } from '../../json/value.js';
import { illegalState } from '../errors.js';
import type { ShardResult } from '../phases/query-phase.js';
import type { NamedSuggestion } from './parse.js';
import type { SuggestEntry, SuggestOption } from './suggester.js';

type ShardOption = SuggestOption & { from: ShardResult };

function optionJson({ text, score, freq, highlighted, collateMatch, doc, contexts, from }: ShardOption): JsonObject {
  if (doc === undefined) return { text, highlighted, score: jsonFloat(score), freq, collate_match: collateMatch };
  const hit = from.fetcher({ doc, score, sortValues: [] });
  return { text, ...hit, _score: jsonFloat(score), sort: undefined, contexts };
}

function reduceSuggestion(
  { suggester }: NamedSuggestion,
  shards: { from: ShardResult; entries: SuggestEntry[] }[],
): Json {
  const [first] = shards;
  if (shards.some(({ entries }) => entries.length !== first.entries.length)) {
    throw illegalState(
      "Can't merge suggest result, this might be caused by suggest calls across multiple indices with different analysis chains.",
    );
  }
  return first.entries.map(({ text, offset, length }, at) => {
    const cutoff = Math.max(...shards.map(({ entries }) => entries[at].cutoff ?? -Infinity));
    const options = shards.flatMap(({ from, entries }) => entries[at].options.map((option) => ({ ...option, from })));
    return {
      text,
      offset,
      length,
      options: suggester.reduce(options.filter(({ score }) => score > cutoff)).map(optionJson),
    };
  });
}

/** The `suggest` of a response. */
export function reduceSuggestions(
  suggestions: readonly NamedSuggestion[],
  results: readonly ShardResult[],
  typedKeys?: boolean,
): JsonObject {
  const reduced = suggestions.map((suggestion, at): [string, Json] => {
    const shards = results.map((from) => ({ from, entries: from.suggestions[at] }));
    return [
      typedKeys ? `${suggestion.kind}#${suggestion.name}` : suggestion.name,
      reduceSuggestion(suggestion, shards),
    ];
  });
  return newObject(reduced.sort(([left], [right]) => (left < right ? -1 : 1)));
}

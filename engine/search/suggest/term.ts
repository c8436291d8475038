import { TokenReader } from '../../json/token-reader.js';
import { type Json, isScalar } from '../../json/value.js';
import { Node } from '../../node/node.js';
import { readSpellingOptions, similarTerms, spellingOrder } from './spell-checker.js';
import { bindSuggestField, mergeEqualTexts, readSuggestField } from './suggest-field.js';
import type { SuggestInput, Suggester } from './suggester.js';

export function termSuggester(body: Json, input: SuggestInput, node: Node): Suggester {
  const reader = new TokenReader(body, 'term', (key, _token, value) =>
    isScalar(value) ? `suggester[term] doesn't support field [${key}]` : `suggester[term] parsing failed on [${key}]`,
  );
  const spelling = readSpellingOptions(reader, node);
  const options = readSuggestField(reader);
  reader.finish();
  return {
    suggest(shard) {
      const { field, tokens } = bindSuggestField(options, input, shard);
      return tokens.map(({ term, startOffset, endOffset }) => ({
        text: term,
        offset: startOffset,
        length: endOffset - startOffset,
        options: similarTerms(term, field.name, options.shardSize, spelling, shard),
      }));
    },
    reduce: (found) => mergeEqualTexts(found).sort(spellingOrder(spelling)).slice(0, options.size),
  };
}

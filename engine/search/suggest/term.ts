import { parsingError } from '../../errors.js';
import { ObjectReader } from '../../json/object-reader.js';
import type { Json } from '../../json/value.js';
import { Node } from '../../node/node.js';
import { readSpellingOptions, similarTerms, spellingOrder } from './spell-checker.js';
import { bindSuggestField, mergeEqualTexts, readSuggestField } from './suggest-field.js';
import type { SuggestInput, Suggester } from './suggester.js';

export function termSuggester(body: Json, input: SuggestInput, node: Node): Suggester {
  const reader = new ObjectReader(body, 'term', {
    unknownKey: (key) => parsingError(`suggester[term] doesn't support field [${key}]`),
  });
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

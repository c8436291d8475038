import { illegalArgument } from '../../../errors.js';
import type { FieldType } from '../../../mapping/field-type.js';
import type { Query, ShardContext } from '../../query.js';
import { holdsStrings } from '../fields/lookup.js';
import { fuzzyQuery, prefixQuery } from '../fields/patterns.js';
import { termQuery } from '../fields/term.js';
import { type PhrasePlace, PhrasePrefixQuery, PhraseQuery, missingPositions } from '../lucene/phrase-query.js';
import { SynonymQuery } from '../lucene/synonym-query.js';
import { type TextOptions, leniently } from './options.js';

/** Makes the leaves of a text's query: in one field, or blended over several. */
export interface TermSource {
  term(term: string): Query;
  /** Several terms at one position. */
  synonyms(terms: readonly string[]): Query;
  prefix(term: string): Query;
  phrase(places: readonly PhrasePlace[], slop: number): Query;
}

export function requirePositions(field: FieldType, kind: 'phrase' | 'phrase prefix'): void {
  if (field.kind !== 'text') {
    throw kind === 'phrase' && holdsStrings(field)
      ? missingPositions(`field:[${field.name}] was indexed without position data; cannot run PhraseQuery`)
      : illegalArgument(
          `Can only use ${kind} queries on text fields - not on [${field.name}] which is of type [${field.type}]`,
        );
  }
  if (!field.hasPositions)
    throw missingPositions(`field:[${field.name}] was indexed without position data; cannot run PhraseQuery`);
}

export function phrasePrefixQuery(
  shard: ShardContext,
  field: FieldType,
  places: readonly PhrasePlace[],
  options: TextOptions,
): Query {
  return leniently(shard, field.name, options.lenient, () => {
    if (places.length > 1 || field.kind !== 'text') requirePositions(field, 'phrase prefix');
    return new PhrasePrefixQuery(shard, { field: field.name, places, slop: options.slop }, options.fuzzy.maxExpansions);
  });
}

export function fieldTerms(
  shard: ShardContext,
  field: FieldType,
  { fuzziness, fuzzy, lenient }: TextOptions,
): TermSource {
  const guarded = (build: () => Query): Query => leniently(shard, field.name, lenient, build);
  return {
    term: (term) =>
      guarded(() => (fuzziness ? fuzzyQuery(shard, field, term, fuzziness, fuzzy) : termQuery(shard, field, term))),
    synonyms: (terms) => new SynonymQuery(shard, field.name, terms),
    prefix: (term) => guarded(() => prefixQuery(shard, field, term)),
    phrase: (places, slop) =>
      guarded(() => {
        requirePositions(field, 'phrase');
        return new PhraseQuery(shard, { field: field.name, places, slop });
      }),
  };
}

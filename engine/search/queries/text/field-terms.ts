import { PHRASE_PREFIX_NEEDS_TEXT, SHORT_PHRASE_PREFIXES_SKIP_PREFIX_FIELD } from '../../../dialects/traits/queries.js';
import { illegalArgument } from '../../../errors.js';
import type { FieldType } from '../../../mapping/field-type.js';
import type { ShardContext } from '../../../store/shard-context.js';
import type { Query } from '../../query.js';
import { prefixFieldFor, shingledPhrase } from '../fields/derived-fields.js';
import { holdsStrings } from '../fields/lookup.js';
import { fuzzyQuery, prefixQuery } from '../fields/patterns.js';
import { termQuery } from '../fields/term.js';
import { type PhrasePlace, PhrasePrefixQuery, PhraseQuery } from '../lucene/phrase-query.js';
import { missingPositions } from '../lucene/postings.js';
import { SynonymQuery } from '../lucene/synonym-query.js';
import { type SpanClause, spanGap, spanNear, spanOr, spanTerm } from '../spans/clauses.js';
import { maskedSpan } from '../spans/filters.js';
import { SpanQuery } from '../spans/span-query.js';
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
  field.checkUse?.('query');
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

/** Looks the last terms up in a sub-field of prefixes, if there is one that has them. */
function indexedPrefixPhrase(shard: ShardContext, field: FieldType, places: readonly PhrasePlace[]): Query | undefined {
  const last = places[places.length - 1];
  const prefixFields = last.terms.map((term) => {
    const found = prefixFieldFor(shard, field, term);
    return found && (term.length >= found.min || !shard.node.dialect.get(SHORT_PHRASE_PREFIXES_SKIP_PREFIX_FIELD))
      ? found.name
      : undefined;
  });
  const [prefixField] = prefixFields;
  if (prefixField === undefined || prefixFields.includes(undefined)) return undefined;
  if (places.length === 1) return new SynonymQuery(shard, prefixField, last.terms);
  const clauses = places.flatMap((place, index): SpanClause[] => {
    const options = place.terms.map((term) =>
      place === last ? maskedSpan(spanTerm(prefixField, term), field.name) : spanTerm(field.name, term),
    );
    const holes = place.offset - (places[index - 1]?.offset ?? -1) - 1;
    return [...(holes > 0 ? [spanGap(field.name, holes)] : []), options.length === 1 ? options[0] : spanOr(options)];
  });
  return new SpanQuery(shard, spanNear(clauses, 0, true));
}

export function phrasePrefixQuery(
  shard: ShardContext,
  field: FieldType,
  places: readonly PhrasePlace[],
  options: TextOptions,
): Query {
  const { slop, fuzzy } = options;
  return leniently(shard, field.name, options.lenient, () => {
    if (places.length > 1 || (field.kind !== 'text' && shard.node.dialect.get(PHRASE_PREFIX_NEEDS_TEXT)))
      requirePositions(field, 'phrase prefix');
    const isTypedRoot =
      field.type === 'search_as_you_type' && shard.index.mapping.field(`${field.name}._index_prefix`) !== undefined;
    const target = (isTypedRoot && shingledPhrase(shard, field, places, slop)) || { field, places };
    const usesPrefixes = slop === 0 && !(isTypedRoot && target.field === field);
    const indexed = usesPrefixes ? indexedPrefixPhrase(shard, target.field, target.places) : undefined;
    return (
      indexed ??
      new PhrasePrefixQuery(shard, { field: target.field.name, places: target.places, slop }, fuzzy.maxExpansions)
    );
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
        const target = shingledPhrase(shard, field, places, slop) ?? { field, places };
        return new PhraseQuery(shard, { field: target.field.name, places: target.places, slop });
      }),
  };
}

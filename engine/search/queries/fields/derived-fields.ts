// Text fields can keep shingles and prefixes in hidden sub-fields. The server searches those where it can, and their
// statistics then make the score.
import { isObject } from '../../../json/value.js';
import type { FieldType } from '../../../mapping/field-type.js';
import type { ShardContext } from '../../../store/shard-context.js';
import { checkClauseCount } from '../lucene/clause-limit.js';
import type { PhrasePlace } from '../lucene/phrase-query.js';

const TYPED_PREFIX_LENGTHS = { min: 1, max: 20 };

export interface PrefixField {
  name: string;
  /** The length of its shortest prefixes. */
  min: number;
}

/** The sub-field that answers for a prefix. It also does for one that is a character shorter than those it holds. */
export function prefixFieldFor({ index }: ShardContext, field: FieldType, prefix: string): PrefixField | undefined {
  const given = field.params.index_prefixes;
  const isTyped = field.type === 'search_as_you_type';
  if (!isTyped && !isObject(given)) return undefined;
  const { min, max } = isObject(given)
    ? { min: Number(given.min_chars), max: Number(given.max_chars) }
    : TYPED_PREFIX_LENGTHS;
  const name = `${isTyped ? field.name.replace(/\._\dgram$/, '') : field.name}._index_prefix`;
  return prefix.length >= min - 1 && prefix.length <= max && index.mapping.field(name) ? { name, min } : undefined;
}

function shingles(places: readonly PhrasePlace[], size: number): PhrasePlace[] {
  return places.slice(size - 1).map((_last, offset) => {
    const [first, ...rest] = places.slice(offset, offset + size).map(({ terms }) => terms);
    const join = (heads: readonly string[], terms: readonly string[]): string[] => {
      checkClauseCount(heads.length * terms.length);
      return heads.flatMap((head) => terms.map((term) => `${head} ${term}`));
    };
    return { offset, terms: rest.reduce(join, first) };
  });
}

/** An exact phrase without holes, as the shingles of a sub-field. */
export function shingledPhrase(
  { index }: ShardContext,
  field: FieldType,
  places: readonly PhrasePlace[],
  slop: number,
): { field: FieldType; places: PhrasePlace[] } | undefined {
  if (slop > 0 || places.length < 2 || places.some(({ offset }, place) => offset !== place)) return undefined;
  const size = field.params.index_phrases ? 2 : Math.min(places.length, Number(field.params.max_shingle_size ?? 0));
  const target = index.mapping.field(`${field.name}.${field.params.index_phrases ? '_index_phrase' : `_${size}gram`}`);
  return size >= 2 && target ? { field: target, places: shingles(places, size) } : undefined;
}

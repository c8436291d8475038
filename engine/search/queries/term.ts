import { HAS_CASE_INSENSITIVE_TERMS } from '../../dialects/traits/queries.js';
import { illegalArgument } from '../../errors.js';
import type { ObjectReader } from '../../json/object-reader.js';
import type { JsonScalar } from '../../json/value.js';
import {
  type ParseContext,
  type QueryParser,
  fieldOptions,
  finishQuery,
  queryShardError,
  scalarOption,
} from './definition.js';
import { patternQuery } from './fields/doc-values.js';
import { fieldOf, holdsStrings, requireIndexed } from './fields/lookup.js';
import { indexedTerm, termQuery } from './fields/term.js';
import { caselessPattern } from './lucene/term-patterns.js';
import { TermQuery } from './lucene/term-query.js';
import { checkTermValue } from './query-reader.js';

/** The `value` of a term-level query, which some also take under their own name. */
export function readValue(reader: ObjectReader, otherKey = 'value'): JsonScalar {
  const [value, other] = [scalarOption(reader, 'value'), scalarOption(reader, otherKey)];
  const given = value ?? other;
  if (given === undefined)
    reader.refuseAtEnd(illegalArgument(`${reader.owner === 'fuzzy' ? 'query ' : ''}value cannot be null`));
  return given ?? '';
}

export function readCaseInsensitive(reader: ObjectReader, { node }: ParseContext): boolean {
  return node.dialect.get(HAS_CASE_INSENSITIVE_TERMS) && (reader.boolean('case_insensitive') ?? false);
}

export const term: QueryParser = (body, context) => {
  const { field: name, reader } = fieldOptions(body, 'term', 'value');
  const caseInsensitive = readCaseInsensitive(reader, context);
  checkTermValue(reader, context.node);
  const value = readValue(reader, 'term');
  return finishQuery(reader, context, ({ shard }) => {
    const field = fieldOf(shard, name);
    if (!field) return new TermQuery(shard, name, String(value));
    if (!caseInsensitive) return termQuery(shard, field, value);
    if (!holdsStrings(field)) {
      throw queryShardError(
        shard,
        `[${name}] field which is of type [${field.type}], does not support case insensitive term queries`,
      );
    }
    requireIndexed(shard, field);
    return patternQuery(shard, field, caselessPattern(field.name, indexedTerm(field, value), ''));
  });
};

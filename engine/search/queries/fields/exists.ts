import { EXISTS_USES_DOC_VALUES, HAS_ONE_FIELD_EXISTS_QUERY } from '../../../dialects/traits/queries.js';
import { illegalArgument } from '../../../errors.js';
import type { FieldType } from '../../../mapping/field-type.js';
import type { ShardContext } from '../../../store/shard-context.js';
import type { Query } from '../../query.js';
import { queryShardError } from '../definition.js';
import { BooleanQuery } from '../lucene/boolean-query.js';
import { ConstantScoreQuery } from '../lucene/constant-score-query.js';
import { MatchAllQuery } from '../lucene/match-all-query.js';
import { MatchNoneQuery } from '../lucene/match-none-query.js';
import { PredicateQuery, type QueryLabel } from '../lucene/predicate-query.js';

const IN_EVERY_DOCUMENT = ['_id', '_index', '_type', '_uid', '_version'];

/** The server tells that a field is there by its doc values, else by its norms, else by a term in `_field_names`. */
function labelOf({ node }: ShardContext, field: FieldType): QueryLabel {
  const witness =
    field.kind !== 'text' && (field.aggregatable || field.params.doc_values === true)
      ? 'DocValues'
      : field.params.norms === true
        ? 'Norms'
        : undefined;
  if (!witness || !node.dialect.get(EXISTS_USES_DOC_VALUES))
    return { luceneName: 'TermQuery', text: `_field_names:${field.name}` };
  const luceneName = `${node.dialect.get(HAS_ONE_FIELD_EXISTS_QUERY) ? '' : witness}FieldExistsQuery`;
  return { luceneName, text: `${luceneName} [field=${field.name}]` };
}

function fieldExists(shard: ShardContext, field: FieldType): Query {
  if (IN_EVERY_DOCUMENT.includes(field.name)) return new MatchAllQuery(shard);
  if (field.name === '_source') throw queryShardError(shard, 'The _source field is not searchable');
  if (field.name === '_field_names') throw illegalArgument('Cannot run exists query on _field_names');
  if (field.type === 'rank_features') throw illegalArgument('[rank_features] fields do not support [exists] queries');
  field.checkUse?.('exists');
  const leavesTrace =
    field.searchable || field.scansValues === true || field.aggregatable || field.stored || field.kind === 'other';
  return new PredicateQuery(
    shard,
    labelOf(shard, field),
    (doc) => leavesTrace && shard.reader.indexed(doc).fields.has(field.name),
  );
}

/** Matches the documents that have a value in a field, in any field of an object, or in any that fits a pattern. */
export function existsQuery(shard: ShardContext, pattern: string): Query {
  const { mapping } = shard.index;
  const isOneField = !pattern.includes('*') && !mapping.objectAt(pattern);
  const names = isOneField ? [pattern] : mapping.fieldNames(pattern.includes('*') ? pattern : `${pattern}.*`);
  const fields = names.flatMap((name) => mapping.field(name) ?? []);
  // The oldest eras only look for the name among a document's fields, and so refuse nothing.
  const refuses = shard.node.dialect.get(EXISTS_USES_DOC_VALUES);
  const queries = fields
    .filter(({ name }) => refuses || (name !== '_source' && name !== '_field_names'))
    .map((field) => fieldExists(shard, field));
  if (queries.length === 0) return new MatchNoneQuery(shard, `No field "${pattern}" exists in mappings.`);
  return new ConstantScoreQuery(shard, isOneField ? queries[0] : BooleanQuery.of(shard, 'should', queries));
}

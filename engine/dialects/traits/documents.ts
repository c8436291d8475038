import { before, since, trait } from '../trait.js';

export const AUTOMATIC_SLICES = since('6.1');
/** The `size` in the body of an update or a delete by query is that of a batch. Before, it was the limit. */
export const BODY_SIZE_IS_BATCH_SIZE = since('6.5');
export const BULK_LINES_TAKE_DYNAMIC_TEMPLATES = since('7.13');
export const BULK_LINES_WITH_SEVERAL_KEYS = trait<'ignored' | 'deprecated' | 'refused'>('ignored', {
  '8.1': 'deprecated',
  '9.0': 'refused',
});
export const BULK_NEEDS_FINAL_NEWLINE = since('6.0');
export const BULK_REFUSES_UNKNOWN_ACTIONS = since('8.0', 'opensearch-2.0');
/** An alias without a write index fails its own items of a bulk request, and not all of it. */
export const BULK_SURVIVES_BAD_ALIAS = since('7.9');
/** `if_seq_no` and `if_primary_term`. */
export const COMPARE_AND_SET = since('6.6');
/** The sequence number of a delete can be the condition of a write. */
export const COMPARE_AND_SET_SEES_DELETES = before('7.5');
/** A version conflict says that there is no document. Before, it gave the version -1. */
export const CONFLICTS_NAME_ABSENCE = since('7.0');
/** Responses to writes say `created` and `found`. */
export const CREATED_AND_FOUND = trait<boolean>(false, { '5.0': true, '6.0': false });
export const CREATE_WITHOUT_ID = since('7.5');
export const DELETE_BY_QUERY_NEEDS_QUERY = since('6.0');
export const DELETE_CREATES_INDEX = before('6.0');
/** The warning about a field of a declared body starts with the body's name. */
export const DEPRECATIONS_NAME_THEIR_BODY = since('7.7');
/** A bulk item that fails in the mapping has the id that it was given. */
export const FAILED_ITEMS_HAVE_GENERATED_IDS = since('8.0', 'opensearch-3.0');
/** A list that a source filter includes stays, though it is empty or the filter has emptied it. */
export const FILTERED_SOURCE_KEEPS_EMPTY_LISTS = since('7.9');
export const FORCED_VERSIONS = trait<'allowed' | 'refused' | 'unknown'>('allowed', {
  '6.0': 'refused',
  '7.5': 'unknown',
});
/** `version` as the condition of a write. */
export const INTERNAL_VERSION_CHECKS = before('7.0');
export const INTERNAL_VERSION_CHECKS_ARE_DEPRECATED = trait<boolean>(false, { '6.7': true, '7.0': false });
/** `max_docs` limits a reindex or an operation by query. Before, `size` did. */
export const MAX_DOCS = since('7.3');
export const MAX_DOCS_CHECKED_AGAINST_SLICES = since('7.9');
export const MISSING_SOURCE_IS_AN_ERROR = since('6.7');
export const MULTI_GET_REFUSES_UNKNOWN_KEYS = since('6.0');
/** The `parent` of a request, which also routes it. */
export const PARENT_PARAM = before('7.0');
/** A bulk line may spell `_retry_on_conflict` without its underscore. */
export const PLAIN_RETRY_ON_CONFLICT = since('6.1');
/** `_primary`, `_replica` and their `_first` forms. */
export const PREFERENCES_BY_ROLE = trait<boolean>(true, { '7.0': false, 'opensearch-2.0': true });
export const PREFERENCES_BY_ROLE_ARE_DEPRECATED = trait<boolean>(false, { '6.1': true, '7.0': false });
/** A get of a document that is not yet searchable refreshes its shard. */
export const REALTIME_GET_REFRESHES = before('6.1');
export const REINDEX_SORT_IS_DEPRECATED = since('7.6');
export const REQUIRE_ALIAS = since('7.10');
/** Responses to writes carry `_seq_no` and `_primary_term`. */
export const SEQUENCE_NUMBERS = since('6.0');
export const SEQUENCE_NUMBERS_IN_GETS = since('6.6');
export const SEQUENCE_NUMBERS_IN_NOOPS = since('7.4');
export const SEQUENCE_NUMBERS_IN_UPDATE_GETS = since('6.8');
/** An index holds several types, and a document is known by its type and its id. */
export const SEVERAL_TYPES = before('6.0');
export const SHARD_ERRORS_NAME_THEIR_ACTION = before('7.6');
/** `_source_include` and `_source_exclude`, without the final s. */
export const SINGULAR_SOURCE_PARAMS = trait<'current' | 'deprecated' | 'removed'>('current', {
  '6.6': 'deprecated',
  '7.0': 'removed',
});
/** In a reindex, and in the URL of an operation by query. */
export const SIZE_STANDS_FOR_MAX_DOCS = before('8.0');
export const STREAMING_BULK = since('opensearch-2.0');
/** `_create` refuses another `op_type`, and a bulk line no longer takes `opType`. */
export const STRICT_OP_TYPE = since('7.0');
/** `ttl` and `timestamp` on an index request. */
export const TTL_AND_TIMESTAMP = before('6.0');
/** `/index/_doc/id` and its kin. A request that names no type means `_doc`. */
export const TYPELESS_REQUESTS = since('7.0');
/** Paths and bodies may name a type, and responses have `_type`. */
export const TYPES_IN_REQUESTS = before('8.0', 'opensearch-2.0');
/** Lines of a bulk or multi-get request may say `_routing`, `_version` and so on. */
export const UNDERSCORED_METADATA = trait<'current' | 'deprecated' | 'removed'>('current', {
  '6.1': 'deprecated',
  '7.0': 'removed',
});
export const UNKNOWN_UPDATE_KEYS = trait<'ignored' | 'deprecated' | 'refused'>('ignored', {
  '6.6': 'deprecated',
  '7.0': 'refused',
});
/** `fields`, which gives values of the source after an update. */
export const UPDATE_FIELDS = before('7.0');
/** The URL of an update may say `version`, to no effect. */
export const UPDATE_IGNORES_VERSION = trait<boolean>(false, { '7.0': true, '7.4': false });
/** An update may go through an alias of several indices, to its write index. */
export const UPDATE_THROUGH_WRITE_ALIAS = since('7.4');
/** Responses to writes say `result` and `_shards`. Before, they said `ok`. */
export const WRITE_RESULTS = since('5.0');

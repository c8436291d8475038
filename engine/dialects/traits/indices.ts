import { before, since, trait } from '../dialect.js';

export const DEFAULT_SHARD_COUNT = trait(5, { '7.0': 1 });
/** Routing hashes into a space larger than the number of shards, so that an index can be split. */
export const SPLITTABLE_BY_DEFAULT = since('7.0');
export const SOFT_DELETES_BY_DEFAULT = since('7.0');
export const COLON_IN_INDEX_NAME = trait<'allowed' | 'deprecated' | 'forbidden'>('allowed', {
  '6.0': 'deprecated',
  '7.0': 'forbidden',
});
/** The body of a create index request may be bare settings. */
export const BARE_SETTINGS_ON_CREATE = before('6.0');
export const CREATE_NAMES_ITS_INDEX = since('5.6');
/** Before, a response said `ok`. */
export const SHARDS_ACKNOWLEDGED = since('5.0');
export const ALREADY_EXISTS_ERROR = trait('index_already_exists_exception', {
  '6.0': 'resource_already_exists_exception',
});
export const BLOCKS_NAME_THEIR_INDEX = since('7.2');
/** `+name` adds to an index expression. */
export const PLUS_IN_EXPRESSIONS = before('6.0');
/** Deleting an index and changing aliases take aliases for their indices. */
export const ALIASES_STAND_FOR_INDICES = before('6.0');
/** `GET /index/_settings,_mappings`. */
export const FEATURE_LISTS = before('6.0');
export const MAPPER_DYNAMIC_SETTING = before('7.0');
export const REPLICA_COUNT_RESETS = since('7.8');
export const WRITE_INDICES = since('6.4');
export const HIDDEN_INDICES = since('7.7');
/** An alias action may say `must_exist`. */
export const ALIAS_MUST_EXIST = since('7.9');

export const TEMPLATE_PATTERN_LISTS = since('6.0');
export const COMPOSABLE_TEMPLATES = since('7.8');

export const OPEN_WAITS_FOR_SHARDS = since('6.1');
/** A closed index keeps its shards allocated. */
export const REPLICATED_CLOSE = since('7.2');
export const CLOSE_REPORTS_EACH_INDEX = since('7.3');

export const ROLLOVER_BY_SIZE = since('6.1');
/** The settings of a rollover must have their `index.`. */
export const ROLLOVER_NEEDS_FULL_KEYS = trait<boolean>(false, { '7.6': true, '7.7': false });
export const ROLLOVER_TARGET_ERRORS = trait(
  { missing: (_name: string) => 'source alias does not exist', index: 'source alias is a concrete index' },
  {
    '7.9': {
      missing: (name: string) => `rollover target [${name}] does not exist`,
      index: 'rollover target is a [concrete index] but one of [alias,data_stream] was expected',
    },
  },
);
export const SPLIT_API = since('6.1');
export const CLONE_API = since('7.4');
/** A shrink may keep the number of shards, and retries its allocation as any index does. */
export const SHRINK_IS_LIKE_CLONE = since('7.4');
export const RESIZE_COPIES_SETTINGS = since('7.0');

export const SYNCED_FLUSH = trait<'current' | 'deprecated' | 'plain flush'>('current', {
  '7.6': 'deprecated',
  'opensearch-2': 'plain flush',
});
export const WARNS_OF_CONFLICTING_MERGE_OPTIONS = since('7.4');
/** A flush also makes the writes searchable. */
export const FLUSH_REFRESHES = before('6.1');
export const ADD_BLOCK_API = since('7.9');
export const CLEARING_CACHES_IS_BLOCKED = before('opensearch-2');
export const KEEPS_ROUTING_SHARDS_SETTING = since('7.10');
export const PUT_ALIAS_IS_STRICT = since('opensearch-2');

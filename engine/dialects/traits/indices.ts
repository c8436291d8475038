import { before, between, since, trait } from '../trait.js';

export const ADD_BLOCK_API = since('7.9');
export const ALIASES_OF_CLOSED_INDICES_ARE_LISTED = since('7.0');
/** Deleting an index and changing aliases take aliases for their indices. */
export const ALIASES_STAND_FOR_INDICES = before('6.0');
/** A response says whether any action found nothing to remove, and if so what each did. */
export const ALIAS_ACTIONS_HAVE_RESULTS = since('8.14');
/** `-name` takes away from the aliases that a request asks for. */
export const ALIAS_EXCLUSIONS = since('7.0');
/** An alias action may say `must_exist`. */
export const ALIAS_MUST_EXIST = since('7.11', 'opensearch-2.0');
export const ALIAS_NAMES_TAKE_DATE_MATH = since('7.13');
/** A pattern that fits no alias is reported as missing. */
export const ALIAS_PATTERNS_MUST_MATCH = before('6.6');
export const ALREADY_EXISTS_ERROR = trait('index_already_exists_exception', {
  '6.0': 'resource_already_exists_exception',
});
/** The body of a create index request may be bare settings. */
export const BARE_SETTINGS_ON_CREATE = before('7.0');
/** The API that blocks writes records that it has waited for those under way. */
export const BLOCKED_WRITES_ARE_VERIFIED = since('8.18');
export const BLOCKS_NAME_THEIR_INDEX = since('7.2');
export const CLEARING_CACHES_IS_BLOCKED = before('opensearch-2.0');
export const CLONE_API = since('7.4');
export const CLOSED_INDEX_STATUS = trait(403, { '6.0': 400 });
export const CLOSE_REPORTS_EACH_INDEX = since('7.3');
/** `wait_for_active_shards=index-setting` asks for what becomes the default. */
export const CLOSE_TAKES_INDEX_SETTING = between('7.12', '9.0');
export const CLOSE_WAITS_AS_THE_INDEX_SAYS = since('8.0');
export const COLON_IN_INDEX_NAME = trait<'allowed' | 'deprecated' | 'forbidden'>('allowed', {
  '6.0': 'deprecated',
  '7.0': 'forbidden',
});
/** A stronger part of a composable template replaces a field of a weaker one. */
export const COMPONENTS_REPLACE_FIELDS = since('7.9');
export const COMPOSABLE_TEMPLATES = since('7.8');
export const CREATE_NAMES_ITS_INDEX = since('5.6');
/** Elasticsearch 7.9 and 7.10 have them in X-Pack. */
export const DATA_STREAMS = since('7.11', 'opensearch-1.0');
export const DEFAULT_SHARD_COUNT = trait(5, { '7.0': 1 });
export const DEPRECATES_LEGACY_TEMPLATES = since('7.15');
export const DISABLED_SOFT_DELETES = trait<'allowed' | 'deprecated' | 'refused'>('allowed', {
  '7.6': 'deprecated',
  '8.0': 'refused',
  'opensearch-2.0': 'refused',
});
export const DOTTED_NAMES_ARE_DEPRECATED = since('7.7');
/** `-name` takes away only after a pattern. */
export const EXCLUSIONS_NEED_A_WILDCARD = before('9.3');
/** `GET /index/_settings,_mappings`. */
export const FEATURE_LISTS = before('6.0');
export const FLOOD_STAGE_BLOCK = trait(
  { status: 403, description: 'index read-only / allow delete (api)' },
  {
    '7.7': { status: 429, description: 'index read-only / allow delete (api)' },
    '7.9': {
      status: 429,
      description: 'disk usage exceeded flood-stage watermark, index has read-only-allow-delete block',
    },
  },
);
/** A flush also makes the writes searchable. */
export const FLUSH_REFRESHES = before('6.1');
export const FORCED_FLUSH_MUST_WAIT = since('7.1');
export const HIDDEN_INDICES = since('7.7');
/** The format of an index has a number of its own, which is not that of the release. */
export const INDEX_VERSION = trait<number | undefined>(undefined, {
  '8.11': 8_500_003,
  '8.12': 8_500_008,
  '8.13': 8_503_000,
  '8.14': 8_505_000,
  '8.15': 8_512_000,
  '8.16': 8_518_000,
  '8.17': 8_521_000,
  '8.18': 8_525_000,
  '8.19': 8_537_000,
  '9.0': 9_009_000,
  '9.1': 9_033_000,
  '9.5': 9_111_000,
});
export const KEEPS_ROUTING_SHARDS_SETTING = since('opensearch-2.0');
export const MAPPER_DYNAMIC_SETTING = before('7.0');
export const NAME_CLASHES_MENTION_DATA_STREAMS = since('7.8');
/** `GET /_cache/clear`, with `field_data` and `request_cache`. */
export const OLD_CLEAR_CACHE = before('7.0');
export const OPEN_AND_CLOSE_ALLOW_NO_INDICES = since('6.0');
export const OPEN_WAITS_FOR_SHARDS = since('6.1');
/** `+name` adds to an index expression. */
export const PLUS_IN_EXPRESSIONS = before('6.0');
export const PUT_ALIAS_IS_STRICT = since('opensearch-2.0');
export const PUT_ALIAS_NAMES_UNSUPPORTED_FIELDS = since('9.0');
export const REFUSES_CONFLICTING_MERGE_OPTIONS = since('8.0');
export const REFUSES_TRANSLOG_RETENTION = since('8.0');
/** The deprecated parameters of the clear cache API, each with the name to use. */
export const RENAMED_CACHE_PARAMS = trait<Record<string, string>>(
  { fielddata: 'field_data', request_cache: 'request', filter: 'query', filter_cache: 'query' },
  {
    '6.3': { field_data: 'fielddata', request_cache: 'request', filter: 'query', filter_cache: 'query' },
  },
);
/** A closed index keeps its shards allocated. */
export const REPLICATED_CLOSE = since('7.2');
export const REPLICA_COUNT_RESETS = since('7.8');
export const RESIZE_BLOCK_RULE = trait('be read-only to shrink', {
  '6.1': 'be read-only to resize',
  'opensearch-2.0': 'block write operations to resize',
});
export const RESIZE_COPIES_SETTINGS = since('7.0');
/** The settings that name the source of a resized index go once its shards have started. */
export const RESIZE_LEAVES_NO_TRACE = since('8.5');
/** The families of settings in which a resized index names its source. */
export const RESIZE_SOURCE_SETTINGS = trait(['shrink'], { '6.1': ['shrink', 'resize'], '7.0': ['resize'] });
export const RESIZE_WARNS_WITHOUT_COPY_SETTINGS = trait<boolean>(false, { '6.4': true, '7.0': false });
export const RESOLVE_CLUSTER_API = since('8.13');
export const RESOLVE_INDEX_API = since('7.9');
/** A name that stands for nothing is an error in `_resolve/index`. */
export const RESOLVING_NEEDS_THE_NAME = since('8.0');
export const RESOLVING_SHOWS_MODE = since('9.2');
export const ROLLOVER_BY_SHARD_DOCS = since('8.2');
export const ROLLOVER_BY_SHARD_SIZE = since('7.13');
export const ROLLOVER_BY_SIZE = since('6.1');
export const ROLLOVER_BY_SIZE_IS_DEPRECATED = since('9.3');
export const ROLLOVER_HAS_MINIMUMS = since('8.4');
/** A rolled alias keeps its filter and its routing. */
export const ROLLOVER_KEEPS_ALIAS = since('opensearch-2.0');
/** The settings of a rollover must have their `index.`. */
export const ROLLOVER_NEEDS_FULL_KEYS = trait<boolean>(false, { '7.6': true, '7.9': false });
export const ROLLOVER_TARGET_ERRORS = trait(
  { missing: (_name: string) => 'source alias does not exist', index: 'source alias is a concrete index' },
  {
    '7.9': {
      missing: (name: string) => `rollover target [${name}] does not exist`,
      index: 'rollover target is a [concrete index] but one of [alias,data_stream] was expected',
    },
  },
);
/** The shard of a document is its hash modulo the number of shards, whatever the number of routing shards. */
export const ROUTES_BY_REMAINDER = since('9.4');
export const SELF_ALIAS_IS_A_BAD_REQUEST = since('8.0');
/** Nothing may stand beside the `settings` of an update. */
export const SETTINGS_BODY_IS_STRICT = since('8.0');
export const SEVERAL_INDICES_ERROR = trait(
  (alias: string, indices: string) => `Alias [${alias}] has more than one indices associated with it [[${indices}]]`,
  {
    '7.9': (alias: string, indices: string) =>
      `alias [${alias}] has more than one index associated with it [${indices}]`,
  },
);
/** Before, a response said `ok`. */
export const SHARDS_ACKNOWLEDGED = since('5.0');
/** A shrink may keep the number of shards, and retries its allocation as any index does. */
export const SHRINK_IS_LIKE_CLONE = since('7.4');
export const SHRINK_TAKES_SHARD_SIZE = since('7.12');
export const SIMULATION_NAMES_ITS_TYPE = before('7.9');
export const SOFT_DELETES_BY_DEFAULT = since('7.0');
/** Routing hashes into a space larger than the number of shards, so that an index can be split. */
export const SPLITTABLE_BY_DEFAULT = since('7.0');
export const SPLIT_API = since('6.1');
export const SYNCED_FLUSH = trait<'current' | 'deprecated' | 'plain flush'>('current', {
  '7.6': 'deprecated',
  '8.0': 'plain flush',
  'opensearch-2.0': 'plain flush',
});
export const TEMPLATES_REFUSE_UNKNOWN_KEYS = since('6.0');
/** The errors of a template quote the pattern that is at fault. */
export const TEMPLATE_ERRORS_QUOTE_PATTERNS = since('7.8');
export const TEMPLATE_PATTERN_LISTS = since('6.0');
export const TRANSLOG_RETENTION_IS_DEPRECATED = since('7.7');
/** With wildcards off, a lone name is judged by `ignore_unavailable` like any other. */
export const UNEXPANDED_PATTERNS_ARE_MISSING = since('8.7');
export const WARNS_OF_CONFLICTING_MERGE_OPTIONS = since('7.4');
export const WARNS_OF_DESTRUCTIVE_DEFAULT = between('7.16', '8.0');
export const WARNS_OF_SEVERAL_LEGACY_TEMPLATES = since('7.8');
export const WRITE_INDICES = since('6.4');

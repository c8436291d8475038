import { type Trait, before, between, since, trait } from '../trait.js';

const IDENTITY = ['_index', '_type', '_id', '_routing'];
const VERSIONING = ['_version', '_version_type'];
const SEQUENCE = ['_if_seq_no', '_if_primary_term'];

export const COMPILES_CONDITIONS_EARLY = since('7.5');
export const CONDITION_ERRORS_FAIL_SIMULATION = trait<'never' | 'always' | 'verbose'>('never', {
  '7.5': 'always',
  '7.8': 'verbose',
});
export const CONFIG_ERRORS_USE_HEADER = before('7.0');
export const CONVERTS_TO_ADDRESSES = since('7.14', 'opensearch-2.0');
export const CONVERTS_TO_WIDE_NUMBERS = since('6.2');
export const DOT_EXPANDER_TAKES_WILDCARD = since('7.15');
export const FAILURES_NAME_THEIR_PIPELINE = since('7.6');
/** The final pipeline is that of the index where the others have sent the document. */
export const FINAL_PIPELINE_FOLLOWS_DOCUMENT = since('7.11');
export const FOREACH_TAKES_MAPS = since('7.14');
export const HAS_INGEST = since('5.0');
export const HAS_SIMULATE_INGEST_API = since('8.12');
/** The first releases on java.time read an ISO date without an offset, and print an index's date, in UTC. */
export const INGEST_DATES_IGNORE_ZONE = trait(false, { '7.0': true, '7.7': false });
export const INGEST_KNOWS_ITS_PIPELINE = since('7.7');
/** The keys of a document in a pipeline that are no part of its source. */
export const INGEST_METADATA_FIELDS = trait([...IDENTITY, '_parent', '_timestamp', '_ttl'], {
  '6.0': [...IDENTITY, '_parent'],
  '6.3': [...IDENTITY, '_parent', ...VERSIONING],
  '7.0': [...IDENTITY, ...VERSIONING],
  '7.9': [...IDENTITY, ...VERSIONING, ...SEQUENCE],
  '8.0': ['_index', '_id', '_routing', ...VERSIONING, ...SEQUENCE],
  'opensearch-2.0': ['_index', '_id', '_routing', ...VERSIONING, ...SEQUENCE],
});
/** Under a `timezone`, a date that a pattern reads keeps its clock time, whatever offset it gives itself. */
export const INGEST_ZONE_BEATS_OFFSET = between('7.0', '7.11');
export const JSON_PROCESSOR_IS_STRICT = since('8.7');
export const OLD_USER_AGENT_FORMAT_ADVICE = trait<string | undefined>(undefined, {
  '6.7': '8.0, set to true',
  '7.0': '8.0, set to true or remove',
  'opensearch-2.0': '3.0, set to true or remove',
});
export const PIPELINES_HAVE_ACCESS_PATTERN = since('9.2');
export const PIPELINES_HAVE_META = since('7.15');
export const PIPELINES_IN_USE_ARE_KEPT = since('8.0');
/** The options that came later than their processors. Those without a processor's name belong to all. */
export const PROCESSOR_OPTION_ERAS: Readonly<Record<string, Trait<boolean>>> = {
  if: since('6.5'),
  description: since('7.9'),
  'append.allow_duplicates': since('7.10'),
  'append.copy_from': since('9.2'),
  'append.ignore_empty_values': since('9.2'),
  'append.media_type': since('7.12'),
  'csv.empty_value': since('7.7'),
  'date.output_format': since('7.10'),
  'dot_expander.override': since('7.15'),
  'grok.ecs_compatibility': since('7.16'),
  'grok.validate_only': since('9.3'),
  'json.add_to_root_conflict_strategy': since('7.15'),
  'json.allow_duplicate_keys': since('7.15'),
  'json.strict_json_parsing': since('8.7'),
  'kv.prefix': since('6.4'),
  'kv.strip_brackets': since('6.4'),
  'kv.trim_key': since('6.4'),
  'kv.trim_value': since('6.4'),
  'pipeline.ignore_missing_pipeline': since('8.4'),
  'remove.exclude_field': since('opensearch-2.12'),
  'remove.ignore_missing': since('6.4'),
  'remove.keep': since('8.2'),
  'rename.override': since('8.13'),
  'rename.override_target': since('opensearch-2.0'),
  'reroute.type': since('8.19'),
  'set.copy_from': since('7.11'),
  'set.ignore_empty_value': since('7.9'),
  'set.media_type': since('7.12'),
  'split.preserve_trailing': since('7.6'),
  'uri_parts.ignore_missing': since('8.4'),
  'user_agent.ecs': since('6.7'),
  'user_agent.extract_device_type': since('7.13'),
};
export const REFUSES_FRACTIONAL_BYTES = since('opensearch-2.0');
export const REMOVE_CHECKS_FIELDS = since('opensearch-2.0');
export const REMOVE_MAY_KEEP = since('8.2');
export const SCRIPT_PROCESSOR_WARNS_IN_OWN_WORDS = before('7.0');
export const SIMULATED_INGEST_IS_MAPPED = since('8.16');
export const SIMULATED_INGEST_SHOWS_MAPPING = since('9.2');
export const SIMULATED_TYPE = trait<string | undefined>('_type', {
  '7.0': '_doc',
  '8.0': undefined,
  'opensearch-2.0': undefined,
});
export const SIMULATION_NEEDS_DOCUMENTS = since('7.9');
export const SIMULATION_REFUSES_ARRAYS = since('6.0');
export const SIMULATION_SHOWS_ANY_VERSION = since('8.4');
export const SIMULATION_SHOWS_DROPS = since('7.4');
export const STRING_PROCESSORS_TAKE_LISTS = since('7.7');
export const TEMPLATES_KEY_VALUE_FIELDS = since('7.15', 'opensearch-2.0');
export const TEMPLATES_PIPELINE_NAMES = since('7.6');
export const TEMPLATES_RENAMED_FIELDS = since('6.4');
export const USER_AGENT_FOLLOWS_ECS = since('7.0');
export const USER_AGENT_HAS_BUILD = since('7.5');
export const USER_AGENT_KNOWS_MACS = since('7.9');
export const VERBOSE_SIMULATION_HAS_STATUS = since('7.9');
/** A failure came wrapped in a bare `exception`, with status 500. Later it keeps its own type and status. */
export const WRAPS_PROCESSOR_FAILURES = before('7.5');

import type { Trait } from '../../dialects/trait.js';
import { HAS_ANALYTICS_AGGREGATIONS } from '../../dialects/traits/aggregation-types.js';
import { HAS_STREAM_LIFECYCLE } from '../../dialects/traits/data-streams.js';
import * as traits from '../../dialects/traits/index-settings.js';
import { BLOCKED_WRITES_ARE_VERIFIED } from '../../dialects/traits/indices.js';
import { HAS_POLICIES, ILM_EXPLAINS_SKIPPING } from '../../dialects/traits/management.js';
import {
  HAS_SETTINGS_OF_OPENSEARCH_3,
  HAS_SEARCH_PIPELINES,
  HAS_KNN_PLUGIN,
  KNN_INDEX_OWNS_VECTORS,
} from '../../dialects/traits/opensearch.js';
import { EXCLUDES_SOURCE_VECTORS } from '../../dialects/traits/vectors.js';
import { illegalArgument } from '../../errors.js';
import { type SettingDefinition, dynamic, final, managed, whenClosed } from './definition.js';
import * as is from './value-checks.js';

const [late7, of8] = [traits.HAS_SETTINGS_OF_LATE_7, traits.HAS_SETTINGS_OF_8].map((when) => ({ when }));

const TIERS = ['data_content', 'data_hot', 'data_warm', 'data_cold', 'data_frozen'];

const tiers: is.ValueCheck = (value) => {
  if (value === '') return;
  if (!value.split(',').every((tier) => TIERS.includes(tier.trim())))
    throw illegalArgument(`invalid tier names found in [${value}] allowed values are [${TIERS.join(', ')}]`);
};

/** The settings that Elasticsearch added after the fork. One that changes how an index works takes only its default. */
export const LATER_DEFINITIONS: Record<string, SettingDefinition> = {
  'bloom_filter_for_id_field.enabled': whenClosed('true', is.flag, of8),
  fast_refresh: final('false', is.onlySupported('false'), of8),
  'highlight.weight_matches_mode.enabled': dynamic('true', is.flag, { when: traits.HAS_WEIGHT_MATCHES_SETTING }),
  'indexing.slowlog.include.user': dynamic('false', is.flag, of8),
  'lifecycle.indexing_complete': dynamic('false', is.flag, { when: HAS_POLICIES }),
  'lifecycle.name': dynamic('', is.anyText, { when: HAS_POLICIES }),
  'lifecycle.origination_date': dynamic('-1', is.long(-1), { when: HAS_POLICIES }),
  'lifecycle.parse_origination_date': dynamic('false', is.onlySupported('false'), { when: HAS_POLICIES }),
  'lifecycle.prefer_ilm': dynamic('true', is.flag, { when: HAS_STREAM_LIFECYCLE }),
  'lifecycle.rollover_alias': dynamic('', is.anyText, { when: HAS_POLICIES }),
  'lifecycle.skip': dynamic('false', is.flag, { when: ILM_EXPLAINS_SKIPPING }),
  'lifecycle.step.wait_time_threshold': dynamic('12h', is.duration('1h'), { when: HAS_POLICIES }),
  'mapping.dimension_fields.limit': dynamic('32768', is.long(0), late7),
  'mapping.exclude_source_vectors': final('true', is.flag, { when: EXCLUDES_SOURCE_VECTORS }),
  'mapping.ignore_above': whenClosed('2147483647', is.int(0), { when: traits.HAS_IGNORE_ABOVE_SETTING }),
  'mapping.source.mode': final('STORED', (value, key) => is.onlySupported('stored')(value.toLowerCase(), key), of8),
  'mapping.synthetic_source_keep': whenClosed('none', is.onlySupported('none'), of8),
  'mapping.total_fields.ignore_dynamic_beyond_limit': dynamic('false', is.onlySupported('false'), of8),
  'merge.policy.merge_factor': dynamic('32', is.int(2), of8),
  'merge.policy.type': dynamic('UNSET', is.anyText, of8),
  mode: final('standard', is.onlySupported('standard'), of8),
  'routing.allocation.disk.watermark.ignore': managed('false', is.flag, late7),
  'routing.allocation.include._tier_preference': dynamic(undefined, tiers, { when: traits.HAS_DATA_TIERS }),
  'search.slowlog.include.user': dynamic('false', is.flag, of8),
  'shard_limit.group': dynamic('normal', is.onlySupported('normal'), late7),
  top_metrics_max_size: dynamic('10', is.int(1), { when: HAS_ANALYTICS_AGGREGATIONS }),
  'translog.flush_threshold_age': dynamic('1m', is.duration(), of8),
  verified_read_only: managed('false', is.flag, { when: BLOCKED_WRITES_ARE_VERIFIED }),
};

const ofOpenSearch3 = { when: HAS_SETTINGS_OF_OPENSEARCH_3 };

const ofKnn = { when: HAS_KNN_PLUGIN };

/** The same of OpenSearch. */
export const OPENSEARCH_DEFINITIONS: Record<string, SettingDefinition> = {
  'auto_force_merge.enabled': dynamic('true', is.flag, ofOpenSearch3),
  knn: whenClosed('false', is.flag, ofKnn),
  'knn.advanced.approximate_threshold': dynamic('0', is.int(-1), ofKnn),
  'knn.advanced.filtered_exact_search_threshold': dynamic('-1', is.int(-1), ofKnn),
  'knn.algo_param.ef_search': dynamic('100', is.int(2), ofKnn),
  'knn.derived_source.enabled': final('false', is.flag, { when: KNN_INDEX_OWNS_VECTORS }),
  'knn.disk.vector.shard_level_rescoring_disabled': dynamic('false', is.flag, ofKnn),
  'knn.memory_optimized_search': whenClosed('false', is.flag, { when: KNN_INDEX_OWNS_VECTORS }),
  'merge.scheduler.max_force_merge_mb_per_sec': dynamic('Infinity', is.decimal(0), ofOpenSearch3),
  number_of_search_replicas: dynamic('0', is.onlySupported('0'), ofOpenSearch3),
  periodic_flush_interval: dynamic('-1', is.duration(), ofOpenSearch3),
  'search.default_pipeline': dynamic('_none', is.anyText, { when: HAS_SEARCH_PIPELINES }),
  'search.star_tree_index.enabled': dynamic('true', is.flag, ofOpenSearch3),
};

/** The starts of the settings that those releases have and the engine lacks, after `index.`. */
export const LACKING_SETTINGS: readonly (readonly [when: Trait<boolean>, prefixes: readonly string[]])[] = [
  [
    HAS_SETTINGS_OF_OPENSEARCH_3,
    [
      ...['aggregation.streaming.', 'auto_expand_search_replicas', 'blocks.search_only', 'composite_store.'],
      ...['context_aware.', 'derived_source.', 'ingestion_source.', 'segment_replication.', 'sparse', 'store.factory'],
      ...['routing.allocation.total_primary_', 'routing.allocation.total_remote_', 'search.concurrent_segment_search.'],
      ...['neural_search.', 'translog.read_forward'],
    ],
  ],
  [traits.HAS_SETTINGS_OF_LATE_7, ['rollup.', 'store.snapshot.', 'ccr.']],
  [
    traits.HAS_SETTINGS_OF_8,
    [
      ...[
        'downsample.',
        'failure_store.',
        'logsdb.',
        'time_series.',
        'routing_path',
        'look_ahead_time',
        'look_back_time',
      ],
      ...['mapping.semantic_text.', 'mapping.synthetic_source.', 'recovery.use_synthetic_source', 'esql.', 'eql.'],
    ],
  ],
  [
    traits.HAS_SETTINGS_OF_9,
    [
      ...['dense_vector.', 'dimensions', 'disable_sequence_numbers', 'seq_no.', 'slice.', 'synthetic_id.', 'use_'],
      ...['mapping.array_objects.', 'mapping.doc_values.', 'mapping.dynamic_strings.', 'mapping.flattened.'],
      ...['mapping.field_name_length.ignore_', 'mapping.index_disabled_by_default'],
      ...['mapping.nested_parents.', 'mapping.synthetic_id', 'mapping.use_', 'mapping.pattern_text.'],
      ...['merge.intra_merge_parallelism_enabled', 'store.fs.directio_'],
    ],
  ],
];

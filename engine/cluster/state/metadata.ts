import { CLUSTER_COORDINATION, METADATA_IS_SHOWN_WHOLE } from '../../dialects/traits/cluster.js';
import {
  METADATA_HAS_INDEX_PATTERNS,
  METADATA_HAS_SYSTEM,
  METADATA_HAS_TEMPLATE,
} from '../../dialects/traits/statistics.js';
import { aliasesToJson } from '../../indices/aliases/definition.js';
import { type IndexTemplate, indexTemplates } from '../../indices/templates/store.js';
import { pipelinesSlot } from '../../ingest/pipeline.js';
import { type JsonObject, newObject } from '../../json/value.js';
import { CLUSTER_UUID } from '../../node/identity.js';
import type { Node } from '../../node/node.js';
import { storedScripts } from '../../scripting/stored-scripts.js';
import type { Index } from '../../store/index.js';
import { clusterHistory, placementOf } from '../allocation/placements.js';
import { allocationId } from '../allocation/shard-copies.js';
import { type EraKeys, keysOfEra } from '../era-keys.js';
import { searchPipelineMetadata } from '../search-pipelines.js';
import { repositories, repositoriesJson } from '../snapshots/repositories.js';
import { votingExclusions } from '../voting-exclusions.js';

const ERA_KEYS: EraKeys = {
  cluster_coordination: CLUSTER_COORDINATION,
  cluster_uuid_committed: METADATA_IS_SHOWN_WHOLE,
};
const TEMPLATE_ERA_KEYS: EraKeys = {
  template: METADATA_HAS_TEMPLATE,
  index_patterns: METADATA_HAS_INDEX_PATTERNS,
  version: METADATA_IS_SHOWN_WHOLE,
  aliases: METADATA_IS_SHOWN_WHOLE,
};

function templateJson(node: Node, template: IndexTemplate, flat?: boolean): JsonObject {
  const { patterns, order, version, settings, mappings, aliases } = template;
  return keysOfEra(node.dialect, TEMPLATE_ERA_KEYS, {
    template: patterns[0],
    index_patterns: patterns,
    order,
    version,
    settings: settings.toJson({ flat }),
    mappings,
    aliases: aliasesToJson(aliases),
  });
}

/** What the cluster keeps of an index for its own use. */
function bookkeepingJson(node: Node, index: Index): JsonObject {
  const { state, settings, mapping, aliases } = placementOf(node, index).versions;
  const rollovers = [...index.rollovers].map(([alias, { metConditions, time }]): [string, JsonObject] => [
    alias,
    { met_conditions: metConditions, time },
  ]);
  return keysOfEra(
    node.dialect,
    { system: METADATA_HAS_SYSTEM },
    {
      version: state + settings + mapping + aliases - 1,
      mapping_version: mapping,
      settings_version: settings,
      aliases_version: aliases,
      routing_num_shards: index.routingShards,
      rollover_info: newObject(rollovers),
      system: false,
    },
  );
}

function indexJson(node: Node, index: Index, flat?: boolean): JsonObject {
  const { started } = placementOf(node, index);
  return {
    ...(node.dialect.get(METADATA_IS_SHOWN_WHOLE) ? bookkeepingJson(node, index) : {}),
    state: index.state,
    settings: index.settings.toJson({ flat }),
    mappings: index.mapping.toJson({ includeTypeName: true }),
    aliases: [...index.aliases.keys()],
    primary_terms: newObject(index.shards.map(({ id, primaryTerm }) => [String(id), primaryTerm])),
    in_sync_allocations: newObject(
      index.shards.map((shard) => [String(shard.id), shard.id < started ? [allocationId(index, shard)] : []]),
    ),
  };
}

/** What belongs to no index. Each kind appears once there is one of it. */
function globalMetadata(node: Node, flat?: boolean): JsonObject {
  const known = node.state(repositories);
  const scripts = [...storedScripts(node)].map(([id, script]): [string, JsonObject] => [id, { ...script }]);
  const pipelines = [...node.state(pipelinesSlot).values()].map(({ id, definition }) => ({ id, config: definition }));
  const tombstones = node.state(clusterHistory).graveyard.map(({ name, uuid, time }) => ({
    index: { index_name: name, index_uuid: uuid },
    delete_date_in_millis: time,
  }));
  return {
    templates: newObject(
      [...node.state(indexTemplates)].map(([name, template]) => [name, templateJson(node, template, flat)]),
    ),
    stored_scripts: scripts.length > 0 ? newObject(scripts) : undefined,
    ingest: pipelines.length > 0 ? { pipeline: pipelines } : undefined,
    search_pipeline: searchPipelineMetadata(node),
    repositories: known.size > 0 ? repositoriesJson(node, known.values()) : undefined,
    'index-graveyard': { tombstones },
  };
}

/** With `onlyIndices`, the rest is left empty. */
export function metadataJson(
  node: Node,
  indices: readonly Index[],
  options: { flat?: boolean; onlyIndices: boolean },
): JsonObject {
  return keysOfEra(node.dialect, ERA_KEYS, {
    cluster_uuid: CLUSTER_UUID,
    cluster_uuid_committed: true,
    cluster_coordination: {
      term: 1,
      last_committed_config: [node.id],
      last_accepted_config: [node.id],
      voting_config_exclusions: [...node.state(votingExclusions).values()],
    },
    templates: {},
    indices: newObject(indices.map((index) => [index.name, indexJson(node, index, options.flat)])),
    'index-graveyard': { tombstones: [] },
    ...(options.onlyIndices ? {} : globalMetadata(node, options.flat)),
  });
}

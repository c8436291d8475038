import { CLUSTER_COORDINATION } from '../../dialects/traits/cluster.js';
import { before, since } from '../../dialects/dialect.js';
import { type IndexTemplate, indexTemplates } from '../../indices/templates/store.js';
import { pipelinesSlot } from '../../ingest/pipeline.js';
import { type JsonObject, newObject } from '../../json/value.js';
import type { Node } from '../../node/node.js';
import { storedScripts } from '../../scripting/stored-scripts.js';
import type { Index } from '../../store/index.js';
import { clusterHistory, placementOf } from '../allocation/placements.js';
import { allocationId } from '../allocation/shard-copies.js';
import { type EraKeys, keysOfEra } from '../era-keys.js';
import { CLUSTER_UUID } from '../identity.js';
import { repositories, repositoriesJson } from '../snapshots/repositories.js';

const ERA_KEYS: EraKeys = { cluster_coordination: CLUSTER_COORDINATION };
const TEMPLATE_ERA_KEYS: EraKeys = { template: before('6.0'), index_patterns: since('6.0') };

function templateJson(node: Node, { patterns, order, settings, mappings }: IndexTemplate, flat?: boolean): JsonObject {
  return keysOfEra(node.dialect, TEMPLATE_ERA_KEYS, {
    template: patterns[0],
    index_patterns: patterns,
    order,
    settings: settings.toJson({ flat }),
    mappings,
  });
}

function indexJson(node: Node, index: Index, flat?: boolean): JsonObject {
  const { started } = placementOf(node, index);
  return {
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
    repositories: known.size > 0 ? repositoriesJson(known.values()) : undefined,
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
    cluster_coordination: {
      term: 1,
      last_committed_config: [node.id],
      last_accepted_config: [node.id],
      voting_config_exclusions: [],
    },
    templates: {},
    indices: newObject(indices.map((index) => [index.name, indexJson(node, index, options.flat)])),
    'index-graveyard': { tombstones: [] },
    ...(options.onlyIndices ? {} : globalMetadata(node, options.flat)),
  });
}

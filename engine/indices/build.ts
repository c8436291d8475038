import { buildIndexAnalysis } from '../analysis/index-analysis.js';
import { VERSION_IDS_ARE_MASKED } from '../dialects/traits/cluster.js';
import { SEVERAL_TYPES } from '../dialects/traits/documents.js';
import { HAS_DATA_TIERS } from '../dialects/traits/index-settings.js';
import {
  INDEX_VERSION,
  KEEPS_ROUTING_SHARDS_SETTING,
  SOFT_DELETES_BY_DEFAULT,
  SPLITTABLE_BY_DEFAULT,
} from '../dialects/traits/indices.js';
import { KNN_INDEX_OWNS_VECTORS } from '../dialects/traits/opensearch.js';
import { illegalArgument } from '../errors.js';
import type { MappingContext } from '../mapping/context.js';
import { IndexMapping } from '../mapping/index-mapping.js';
import type { Node } from '../node/node.js';
import { Settings } from '../node/settings.js';
import { checkStoredQuery } from '../search/queries/percolation/stored-query.js';
import { fieldScriptsOn } from '../search/runtime/field-scripts.js';
import { validateSimilarities } from '../search/scoring/index-similarities.js';
import { generateUuid } from '../store/identifiers.js';
import { indexSortOrder } from '../store/index-sort.js';
import type { Index } from '../store/index.js';
import { defaultRoutingShards } from '../store/routing.js';
import { Shard } from '../store/shard.js';
import { withExpandedReplicas } from './allocation.js';
import type { IndexDefinition } from './definition.js';
import { indexSetting } from './settings/lookup.js';
import { checkSettingsTogether } from './settings/validate.js';

const TIER = 'index.routing.allocation.include._tier_preference';
const ROUTING_SHARDS = 'index.number_of_routing_shards';
/** OpenSearch sets this bit in its version ids, to keep them apart from Elasticsearch's. */
const OPENSEARCH_VERSION_BIT = 0x08000000;

/** The number under which the server records a release: 7.3.0 is 7030099. */
export function versionId(node: Node): number {
  const [major, minor = 0, patch = 0] = node.dialect.version.split('.').map((part) => parseInt(part));
  const id = major * 1_000_000 + minor * 10_000 + patch * 100 + 99;
  return (
    node.dialect.get(INDEX_VERSION) ?? (node.dialect.get(VERSION_IDS_ARE_MASKED) ? id ^ OPENSEARCH_VERSION_BIT : id)
  );
}

function routingShardsOf(node: Node, settings: Settings, shards: number): number {
  const given = settings.number(ROUTING_SHARDS);
  if (given === undefined) return node.dialect.get(SPLITTABLE_BY_DEFAULT) ? defaultRoutingShards(shards) : shards;
  if (given < shards)
    throw illegalArgument(`${ROUTING_SHARDS} [${given}] must be >= index.number_of_shards [${shards}]`);
  if (given % shards !== 0)
    throw illegalArgument(`the number of source shards [${shards}] must be a factor of [${given}]`);
  return given;
}

function defaultTier(node: Node, name: string): [string, string][] {
  if (!node.dialect.get(HAS_DATA_TIERS)) return [];
  return [[TIER, /^\.[df]s-/.test(name) ? 'data_hot' : 'data_content']];
}

function derivedVectors(node: Node, given: Settings): [string, string][] {
  const isDerived = node.dialect.get(KNN_INDEX_OWNS_VECTORS) && given.boolean('index.knn');
  return isDerived ? [['index.knn.derived_source.enabled', 'true']] : [];
}

function completeSettings(node: Node, given: Settings, providedName: string): Settings {
  const recorded = ['index.number_of_shards', 'index.number_of_replicas', 'index.replication.type']
    .map((key) => [key, indexSetting(node, given, key)] as const)
    .filter(([, value]) => value !== '');
  const managed = [
    ...recorded,
    ['index.creation_date', String(node.clock.stamp())],
    ['index.provided_name', providedName],
    ['index.uuid', generateUuid(node)],
    ['index.version.created', String(versionId(node))],
  ] as const;
  return withExpandedReplicas(
    new Settings([
      ...defaultTier(node, providedName),
      ...derivedVectors(node, given),
      ...given
        .filter((key) =>
          key === TIER ? given.has(key) : key !== ROUTING_SHARDS || node.dialect.get(KEEPS_ROUTING_SHARDS_SETTING),
        )
        .entries(),
      ...managed,
    ]),
  );
}

function checkPartitionSize(name: string, settings: Settings, routingShards: number): void {
  const size = settings.number('index.routing_partition_size') ?? 1;
  if (size === 1 || size < routingShards) return;
  throw illegalArgument(
    `routing partition size [${size}] should be a positive number less than the number of shards [${routingShards}] for [${name}]`,
  );
}

/** An empty index from checked settings. It has no aliases yet, and the node does not know it. */
export function buildIndex(
  node: Node,
  name: string,
  definition: Omit<IndexDefinition, 'aliases'>,
  origin: { providedName?: string; routingShards?: number } = {},
): Index {
  const settings = completeSettings(node, definition.settings, origin.providedName ?? name);
  const shardCount = settings.number('index.number_of_shards') as number;
  const routingShards = origin.routingShards ?? routingShardsOf(node, definition.settings, shardCount);
  checkPartitionSize(name, settings, routingShards);
  checkSettingsTogether(settings);
  validateSimilarities(settings, node);
  const analysis = buildIndexAnalysis(settings, node);
  const mapping = IndexMapping.empty(mappingContext({ node, indexName: name, settings, analysis })).mergeAtCreation(
    definition.mappings,
    definition,
  );
  const options = {
    typedIds: node.dialect.get(SEVERAL_TYPES) && !settings.boolean('index.mapping.single_type'),
    softDeletes: settings.boolean('index.soft_deletes.enabled') ?? node.dialect.get(SOFT_DELETES_BY_DEFAULT),
    order: indexSortOrder(settings, mapping),
  };
  return {
    name,
    uuid: settings.string('index.uuid') as string,
    settings,
    analysis,
    mapping,
    state: 'open',
    aliases: new Map(),
    shards: Array.from({ length: shardCount }, (_unused, id) => new Shard(id, options)),
    routingShards,
    rollovers: new Map(),
    recoverySource: 'EMPTY_STORE',
  };
}

function mappingContext(parts: Omit<MappingContext, 'checkStoredQuery' | 'fieldScripts'>): MappingContext {
  return {
    ...parts,
    fieldScripts: fieldScriptsOn(parts.node, parts.indexName),
    checkStoredQuery: (query) => checkStoredQuery(query, parts.node, parts.indexName),
  };
}

/** Gives an index other settings, and the analyzers and the mapping that follow from them. */
export function rebuiltWith(
  node: Node,
  index: Index,
  settings: Settings,
): Pick<Index, 'settings' | 'analysis' | 'mapping'> {
  checkSettingsTogether(settings);
  validateSimilarities(settings, node);
  const analysis = buildIndexAnalysis(settings, node);
  return {
    settings,
    analysis,
    mapping: index.mapping.withContext(mappingContext({ node, indexName: index.name, settings, analysis })),
  };
}

import { clusterSettings } from '../cluster/settings.js';
import {
  CREATE_NAMES_ITS_INDEX,
  MAPPER_DYNAMIC_SETTING,
  SELF_ALIAS_IS_A_BAD_REQUEST,
  SHARDS_ACKNOWLEDGED,
} from '../dialects/traits/indices.js';
import { HAS_UPDATE_ALL_TYPES } from '../dialects/traits/mapping.js';
import { illegalArgument } from '../errors.js';
import type { JsonObject } from '../json/value.js';
import type { Node } from '../node/node.js';
import type { RestRequest } from '../rest/request.js';
import type { RestResponse } from '../rest/route.js';
import type { Index } from '../store/index.js';
import { indicesOn } from '../store/node-indices.js';
import type { ActiveShardCount } from './active-shards.js';
import { aliasNamed, checkAlias, checkSharedAliases } from './aliases/definition.js';
import { activeShardsParam, copiesOfEachShard, hasActiveShards, requiredCopies } from './allocation.js';
import { checkBlocks } from './blocks.js';
import { buildIndex } from './build.js';
import { resolveDateMathName } from './date-math-name.js';
import { type IndexDefinition, hasTypedMappings, parseCreateBody } from './definition.js';
import { checkEraParams } from './era-params.js';
import { nameClash, validationError } from './errors.js';
import { checkNewIndexName } from './names.js';
import { checkOutdatedChoices, warnOfLegacyTemplates } from './outdated-choices.js';
import { privateSettingProblems, validateIndexSettings } from './settings/validate.js';
import { composableTemplateFor, templatesFor, withTemplates } from './templates/apply.js';

const DEFAULT_SHARD_LIMIT = 1000;

export function shardCopies(indices: readonly Index[]): number {
  return indices.reduce((sum, index) => sum + index.shards.length * copiesOfEachShard(index), 0);
}

/** Refuses to open or create more shards than `cluster.max_shards_per_node` allows. */
export function checkShardLimit(node: Node, added: number): void {
  const limit = clusterSettings(node).number('cluster.max_shards_per_node') ?? DEFAULT_SHARD_LIMIT;
  const open = shardCopies([...indicesOn(node).values()].filter((index) => index.state === 'open'));
  if (added <= 0 || open + added <= limit) return;
  throw validationError([
    `this action would add [${added}] total shards, but this cluster currently has [${open}]/[${limit}] maximum shards open`,
  ]);
}

/** The checks of a name and of a client's settings that come before anything is built. */
export function checkNewIndex(node: Node, name: string, { settings }: IndexDefinition): void {
  checkBlocks(node, [], 'metadata_write');
  validateIndexSettings(node, settings);
  checkNewIndexName(node, name);
  const problems = privateSettingProblems(node, settings);
  if (problems.length > 0) throw validationError(problems);
  if (settings.has('index.mapper.dynamic') && !node.dialect.get(MAPPER_DYNAMIC_SETTING)) {
    throw illegalArgument('Setting index.mapper.dynamic was removed after version 6.0.0');
  }
}

/** Makes a built index part of the node, with its aliases, unless something speaks against it. */
export function addIndex(node: Node, index: Index, aliases: IndexDefinition['aliases'], wait?: ActiveShardCount): void {
  if (requiredCopies(index, wait) > copiesOfEachShard(index)) {
    throw illegalArgument(
      `invalid wait_for_active_shards[${requiredCopies(index, wait)}]: cannot be greater than number of shard copies [${copiesOfEachShard(index)}]`,
    );
  }
  checkShardLimit(node, shardCopies([index]));
  for (const [written, alias] of aliases) {
    const name = aliasNamed(node, written);
    if (name === index.name && node.dialect.get(SELF_ALIAS_IS_A_BAD_REQUEST))
      throw illegalArgument(`alias name [${name}] self-conflicts with index name`);
    if (name === index.name) throw nameClash(node, name, index, 'index');
    checkAlias(node, index, name, alias, indicesOn(node).get(name));
    index.aliases.set(name, alias);
  }
  if (aliases.size > 0)
    checkSharedAliases([...indicesOn(node).values(), index].map((each) => [each.name, each.aliases]));
  indicesOn(node).set(index.name, index);
}

/** Creates an index from a definition and the templates that fit. The name may hold date math. */
export function createIndex(node: Node, providedName: string, own: IndexDefinition, wait?: ActiveShardCount): Index {
  const name = resolveDateMathName(node, providedName);
  const [templateName, template] = composableTemplateFor(node, name) ?? [];
  if (template?.timestampField !== undefined) {
    throw illegalArgument(
      `cannot create index with name [${name}], because it matches with template [${templateName}] that creates data streams only, use create data stream api instead`,
    );
  }
  checkNewIndex(node, name, own);
  const templates = templatesFor(node, name, own.settings);
  warnOfLegacyTemplates(node, name, templates);
  const definition = withTemplates(name, own, templates);
  checkOutdatedChoices(node, name, definition.settings);
  const index = buildIndex(node, name, definition, { providedName });
  addIndex(node, index, definition.aliases, wait);
  return index;
}

export function createdResponse(node: Node, index: Index, wait: ActiveShardCount | undefined): JsonObject {
  return {
    acknowledged: true,
    shards_acknowledged: node.dialect.get(SHARDS_ACKNOWLEDGED) ? hasActiveShards(node, index, wait) : undefined,
    index: node.dialect.get(CREATE_NAMES_ITS_INDEX) ? index.name : undefined,
  };
}

export function handleCreateIndex(request: RestRequest, node: Node): RestResponse {
  const typed = hasTypedMappings(
    request,
    node,
    'Using include_type_name in create index requests is deprecated. The parameter will be removed in the next major version.',
    request.optionalBody()?.mappings === undefined ? undefined : 'create index',
  );
  checkEraParams(request, node, { update_all_types: HAS_UPDATE_ALL_TYPES });
  const definition = parseCreateBody(request.optionalBody() ?? {}, node, typed);
  definition.updateAllTypes = request.boolean('update_all_types');
  const wait = activeShardsParam(request);
  return { body: createdResponse(node, createIndex(node, request.part('index'), definition, wait), wait) };
}

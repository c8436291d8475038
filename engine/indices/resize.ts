import { filesOf, totalBytes } from '../cluster/stats/sizes.js';
import {
  RESIZE_BLOCK_RULE,
  RESIZE_COPIES_SETTINGS,
  RESIZE_LEAVES_NO_TRACE,
  RESIZE_SOURCE_SETTINGS,
  RESIZE_WARNS_WITHOUT_COPY_SETTINGS,
  SHRINK_IS_LIKE_CLONE,
  SHRINK_TAKES_SHARD_SIZE,
} from '../dialects/traits/indices.js';
import { illegalArgument, indexNotFound, validationFailed } from '../errors.js';
import type { Node } from '../node/node.js';
import { Settings } from '../node/settings.js';
import { parseByteSize } from '../node/units.js';
import { DeclaredReader } from '../rest/declared-reader.js';
import type { RestRequest } from '../rest/request.js';
import type { RestResponse } from '../rest/route.js';
import type { Index } from '../store/index.js';
import { movedTo } from '../store/moved-block.js';
import { indicesOn } from '../store/node-indices.js';
import { shardFor } from '../store/routing.js';
import { activeShardsParam } from './allocation.js';
import { blocksOf } from './blocks.js';
import { buildIndex, versionId } from './build.js';
import { addIndex, checkNewIndex, createdResponse } from './create.js';
import { resolveDateMathName } from './date-math-name.js';
import { readDefinition } from './definition.js';
import { illegalState } from './errors.js';
import { definitionOf } from './settings/lookup.js';

export type ResizeKind = 'shrink' | 'split' | 'clone';

const SHARDS = 'index.number_of_shards';
const ROUTING_SHARDS = 'index.number_of_routing_shards';
const NEVER_COPIED = [SHARDS, ROUTING_SHARDS, 'index.number_of_replicas', 'index.auto_expand_replicas'];
const ALWAYS_COPIED = /^index\.(analysis|similarity|sort|soft_deletes\.enabled|mapping\.single_type)/;

function copiesSettings(request: RestRequest, node: Node): boolean {
  const given = request.boolean('copy_settings');
  if (given === undefined && node.dialect.get(RESIZE_WARNS_WITHOUT_COPY_SETTINGS)) {
    node.deprecate(
      'resize operations without copying settings is deprecated; set parameter [copy_settings] to [true] for future default behavior',
    );
  }
  if (!node.dialect.get(RESIZE_COPIES_SETTINGS)) return given ?? false;
  if (given === false) throw illegalArgument('parameter [copy_settings] can not be explicitly set to [false]');
  if (given) node.deprecate('parameter [copy_settings] is deprecated and will be removed in 8.0.0');
  return true;
}

function checkShardCounts(node: Node, kind: ResizeKind, source: Index, target: number): void {
  const from = source.shards.length;
  const fail = (reason: string): never => {
    throw illegalArgument(`the number of ${reason}`);
  };
  if (kind === 'clone' && target !== from) {
    fail(`target shards (${target}) must be the same as the number of  source shards ( ${from})`);
  }
  if (kind === 'shrink') {
    if (target > from) fail(`target shards [${target}] must be less that the number of source shards [${from}]`);
    if (target === from && from > 1 && !node.dialect.get(SHRINK_IS_LIKE_CLONE)) {
      throw illegalArgument("can't select recover from shards if both indices have the same number of shards");
    }
    if (from % target !== 0) fail(`source shards [${from}] must be a multiple of [${target}]`);
  }
  if (kind === 'split') {
    if (target < from) fail(`source shards [${from}] must be less that the number of target shards [${target}]`);
    if (target % from !== 0) fail(`source shards [${from}] must be a factor of [${target}]`);
    // One shard can be split in any way: no hash has placed its documents.
    if (from > 1 && source.routingShards % target !== 0) {
      throw illegalState(
        `the number of routing shards [${source.routingShards}] must be a multiple of the target shards [${target}]`,
      );
    }
  }
}

function checkResizable(node: Node, kind: ResizeKind, source: Index, settings: Settings): void {
  if (settings.has('index.routing_partition_size')) {
    throw illegalArgument('cannot provide a routing partition size value when resizing an index');
  }
  if (settings.has(ROUTING_SHARDS) && (kind !== 'split' || source.shards.length > 1)) {
    throw illegalArgument(`cannot provide ${ROUTING_SHARDS} on resize`);
  }
  if (!blocksOf(source).some((block) => block.levels.includes('write'))) {
    throw illegalState(
      `index ${source.name} must ${node.dialect.get(RESIZE_BLOCK_RULE)} index. use "index.blocks.write=true"`,
    );
  }
  if (kind === 'shrink' && source.shards.length === 1)
    throw illegalArgument("can't shrink an index with only one shard");
}

/** What the new index records of its origin. */
function originSettings(node: Node, kind: ResizeKind, source: Index): Settings {
  const partitionSize = [
    'index.routing_partition_size',
    source.settings.string('index.routing_partition_size') ?? '1',
  ] as const;
  if (node.dialect.get(RESIZE_LEAVES_NO_TRACE)) return new Settings([partitionSize]);
  const sources = node.dialect.get(RESIZE_SOURCE_SETTINGS).flatMap(
    (family) =>
      [
        [`index.${family}.source.name`, source.name],
        [`index.${family}.source.uuid`, source.uuid],
      ] as const,
  );
  return new Settings([
    ...sources,
    ['index.version.upgraded', String(versionId(node))],
    partitionSize,
    ['index.routing.allocation.initial_recovery._id', kind === 'shrink' ? node.id : null],
    ...(kind === 'shrink' && !node.dialect.get(SHRINK_IS_LIKE_CLONE)
      ? [['index.allocation.max_retries', '1'] as const]
      : []),
  ]);
}

/** The smallest factor of the source's number of shards that keeps each within a size. */
function fewestShards({ shards }: Index, largest: string | undefined): number {
  if (largest === undefined) return 1;
  const needed = totalBytes(shards.flatMap(filesOf)) / parseByteSize(largest, 'max_primary_shard_size');
  return (
    shards.map(({ id }) => id + 1).find((count) => count >= needed && shards.length % count === 0) ?? shards.length
  );
}

function copyDocuments(source: Index, target: Index): void {
  const move = movedTo(target.name);
  const highestSeqNo = Math.max(...source.shards.map((shard) => shard.maxSeqNo));
  const primaryTerm = Math.max(...source.shards.map((shard) => shard.primaryTerm)) + 1;
  for (const shard of source.shards) {
    for (const block of shard.documents()) shardFor(target, block.stored.id, block.stored.routing).put(move(block));
    for (const receiver of target.shards) receiver.refresh();
  }
  for (const shard of target.shards) {
    Object.assign(shard, { maxSeqNo: highestSeqNo, primaryTerm });
    shard.flush();
  }
}

export function resize(request: RestRequest, node: Node, kind: ResizeKind): RestResponse {
  const body = new DeclaredReader(request.optionalBody() ?? {}, 'resize_request', node);
  const asWritten = Settings.fromJson(body.object('settings') ?? {});
  body.object('aliases');
  const largestShard = node.dialect.get(SHRINK_TAKES_SHARD_SIZE) ? body.string('max_primary_shard_size') : undefined;
  body.finish();
  const [definition, copiesAll, wait] = [
    readDefinition(body.source, node, false),
    copiesSettings(request, node),
    activeShardsParam(request),
  ];
  const given = definition.settings;
  if (given.under('index.sort').entries().length > 0)
    throw validationFailed("can't override index sort when resizing an index");
  if (kind === 'split' && !asWritten.has(SHARDS)) throw validationFailed(`${SHARDS} is required for split operations`);

  const source = indicesOn(node).get(resolveDateMathName(node, request.part('index')));
  if (!source) throw indexNotFound(request.part('index'));
  const name = resolveDateMathName(node, request.part('target'));
  checkNewIndex(node, name, definition);
  if (largestShard !== undefined && given.has(SHARDS))
    throw illegalArgument(`Cannot set both ${SHARDS} and max_primary_shard_size for the target index`);
  const shards = given.number(SHARDS) ?? (kind === 'clone' ? source.shards.length : fewestShards(source, largestShard));
  checkShardCounts(node, kind, source, shards);
  checkResizable(node, kind, source, given);

  const isCopied = (key: string): boolean =>
    ALWAYS_COPIED.test(key) ||
    (copiesAll && !NEVER_COPIED.includes(key) && (definitionOf(node, key)?.mutability ?? 'private') !== 'private');
  const layers = [
    source.settings.filter(isCopied),
    given,
    new Settings([[SHARDS, String(shards)]]),
    originSettings(node, kind, source),
  ];
  const settings = new Settings(layers.flatMap((layer) => layer.entries()));
  const mappings = source.mapping.toJson({ includeTypeName: true });
  const routingShards = source.shards.length > 1 ? source.routingShards : undefined;
  const target = buildIndex(node, name, { settings, mappings }, { routingShards });
  target.recoverySource = 'LOCAL_SHARDS';
  copyDocuments(source, target);
  addIndex(node, target, definition.aliases, wait);
  return { body: createdResponse(node, target, wait) };
}

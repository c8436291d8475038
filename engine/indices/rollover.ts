import { ROLLOVER_KEEPS_ALIAS, ROLLOVER_NEEDS_FULL_KEYS, ROLLOVER_TARGET_ERRORS } from '../dialects/traits/indices.js';
import { ROLLOVER_TAKES_LAZY } from '../dialects/traits/parameters.js';
import { illegalArgument, validationFailed } from '../errors.js';
import { type JsonObject, newObject } from '../json/value.js';
import type { Node } from '../node/node.js';
import { Settings } from '../node/settings.js';
import { DeclaredReader } from '../rest/declared-reader.js';
import type { RestRequest } from '../rest/request.js';
import type { RestResponse } from '../rest/route.js';
import type { Index } from '../store/index.js';
import { indicesOn } from '../store/node-indices.js';
import { activeShardsParam, hasActiveShards } from './allocation.js';
import { checkBlocks } from './blocks.js';
import { createIndex } from './create.js';
import { addBackingIndex, nextBackingName } from './data-streams/create.js';
import {
  type DataStream,
  type IndexSeries,
  backingIndices,
  dataStreams,
  selectorOf,
  streamsOfAlias,
} from './data-streams/store.js';
import { resolveDateMathName } from './date-math-name.js';
import { DEFINITION_KEYS, type IndexDefinition, hasTypedMappings, readDefinition } from './definition.js';
import { checkNewIndexName } from './names.js';
import { indicesOfAlias } from './resolve.js';
import { type Condition, callsForRollover, isMaximum, readConditions } from './rollover-conditions.js';
import { validateIndexSettings } from './settings/validate.js';
import { composableTemplateFor, templatesFor } from './templates/apply.js';
import { indexTemplates } from './templates/store.js';

const COUNTER_DIGITS = 6;

function writeIndexOf(node: Node, alias: string): Index {
  const errors = node.dialect.get(ROLLOVER_TARGET_ERRORS);
  if (indicesOn(node).has(alias)) throw illegalArgument(errors.index);
  const indices = indicesOfAlias(node, alias);
  if (indices.length === 0) throw illegalArgument(errors.missing(alias));
  const current = indices.find((index) => index.aliases.get(alias)?.isWriteIndex ?? indices.length === 1);
  if (!current) throw illegalArgument(`source alias [${alias}] does not point to a write index`);
  return current;
}

/** Counts up the number at the end of the name as it was given, so that date math in it is worked out anew. */
function nextName(current: Index): string {
  const provided = current.settings.string('index.provided_name') ?? current.name;
  const match = /^(.*)-(\d+)(>?)$/.exec(provided);
  if (!match) throw illegalArgument(`index name [${provided}] does not match pattern '^.*-\\d+$'`);
  const [, stem, counter, end] = match;
  return `${stem}-${String(Number(counter) + 1).padStart(COUNTER_DIGITS, '0')}${end}`;
}

function checkTemplates(node: Node, name: string, alias: string): void {
  const clashing = templatesFor(node, name).find((template) => template.aliases.has(alias));
  if (!clashing) return;
  const [templateName] =
    composableTemplateFor(node, name) ??
    [...node.state(indexTemplates)].find(([, template]) => template === clashing) ??
    [];
  throw illegalArgument(
    `Rollover alias [${alias}] can point to multiple indices, found duplicated alias [[${[...clashing.aliases.keys()].join(', ')}]] in index template [${templateName}]`,
  );
}

/** A write alias stays on the old index, for searches. Any other moves. */
function moveAlias(node: Node, name: string, from: Index, to: Index): void {
  const alias = from.aliases.get(name) ?? {};
  const kept = node.dialect.get(ROLLOVER_KEEPS_ALIAS) ? alias : { isHidden: alias.isHidden };
  if (alias.isWriteIndex) from.aliases.set(name, { ...kept, isWriteIndex: false });
  else from.aliases.delete(name);
  to.aliases.set(name, { ...kept, isWriteIndex: alias.isWriteIndex || undefined });
}

/** One rollover: the index that is written to now, and the name of the next. */
interface Succession {
  /** A failure store may have none yet. */
  current?: Index;
  name: string;
  roll(): Index;
}

function ofAlias(request: RestRequest, node: Node, definition: IndexDefinition): Succession {
  const alias = request.part('index');
  const current = writeIndexOf(node, alias);
  checkBlocks(node, indicesOfAlias(node, alias), 'metadata_write');
  const providedName = request.string('new_index') ?? nextName(current);
  const name = resolveDateMathName(node, providedName);
  checkNewIndexName(node, name);
  checkTemplates(node, name, alias);
  function roll(): Index {
    const next = createIndex(node, providedName, definition, activeShardsParam(request));
    moveAlias(node, alias, current, next);
    return next;
  }
  return { current, name, roll };
}

function ofStream(
  request: RestRequest,
  node: Node,
  stream: DataStream,
  series: IndexSeries,
  body: JsonObject,
): Succession {
  if (request.params.has('new_index'))
    throw illegalArgument('new index name may not be specified when rolling over a data stream');
  if (DEFINITION_KEYS.some((key) => Object.keys(body[key] ?? {}).length > 0)) {
    throw illegalArgument('aliases, mappings, and index settings may not be specified when rolling over a data stream');
  }
  const indices = backingIndices(node, series);
  checkBlocks(node, indices, 'metadata_write');
  return {
    current: indices.at(-1),
    name: nextBackingName(node, stream, series),
    roll: () => addBackingIndex(node, stream, series),
  };
}

function streamToRoll(node: Node, name: string): DataStream | undefined {
  const aliased = streamsOfAlias(node, name);
  const stream = node.state(dataStreams).get(name) ?? aliased.find(({ aliases }) => aliases.get(name)?.isWriteIndex);
  if (stream || aliased.length === 0) return stream;
  throw illegalArgument(`rollover target [${name}] does not point to a write index`);
}

function checkLaziness(isStream: boolean, conditions: readonly Condition[]): void {
  const advice = "the query parameter 'lazy'.";
  if (!isStream) throw illegalArgument(`Lazy rollover can be applied only on a data stream. Please remove ${advice}`);
  if (conditions.length > 0)
    throw illegalArgument(
      `Lazy rollover can be used only without any conditions. Please remove the conditions from the request body or ${advice}`,
    );
}

export function handleRollover(request: RestRequest, node: Node): RestResponse {
  const typed = hasTypedMappings(
    request,
    node,
    'Using include_type_name in rollover index requests is deprecated. The parameter will be removed in the next major version.',
    'rollover',
  );
  const body = new DeclaredReader(request.optionalBody() ?? {}, 'rollover', node);
  const conditions =
    body.parsedObject('conditions', (json) => readConditions(new DeclaredReader(json, 'conditions', node))) ?? [];
  for (const key of DEFINITION_KEYS) body.object(key);
  body.finish();
  const definition = body.within('mappings', () => readDefinition(body.source, node, typed));
  if (node.dialect.get(ROLLOVER_NEEDS_FULL_KEYS))
    validateIndexSettings(node, Settings.fromJson(body.object('settings') ?? {}));
  if (conditions.length > 0 && !conditions.some(isMaximum))
    throw validationFailed('at least one max_* rollover condition must be set when using min_* conditions');
  const [dryRun, isLazy] = ['dry_run', 'lazy'].map((flag) => request.boolean(flag) ?? false);
  const wait = activeShardsParam(request);

  const { name: target, selectsFailures } = selectorOf(node, request.part('index'));
  const stream = streamToRoll(node, target);
  const series = selectsFailures ? stream?.failures : stream;
  const { current, name, roll } =
    stream && series ? ofStream(request, node, stream, series, body.source) : ofAlias(request, node, definition);
  if (isLazy) checkLaziness(stream !== undefined, conditions);
  if (isLazy && !dryRun && series) series.rollsOnWrite = true;
  const met = conditions.filter((condition) => current && condition.isMet(current));
  const next = !dryRun && !isLazy && callsForRollover(conditions, met) ? roll() : undefined;
  if (next) {
    current?.rollovers.set(stream?.name ?? target, {
      metConditions: newObject(met.map((each) => [each.name, each.value])),
      time: node.clock.stamp(),
    });
  }
  return {
    body: {
      acknowledged: next !== undefined || (isLazy && !dryRun),
      shards_acknowledged: next !== undefined && hasActiveShards(node, next, wait),
      old_index: current?.name ?? '_none_',
      new_index: name,
      rolled_over: next !== undefined,
      dry_run: dryRun,
      lazy: node.dialect.get(ROLLOVER_TAKES_LAZY) ? isLazy : undefined,
      conditions: newObject(conditions.map((condition) => [condition.label, met.includes(condition)])),
    },
  };
}

import { OPEN_INDEX_REFUSAL, RESTORES_HAVE_IDS } from '../../dialects/traits/cluster.js';
import { EngineError, illegalArgument } from '../../errors.js';
import { checkSharedAliases } from '../../indices/aliases/definition.js';
import { checkBlocks } from '../../indices/blocks.js';
import { rebuiltWith } from '../../indices/build.js';
import { type DataStream, dataStreams } from '../../indices/data-streams/store.js';
import { checkNewIndexName } from '../../indices/names.js';
import { type IndicesOptions, isAllIndices, resolveIndices } from '../../indices/resolve.js';
import { indexSettingsFromJson, validateIndexSettings } from '../../indices/settings/validate.js';
import { ObjectReader } from '../../json/object-reader.js';
import type { JsonObject } from '../../json/value.js';
import { Node } from '../../node/node.js';
import { Settings } from '../../node/settings.js';
import { matchesAnyWildcard } from '../../node/wildcard.js';
import { compileJavaPattern } from '../../regex/java/pattern.js';
import type { RestRequest } from '../../rest/request.js';
import type { RestResponse } from '../../rest/route.js';
import { generateUuid } from '../../store/identifiers.js';
import { type Index, copyIndex } from '../../store/index.js';
import { indicesOn } from '../../store/node-indices.js';
import { restoreOrigins } from '../stats/recovery.js';
import { readIndexChoice } from './create.js';
import { restoreGlobalState } from './global-state.js';
import { repositoryNamed, snapshotsIn } from './repositories.js';
import { type Snapshot, shardsJson, streamsWithin } from './snapshot.js';

interface RestorePlan {
  names?: string[];
  options: IndicesOptions;
  rename(name: string): string;
  withAliases: boolean;
  withGlobalState: boolean;
  changedSettings: Settings;
  ignoredSettings: string[];
}

type Refuse = (problem: string) => EngineError;

const FIXED_SETTINGS = ['index.number_of_shards', 'index.version.created', 'index.uuid', 'index.creation_date'];
const REQUIRED_SETTINGS = [
  ...FIXED_SETTINGS,
  'index.number_of_replicas',
  'index.auto_expand_replicas',
  'index.version.upgraded',
];

function parsePlan(json: JsonObject, node: Node): RestorePlan {
  const body = new ObjectReader(json, 'restore', {
    invalid: illegalArgument,
    unknownKey: (key) => illegalArgument(`Unknown parameter ${key}`),
  });
  const [pattern, replacement] = [body.string('rename_pattern'), body.string('rename_replacement')];
  // Every snapshot is complete, and no repository has settings for a restore.
  body.boolean('partial');
  body.object('settings');
  const plan: RestorePlan = {
    ...readIndexChoice(body, node),
    rename: (name) =>
      pattern === undefined || replacement === undefined
        ? name
        : compileJavaPattern(pattern).replaceAll(name, replacement),
    withAliases: body.boolean('include_aliases') ?? true,
    withGlobalState: body.boolean('include_global_state') ?? false,
    changedSettings: indexSettingsFromJson(body.object('index_settings') ?? {}),
    ignoredSettings: body.strings('ignore_index_settings')?.flatMap((item) => item.split(',')) ?? [],
  };
  body.finish();
  return plan;
}

/** Names and wildcards are resolved as on a node that has just the snapshot's indices, open and without aliases. */
export function chosenIndices(
  node: Node,
  snapshot: Snapshot,
  { names, options }: Pick<RestorePlan, 'names' | 'options'>,
): Index[] {
  const view = new Node({ dialect: node.dialect, clock: node.now });
  for (const index of snapshot.indices)
    indicesOn(view).set(index.name, { ...index, state: 'open', aliases: new Map() });
  for (const stream of snapshot.streams) view.state(dataStreams).set(stream.name, stream);
  const chosen = resolveIndices(view, names, options).map(({ name }) => name);
  return snapshot.indices.filter(({ name }) => chosen.includes(name));
}

function restoredSettings(node: Node, saved: Settings, plan: RestorePlan, refuse: Refuse): Settings {
  const removed = REQUIRED_SETTINGS.find((key) => plan.ignoredSettings.includes(key));
  if (removed) throw refuse(`cannot remove setting [${removed}] on restore`);
  const changed = FIXED_SETTINGS.find((key) => plan.changedSettings.has(key));
  if (changed) throw refuse(`cannot modify setting [${changed}] on restore`);
  validateIndexSettings(node, plan.changedSettings);
  const isDropped = (key: string): boolean =>
    key === 'index.verified_before_close' || matchesAnyWildcard(plan.ignoredSettings, key);
  return saved.filter((key) => REQUIRED_SETTINGS.includes(key) || !isDropped(key)).merge(plan.changedSettings);
}

/** A closed index of the same name is replaced, and keeps its identity. */
function restoredIndex(node: Node, saved: Index, plan: RestorePlan, refuse: Refuse): Index {
  const name = plan.rename(saved.name);
  const existing = indicesOn(node).get(name);
  if (!existing) checkNewIndexName(node, name);
  if (existing?.state === 'open') {
    throw refuse(`cannot restore index [${name}] because ${node.dialect.get(OPEN_INDEX_REFUSAL)}`);
  }
  if (existing && existing.shards.length !== saved.shards.length) {
    throw refuse(
      `cannot restore index [${name}] with [${existing.shards.length}] shards from a snapshot of index [${saved.name}] with [${saved.shards.length}] shards`,
    );
  }
  const uuid = existing?.uuid ?? generateUuid(node);
  const settings = restoredSettings(node, saved.settings, plan, refuse).merge(new Settings([['index.uuid', uuid]]));
  const aliases = new Map(plan.withAliases ? saved.aliases : existing?.aliases);
  const index = copyIndex(saved, { name, uuid, aliases, state: 'open', recoverySource: 'SNAPSHOT' });
  for (const shard of index.shards) shard.primaryTerm++;
  return Object.assign(index, rebuiltWith(node, index, settings));
}

function checkNamesAreDistinct(saved: Index[], restored: Index[], refuse: Refuse): void {
  restored.forEach(({ name }, at) => {
    const first = restored.findIndex((other) => other.name === name);
    if (first < at)
      throw refuse(`indices [${saved[at].name}] and [${saved[first].name}] are renamed into the same index [${name}]`);
    if (restored.some(({ aliases }) => aliases.has(name))) {
      throw refuse(
        `cannot rename index [${saved[at].name}] into [${name}] because of conflict with an alias with the same name`,
      );
    }
  });
}

export function handleRestore(request: RestRequest, node: Node): RestResponse {
  const plan = parsePlan(request.optionalBody() ?? {}, node);
  const waits = request.boolean('wait_for_completion');
  checkBlocks(node, [], 'metadata_write');
  const [repository, name] = [repositoryNamed(node, request.part('repository')), request.part('snapshot')];
  const snapshot = snapshotsIn(node, repository).get(name);
  const label = `${repository.name}:${name}${snapshot ? `/${snapshot.uuid}` : ''}`;
  const refuse: Refuse = (problem) => new EngineError(500, 'snapshot_restore_exception', `[${label}] ${problem}`);
  if (!snapshot) throw refuse('snapshot does not exist');

  const saved = chosenIndices(node, snapshot, plan);
  const asked = (stream: DataStream): boolean =>
    isAllIndices(plan.names) || matchesAnyWildcard(plan.names ?? [], stream.name);
  const savedStreams = streamsWithin(snapshot.streams.filter(asked), saved);
  // A backing index is renamed as its stream is, behind its prefix.
  const rename = (index: string): string =>
    savedStreams.some(({ indices }) => indices.has(index)) && index.startsWith('.ds-')
      ? `.ds-${plan.rename(index.slice('.ds-'.length))}`
      : plan.rename(index);
  const restored = saved.map((index) => restoredIndex(node, index, { ...plan, rename }, refuse));
  checkNamesAreDistinct(saved, restored, refuse);
  const afterwards = new Map([...indicesOn(node), ...restored.map((index) => [index.name, index] as const)]);
  checkSharedAliases([...afterwards].map(([indexName, { aliases }]) => [indexName, aliases]));
  const restoreUUID = node.dialect.get(RESTORES_HAVE_IDS) ? generateUuid(node) : undefined;
  restored.forEach((index, at) => {
    indicesOn(node).set(index.name, index);
    const origin = {
      repository: repository.name,
      snapshot: name,
      version: node.dialect.version,
      index: saved[at].name,
      restoreUUID,
    };
    node.state(restoreOrigins).set(index, origin);
  });
  for (const stream of savedStreams) {
    const renamed = { name: plan.rename(stream.name), indices: new Set([...stream.indices].map(rename)) };
    node
      .state(dataStreams)
      .set(renamed.name, { ...stream, ...renamed, aliases: plan.withAliases ? stream.aliases : new Map() });
  }
  if (plan.withGlobalState && snapshot.globalState) restoreGlobalState(node, snapshot.globalState);
  const summary = { snapshot: name, indices: restored.map((index) => index.name), shards: shardsJson(restored) };
  return { body: waits ? { snapshot: summary } : { accepted: true } };
}

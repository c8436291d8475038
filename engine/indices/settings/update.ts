import { ADVISES_REINDEX } from '../../dialects/traits/errors.js';
import { REPLICA_COUNT_RESETS, SETTINGS_BODY_IS_STRICT } from '../../dialects/traits/indices.js';
import { illegalArgument, parseError, validationFailed } from '../../errors.js';
import { isObject } from '../../json/value.js';
import type { Node } from '../../node/node.js';
import { Settings } from '../../node/settings.js';
import { matchesWildcard } from '../../node/wildcard.js';
import type { RestRequest } from '../../rest/request.js';
import type { RestResponse } from '../../rest/route.js';
import type { Index } from '../../store/index.js';
import { withoutStaleVerification } from '../add-block.js';
import { copiesOfEachShard, withExpandedReplicas } from '../allocation.js';
import { checkBlocks } from '../blocks.js';
import { rebuiltWith } from '../build.js';
import { checkShardLimit } from '../create.js';
import { warnOfTranslogRetention } from '../outdated-choices.js';
import { EXPAND_ALL, requestedIndices } from '../resolve.js';
import { definitionOf } from './lookup.js';
import { indexSettingsFromJson, validateIndexSettings } from './validate.js';

/** These can be lifted, or nothing could ever change again: one at a time, and by their full keys. */
const LIFTABLE_BLOCKS = ['index.blocks.metadata', 'index.blocks.read_only', 'index.blocks.read_only_allow_delete'];

function checkMutable(node: Node, keys: string[], indices: readonly Index[]): void {
  const withMutability = (...kinds: string[]): string[] =>
    keys.filter((key) => kinds.includes(definitionOf(node, key)?.mutability ?? 'dynamic'));
  const [managed] = withMutability('private');
  if (managed) {
    throw illegalArgument(`can not update private setting [${managed}]; this setting is managed by Elasticsearch`);
  }
  const notDynamic = withMutability('static', 'final');
  const open = indices.filter((index) => index.state === 'open').map((index) => `${index.name}/${index.uuid}`);
  if (notDynamic.length > 0 && open.length > 0) {
    const subject = `[[${notDynamic.join(', ')}]] for open indices [[${open.join('], [')}]]`;
    const fixed = withMutability('final');
    throw illegalArgument(
      fixed.length > 0 && node.dialect.get(ADVISES_REINDEX)
        ? `Can't update non dynamic setting(s) ${subject}. The setting(s) [[${fixed.join(', ')}]] cannot be modified on an index once it is created. You will need to create a new index with the desired setting(s) and reindex your data. See https://www.elastic.co/docs/api/doc/elasticsearch/operation/operation-reindex`
        : `Can't update non dynamic settings ${subject}`,
    );
  }
  const [final] = withMutability('final');
  if (final && indices.length > 0) throw illegalArgument(`final ${indices[0].name} setting [${final}], not updateable`);
}

/** A pattern with `null` resets every setting that fits it and may change now. */
function changedSettings(node: Node, index: Index, changes: Settings, preserveExisting: boolean): Settings {
  const resets = changes.entries().flatMap(([key, value]) => (value === null ? [key] : []));
  const mayChange = (key: string): boolean => {
    const mutability = definitionOf(node, key)?.mutability;
    return mutability === 'dynamic' || (mutability === 'static' && index.state === 'close');
  };
  const kept = index.settings.filter((key) => !mayChange(key) || !resets.some((reset) => matchesWildcard(reset, key)));
  const changed = kept.merge(changes.filter((key) => changes.has(key)));
  const settings = preserveExisting ? changed.merge(index.settings) : changed;
  if (!settings.has('index.number_of_replicas') && !node.dialect.get(REPLICA_COUNT_RESETS)) {
    throw illegalArgument(`must specify numberOfReplicas for index [${index.name}]`);
  }
  const defaults = new Settings([['index.number_of_replicas', '1']]);
  return withExpandedReplicas(withoutStaleVerification(defaults.merge(settings)));
}

function updateSettings(
  node: Node,
  indices: readonly Index[],
  changes: Settings,
  preserve = false,
  reopens = false,
): void {
  const keys = changes.entries().map(([key]) => key);
  validateIndexSettings(
    node,
    changes.filter((key) => changes.has(key) || !key.includes('*')),
  );
  checkMutable(node, keys, reopens ? indices.map((index) => ({ ...index, state: 'close' })) : indices);
  const updates = indices.map((index) => rebuiltWith(node, index, changedSettings(node, index, changes, preserve)));
  const addedCopies = indices.map((index, at) => {
    const more = copiesOfEachShard({ ...index, ...updates[at] }) - copiesOfEachShard(index);
    return index.state === 'open' ? more * index.shards.length : 0;
  });
  checkShardLimit(
    node,
    addedCopies.reduce((sum, added) => sum + added, 0),
  );
  if (indices.some(({ settings }) => settings.boolean('index.soft_deletes.enabled') !== false))
    warnOfTranslogRetention(node, changes);
  indices.forEach((index, at) => Object.assign(index, updates[at]));
}

export function handleUpdateSettings(request: RestRequest, node: Node): RestResponse {
  const body = request.body();
  if (isObject(body.settings) && Object.keys(body).length > 1 && node.dialect.get(SETTINGS_BODY_IS_STRICT))
    throw parseError('mix of settings map and top-level properties');
  const json = isObject(body.settings) ? body.settings : body;
  const [first, second] = Settings.fromJson(json).entries();
  if (!first) throw validationFailed('no settings to update');
  const indices = requestedIndices(request, node, { ...EXPAND_ALL, allowNoIndices: false });
  if (second || !LIFTABLE_BLOCKS.includes(first[0])) checkBlocks(node, indices, 'metadata_write');
  updateSettings(
    node,
    indices,
    indexSettingsFromJson(json),
    request.boolean('preserve_existing'),
    request.boolean('reopen'),
  );
  return { body: { acknowledged: true } };
}

import { unsupported, validationFailed } from '../../errors.js';
import { checkBlocks } from '../../indices/blocks.js';
import { castFailure } from '../../java/casts.js';
import { type JsonObject, isObject } from '../../json/value.js';
import type { Node } from '../../node/node.js';
import { Settings } from '../../node/settings.js';
import { matchesAnyWildcard } from '../../node/wildcard.js';
import type { Route } from '../../rest/route.js';
import { nodeSettings } from '../nodes/description.js';
import { clusterSettings, storeSettings, storedSettings } from '../settings.js';
import { checkChanges, checkConsistency, defaultClusterSettings, warnOfDeprecated } from './validate.js';

const PARAMS = ['flat_settings', 'master_timeout', 'timeout'];

function changesOf(body: JsonObject, kind: string): Settings {
  const changes = body[kind];
  if (changes != null && !isObject(changes)) throw castFailure(changes);
  return isObject(changes) ? Settings.fromJson(changes) : new Settings();
}

/** A `null` under a key that ends in `*` resets all that fit. */
function applyChanges(current: Settings, changes: Settings): Settings {
  const resets = changes.entries().flatMap(([key, value]) => (value === null ? [key] : []));
  return current.filter((key) => !matchesAnyWildcard(resets, key)).merge(changes);
}

function update(node: Node, persistent: Settings, transient: Settings): void {
  const entries = [...persistent.entries(), ...transient.entries()];
  if (entries.length === 0) throw validationFailed('no settings to update');
  // A read-only cluster takes one kind of update: that of a single setting, which is one of the two blocks.
  if (entries.length !== 1 || !/^cluster\.blocks\.read_only(_allow_delete)?$/.test(entries[0][0]))
    checkBlocks(node, [], 'metadata_write');
  checkChanges(node, 'transient', transient);
  checkChanges(node, 'persistent', persistent);
  const stored = node.state(storedSettings);
  const [nextPersistent, nextTransient] = [
    applyChanges(stored.persistent, persistent),
    applyChanges(stored.transient, transient),
  ];
  warnOfDeprecated(node, stored.effective.merge(nextPersistent).merge(nextTransient));
  checkConsistency(node, nextPersistent.merge(nextTransient));
  storeSettings(node, nextPersistent, nextTransient);
}

export const settingsRoutes: readonly Route[] = [
  {
    api: 'cluster.get_settings',
    paths: ['GET /_cluster/settings'],
    params: [...PARAMS, 'include_defaults', 'local'],
    handle(request, node) {
      const style = { flat: request.boolean('flat_settings') };
      const { persistent, transient, effective } = node.state(storedSettings);
      const defaults = request.boolean('include_defaults')
        ? defaultClusterSettings(node)
            .merge(nodeSettings(node))
            .filter((key) => !effective.has(key))
        : undefined;
      return {
        body: {
          persistent: persistent.toJson(style),
          transient: transient.toJson(style),
          defaults: defaults?.toJson(style),
        },
      };
    },
  },
  {
    api: 'cluster.put_settings',
    paths: ['PUT /_cluster/settings'],
    params: PARAMS,
    takesBody: true,
    handle(request, node) {
      request.duration('timeout');
      const style = { flat: request.boolean('flat_settings') };
      const body = request.body();
      const [persistent, transient] = [changesOf(body, 'persistent'), changesOf(body, 'transient')];
      update(node, persistent, transient);
      const echo = (changes: Settings): JsonObject => new Settings().merge(changes).toJson(style);
      return { body: { acknowledged: true, persistent: echo(persistent), transient: echo(transient) } };
    },
  },
  {
    api: 'cluster.remote_info',
    paths: ['GET /_remote/info'],
    handle(_request, node) {
      // Whether a remote cluster is connected cannot be known without connecting.
      if (
        clusterSettings(node)
          .entries()
          .some(([key]) => /^(cluster|search)\.remote\./.test(key))
      )
        throw unsupported('remote clusters');
      return { body: {} };
    },
  },
];

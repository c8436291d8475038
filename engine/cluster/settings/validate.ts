import {
  CLUSTER_COORDINATION,
  CLUSTER_SETTINGS_ARE_ALL_KNOWN,
  FRACTIONAL_BYTES_ARE_DEPRECATED,
  PRODUCT_NAME,
  UNKNOWN_SETTINGS_ARE_NAMED_SO,
} from '../../dialects/traits/cluster.js';
import { illegalArgument, unsupported } from '../../errors.js';
import type { Node } from '../../node/node.js';
import { Settings } from '../../node/settings.js';
import { formatDuration, parseByteSize, parseDuration } from '../../node/units.js';
import { matchesAnyWildcard, matchesWildcard } from '../../node/wildcard.js';
import { nodeSettings } from '../nodes/description.js';
import type { ClusterSetting } from './definition.js';
import { CLUSTER_SETTINGS, STATIC_SETTINGS, UNSUPPORTED_SETTINGS } from './registry.js';
import { checkRemoteClusters } from './remote-clusters.js';
import { byteSize, percentageOf } from './value-checks.js';

const QUORUM = 'discovery.zen.minimum_master_nodes';
const WATERMARK = 'cluster.routing.allocation.disk.watermark';

function settingsOfEra(node: Node): ClusterSetting[] {
  return CLUSTER_SETTINGS.filter(({ when }) => !when || node.dialect.get(when));
}

export function defaultClusterSettings(node: Node): Settings {
  return new Settings(
    settingsOfEra(node).flatMap(({ key, byDefault }) =>
      byDefault ? [[key, typeof byDefault === 'string' ? byDefault : node.dialect.get(byDefault)] as const] : [],
    ),
  );
}

function definitionOf(node: Node, key: string): ClusterSetting | undefined {
  return settingsOfEra(node).find((setting) => matchesWildcard(setting.key, key));
}

/** Checks each key and value of an update on its own. `kind` is `persistent` or `transient`. */
export function checkChanges(node: Node, kind: string, changes: Settings): void {
  for (const [key, value] of changes.entries()) {
    if (value === null && key.endsWith('*')) continue;
    const definition = definitionOf(node, key);
    if (definition) {
      if (value !== null) definition.check(String(value), key);
    } else if (matchesAnyWildcard(UNSUPPORTED_SETTINGS, key) || !node.dialect.get(CLUSTER_SETTINGS_ARE_ALL_KNOWN)) {
      throw unsupported(`the cluster setting [${key}]`);
    } else {
      const isStatic = matchesAnyWildcard(STATIC_SETTINGS, key) || !node.dialect.get(UNKNOWN_SETTINGS_ARE_NAMED_SO);
      const problem = isStatic ? 'not dynamically updateable' : 'not recognized';
      throw illegalArgument(`${kind} setting [${key}], ${problem}`);
    }
  }
}

/** The server warns of a deprecated setting at every update for as long as it is set, in its config file too. */
export function warnOfDeprecated(node: Node, settings: Settings): void {
  const product = node.dialect.get(PRODUCT_NAME);
  for (const [key, value] of nodeSettings(node).merge(settings).entries()) {
    const { deprecated, check } = definitionOf(node, key) ?? {};
    if (check === byteSize && String(value).includes('.') && node.dialect.get(FRACTIONAL_BYTES_ARE_DEPRECATED)) {
      node.deprecate(
        `Fractional bytes values are deprecated. Use non-fractional bytes values instead: [${String(value)}] found for setting [${key}]`,
      );
    }
    if (!deprecated || !node.dialect.get(deprecated)) continue;
    node.deprecate(
      `[${key}] setting was deprecated in ${product} and will be removed in a future release! See the breaking changes documentation for the next major version.`,
    );
  }
}

/** The marks are all shares of used space, which rise, or all amounts of free space, which fall. */
function checkWatermarks(settings: Settings): void {
  const marks = ['low', 'high', 'flood_stage'].map((name) => {
    const text = settings.string(`${WATERMARK}.${name}`) ?? '';
    return { name: name.replace('_', ' '), entry: `[${WATERMARK}.${name}=${text}]`, text, percent: percentageOf(text) };
  });
  // Before there was a flood stage, the marks were not compared.
  if (marks[2].text === '') return;
  const areShares = marks[0].percent !== undefined;
  if (marks.some(({ percent }) => (percent !== undefined) !== areShares)) {
    const [low, high, flood] = marks.map(({ entry }) => entry);
    throw illegalArgument(`unable to consistently parse ${low}, ${high}, and ${flood} as percentage or bytes`);
  }
  const heights = marks.map(({ text, percent }) => percent ?? -parseByteSize(text, WATERMARK));
  const wrong = [0, 1].find((at) => heights[at] > heights[at + 1]);
  if (wrong === undefined) return;
  const [lower, upper] = marks.slice(wrong).map(({ name, text }) => `${name} disk watermark [${text}]`);
  throw illegalArgument(`${lower} ${areShares ? 'more' : 'less'} than ${upper}`);
}

function checkKeepAlives(settings: Settings): void {
  const keys = ['search.default_keep_alive', 'search.max_keep_alive'];
  const [usual, longest] = keys.map((key) => parseDuration(settings.string(key) ?? '0', key));
  if (usual <= longest) return;
  throw illegalArgument(
    `Default keep alive setting for scroll [${keys[0]}] should be smaller than max keep alive [${keys[1]}], was (${formatDuration(usual)} > ${formatDuration(longest)})`,
  );
}

/** Checks the rules that span several settings, on the result of an update. */
export function checkConsistency(node: Node, settings: Settings): void {
  const withDefaults = defaultClusterSettings(node).merge(settings);
  checkWatermarks(withDefaults);
  checkKeepAlives(withDefaults);
  checkRemoteClusters(node, settings);
  if (!node.dialect.get(CLUSTER_COORDINATION) && (settings.number(QUORUM) ?? 1) > 1) {
    throw illegalArgument(`cannot set ${QUORUM} to more than the current master nodes count [1]`);
  }
}

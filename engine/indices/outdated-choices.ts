import {
  DISABLED_SOFT_DELETES,
  DOTTED_NAMES_ARE_DEPRECATED,
  REFUSES_TRANSLOG_RETENTION,
  TRANSLOG_RETENTION_IS_DEPRECATED,
  WARNS_OF_SEVERAL_LEGACY_TEMPLATES,
} from '../dialects/traits/indices.js';
import { illegalArgument } from '../errors.js';
import type { Node } from '../node/node.js';
import { Settings } from '../node/settings.js';
import type { IndexDefinition } from './definition.js';
import { indexTemplates } from './templates/store.js';

/** Warns of, or refuses, the names and settings of a new index that its era has turned away from. */
export function checkOutdatedChoices(node: Node, name: string, settings: Settings): void {
  const { dialect } = node;
  if (name.startsWith('.') && !settings.boolean('index.hidden') && dialect.get(DOTTED_NAMES_ARE_DEPRECATED)) {
    node.deprecate(
      `index name [${name}] starts with a dot '.', in the next major version, index names starting with a dot are reserved for hidden indices and system indices`,
    );
  }
  if (settings.boolean('index.soft_deletes.enabled') !== false) return warnOfTranslogRetention(node, settings);
  const standing = dialect.get(DISABLED_SOFT_DELETES);
  if (standing === 'refused') {
    throw illegalArgument(
      'Creating indices with soft-deletes disabled is no longer supported. Please do not specify a value for setting [index.soft_deletes.enabled].',
    );
  }
  if (standing === 'deprecated') {
    node.deprecate(
      'Creating indices with soft-deletes disabled is deprecated and will be removed in future Elasticsearch versions. ' +
        `Please do not specify value for setting [index.soft_deletes.enabled] of index [${name}].`,
    );
  }
}

export function warnOfTranslogRetention(node: Node, settings: Settings): void {
  const isSet = settings.has('index.translog.retention.age') || settings.has('index.translog.retention.size');
  if (isSet && node.dialect.get(REFUSES_TRANSLOG_RETENTION)) {
    throw illegalArgument(
      'Translog retention settings [index.translog.retention.age] and [index.translog.retention.size] are no longer supported. Please do not specify values for these settings',
    );
  }
  if (!isSet || !node.dialect.get(TRANSLOG_RETENTION_IS_DEPRECATED)) return;
  node.deprecate(
    'Translog retention settings [index.translog.retention.age] and [index.translog.retention.size] are deprecated and effectively ignored. They will be removed in a future version.',
  );
}

export function warnOfLegacyTemplates(node: Node, name: string, applied: readonly IndexDefinition[]): void {
  if (applied.length < 2 || !node.dialect.get(WARNS_OF_SEVERAL_LEGACY_TEMPLATES)) return;
  const names = [...node.state(indexTemplates)]
    .filter(([, template]) => applied.includes(template))
    .map(([each]) => each);
  if (names.length < 2) return;
  node.deprecate(
    `index [${name}] matches multiple legacy templates [${names.sort().join(', ')}], composable templates will only match a single template`,
  );
}

import {
  PARENT_PARAM,
  PLAIN_RETRY_ON_CONFLICT,
  TYPES_IN_REQUESTS,
  UNDERSCORED_METADATA,
} from '../dialects/traits/documents.js';
import type { Node } from '../node/node.js';

const ONCE_UNDERSCORED = ['_routing', '_parent', '_version', '_version_type', '_retry_on_conflict'];

/**
 * The current name of a key in a bulk action line or a multi-get document, with the era's warning for an old one.
 * `undefined` for a key that the era has dropped.
 */
export function metadataKey(node: Node, key: string): string | undefined {
  if (key === '_type' && !node.dialect.get(TYPES_IN_REQUESTS)) return undefined;
  if (key === 'parent' && !node.dialect.get(PARENT_PARAM)) return undefined;
  if (key === 'retry_on_conflict' && !node.dialect.get(PLAIN_RETRY_ON_CONFLICT)) return undefined;
  if (!ONCE_UNDERSCORED.includes(key)) return key;
  const standing = node.dialect.get(UNDERSCORED_METADATA);
  if (standing === 'deprecated') node.deprecate(`Deprecated field [${key}] used, expected [${key.slice(1)}] instead`);
  return standing === 'removed' ? undefined : key.slice(1);
}

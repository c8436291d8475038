import { HAS_BUILT_IN_TEMPLATES } from '../../dialects/traits/management.js';
import type { Node } from '../../node/node.js';

/** A list of all templates or policies lacks those that a server installs itself, so no page is blamed for having them. */
export function admitMissingBuiltIns(node: Node, pattern: string | undefined): void {
  if ((pattern ?? '*') !== '*' || !node.dialect.get(HAS_BUILT_IN_TEMPLATES)) return;
  node.approximate({ cause: 'the built-in templates and policies', digits: [], parts: [''] });
}

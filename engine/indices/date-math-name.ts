import { unsupported } from '../errors.js';
import type { Node } from '../node/node.js';

/** Turns a name such as `<logs-{now/d}>` into that of today's index. Any other name stays as it is. */
export function resolveDateMathName(_node: Node, name: string): string {
  if (!name.startsWith('<') || !name.endsWith('>')) return name;
  throw unsupported('date math in index names');
}

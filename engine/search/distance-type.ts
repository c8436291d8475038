import { HAS_LEGACY_SYNTAX } from '../dialects/traits/queries.js';
import { arcDistance, distanceFunction } from '../geo/distance.js';
import { Node } from '../node/node.js';

/** The oldest eras also have `sloppy_arc`, which by then is another name for `arc`. */
export function distanceOfType(name: string, node: Node): ReturnType<typeof distanceFunction> {
  if (name.toLowerCase() !== 'sloppy_arc' || !node.dialect.get(HAS_LEGACY_SYNTAX)) return distanceFunction(name);
  node.deprecate('[sloppy_arc] is deprecated. Use [arc] instead.');
  return arcDistance;
}

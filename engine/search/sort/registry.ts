import type { JsonObject } from '../../json/value.js';
import type { Node } from '../../node/node.js';
import { parseGeoDistanceSort } from './geo-distance-sort.js';
import { parseScoreSort } from './score-sort.js';
import { parseScriptSort } from './script-sort.js';
import type { SortClause } from './sort-key.js';

/** The sorts that have a name of their own. Any other name is a field's, or `_doc`. */
export const SORTS = new Map<string, (options: JsonObject, node: Node) => SortClause>([
  ['_score', parseScoreSort],
  ['_script', parseScriptSort],
  ['_geo_distance', parseGeoDistanceSort],
  ['_geoDistance', parseGeoDistanceSort],
]);

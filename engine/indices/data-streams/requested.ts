import { ELASTIC_DATA_STREAMS } from '../../dialects/traits/data-streams.js';
import { indexNotFound } from '../../errors.js';
import type { Node } from '../../node/node.js';
import type { RestRequest } from '../../rest/request.js';
import { indicesOn } from '../../store/node-indices.js';
import { resolveDateMathName } from '../date-math-name.js';
import { EXPAND_OPEN, indicesOptionsFrom } from '../indices-options.js';
import { type DataStream, dataStreams, streamsMatching } from './store.js';

/** The streams of a request's `{name}`. An index of that name is passed over, and a name of nothing is an error. */
export function requestedStreams(request: RestRequest, node: Node, { mustExist = true } = {}): DataStream[] {
  const names = request.list('name')?.map((name) => resolveDateMathName(node, name));
  const exists = (name: string): boolean =>
    node.state(dataStreams).has(name) || (node.dialect.get(ELASTIC_DATA_STREAMS) && indicesOn(node).has(name));
  const missing = names?.find((name) => name !== '_all' && !/^-|\*/.test(name) && !exists(name));
  if (missing !== undefined && mustExist) throw indexNotFound(missing);
  return streamsMatching(node, names, indicesOptionsFrom(request, EXPAND_OPEN).expandHidden);
}

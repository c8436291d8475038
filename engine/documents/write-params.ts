import { COMPARE_AND_SET, PARENT_PARAM, REQUIRE_ALIAS } from '../dialects/traits/documents.js';
import { EngineError, illegalArgument } from '../errors.js';
import { activeShardsParam } from '../indices/allocation.js';
import { checkEraParams } from '../indices/era-params.js';
import { SINGLE_TYPE } from '../mapping/type-name.js';
import type { Node } from '../node/node.js';
import type { RestRequest } from '../rest/request.js';
import { typeInPath } from './identity.js';
import type { DeleteOperation } from './operations.js';
import { ANY_VERSION, type Version, parseLong, parseVersionType } from './versioning.js';

export const WRITE_PARAMS = [
  ...['routing', 'parent', 'refresh', 'timeout', 'wait_for_active_shards'],
  ...['version', 'version_type', 'if_seq_no', 'if_primary_term'],
];

function longParam(request: RestRequest, name: string): Version | undefined {
  const text = request.string(name);
  const value = text === undefined ? undefined : parseLong(text);
  if (text === undefined || value !== undefined) return value;
  const cause = new EngineError(400, 'number_format_exception', `For input string: "${text}"`);
  throw illegalArgument(`Failed to parse long parameter [${name}] with value [${text}]`, cause);
}

export function versionParam(request: RestRequest): Version | undefined {
  const version = longParam(request, 'version');
  return version === ANY_VERSION ? undefined : version;
}

/** What the URL of any write says. */
export function writeParams(
  request: RestRequest,
  node: Node,
  typeWarning: string,
): Omit<DeleteOperation, 'action' | 'id'> {
  checkEraParams(request, node, {
    parent: PARENT_PARAM,
    if_seq_no: COMPARE_AND_SET,
    if_primary_term: COMPARE_AND_SET,
    require_alias: REQUIRE_ALIAS,
  });
  request.duration('timeout');
  const [ifSeqNo, ifPrimaryTerm] = ['if_seq_no', 'if_primary_term'].map((name) => longParam(request, name));
  return {
    index: request.part('index'),
    type: typeInPath(request, node, typeWarning) ?? SINGLE_TYPE,
    routing: request.string('routing'),
    parent: request.string('parent'),
    version: versionParam(request),
    versionType: parseVersionType(request.string('version_type') ?? 'internal'),
    ifSeqNo: ifSeqNo === undefined ? undefined : Number(ifSeqNo),
    ifPrimaryTerm: ifPrimaryTerm === undefined ? undefined : Number(ifPrimaryTerm),
    waitFor: activeShardsParam(request),
    requireAlias: request.boolean('require_alias'),
    requireDataStream: request.boolean('require_data_stream'),
  };
}

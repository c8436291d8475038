import { isoTime } from '../../cluster/readable.js';
import { snapshotPolicies } from '../../cluster/snapshots/policy.js';
import { HAS_POLICIES, ILM_LISTS_USERS } from '../../dialects/traits/management.js';
import { illegalArgument, resourceNotFound, unsupported } from '../../errors.js';
import { type JsonObject, equalJson, newObject } from '../../json/value.js';
import type { Node } from '../../node/node.js';
import type { Settings } from '../../node/settings.js';
import type { RestRequest } from '../../rest/request.js';
import type { RestResponse, Route } from '../../rest/route.js';
import { indicesOn } from '../../store/node-indices.js';
import { checkBlocks } from '../blocks.js';
import { effectiveSettings } from '../data-streams/create.js';
import { dataStreams } from '../data-streams/store.js';
import { EMPTY_DEFINITION } from '../definition.js';
import { EXPAND_OPEN, INDICES_OPTIONS_PARAMS } from '../indices-options.js';
import { requestedIndices } from '../resolve.js';
import { layersOf, withTemplates } from '../templates/apply.js';
import { admitMissingBuiltIns } from '../templates/built-in.js';
import { composableTemplates } from '../templates/store.js';
import { POLICY_SETTING, explainPolicy, policyNameOf } from './explain.js';
import { operationModeRoutes } from './operation-mode.js';
import { type StoredPolicy, lifecyclePolicies, parsePolicy, policyJson, refuseBuiltInPolicy } from './policy.js';

const TIMEOUTS = ['timeout', 'master_timeout'];
const ACKNOWLEDGED = { body: { acknowledged: true } };

function policyNamed(node: Node, name: string): StoredPolicy {
  const policy = node.state(lifecyclePolicies).get(name);
  if (policy) return policy;
  refuseBuiltInPolicy(name);
  throw resourceNotFound(`Lifecycle policy not found: ${name}`);
}

function indicesUsing(node: Node, name: string): string[] {
  return [...indicesOn(node).values()].filter((index) => policyNameOf(index) === name).map((index) => index.name);
}

function usersJson(node: Node, name: string): JsonObject {
  const uses = (settings: Settings): boolean => settings.string(POLICY_SETTING) === name;
  const templates = [...node.state(composableTemplates)].filter(([, template]) =>
    uses(withTemplates('', EMPTY_DEFINITION, layersOf(node, template)).settings),
  );
  const streams = [...node.state(dataStreams).values()].filter((stream) => uses(effectiveSettings(node, stream)));
  return {
    indices: indicesUsing(node, name),
    data_streams: streams.map((stream) => stream.name),
    composable_templates: templates.map(([template]) => template),
  };
}

function handlePut(request: RestRequest, node: Node): RestResponse {
  const name = request.part('name');
  const policy = parsePolicy(name, request.body(), node);
  checkBlocks(node, [], 'metadata_write');
  const awaited = (policy.phases.get('delete')?.actions.wait_for_snapshot as JsonObject | undefined)?.policy;
  if (typeof awaited === 'string' && !node.state(snapshotPolicies).has(awaited))
    throw illegalArgument(
      `no such snapshot lifecycle policy [${awaited}], the snapshot lifecycle policy referenced by the [wait_for_snapshot] action in the [delete] phase must exist before it can be referenced by an ILM policy`,
    );
  const before = node.state(lifecyclePolicies).get(name);
  if (!before || !equalJson(policyJson(before), policyJson(policy)))
    node
      .state(lifecyclePolicies)
      .set(name, { ...policy, version: (before?.version ?? 0) + 1, modifiedAt: node.clock.stamp() });
  return ACKNOWLEDGED;
}

function handleGet(request: RestRequest, node: Node): RestResponse {
  admitMissingBuiltIns(node, request.string('name'));
  const names = request.list('name') ?? [...node.state(lifecyclePolicies).keys()];
  const describe = (name: string): JsonObject => {
    const policy = policyNamed(node, name);
    return {
      version: policy.version,
      modified_date: isoTime(policy.modifiedAt),
      policy: policyJson(policy),
      in_use_by: node.dialect.get(ILM_LISTS_USERS) ? usersJson(node, name) : undefined,
    };
  };
  return { body: newObject(names.map((name) => [name, describe(name)])) };
}

function handleDelete(request: RestRequest, node: Node): RestResponse {
  const name = request.part('name');
  const users = indicesUsing(node, name);
  if (users.length > 0)
    throw illegalArgument(`Cannot delete policy [${name}]. It is in use by one or more indices: [${users.join(', ')}]`);
  policyNamed(node, name);
  node.state(lifecyclePolicies).delete(name);
  return ACKNOWLEDGED;
}

function handleExplain(request: RestRequest, node: Node): RestResponse {
  const [onlyManaged, onlyErrors, isHuman] = ['only_managed', 'only_errors', 'human'].map((flag) =>
    request.boolean(flag),
  );
  const explained = requestedIndices(request, node, EXPAND_OPEN)
    .map((index) => [index.name, explainPolicy(node, index, isHuman ?? false)] as const)
    .filter(([, { managed, step_info }]) => (onlyErrors ? step_info : managed || !onlyManaged));
  return { body: { indices: newObject(explained) } };
}

function handleRemove(request: RestRequest, node: Node): RestResponse {
  const indices = requestedIndices(request, node, EXPAND_OPEN);
  checkBlocks(node, indices, 'metadata_write');
  for (const index of indices)
    index.settings = index.settings.filter(
      (key) => !/^index\.lifecycle\.(name|rollover_alias|indexing_complete|skip)$/.test(key),
    );
  return { body: { has_failures: false, failed_indexes: [] } };
}

/** A step runs, and so fails, only as time passes. */
function needsClock(): never {
  throw unsupported('running the steps of a lifecycle policy');
}

const routes: Route[] = [
  {
    api: 'ilm.put_lifecycle',
    paths: ['PUT /_ilm/policy/{name}'],
    params: TIMEOUTS,
    takesBody: true,
    handle: handlePut,
  },
  {
    api: 'ilm.get_lifecycle',
    paths: ['GET /_ilm/policy', 'GET /_ilm/policy/{name}'],
    params: TIMEOUTS,
    handle: handleGet,
  },
  { api: 'ilm.delete_lifecycle', paths: ['DELETE /_ilm/policy/{name}'], params: TIMEOUTS, handle: handleDelete },
  {
    api: 'ilm.explain_lifecycle',
    paths: ['GET /{index}/_ilm/explain'],
    params: [...TIMEOUTS, ...INDICES_OPTIONS_PARAMS, 'only_managed', 'only_errors'],
    handle: handleExplain,
  },
  {
    api: 'ilm.remove_policy',
    paths: ['POST /{index}/_ilm/remove'],
    params: [...TIMEOUTS, ...INDICES_OPTIONS_PARAMS],
    handle: handleRemove,
  },
  { api: 'ilm.retry', paths: ['POST /{index}/_ilm/retry'], params: TIMEOUTS, handle: needsClock },
  {
    api: 'ilm.move_to_step',
    paths: ['POST /_ilm/move/{index}'],
    params: TIMEOUTS,
    takesBody: true,
    handle: needsClock,
  },
  ...operationModeRoutes('ilm'),
];

export const lifecycleRoutes: Route[] = routes.map((route) => ({ ...route, when: HAS_POLICIES }));

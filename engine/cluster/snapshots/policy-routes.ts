import { HAS_POLICIES } from '../../dialects/traits/management.js';
import { type EngineError, asEngineError, illegalArgument, resourceNotFound } from '../../errors.js';
import { resolveDateMathName } from '../../indices/date-math-name.js';
import { operationModeRoutes } from '../../indices/lifecycle/operation-mode.js';
import { stringifyJson } from '../../json/stringify.js';
import { type JsonObject, equalJson, newObject } from '../../json/value.js';
import type { Node } from '../../node/node.js';
import type { RestRequest } from '../../rest/request.js';
import type { RestResponse, Route } from '../../rest/route.js';
import { generateUuid } from '../../store/identifiers.js';
import { isoTime } from '../readable.js';
import { takeSnapshot } from './create.js';
import {
  type StoredSnapshotPolicy,
  expiredSnapshots,
  nextExecution,
  parseSnapshotPolicy,
  snapshotPolicies,
} from './policy.js';
import { repositories, snapshotsIn } from './repositories.js';

const TIMEOUTS = ['timeout', 'master_timeout'];
const ACKNOWLEDGED = { body: { acknowledged: true } };

const retentionRuns = (): { count: number } => ({ count: 0 });

function policyNamed(node: Node, id: string, complaint: () => EngineError): StoredSnapshotPolicy {
  const stored = node.state(snapshotPolicies).get(id);
  if (!stored) throw complaint();
  return stored;
}

function countsJson(id: string, { counts }: StoredSnapshotPolicy): JsonObject {
  return {
    policy: id,
    snapshots_taken: counts.taken,
    snapshots_failed: counts.failed,
    snapshots_deleted: counts.deleted,
    snapshot_deletion_failures: 0,
  };
}

function handlePut(request: RestRequest, node: Node): RestResponse {
  const id = request.part('name');
  const policy = parseSnapshotPolicy(id, request.body(), node);
  const before = node.state(snapshotPolicies).get(id);
  if (before && equalJson(before.policy, policy)) return ACKNOWLEDGED;
  const counts = { taken: 0, failed: 0, deleted: 0 };
  node
    .state(snapshotPolicies)
    .set(id, { counts, ...before, policy, version: (before?.version ?? 0) + 1, modifiedAt: node.clock.stamp() });
  return ACKNOWLEDGED;
}

function handleGet(request: RestRequest, node: Node): RestResponse {
  const ids = request.list('name');
  const found = [...node.state(snapshotPolicies)].filter(([id]) => !ids || ids.includes(id));
  if (ids && found.length === 0)
    throw resourceNotFound(`snapshot lifecycle policy or policies [${ids.join(', ')}] not found`);
  const readable = (time: number): string | undefined => (request.boolean('human') ? isoTime(time) : undefined);
  const describe = (id: string, stored: StoredSnapshotPolicy): JsonObject => {
    const { policy, version, modifiedAt, lastSuccess: success, lastFailure: failure } = stored;
    const next = nextExecution(node, policy.schedule, modifiedAt);
    return {
      version,
      modified_date: readable(modifiedAt),
      modified_date_millis: modifiedAt,
      policy,
      last_success: success && {
        snapshot_name: success.name,
        start_time_string: readable(success.time),
        start_time: success.time,
        time_string: readable(success.time),
        time: success.time,
      },
      last_failure: failure && {
        snapshot_name: failure.name,
        time_string: readable(failure.time),
        time: failure.time,
        details: failure.details,
      },
      next_execution: readable(next),
      next_execution_millis: next,
      stats: countsJson(id, stored),
    };
  };
  return { body: newObject(found.map(([id, stored]) => [id, describe(id, stored)])) };
}

function handleDelete(request: RestRequest, node: Node): RestResponse {
  const id = request.part('name');
  policyNamed(node, id, () => resourceNotFound(`snapshot lifecycle policy not found: ${id}`));
  node.state(snapshotPolicies).delete(id);
  return ACKNOWLEDGED;
}

/** The answer names the snapshot whether or not it could be taken. The policy records which. */
function handleExecute(request: RestRequest, node: Node): RestResponse {
  const id = request.part('name');
  const stored = policyNamed(node, id, () => illegalArgument(`no such snapshot lifecycle policy [${id}]`));
  const { policy, counts } = stored;
  const name = `${resolveDateMathName(node, policy.name)}-${generateUuid(node).toLowerCase()}`;
  const metadata = { ...(policy.config?.metadata as JsonObject | undefined), policy: id };
  try {
    takeSnapshot(node, policy.repository, name, { ...policy.config, metadata });
    counts.taken++;
    stored.lastSuccess = { name, time: node.clock.stamp() };
  } catch (thrown) {
    const details = stringifyJson(asEngineError(thrown).toJson());
    counts.failed++;
    stored.lastFailure = { name, time: node.clock.stamp(), details };
  }
  return { body: { snapshot_name: name } };
}

function handleRetention(_request: RestRequest, node: Node): RestResponse {
  node.state(retentionRuns).count++;
  for (const [id, { policy, counts }] of node.state(snapshotPolicies)) {
    const repository = node.state(repositories).get(policy.repository);
    if (!repository || !policy.retention) continue;
    const snapshots = snapshotsIn(node, repository);
    const own = [...snapshots.values()].filter(({ metadata }) => metadata?.policy === id);
    for (const { name } of expiredSnapshots(own, policy.retention, node.now())) {
      snapshots.delete(name);
      counts.deleted++;
    }
  }
  return ACKNOWLEDGED;
}

function handleStatistics(_request: RestRequest, node: Node): RestResponse {
  const all = [...node.state(snapshotPolicies)];
  const total = (key: keyof StoredSnapshotPolicy['counts']): number =>
    all.reduce((sum, [, { counts }]) => sum + counts[key], 0);
  const active = all.filter(([, { counts }]) => counts.taken + counts.failed > 0);
  return {
    body: {
      retention_runs: node.state(retentionRuns).count,
      retention_failed: 0,
      retention_timed_out: 0,
      retention_deletion_time: '0s',
      retention_deletion_time_millis: 0,
      total_snapshots_taken: total('taken'),
      total_snapshots_failed: total('failed'),
      total_snapshots_deleted: total('deleted'),
      total_snapshot_deletion_failures: 0,
      policy_stats: active.map(([id, stored]) => countsJson(id, stored)),
    },
  };
}

const NAMED = '/_slm/policy/{name}';

const routes: Route[] = [
  { api: 'slm.put_lifecycle', paths: [`PUT ${NAMED}`], takesBody: true, handle: handlePut },
  { api: 'slm.get_lifecycle', paths: ['GET /_slm/policy', `GET ${NAMED}`], handle: handleGet },
  { api: 'slm.delete_lifecycle', paths: [`DELETE ${NAMED}`], handle: handleDelete },
  { api: 'slm.execute_lifecycle', paths: [`PUT|POST ${NAMED}/_execute`], handle: handleExecute },
  { api: 'slm.execute_retention', paths: ['POST /_slm/_execute_retention'], handle: handleRetention },
  { api: 'slm.get_stats', paths: ['GET /_slm/stats'], handle: handleStatistics },
  ...operationModeRoutes('slm'),
];

export const snapshotPolicyRoutes: Route[] = routes.map((route) => ({
  ...route,
  params: TIMEOUTS,
  when: HAS_POLICIES,
}));

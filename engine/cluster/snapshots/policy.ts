import { SLM_TAKES_INTERVALS } from '../../dialects/traits/management.js';
import { asEngineError, illegalArgument, validationFailed } from '../../errors.js';
import { resolveDateMathName } from '../../indices/date-math-name.js';
import { readAge } from '../../indices/lifecycle/actions.js';
import { type JsonObject, isObject } from '../../json/value.js';
import type { Node } from '../../node/node.js';
import { parseDuration } from '../../node/units.js';
import { DeclaredReader } from '../../rest/declared-reader.js';
import { nextCronTime, parseCron } from '../../time/cron.js';
import { clusterSettings } from '../settings.js';
import { nameProblem } from './create.js';
import { repositories } from './repositories.js';
import type { Snapshot } from './snapshot.js';

interface Retention extends JsonObject {
  expire_after?: string;
  min_count?: number;
  max_count?: number;
}

/** When snapshots should be taken, and how long they stay. Only a request takes or deletes one. */
export interface SnapshotPolicy extends JsonObject {
  name: string;
  schedule: string;
  repository: string;
  config?: JsonObject;
  retention?: Retention;
}

export interface StoredSnapshotPolicy {
  policy: SnapshotPolicy;
  version: number;
  modifiedAt: number;
  lastSuccess?: { name: string; time: number };
  lastFailure?: { name: string; time: number; details: string };
  counts: { taken: number; failed: number; deleted: number };
}

/** A state slot, by id. */
export const snapshotPolicies = (): Map<string, StoredSnapshotPolicy> => new Map();

const intervalOf = (node: Node, schedule: string): number | undefined =>
  node.dialect.get(SLM_TAKES_INTERVALS) && /^\d+(ms|[smhd])$/.test(schedule)
    ? parseDuration(schedule, 'schedule')
    : undefined;

/** An interval counts from `start`. */
export function nextExecution(node: Node, schedule: string, start: number, after = node.now()): number {
  const interval = intervalOf(node, schedule);
  if (interval === undefined) return nextCronTime(parseCron(schedule), after);
  return start + (Math.floor((after - start) / interval) + 1) * interval;
}

function readRetention(json: JsonObject, node: Node): Retention {
  const reader = new DeclaredReader(json, 'snapshot_retention', node);
  const retention = {
    expire_after: readAge(reader, 'expire_after'),
    min_count: reader.integer('min_count'),
    max_count: reader.integer('max_count'),
  };
  reader.finish();
  const { min_count: least = 1, max_count: most = Infinity } = retention;
  if (least < 1) throw illegalArgument(`minimum snapshot count must be at least 1, but was: ${least}`);
  if (most < 1) throw illegalArgument(`maximum snapshot count must be at least 1, but was: ${most}`);
  if (least > most)
    throw illegalArgument(`minimum snapshot count ${least} cannot be larger than maximum snapshot count ${most}`);
  return retention;
}

function scheduleProblem(node: Node, schedule: string): string | false {
  try {
    if (!intervalOf(node, schedule)) parseCron(schedule);
    return false;
  } catch (thrown) {
    return `invalid schedule [${schedule}]: ${asEngineError(thrown).reason}`;
  }
}

function problemsOf(node: Node, id: string, { name, schedule, repository, config }: SnapshotPolicy): string[] {
  const ofId = nameProblem(id.toLowerCase());
  const ofName = name === '' ? 'cannot be empty' : nameProblem(resolveDateMathName(node, name));
  return [
    ofId && `invalid policy id [${id}]: ${ofId}`,
    ofName && `invalid snapshot name [${name}]: ${ofName}`,
    scheduleProblem(node, schedule),
    repository === '' && 'invalid repository name []: cannot be empty',
    isObject(config?.metadata) &&
      config.metadata.policy !== undefined &&
      'invalid configuration.metadata: field name [policy] is reserved and will be added automatically',
  ].filter((problem) => typeof problem === 'string');
}

function checkFrequency(node: Node, schedule: string): void {
  const minimum = clusterSettings(node).string('slm.minimum_interval') ?? '15m';
  const first = nextExecution(node, schedule, node.now());
  const second = first < 0 ? -1 : nextExecution(node, schedule, first, first);
  if (second < 0 || second - first >= parseDuration(minimum, 'slm.minimum_interval')) return;
  throw illegalArgument(
    `invalid schedule [${schedule}]: schedule would be too frequent, executing more than every [${minimum}]`,
  );
}

export function parseSnapshotPolicy(id: string, body: JsonObject, node: Node): SnapshotPolicy {
  const reader = new DeclaredReader(body, 'snapshot_lifecycle', node);
  reader.rejectUnsupported('unhealthy_if_no_snapshot_within');
  const [name = '', schedule = '', repository = ''] = ['name', 'schedule', 'repository'].map((key) => reader.text(key));
  const retention = reader.parsedObject('retention', (json) => readRetention(json, node));
  const policy = { name, schedule, repository, config: reader.object('config'), retention };
  reader.require('name', 'schedule', 'repository');
  reader.finish();
  const problems = problemsOf(node, id, policy);
  if (problems.length > 0) throw validationFailed(...problems);
  if (!node.state(repositories).has(repository)) throw illegalArgument(`no such repository [${repository}]`);
  checkFrequency(node, schedule);
  return policy;
}

/** Of a policy's snapshots, the oldest first, those that it no longer keeps. */
export function expiredSnapshots(snapshots: readonly Snapshot[], retention: Retention, now: number): Snapshot[] {
  const { expire_after: age, min_count: least = 0, max_count: most = Infinity } = retention;
  return snapshots.filter(({ time }, at) => {
    const newer = snapshots.length - 1 - at;
    return newer >= most || (age !== undefined && newer >= least && now - time > parseDuration(age, 'expire_after'));
  });
}

import { isoTime } from '../../cluster/readable.js';
import { ILM_EXPLAINS_CREATION, ILM_EXPLAINS_SKIPPING } from '../../dialects/traits/management.js';
import type { JsonObject } from '../../json/value.js';
import type { Node } from '../../node/node.js';
import { formatDuration } from '../../node/units.js';
import type { Index } from '../../store/index.js';
import { BY_STREAM_LIFECYCLE, managerOf } from '../data-streams/describe.js';
import { dataStreamOf } from '../data-streams/store.js';
import { type StoredPolicy, ageOf, lifecyclePolicies, refuseBuiltInPolicy } from './policy.js';

export const POLICY_SETTING = 'index.lifecycle.name';

export const policyNameOf = ({ settings }: Index): string | undefined => settings.string(POLICY_SETTING) || undefined;

/** Where an index stands before any time has passed: waiting for its rollover, or for its next phase. */
function firstStep({ phases }: StoredPolicy): { phase: string; action: string; step: string } {
  const hot = phases.get('hot');
  if (!hot || ageOf(hot) > 0) return { phase: 'new', action: 'complete', step: 'complete' };
  if (hot.actions.rollover) return { phase: 'hot', action: 'rollover', step: 'check-rollover-ready' };
  return { phase: 'hot', action: 'complete', step: 'complete' };
}

export function isManagedByPolicy(node: Node, index: Index): boolean {
  if (policyNameOf(index) === undefined) return false;
  return managerOf(index.settings, dataStreamOf(node, index.name)?.lifecycle) !== BY_STREAM_LIFECYCLE;
}

export function explainPolicy(node: Node, index: Index, isHuman: boolean): JsonObject {
  const name = policyNameOf(index);
  if (name === undefined || !isManagedByPolicy(node, index)) return { index: index.name, managed: false };
  const moment = (key: string, millis: number): JsonObject => ({
    [key]: isHuman ? isoTime(millis) : undefined,
    [`${key}_millis`]: millis,
  });
  const created = index.settings.number('index.creation_date') ?? 0;
  const heading = {
    index: index.name,
    managed: true,
    policy: name,
    ...(node.dialect.get(ILM_EXPLAINS_CREATION) && {
      ...moment('index_creation_date', created),
      time_since_index_creation: formatDuration(node.now() - created),
    }),
    skip: node.dialect.get(ILM_EXPLAINS_SKIPPING)
      ? (index.settings.boolean('index.lifecycle.skip') ?? false)
      : undefined,
  };
  const policy = node.state(lifecyclePolicies).get(name);
  if (!policy) {
    refuseBuiltInPolicy(name);
    return { ...heading, step_info: { type: 'illegal_argument_exception', reason: `policy [${name}] does not exist` } };
  }
  const origin = index.settings.number('index.lifecycle.origination_date') ?? -1;
  const born = origin >= 0 ? origin : created;
  const place = firstStep(policy);
  const entered = Math.max(created, policy.modifiedAt);
  return {
    ...heading,
    ...moment('lifecycle_date', born),
    age: formatDuration(node.now() - born),
    ...place,
    ...moment('phase_time', entered),
    ...moment('action_time', entered),
    ...moment('step_time', entered),
    phase_execution: {
      policy: name,
      phase_definition: policy.phases.get(place.phase),
      version: policy.version,
      modified_date: isHuman ? isoTime(policy.modifiedAt) : undefined,
      modified_date_in_millis: policy.modifiedAt,
    },
  };
}

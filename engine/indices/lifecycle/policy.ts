import { TEMPLATES_MAY_BE_DEPRECATED } from '../../dialects/traits/data-streams.js';
import { ILM_HAS_FROZEN_PHASE, ILM_LISTS_USERS } from '../../dialects/traits/management.js';
import { EngineError, illegalArgument, unsupported, validationFailed } from '../../errors.js';
import { type JsonObject, newObject } from '../../json/value.js';
import type { Node } from '../../node/node.js';
import { parseDuration } from '../../node/units.js';
import { DeclaredReader } from '../../rest/declared-reader.js';
import { didYouMean } from '../../rest/did-you-mean.js';
import { ACTIONS, readAge } from './actions.js';

export interface Phase extends JsonObject {
  min_age: string;
  actions: JsonObject;
}

/** What an index should go through as it ages. Nothing carries it out, since the engine has no clock. */
export interface Policy {
  phases: ReadonlyMap<string, Phase>;
  meta?: JsonObject;
  isDeprecated?: boolean;
}

export interface StoredPolicy extends Policy {
  version: number;
  modifiedAt: number;
}

/** A state slot, by name. */
export const lifecyclePolicies = (): Map<string, StoredPolicy> => new Map();

const PHASES = ['hot', 'warm', 'cold', 'frozen', 'delete'];
const NEED_ROLLOVER = ['readonly', 'shrink', 'forcemerge', 'downsample'];
/** Policies that the default distribution installs, and the engine does not. */
const BUILT_IN_POLICY = /^(logs|metrics|synthetics|\d+-days-default|.*@lifecycle|.*-history-ilm-policy.*)$/;

export function refuseBuiltInPolicy(name: string): void {
  if (BUILT_IN_POLICY.test(name)) throw unsupported(`the built-in lifecycle policy [${name}]`);
}

export const ageOf = ({ min_age }: Phase): number => parseDuration(min_age, 'min_age');

/** Parses each member of an object whose keys are names. */
function readNamed<T>(
  json: JsonObject,
  owner: string,
  node: Node,
  read: (name: string, json: JsonObject) => T,
): [string, T][] {
  const reader = new DeclaredReader(json, owner, node);
  return Object.keys(json).map((name) => [name, reader.parsedObject(name, (each) => read(name, each)) as T]);
}

function readAction(name: string, json: JsonObject, node: Node): JsonObject {
  const action = ACTIONS.get(name);
  if (!action || (action.when && !node.dialect.get(action.when)))
    throw new EngineError(
      400,
      'named_object_not_found_exception',
      `unknown field [${name}]${didYouMean(name, ACTIONS.keys())}`,
    );
  return action.read(new DeclaredReader(json, name, node), node);
}

function readPhase(json: JsonObject, node: Node): Phase {
  const reader = new DeclaredReader(json, 'phase', node);
  const age = readAge(reader, 'min_age') ?? '0ms';
  const actions = reader.parsedObject('actions', (all) =>
    readNamed(all, 'actions', node, (name, each) => readAction(name, each, node)),
  );
  reader.require('actions');
  reader.finish();
  return { min_age: age, actions: newObject(actions) };
}

function readPolicy(json: JsonObject, node: Node): Policy {
  const reader = new DeclaredReader(json, 'lifecycle_policy', node);
  const phases = reader.parsedObject('phases', (all) =>
    readNamed(all, 'phases', node, (_name, each) => readPhase(each, node)),
  );
  const meta = node.dialect.get(ILM_LISTS_USERS) ? reader.object('_meta') : undefined;
  const isDeprecated = node.dialect.get(TEMPLATES_MAY_BE_DEPRECATED) ? reader.boolean('deprecated') : undefined;
  reader.require('phases');
  reader.finish();
  return { phases: new Map(phases), meta, isDeprecated };
}

function checkPhase(name: string, { actions }: Phase, node: Node): void {
  if (!PHASES.includes(name) || (name === 'frozen' && !node.dialect.get(ILM_HAS_FROZEN_PHASE)))
    throw illegalArgument(`Timeseries lifecycle does not support phase [${name}]`);
  const names = Object.keys(actions);
  const misplaced = names.find((action) => !ACTIONS.get(action)?.phases.includes(name));
  if (misplaced) throw illegalArgument(`invalid action [${misplaced}] defined in phase [${name}]`);
  const early = name === 'hot' && !actions.rollover ? names.filter((action) => NEED_ROLLOVER.includes(action)) : [];
  if (early.length > 0)
    throw illegalArgument(
      `the [${early.join(', ')}] action(s) may not be used in the [hot] phase without an accompanying [rollover] action`,
    );
  if (name === 'frozen')
    throw illegalArgument(
      'policy specifies the [frozen] phase without a corresponding [searchable_snapshot] action, but a searchable snapshot action is required in the frozen phase',
    );
}

/** A phase may not start before an earlier one. An age of 0 says that it follows at once. */
function ageProblem({ phases }: Policy): string | undefined {
  const timed = PHASES.flatMap((name) => {
    const phase = phases.get(name);
    return phase && ageOf(phase) > 0 ? [{ name, phase }] : [];
  });
  for (const [at, { name, phase }] of timed.entries()) {
    const early = timed.slice(at + 1).find((later) => ageOf(later.phase) < ageOf(phase));
    if (early)
      return `Your policy is configured to run the ${early.name} phase (min_age: ${early.phase.min_age}) before the ${name} phase (min_age: ${phase.min_age}). You should change the phase timing so that the phases will execute in the order of hot, warm, then cold.`;
  }
  return undefined;
}

function checkName(name: string): void {
  const rules: [broken: boolean, rule: string][] = [
    [name.includes(','), "must not contain ','"],
    [name.includes(' '), 'must not contain spaces'],
    [name.startsWith('_'), "must not start with '_'"],
    [Buffer.byteLength(name) > 255, `name is too long, (${Buffer.byteLength(name)} > 255)`],
  ];
  const [, rule] = rules.find(([broken]) => broken) ?? [];
  if (rule) throw illegalArgument(`invalid policy name [${name}]: ${rule}`);
}

export function parsePolicy(name: string, body: JsonObject, node: Node): Policy {
  const reader = new DeclaredReader(body, 'put_lifecycle_request', node);
  const policy = reader.parsedObject('policy', (json) => readPolicy(json, node)) as Policy;
  reader.require('policy');
  reader.finish();
  for (const [phaseName, phase] of policy.phases) checkPhase(phaseName, phase, node);
  const problem = ageProblem(policy);
  if (problem) throw validationFailed(problem);
  checkName(name);
  return policy;
}

export function policyJson({ phases, meta, isDeprecated }: Policy): JsonObject {
  return { phases: newObject(phases), _meta: meta, deprecated: isDeprecated };
}

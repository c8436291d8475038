import {
  COMPARE_AND_SET_SEES_DELETES,
  CONFLICTS_NAME_ABSENCE,
  FORCED_VERSIONS,
  INTERNAL_VERSION_CHECKS,
  TYPELESS_REQUESTS,
} from '../dialects/traits/documents.js';
import { EngineError, illegalArgument, unsupported } from '../errors.js';
import { indexFields } from '../indices/errors.js';
import { indexSetting } from '../indices/settings/lookup.js';
import { type JsonObject, narrowInteger } from '../json/value.js';
import type { Node } from '../node/node.js';
import { parseDuration } from '../node/units.js';
import type { Index, Shard } from '../store/index.js';

export type Version = number | bigint;
export type VersionType = 'internal' | 'external' | 'external_gte' | 'force';

/** What a write demands of the document that it replaces. */
export interface WriteCondition {
  version?: Version;
  versionType?: VersionType;
  ifSeqNo?: number;
  ifPrimaryTerm?: number;
}

/** A document's place, as errors name it. */
export interface DocumentPlace {
  index: Index;
  shard: Shard;
  type: string;
  id: string;
}

/** The server's stand-in for "any version", which shows in some messages. */
export const ANY_VERSION = -3;
const MAX_LONG = 2n ** 63n - 1n;

export const NO_INTERNAL_VERSIONING =
  'internal versioning can not be used for optimistic concurrency control. Please use `if_seq_no` and `if_primary_term` instead';

export function parseVersionType(text: string): VersionType {
  if (text === 'external_gt') return 'external';
  if (text === 'internal' || text === 'external' || text === 'external_gte' || text === 'force') return text;
  throw illegalArgument(`No version type match [${text}]`);
}

/** `Long.parseLong`, or `undefined` where that would throw. */
export function parseLong(text: string): Version | undefined {
  const value = /^[+-]?\d{1,19}$/.test(text) ? BigInt(text) : undefined;
  return value === undefined || value > MAX_LONG || value < -MAX_LONG - 1n ? undefined : narrowInteger(value);
}

export function forcedVersionProblems(node: Node, versionType: VersionType): string[] {
  if (versionType !== 'force') return [];
  const standing = node.dialect.get(FORCED_VERSIONS);
  if (standing === 'allowed') throw unsupported('the version type [force]');
  if (standing === 'unknown') throw illegalArgument('No version type match [force]');
  return ['version type [force] may no longer be used'];
}

export function conditionProblems(node: Node, condition: WriteCondition): string[] {
  const { version = ANY_VERSION, versionType = 'internal', ifSeqNo, ifPrimaryTerm = 0 } = condition;
  const isInternal = versionType === 'internal';
  const problems: string[] = [];
  if (isInternal ? version <= 0 && version !== ANY_VERSION : version < 0) {
    problems.push(`illegal version value [${version}] for version type [${versionType.toUpperCase()}]`);
  }
  problems.push(...forcedVersionProblems(node, versionType));
  if (isInternal && version !== ANY_VERSION && !node.dialect.get(INTERNAL_VERSION_CHECKS)) {
    problems.push(NO_INTERNAL_VERSIONING);
  }
  if (ifSeqNo === undefined) {
    if (ifPrimaryTerm !== 0) problems.push(`ifSeqNo is unassigned, but primary term is [${ifPrimaryTerm}]`);
    return problems;
  }
  if (!isInternal || version !== ANY_VERSION) problems.push('compare and write operations can not use versioning');
  if (ifPrimaryTerm === 0) problems.push('ifSeqNo is set, but primary term is [0]');
  return problems;
}

export function checkSequenceCondition({ ifSeqNo = 0, ifPrimaryTerm = 0 }: WriteCondition): void {
  if (ifSeqNo < 0) throw illegalArgument(`sequence numbers must be non negative. got [${ifSeqNo}].`);
  if (ifPrimaryTerm < 0) throw illegalArgument(`primary term must be non negative. got [${ifPrimaryTerm}]`);
}

export function shardFields({ index, shard }: DocumentPlace): JsonObject {
  const { index_uuid, index: name } = indexFields(index);
  return { index_uuid, shard: String(shard.id), index: name };
}

export function versionConflict(node: Node, place: DocumentPlace, explanation: string): EngineError {
  const subject = node.dialect.get(TYPELESS_REQUESTS) ? `[${place.id}]` : `[${place.type}][${place.id}]`;
  const reason = `${subject}: version conflict, ${explanation}`;
  return new EngineError(409, 'version_conflict_engine_exception', reason, { fields: shardFields(place) });
}

/** A delete is remembered for `index.gc_deletes`. */
function deletedVersion(node: Node, { index, shard, type, id }: DocumentPlace): Version | undefined {
  const tombstone = shard.tombstone(type, id);
  if (!tombstone) return undefined;
  const lifetime = parseDuration(indexSetting(node, index.settings, 'index.gc_deletes'), 'index.gc_deletes');
  return node.now() - tombstone.time < lifetime ? tombstone.version : undefined;
}

function sequenceConflict(
  node: Node,
  { shard, type, id }: DocumentPlace,
  condition: WriteCondition,
): string | undefined {
  if (condition.ifSeqNo === undefined) return undefined;
  const current =
    shard.latest(type, id)?.stored ??
    (node.dialect.get(COMPARE_AND_SET_SEES_DELETES) ? shard.tombstone(type, id) : undefined);
  if (current?.seqNo === condition.ifSeqNo && current.primaryTerm === condition.ifPrimaryTerm) return undefined;
  const required = `required seqNo [${condition.ifSeqNo}], primary term [${condition.ifPrimaryTerm}].`;
  if (!current) return `${required} but no document was found`;
  return `${required} current document has seqNo [${current.seqNo}] and primary term [${current.primaryTerm}]`;
}

function conflictOfVersions(
  node: Node,
  current: Version | undefined,
  { version, versionType }: WriteCondition,
): string | undefined {
  if (version === undefined) return undefined;
  if (versionType === 'external' || versionType === 'external_gte') {
    if (current === undefined || current < version || (current === version && versionType !== 'external'))
      return undefined;
    return `current version [${current}] is higher ${versionType === 'external' ? 'or equal to' : 'than'} the one provided [${version}]`;
  }
  if (current === undefined && node.dialect.get(CONFLICTS_NAME_ABSENCE))
    return `document does not exist (expected version [${version}])`;
  return current === version
    ? undefined
    : `current version [${current ?? -1}] is different than the one provided [${version}]`;
}

/** The version that a write gives to its document. Throws the conflict if its condition does not hold. */
export function nextVersion(node: Node, place: DocumentPlace, condition: WriteCondition, mustBeNew = false): Version {
  const live = place.shard.latest(place.type, place.id)?.stored.version;
  const current = live ?? deletedVersion(node, place);
  const conflict =
    mustBeNew && live !== undefined
      ? `document already exists (current version [${live}])`
      : (sequenceConflict(node, place, condition) ?? conflictOfVersions(node, current, condition));
  if (conflict) throw versionConflict(node, place, conflict);
  if ((condition.versionType ?? 'internal') !== 'internal') return condition.version as Version;
  return current === undefined ? 1 : narrowInteger(BigInt(current) + 1n);
}

import { posix } from 'node:path';
import { REPOSITORIES_HAVE_UUID } from '../../dialects/traits/statistics.js';
import { EngineError, asEngineError, illegalArgument, unsupported, validationFailed } from '../../errors.js';
import { type JsonObject, isObject, newObject } from '../../json/value.js';
import { derivedId } from '../../node/identity.js';
import type { Node } from '../../node/node.js';
import { Settings } from '../../node/settings.js';
import { parseByteSize } from '../../node/units.js';
import { matchesWildcard } from '../../node/wildcard.js';
import type { Snapshot } from './snapshot.js';

export interface Repository {
  name: string;
  type: string;
  settings: Settings;
}

/** Repository types of plugins and of X-Pack. */
const UNSUPPORTED_TYPES = ['s3', 'azure', 'gcs', 'hdfs', 'source'];
const SIZE_SETTINGS = ['chunk_size', 'max_snapshot_bytes_per_sec', 'max_restore_bytes_per_sec'];

export function repositories(): Map<string, Repository> {
  return new Map();
}

/** Snapshots by location and name. As on a disk, they outlast their repository, and two repositories may share them. */
function locations(): Map<string, Map<string, Snapshot>> {
  return new Map();
}

export function repositoryError(name: string, problem: string, causedBy?: EngineError): EngineError {
  return new EngineError(500, 'repository_exception', `[${name}] ${problem}`, {
    causedBy,
    rootCauses: causedBy && [causedBy],
  });
}

export function repositoryMissing(name: string): EngineError {
  return new EngineError(404, 'repository_missing_exception', `[${name}] missing`);
}

export function repositoryNamed(node: Node, name: string): Repository {
  const repository = node.state(repositories).get(name);
  if (!repository) throw repositoryMissing(name);
  return repository;
}

/** A pattern may find nothing, and a plain name must exist. */
export function repositoriesMatching(node: Node, patterns: readonly string[]): Repository[] {
  const all = [...node.state(repositories).values()];
  if (patterns.join() === '_all') return all;
  return patterns.flatMap((pattern) =>
    pattern.includes('*') ? all.filter(({ name }) => matchesWildcard(pattern, name)) : repositoryNamed(node, pattern),
  );
}

export function repositoriesJson(node: Node, some: Iterable<Repository>, flat?: boolean): JsonObject {
  // A repository gets its id with its first snapshot.
  const uuidOf = (repository: Repository): string | undefined =>
    node.dialect.get(REPOSITORIES_HAVE_UUID) && repository.type === 'fs' && snapshotsIn(node, repository).size > 0
      ? derivedId('repository', repository.name)
      : undefined;
  return newObject(
    [...some].map((each) => [
      each.name,
      { type: each.type, uuid: uuidOf(each), settings: each.settings.toJson({ flat }) },
    ]),
  );
}

export function requireWritable({ name, type, settings }: Repository, action: string): void {
  if (type === 'url' || settings.boolean('readonly'))
    throw repositoryError(name, `cannot ${action} a readonly repository`);
}

export function snapshotsIn(node: Node, { type, settings }: Repository): Map<string, Snapshot> {
  if (type === 'url') throw unsupported('reading a repository at a URL');
  const location = posix.join(settings.string('location') ?? '', '.');
  const snapshots = node.state(locations).get(location) ?? new Map<string, Snapshot>();
  node.state(locations).set(location, snapshots);
  return snapshots;
}

export function parseRepository(name: string, body: JsonObject): Repository {
  const { type, settings: given = {} } = body;
  if (typeof type !== 'string') throw validationFailed('type is missing');
  if (!isObject(given)) throw illegalArgument('Malformed settings section, should include an inner object');
  if (name.includes('#')) throw repositoryError(name, "must not contain '#'");
  if (UNSUPPORTED_TYPES.includes(type)) throw unsupported(`the repository type [${type}]`);
  if (type !== 'fs' && type !== 'url') throw repositoryError(name, `repository type [${type}] does not exist`);
  const settings = Settings.fromJson(given);
  const address = type === 'fs' ? 'location' : 'url';
  if (!settings.string(address))
    throw repositoryError(name, 'failed to create repository', repositoryError(name, `missing ${address}`));
  try {
    for (const key of ['compress', 'readonly']) settings.boolean(key);
    for (const key of SIZE_SETTINGS) parseByteSize(settings.string(key) ?? '0', key);
    if (type === 'url' && !URL.canParse(settings.string('url') ?? ''))
      throw illegalArgument('Unable to parse URL repository setting');
  } catch (error) {
    throw repositoryError(name, 'failed to create repository', asEngineError(error));
  }
  return { name, type, settings };
}

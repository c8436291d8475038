import { EngineError, illegalArgument, validationFailed } from '../../errors.js';
import { ObjectReader } from '../../json/object-reader.js';
import type { Node } from '../../node/node.js';
import type { RestRequest } from '../../rest/request.js';
import type { RestResponse } from '../../rest/route.js';
import { generateUuid } from '../../store/identifiers.js';
import { checkNewSnapshotName, readIndexChoice } from './create.js';
import { captureGlobalState } from './global-state.js';
import { repositoryNamed, requireWritable, snapshotsIn } from './repositories.js';
import { chosenIndices } from './restore.js';
import { snapshotMissing, streamsWithin } from './snapshot.js';

export function handleCloneSnapshot(request: RestRequest, node: Node): RestResponse {
  const choice = readIndexChoice(new ObjectReader(request.body(), 'clone', { invalid: illegalArgument }), node);
  if (!choice.names?.length) throw validationFailed('indices patterns are empty');
  const [repository, name] = [repositoryNamed(node, request.part('repository')), request.part('target_snapshot')];
  requireWritable(repository, 'create snapshot in');
  const snapshots = snapshotsIn(node, repository);
  checkNewSnapshotName(repository.name, name, snapshots);
  const source = snapshots.get(request.part('snapshot'));
  if (!source) throw snapshotMissing(repository.name, request.part('snapshot'));
  const indices = chosenIndices(node, source, choice);
  if (indices.length === 0) {
    const label = `${source.name}/${source.uuid}`;
    const problem = `No indices in the source snapshot [${label}] matched requested pattern [${choice.names.join(',')}]`;
    throw new EngineError(500, 'snapshot_exception', `[${repository.name}:${label}] ${problem}`);
  }
  // Every clone says that it includes the global state.
  const globalState = source.globalState ?? captureGlobalState(node);
  snapshots.set(name, {
    name,
    uuid: generateUuid(node),
    time: node.now(),
    indices,
    streams: streamsWithin(source.streams, indices),
    globalState,
    metadata: {},
  });
  return { body: { acknowledged: true } };
}

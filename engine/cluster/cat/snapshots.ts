import { CAT_SNAPSHOTS_SPANS_REPOSITORIES } from '../../dialects/traits/cat.js';
import { validationFailed } from '../../errors.js';
import { repositories, repositoriesMatching, repositoryNamed, snapshotsIn } from '../snapshots/repositories.js';
import { shardCount } from '../snapshots/snapshot.js';
import { type CatTable, STATE_PARAMS, figure, hidden, text, timeOfDay } from './table.js';

export const repositoriesTable: CatTable = {
  name: 'repositories',
  params: STATE_PARAMS,
  columns: [text('id id repoId', 'repository name'), figure('type t type', 'repository type')],
  rows: (_request, node) => [...node.state(repositories)].map(([id, { type }]) => ({ id, type })),
};

export const snapshotsTable: CatTable = {
  name: 'snapshots',
  placeholder: 'repository',
  listedPaths: ['/_cat/snapshots/{repository}'],
  params: ['ignore_unavailable', 'master_timeout'],
  columns: [
    text('id id snapshot', 'snapshot name'),
    { ...text('repository re repo', 'repository name'), when: CAT_SNAPSHOTS_SPANS_REPOSITORIES },
    figure('status s status', 'snapshot state'),
    text('start_epoch ste startEpoch', 'start in seconds since 1970'),
    text('start_time sti startTime', 'start in HH:MM:SS'),
    text('end_epoch ete endEpoch', 'end in seconds since 1970'),
    text('end_time eti endTime', 'end in HH:MM:SS'),
    figure('duration dur duration', 'how long it took'),
    figure('indices i indices', 'indices'),
    figure('successful_shards ss successful_shards', 'shards saved'),
    figure('failed_shards fs failed_shards', 'shards not saved'),
    figure('total_shards ts total_shards', 'shards in all'),
    ...hidden(text('reason r reason', 'why it failed')),
  ],
  rows(request, node) {
    const name = request.string('repository');
    const spans = node.dialect.get(CAT_SNAPSHOTS_SPANS_REPOSITORIES);
    if (name === undefined && !spans) throw validationFailed('repository is missing');
    const chosen = spans
      ? repositoriesMatching(node, request.list('repository') ?? ['*'])
      : [repositoryNamed(node, name ?? '')];
    const all = chosen.flatMap((each) =>
      [...snapshotsIn(node, each).values()].map((snapshot) => ({ snapshot, repository: each.name })),
    );
    return all.map(({ snapshot, repository }) => {
      const [epoch, time, shards] = [
        Math.floor(snapshot.time / 1000),
        timeOfDay(snapshot.time),
        shardCount(snapshot.indices),
      ];
      return {
        id: snapshot.name,
        repository,
        status: 'SUCCESS',
        start_epoch: epoch,
        start_time: time,
        end_epoch: epoch,
        end_time: time,
        duration: { millis: 0 },
        indices: snapshot.indices.length,
        successful_shards: shards,
        failed_shards: 0,
        total_shards: shards,
      };
    });
  },
};

import {
  HAS_SNAPSHOT_CLEANUP_REPOSITORY_API,
  HAS_SNAPSHOT_CLONE_API,
  SEVERAL_SNAPSHOTS_CAN_BE_DELETED,
} from '../../dialects/traits/cluster.js';
import { SNAPSHOT_LISTS_HAVE_TOTALS } from '../../dialects/traits/statistics.js';
import { checkBlocks } from '../../indices/blocks.js';
import type { Node } from '../../node/node.js';
import { matchesWildcard } from '../../node/wildcard.js';
import type { RestRequest } from '../../rest/request.js';
import type { Route } from '../../rest/route.js';
import { humanized } from '../readable.js';
import { handleCloneSnapshot } from './clone.js';
import { handleCreateSnapshot } from './create.js';
import { snapshotPolicyRoutes } from './policy-routes.js';
import {
  parseRepository,
  repositories,
  repositoriesJson,
  repositoriesMatching,
  repositoryMissing,
  repositoryNamed,
  requireWritable,
  snapshotsIn,
} from './repositories.js';
import { handleRestore } from './restore.js';
import { type Snapshot, snapshotJson, snapshotMissing } from './snapshot.js';
import { statusJson } from './status.js';

const TIMEOUTS = ['master_timeout', 'timeout'];
const ACKNOWLEDGED = { body: { acknowledged: true } };

function storedSnapshots(request: RestRequest, node: Node): Snapshot[] {
  return [...snapshotsIn(node, repositoryNamed(node, request.part('repository'))).values()];
}

/** Oldest first. `_current` finds none, since none is ever under way. */
function requestedSnapshots(request: RestRequest, node: Node, all: Snapshot[], expandsPatterns: boolean): Snapshot[] {
  const chosen = (request.list('snapshot') ?? []).flatMap((wish) => {
    if (expandsPatterns && wish === '_current') return [];
    if (expandsPatterns && (wish === '_all' || wish.includes('*')))
      return all.filter(({ name }) => wish === '_all' || matchesWildcard(wish, name));
    const found = all.filter(({ name }) => name === wish);
    if (found.length === 0 && !request.boolean('ignore_unavailable'))
      throw snapshotMissing(request.part('repository'), wish);
    return found;
  });
  if (expandsPatterns && chosen.length === 0 && !request.boolean('ignore_unavailable')) {
    const [first] = request.list('snapshot') ?? [];
    const mayFindNone = first.includes('*') && node.dialect.get(SNAPSHOT_LISTS_HAVE_TOTALS);
    if (!['_all', '_current'].includes(first) && !mayFindNone) throw snapshotMissing(request.part('repository'), first);
  }
  return all.filter((snapshot) => chosen.includes(snapshot));
}

const repositoryRoutes: Route[] = [
  {
    api: 'snapshot.create_repository',
    paths: ['PUT|POST /_snapshot/{repository}'],
    params: [...TIMEOUTS, 'verify'],
    takesBody: true,
    handle(request, node) {
      request.boolean('verify');
      checkBlocks(node, [], 'metadata_write');
      const repository = parseRepository(request.part('repository'), request.body());
      node.state(repositories).set(repository.name, repository);
      return ACKNOWLEDGED;
    },
  },
  {
    api: 'snapshot.get_repository',
    paths: ['GET /_snapshot', 'GET /_snapshot/{repository}'],
    params: ['master_timeout', 'local', 'flat_settings'],
    handle: (request, node) => ({
      body: repositoriesJson(
        node,
        repositoriesMatching(node, request.list('repository') ?? ['*']),
        request.boolean('flat_settings'),
      ),
    }),
  },
  {
    api: 'snapshot.delete_repository',
    paths: ['DELETE /_snapshot/{repository}'],
    params: TIMEOUTS,
    handle(request, node) {
      checkBlocks(node, [], 'metadata_write');
      const [pattern, known] = [request.part('repository'), node.state(repositories)];
      const names = [...known.keys()].filter((name) => matchesWildcard(pattern, name));
      if (names.length === 0 && pattern !== '*') throw repositoryMissing(pattern);
      for (const name of names) known.delete(name);
      return ACKNOWLEDGED;
    },
  },
  {
    api: 'snapshot.verify_repository',
    paths: ['POST /_snapshot/{repository}/_verify'],
    params: TIMEOUTS,
    handle(request, node) {
      storedSnapshots(request, node);
      return { body: { nodes: { [node.id]: { name: node.name } } } };
    },
  },
  {
    api: 'snapshot.cleanup_repository',
    paths: ['POST /_snapshot/{repository}/_cleanup'],
    params: TIMEOUTS,
    when: HAS_SNAPSHOT_CLEANUP_REPOSITORY_API,
    handle(request, node) {
      requireWritable(repositoryNamed(node, request.part('repository')), 'run cleanup on');
      // Deleting a snapshot leaves nothing behind.
      return { body: { results: { deleted_bytes: 0, deleted_blobs: 0 } } };
    },
  },
];

export const snapshotRoutes: readonly Route[] = [
  ...repositoryRoutes,
  ...snapshotPolicyRoutes,
  {
    api: 'snapshot.create',
    paths: ['PUT|POST /_snapshot/{repository}/{snapshot}'],
    params: ['master_timeout', 'wait_for_completion'],
    takesBody: true,
    handle: handleCreateSnapshot,
  },
  {
    api: 'snapshot.get',
    paths: ['GET /_snapshot/{repository}/{snapshot}'],
    params: ['master_timeout', 'ignore_unavailable', 'verbose'],
    handle(request, node) {
      const found = requestedSnapshots(request, node, storedSnapshots(request, node), true);
      return {
        body: humanized(request, {
          snapshots: found.map((snapshot) =>
            snapshotJson(node, request.part('repository'), snapshot, request.boolean('verbose')),
          ),
          ...(node.dialect.get(SNAPSHOT_LISTS_HAVE_TOTALS) ? { total: found.length, remaining: 0 } : {}),
        }),
      };
    },
  },
  {
    api: 'snapshot.status',
    paths: [
      'GET /_snapshot/_status',
      'GET /_snapshot/{repository}/_status',
      'GET /_snapshot/{repository}/{snapshot}/_status',
    ],
    params: ['master_timeout', 'ignore_unavailable'],
    handle(request, node) {
      // Without names it asks for the snapshots that are under way.
      const all = (request.string('snapshot') ?? '_all') === '_all' ? undefined : storedSnapshots(request, node);
      const snapshots = (all ? requestedSnapshots(request, node, all, false) : []).map((snapshot) =>
        statusJson(node, request.part('repository'), snapshot, all?.slice(0, all.indexOf(snapshot)) ?? []),
      );
      return { body: humanized(request, { snapshots }) };
    },
  },
  {
    api: 'snapshot.delete',
    paths: ['DELETE /_snapshot/{repository}/{snapshot}'],
    params: ['master_timeout'],
    handle(request, node) {
      const [repository, name] = [repositoryNamed(node, request.part('repository')), request.part('snapshot')];
      const snapshots = snapshotsIn(node, repository);
      const takesPatterns = node.dialect.get(SEVERAL_SNAPSHOTS_CAN_BE_DELETED);
      const doomed = (takesPatterns ? name.split(',') : [name]).flatMap((wish) => {
        if (takesPatterns && wish.includes('*'))
          return [...snapshots.keys()].filter((key) => matchesWildcard(wish, key));
        if (!snapshots.has(wish)) throw snapshotMissing(repository.name, wish);
        return wish;
      });
      requireWritable(repository, 'delete snapshot from');
      for (const key of doomed) snapshots.delete(key);
      return ACKNOWLEDGED;
    },
  },
  {
    api: 'snapshot.clone',
    paths: ['PUT /_snapshot/{repository}/{snapshot}/_clone/{target_snapshot}'],
    params: ['master_timeout'],
    when: HAS_SNAPSHOT_CLONE_API,
    takesBody: true,
    handle: handleCloneSnapshot,
  },
  {
    api: 'snapshot.restore',
    paths: ['POST /_snapshot/{repository}/{snapshot}/_restore'],
    params: ['master_timeout', 'wait_for_completion'],
    takesBody: true,
    handle: handleRestore,
  },
];

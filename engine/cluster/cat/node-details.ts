import {
  CAT_ALLOCATION_HAS_FORECASTS,
  CAT_ALLOCATION_HAS_ROLE,
  CAT_THREAD_POOL_HAS_MIN,
  CAT_THREAD_POOL_HAS_SIZE,
} from '../../dialects/traits/cat.js';
import {
  CAT_MASTER_DEPRECATION,
  CLUSTER_MANAGER,
  POOLS_REPORT_WAIT_TIME,
  POOL_SIZES_ARE_NAMED_BY_TYPE,
  ROLE_LETTERS,
} from '../../dialects/traits/cluster.js';
import { unsupported } from '../../errors.js';
import { EPHEMERAL_ID, HOST, TRANSPORT_PORT } from '../../node/identity.js';
import type { Node } from '../../node/node.js';
import { processId } from '../../node/outside.js';
import { matchesAnyWildcard } from '../../node/wildcard.js';
import { indicesOn } from '../../store/node-indices.js';
import { allCopies } from '../allocation/shard-copies.js';
import { nodeAttributes } from '../nodes/description.js';
import { readMachine } from '../nodes/machine.js';
import { selectsNode } from '../nodes/selection.js';
import { threadPools } from '../nodes/thread-pools.js';
import { fielddataSizes, shardsOfIndices } from '../stats/shard-stats.js';
import { filesOf, totalBytes } from '../stats/sizes.js';
import { type CatTable, type Row, STATE_PARAMS, figure, hidden, only, text } from './table.js';

const PLACE_COLUMNS = [text('host h', 'host name'), text('ip', 'ip address'), text('node n', 'node name')];

function placeCells(node: Node): Row {
  return { id: node.id, pid: processId(), host: HOST, ip: HOST, port: TRANSPORT_PORT, node: node.name };
}

export const clusterManagerTable: CatTable = {
  name: 'cluster_manager',
  when: CLUSTER_MANAGER,
  params: STATE_PARAMS,
  columns: [text('id', 'node id'), ...PLACE_COLUMNS],
  rows: (_request, node) => [placeCells(node)],
};

export const masterTable: CatTable = {
  ...clusterManagerTable,
  name: 'master',
  when: undefined,
  deprecation: CAT_MASTER_DEPRECATION,
};

export const allocationTable: CatTable = {
  name: 'allocation',
  placeholder: 'nodes',
  listedPaths: ['/_cat/allocation'],
  params: STATE_PARAMS,
  columns: [
    figure('shards s', 'shards on the node'),
    ...only(
      CAT_ALLOCATION_HAS_FORECASTS,
      figure('shards.undesired', 'shards that should move away'),
      figure('write_load.forecast wlf writeLoadForecast', 'expected write load'),
      figure('disk.indices.forecast dif diskIndicesForecast', 'expected disk space of indices'),
    ),
    figure('disk.indices di diskIndices', 'disk space used by indices'),
    figure('disk.used du diskUsed', 'disk space used'),
    figure('disk.avail da diskAvail', 'disk space available'),
    figure('disk.total dt diskTotal', 'disk space in all'),
    figure('disk.percent dp diskPercent', 'share of disk space used'),
    ...PLACE_COLUMNS,
    ...only(CAT_ALLOCATION_HAS_ROLE, text('node.role r role nodeRole', 'its roles, a letter each')),
  ],
  rows(request, node) {
    const copies = allCopies(node);
    const started = copies.filter((copy) => copy.started);
    const { memory } = readMachine();
    const used = { bytes: totalBytes(started.flatMap(({ shard }) => filesOf(shard))) };
    const own = {
      ...placeCells(node),
      shards: started.length,
      'shards.undesired': 0,
      'write_load.forecast': '0.0',
      'disk.indices.forecast': used,
      'disk.indices': used,
      'node.role': node.dialect.get(ROLE_LETTERS),
      'disk.used': { bytes: memory.used },
      'disk.avail': { bytes: memory.free },
      'disk.total': { bytes: memory.total },
      'disk.percent': memory.usedPercent,
    };
    const unassigned = { shards: copies.length - started.length, node: 'UNASSIGNED' };
    return [...(selectsNode(node, request.list('nodes')) ? [own] : []), ...(unassigned.shards > 0 ? [unassigned] : [])];
  },
};

export const fielddataTable: CatTable = {
  name: 'fielddata',
  placeholder: 'fields',
  params: [],
  columns: [
    text('id', 'node id'),
    ...PLACE_COLUMNS,
    text('field f', 'field name'),
    figure('size s', 'memory of its field data'),
  ],
  rows(request, node) {
    const sizes = new Map<string, number>();
    for (const { shard } of shardsOfIndices(node, indicesOn(node).values())) {
      for (const [field, bytes] of fielddataSizes(node, shard)) sizes.set(field, (sizes.get(field) ?? 0) + bytes);
    }
    const chosen = [...sizes].filter(([field]) => matchesAnyWildcard(request.list('fields') ?? ['*'], field));
    return chosen.map(([field, bytes]) => ({ ...placeCells(node), field, size: { bytes } }));
  },
};

export const nodeAttributesTable: CatTable = {
  name: 'nodeattrs',
  params: STATE_PARAMS,
  columns: [
    text('node name', 'node name'),
    ...hidden(text('id id nodeId', 'node id'), text('pid p', 'process id')),
    text('host h', 'host name'),
    text('ip i', 'ip address'),
    ...hidden(text('port po', 'transport port')),
    text('attr attr.name', 'attribute name'),
    text('value attr.value', 'attribute value'),
  ],
  rows(_request, node) {
    const id = node.id.slice(0, 4);
    return [...nodeAttributes(node)].map(([attr, value]) => ({ ...placeCells(node), id, attr, value }));
  },
};

export const pluginsTable: CatTable = {
  name: 'plugins',
  params: STATE_PARAMS,
  columns: [
    ...hidden(text('id', 'node id')),
    text('name n', 'node name'),
    text('component c', 'plugin name'),
    text('version v', 'plugin version'),
    ...hidden(text('description d', 'what the plugin does')),
  ],
  // The answer depends on what a server has installed, and nothing can be installed in the engine.
  rows() {
    throw unsupported('plugins');
  },
};

export const threadPoolTable: CatTable = {
  name: 'thread_pool',
  placeholder: 'thread_pool_patterns',
  listedPaths: ['/_cat/thread_pool', '/_cat/thread_pool/{thread_pools}'],
  params: STATE_PARAMS,
  columns: [
    text('node_name nn', 'node name'),
    ...hidden(
      text('node_id id', 'node id'),
      text('ephemeral_node_id eid', 'node id until it restarts'),
      text('pid p', 'process id'),
      text('host h', 'host name'),
      text('ip i', 'ip address'),
      text('port po', 'transport port'),
    ),
    text('name n', 'pool name'),
    ...hidden(text('type t', 'pool type')),
    figure('active a', 'busy threads'),
    ...only(POOL_SIZES_ARE_NAMED_BY_TYPE, ...hidden(figure('pool_size psz', 'threads'))),
    ...only(CAT_THREAD_POOL_HAS_SIZE, ...hidden(figure('size s', 'threads'))),
    figure('queue q', 'queued tasks'),
    ...hidden(figure('queue_size qs', 'most queued tasks')),
    figure('rejected r', 'rejected tasks'),
    ...hidden(
      figure('largest l', 'most threads so far'),
      figure('completed c', 'completed tasks'),
      ...only(POOLS_REPORT_WAIT_TIME, figure('total_wait_time twt', 'time that tasks have waited')),
      ...only(CAT_THREAD_POOL_HAS_MIN, figure('min mi', 'fewest threads'), figure('max ma', 'most threads')),
      ...only(
        POOL_SIZES_ARE_NAMED_BY_TYPE,
        figure('core cr', 'fewest threads of a scaling pool'),
        figure('max mx', 'most threads of a scaling pool'),
        figure('size sz', 'threads of a fixed pool'),
      ),
      figure('keep_alive ka', 'how long an idle thread stays'),
    ),
  ],
  rows(request, node) {
    const identity = { ...placeCells(node), node_name: node.name, node_id: node.id, ephemeral_node_id: EPHEMERAL_ID };
    const idle = { active: 0, pool_size: 0, queue: 0, rejected: 0, largest: 0, completed: 0, total_wait_time: -1 };
    return threadPools(node)
      .filter(([name]) => matchesAnyWildcard(request.list('thread_pool_patterns') ?? ['*'], name))
      .map(([name, pool]) => ({ ...identity, name, size: pool.min === undefined ? undefined : 0, ...pool, ...idle }));
  },
};

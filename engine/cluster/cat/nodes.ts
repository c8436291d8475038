import { CAT_NODES_HAS_FLAVOR, CAT_NODES_HAS_MASTER, CAT_NODES_HAS_TYPE } from '../../dialects/traits/cat.js';
import {
  BUILD_FLAVOR,
  BUILD_TYPE,
  CLUSTER_MANAGER,
  LOCAL_NODES_ARE_DEPRECATED,
  ROLES,
  ROLE_LETTERS,
} from '../../dialects/traits/cluster.js';
import { BUILD_HASH, HOST, HTTP_ADDRESS, TRANSPORT_PORT } from '../../node/identity.js';
import { processId } from '../../node/outside.js';
import { indicesOn } from '../../store/node-indices.js';
import { FILE_DESCRIPTORS, readMachine } from '../nodes/machine.js';
import { INDEX_METRICS, shardsOfIndices, statsOrZeros } from '../stats/shard-stats.js';
import { zeros } from '../stats/zeros.js';
import { statsCells, statsColumns } from './stats-columns.js';
import { type CatTable, type Row, STATE_PARAMS, figure, hidden, only, text } from './table.js';

function machineCells(): Row {
  const { memory, heap, loads, cpuPercent, uptimeMillis } = readMachine();
  return {
    'disk.total': { bytes: memory.total },
    'disk.used': { bytes: memory.used },
    'disk.avail': { bytes: memory.free },
    'disk.used_percent': ((100 * memory.used) / memory.total).toFixed(2),
    'heap.current': { bytes: heap.used },
    'heap.percent': heap.usedPercent,
    'heap.max': { bytes: heap.max },
    'ram.current': { bytes: memory.used },
    'ram.percent': memory.usedPercent,
    'ram.max': { bytes: memory.total },
    'file_desc.current': FILE_DESCRIPTORS,
    'file_desc.max': FILE_DESCRIPTORS,
    'file_desc.percent': 0,
    cpu: cpuPercent,
    load_1m: loads[0].toFixed(2),
    load_5m: loads[1].toFixed(2),
    load_15m: loads[2].toFixed(2),
    uptime: { millis: uptimeMillis },
  };
}

export const nodesTable: CatTable = {
  name: 'nodes',
  params: [...STATE_PARAMS, 'full_id'],
  columns: [
    ...hidden(text('id id nodeId', 'node id'), text('pid p', 'process id')),
    text('ip i', 'ip address'),
    ...hidden(
      text('port po', 'transport port'),
      text('http_address http', 'HTTP address'),
      text('version v', 'server version'),
      { ...text('flavor f', 'distribution flavor'), when: CAT_NODES_HAS_FLAVOR },
      { ...text('type t', 'distribution type'), when: CAT_NODES_HAS_TYPE },
      text('build b', 'build hash'),
      text('jdk j', 'runtime version'),
      figure('disk.total dt diskTotal', 'disk space in all'),
      figure('disk.used du diskUsed', 'disk space used'),
      figure('disk.avail d da disk diskAvail', 'disk space available'),
      figure('disk.used_percent dup diskUsedPercent', 'share of disk space used'),
      figure('heap.current hc heapCurrent', 'heap used'),
    ),
    figure('heap.percent hp heapPercent', 'share of the heap used'),
    ...hidden(figure('heap.max hm heapMax', 'largest heap'), figure('ram.current rc ramCurrent', 'memory used')),
    figure('ram.percent rp ramPercent', 'share of memory used'),
    ...hidden(
      figure('ram.max rm ramMax', 'memory in all'),
      figure('file_desc.current fdc fileDescriptorCurrent', 'file descriptors used'),
      figure('file_desc.percent fdp fileDescriptorPercent', 'share of file descriptors used'),
      figure('file_desc.max fdm fileDescriptorMax', 'most file descriptors'),
    ),
    figure('cpu cpu', 'recent cpu usage'),
    figure('load_1m l', 'load over 1 minute'),
    figure('load_5m l', 'load over 5 minutes'),
    figure('load_15m l', 'load over 15 minutes'),
    ...hidden(figure('uptime u', 'node uptime')),
    text('node.role r role nodeRole', 'm: master eligible, d: data, i: ingest'),
    ...only(CAT_NODES_HAS_MASTER, text('master m', '*: the elected master')),
    ...only(
      CLUSTER_MANAGER,
      text('node.roles rs', 'its roles by name'),
      text('cluster_manager cm m master', '*: the elected manager'),
    ),
    text('name n', 'node name'),
    ...statsColumns('nodes'),
  ],
  rows(request, node) {
    if (request.params.has('local') && node.dialect.get(LOCAL_NODES_ARE_DEPRECATED)) {
      node.deprecate(
        'Deprecated parameter [local] used. This parameter does not cause this API to act locally, and should not be used. It will be unsupported in version 8.0.',
      );
    }
    const stats = statsOrZeros(node, shardsOfIndices(node, indicesOn(node).values()), { metrics: INDEX_METRICS });
    const row = {
      id: request.boolean('full_id') ? node.id : node.id.slice(0, 4),
      pid: processId(),
      ip: HOST,
      port: TRANSPORT_PORT,
      http_address: HTTP_ADDRESS,
      version: node.dialect.version,
      flavor: node.dialect.get(BUILD_FLAVOR),
      type: node.dialect.get(BUILD_TYPE),
      build: BUILD_HASH,
      jdk: process.versions.node,
      'node.role': node.dialect.get(ROLE_LETTERS),
      'node.roles': node.dialect.get(ROLES).join(','),
      master: '*',
      cluster_manager: '*',
      name: node.name,
    };
    const script = zeros('compilations', 'cache_evictions', 'compilation_limit_triggered');
    return [{ ...row, ...machineCells(), ...statsCells({ ...stats, script }) }];
  },
};

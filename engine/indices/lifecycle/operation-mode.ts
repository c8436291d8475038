import type { Route } from '../../rest/route.js';

const stoppedServices = (): Set<string> => new Set();

/** Starting, stopping and asking after a service. It has no work under way, so it stops at once. */
export function operationModeRoutes(service: 'ilm' | 'slm'): Route[] {
  const switching = (verb: 'start' | 'stop'): Route => ({
    api: `${service}.${verb}`,
    paths: [`POST /_${service}/${verb}`],
    params: ['timeout', 'master_timeout'],
    handle(_request, node) {
      node.state(stoppedServices)[verb === 'stop' ? 'add' : 'delete'](service);
      return { body: { acknowledged: true } };
    },
  });
  return [
    switching('start'),
    switching('stop'),
    {
      api: `${service}.get_status`,
      paths: [`GET /_${service}/status`],
      params: ['timeout', 'master_timeout'],
      handle: (_request, node) => ({
        body: { operation_mode: node.state(stoppedServices).has(service) ? 'STOPPED' : 'RUNNING' },
      }),
    },
  ];
}

import { COMPOSABLE_TEMPLATES } from '../../dialects/traits/indices.js';
import type { Route } from '../../rest/route.js';
import {
  handleDeleteComponentTemplate,
  handleDeleteComposableTemplate,
  handleGetComponentTemplates,
  handleGetComposableTemplates,
  handlePutComponentTemplate,
  handlePutComposableTemplate,
} from './composable.js';
import { deleteTemplates, handleGetTemplates, handlePutTemplate } from './legacy.js';
import { handleSimulateIndex, handleSimulateTemplate } from './simulate.js';
import { indexTemplates } from './store.js';

interface TemplateApi {
  namespace: string;
  /** The endpoint without its underscore. */
  kind: string;
  put: Route['handle'];
  get: Route['handle'];
  remove: Route['handle'];
  putParams?: string[];
  getParams?: string[];
  when?: Route['when'];
}

function routesOf({ namespace, kind, put, get, remove, putParams = [], getParams = [], when }: TemplateApi): Route[] {
  const named = `/_${kind}/{name}`;
  const reading = { params: ['flat_settings', 'master_timeout', 'local', ...getParams], when, handle: get };
  const changing = ['timeout', 'master_timeout'];
  return [
    {
      api: `${namespace}.put_${kind}`,
      paths: [`PUT|POST ${named}`],
      params: [...changing, 'create', 'cause', 'flat_settings', ...putParams],
      takesBody: true,
      when,
      handle: put,
    },
    { api: `${namespace}.get_${kind}`, paths: [`GET /_${kind}`, `GET ${named}`], ...reading },
    { api: `${namespace}.exists_${kind}`, paths: [`HEAD ${named}`], ...reading },
    { api: `${namespace}.delete_${kind}`, paths: [`DELETE ${named}`], params: changing, when, handle: remove },
  ];
}

const SIMULATING = {
  params: ['create', 'cause', 'master_timeout', 'include_defaults'],
  takesBody: true,
  when: COMPOSABLE_TEMPLATES,
};

export const templateRoutes: Route[] = [
  {
    api: 'indices.simulate_template',
    paths: ['POST /_index_template/_simulate', 'POST /_index_template/_simulate/{name}'],
    ...SIMULATING,
    handle: handleSimulateTemplate,
  },
  {
    api: 'indices.simulate_index_template',
    paths: ['POST /_index_template/_simulate_index/{name}'],
    ...SIMULATING,
    handle: handleSimulateIndex,
  },
  ...routesOf({
    namespace: 'indices',
    kind: 'template',
    put: handlePutTemplate,
    get: handleGetTemplates,
    remove: (request, node) => deleteTemplates(request, node, node.state(indexTemplates)),
    putParams: ['include_type_name', 'order', 'template', 'index_patterns'],
    getParams: ['include_type_name'],
  }),
  ...routesOf({
    namespace: 'indices',
    kind: 'index_template',
    put: handlePutComposableTemplate,
    get: handleGetComposableTemplates,
    remove: handleDeleteComposableTemplate,
    getParams: ['include_defaults'],
    when: COMPOSABLE_TEMPLATES,
  }),
  ...routesOf({
    namespace: 'cluster',
    kind: 'component_template',
    put: handlePutComponentTemplate,
    get: handleGetComponentTemplates,
    remove: handleDeleteComponentTemplate,
    getParams: ['include_defaults'],
    when: COMPOSABLE_TEMPLATES,
  }),
];

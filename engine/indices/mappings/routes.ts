import { HAS_TYPED_MAPPING_ROUTES } from '../../dialects/traits/mapping.js';
import type { Route } from '../../rest/route.js';
import { INDICES_OPTIONS_PARAMS } from '../indices-options.js';
import { fieldCaps } from './field-caps.js';
import { getFieldMapping } from './get-field-mapping.js';
import { getMapping, typeExists } from './get-mapping.js';
import { putMapping } from './put-mapping.js';

const READ_PARAMS = [...INDICES_OPTIONS_PARAMS, 'include_type_name', 'local'];

/** A route, and its twin with a type in the path. */
function withTypedPaths(route: Route, typedPaths: string[]): Route[] {
  return [route, { ...route, paths: typedPaths, when: HAS_TYPED_MAPPING_ROUTES }];
}

export const mappingRoutes: Route[] = [
  ...withTypedPaths(
    {
      api: 'indices.put_mapping',
      paths: ['PUT|POST /{index}/_mapping', 'PUT|POST /{index}/_mappings'],
      params: [
        ...INDICES_OPTIONS_PARAMS,
        'include_type_name',
        'update_all_types',
        'write_index_only',
        'timeout',
        'master_timeout',
      ],
      takesBody: true,
      handle: putMapping,
    },
    ['_mapping', '_mappings'].flatMap((name) => [
      `PUT|POST /{index}/{type}/${name}`,
      `PUT|POST /{index}/${name}/{type}`,
      `PUT|POST /${name}/{type}`,
    ]),
  ),
  ...withTypedPaths(
    {
      api: 'indices.get_mapping',
      paths: ['GET /_mapping', 'GET /_mappings', 'GET /{index}/_mapping', 'GET /{index}/_mappings'],
      params: [...READ_PARAMS, 'master_timeout'],
      handle: getMapping,
    },
    [
      'GET /_mapping/{type}',
      'GET /{index}/_mapping/{type}',
      'GET /{index}/_mappings/{type}',
      'GET /{index}/{type}/_mapping',
    ],
  ),
  ...withTypedPaths(
    {
      api: 'indices.get_field_mapping',
      paths: ['GET /_mapping/field/{fields}', 'GET /{index}/_mapping/field/{fields}'],
      params: [...READ_PARAMS, 'include_defaults'],
      handle: getFieldMapping,
    },
    [
      'GET /_mapping/{type}/field/{fields}',
      'GET /{index}/_mapping/{type}/field/{fields}',
      'GET /{index}/{type}/_mapping/field/{fields}',
    ],
  ),
  {
    api: 'indices.exists_type',
    paths: ['HEAD /{index}/_mapping/{type}'],
    params: [...READ_PARAMS, 'master_timeout'],
    when: HAS_TYPED_MAPPING_ROUTES,
    handle: typeExists,
  },
  {
    api: 'field_caps',
    paths: ['GET|POST /_field_caps', 'GET|POST /{index}/_field_caps'],
    params: [...INDICES_OPTIONS_PARAMS, 'fields', 'include_unmapped', 'filters', 'types', 'include_empty_fields'],
    takesBody: true,
    handle: fieldCaps,
  },
];

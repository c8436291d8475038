import type { Node } from '../../node/node.js';
import type { RestRequest } from '../../rest/request.js';
import type { Route } from '../../rest/route.js';
import { CAT_TABLES } from './registry.js';
import { renderHelp, renderTable } from './render.js';
import type { CatTable, Column } from './table.js';

export const TABLE_PARAMS = ['h', 'v', 's', 'ts', 'pri', 'bytes', 'size', 'time', 'help', 'timeout'];

export function pathsOf({ name, placeholder }: CatTable, api = '_cat'): string[] {
  return placeholder ? [`/${api}/${name}`, `/${api}/${name}/{${placeholder}}`] : [`/${api}/${name}`];
}

export function columnsOf(table: CatTable, request: RestRequest, { dialect }: Node): Column[] {
  return [...table.columns, ...(table.extraColumns?.(request) ?? [])].filter(({ when }) => !when || dialect.get(when));
}

function routeOf(table: CatTable): Route {
  return {
    api: `cat.${table.name}`,
    paths: pathsOf(table).map((path) => `GET ${path}`),
    params: [...TABLE_PARAMS, ...table.params],
    when: table.when,
    handle(request, node) {
      const deprecation = table.deprecation && node.dialect.get(table.deprecation);
      if (deprecation) node.deprecate(deprecation);
      const columns = columnsOf(table, request, node);
      return request.boolean('help') ? renderHelp(columns) : renderTable(request, columns, table.rows(request, node));
    },
  };
}

const listRoute: Route = {
  api: 'cat.help',
  paths: ['GET /_cat'],
  handle(_request, { dialect }) {
    const tables = CAT_TABLES.filter(
      ({ when, deprecation }) => (!when || dialect.get(when)) && !(deprecation && dialect.get(deprecation)),
    );
    const lines = ['=^.^=', ...tables.flatMap((table) => table.listedPaths ?? pathsOf(table))];
    return { text: `${lines.join('\n')}\n` };
  },
};

export const catRoutes: readonly Route[] = [listRoute, ...CAT_TABLES.map(routeOf)];

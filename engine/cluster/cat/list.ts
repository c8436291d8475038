// `_list` gives two tables of `_cat` page by page, in the order in which the indices were created.
import { HAS_LIST_API } from '../../dialects/traits/opensearch.js';
import { illegalArgument, parseError } from '../../errors.js';
import type { Node } from '../../node/node.js';
import type { RestRequest } from '../../rest/request.js';
import type { RestResponse, Route } from '../../rest/route.js';
import { indicesOn } from '../../store/node-indices.js';
import { indicesTable } from './indices.js';
import { renderHelp, renderTable } from './render.js';
import { TABLE_PARAMS, columnsOf, pathsOf } from './routes.js';
import { shardsTable } from './shards.js';
import type { CatTable, Row } from './table.js';

interface Listing {
  table: CatTable;
  size: { least: number; usual: number; most: number };
}

const LISTINGS: Listing[] = [
  { table: indicesTable, size: { least: 1, usual: 500, most: 5000 } },
  { table: shardsTable, size: { least: 2000, usual: 2000, most: 20_000 } },
];

/** Where a row stands. Indices of one millisecond keep the order of their creation. */
type Place = [created: number, order: number];

function pageSize(request: RestRequest, { least, usual, most }: Listing['size']): number {
  const size = request.integer('size') ?? usual;
  if (size < 1) throw illegalArgument('size must be greater than zero');
  if (size < least) throw illegalArgument(`size should at least be [${least}]`);
  if (size > most) throw illegalArgument(`size should be less than [${most}]`);
  return size;
}

/** A token is the shard, for a list of shards, and then the creation time and the name of the last index given. */
function readToken(token: string, listsShards: boolean): Row {
  const pattern = listsShards ? /^(?<shard>\d+)\|(?<created>\d+)\|(?<index>.+)$/ : /^(?<created>\d+)\|(?<index>.+)$/;
  const parts = pattern.exec(Buffer.from(token, 'base64').toString())?.groups;
  if (parts) return { ...parts };
  throw parseError('Parameter [next_token] has been tainted and is incorrect. Please provide a valid [next_token].');
}

function listPage(request: RestRequest, node: Node, { table, size: sizes }: Listing): RestResponse {
  const order = request.string('sort') ?? 'asc';
  if (order !== 'asc' && order !== 'desc') throw illegalArgument('value of sort can either be asc or desc');
  const [size, token] = [pageSize(request, sizes), request.string('next_token')];
  const places = new Map(
    [...indicesOn(node).values()].map(({ name, settings }, at): [string, Place] => [
      name,
      [settings.number('index.creation_date') ?? 0, at],
    ]),
  );
  const placeOf = ({ index, created }: Row): Place => places.get(String(index)) ?? [Number(created), Infinity];
  function compare(left: Row, right: Row): number {
    const [first, second] = [placeOf(left), placeOf(right)];
    const byIndex = (first[0] - second[0] || first[1] - second[1]) * (order === 'asc' ? 1 : -1);
    return byIndex || Number(left.shard ?? 0) - Number(right.shard ?? 0);
  }
  const after = token === undefined ? undefined : readToken(token, table === shardsTable);
  const rest = table
    .rows(request, node)
    .filter((row) => !after || compare(row, after) > 0)
    .sort(compare);
  // The copies of one shard stay on one page.
  const rows = rest.filter((row) => rest.length <= size || compare(row, rest[size]) < 0);
  const last = rest.length > size ? rows.at(-1) : undefined;
  const parts = last && [last.shard, placeOf(last)[0], last.index].filter((part) => part !== undefined);
  const next = parts ? Buffer.from(parts.join('|')).toString('base64') : null;
  const { body, text } = renderTable(request, columnsOf(table, request, node), rows);
  return body ? { body: { next_token: next, [table.name]: body } } : { text: `${text}next_token ${next}\n` };
}

export const listRoutes: readonly Route[] = [
  {
    api: 'list.help',
    paths: ['GET /_list'],
    when: HAS_LIST_API,
    handle: () => ({ text: [':\u2011|', ...LISTINGS.flatMap(({ table }) => pathsOf(table, '_list')), ''].join('\n') }),
  },
  ...LISTINGS.map((listing): Route => ({
    api: `list.${listing.table.name}`,
    paths: pathsOf(listing.table, '_list').map((path) => `GET ${path}`),
    params: [...TABLE_PARAMS, ...listing.table.params, 'next_token', 'sort'],
    when: HAS_LIST_API,
    handle: (request, node) =>
      request.boolean('help') ? renderHelp(columnsOf(listing.table, request, node)) : listPage(request, node, listing),
  })),
];

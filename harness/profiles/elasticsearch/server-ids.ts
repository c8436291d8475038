import { isRecord, valueAt } from '../../../reports/json-text.js';
import type { SentRequest, Value } from '../../../reports/result.js';
import { Masks } from '../../match/masks.js';
import type { Path } from '../../match/stash.js';
import type { Answered } from '../../match/volatility.js';
import { apiName } from './api-name.js';
import { DOCUMENTS, USERS_NAMES, sparing } from './default-masks.js';

/** A shorter text in one of these places is a name, or an id that a fixture or a script chose. */
const SHORTEST_ID = 20;
/** Where a server puts the ids of its nodes, indices, shard copies and tasks. */
const OWN_IDS = new Masks([
  ...['uuid', '*_uuid', 'node', '_node', 'node_id', '*_node', 'ephemeral_id', 'allocation_id'].map(
    (key) => `**.${key}`,
  ),
  '**.allocation_id.id',
  '**.current_node.id',
  '**.in_sync_allocations.*.*',
  '**.parent_task_id',
  'task',
  ...['master', 'cluster_manager', 'nodes', 'nodeattrs', 'shards'].map((table) => `_cat/${table} *.id`),
  ...sparing(USERS_NAMES),
  '**.hits.*._node',
  ...sparing(DOCUMENTS),
]);
const DOCUMENT_IDS = new Masks(['**._id', ...sparing(DOCUMENTS)]);
const KEYED_BY_NODE = new Masks(['**.nodes', '_shard_stores **.stores.*', ...sparing([...USERS_NAMES, ...DOCUMENTS])]);
const MESSAGES = new Masks([
  '**.reason',
  '**.error',
  '**.details',
  'profile.shards.*.id',
  ...sparing([...USERS_NAMES, ...DOCUMENTS]),
]);
/** How a message names an index, a shard's node and a rejected document. */
const ID_IN_MESSAGE = /\[[^\s/[\]]+\/([\w-]{22})\]|\[([\w-]{22})\]\[[^\]]+\]\[\d+\]|document with id '([\w-]{20,})'/g;
const TABLES_WITH_IDS = /^_cat\/(indices|master|cluster_manager|nodeattrs|shards)$/;

/** Whether a server makes up what stands here, unless a request chose it. */
export function isPlaceOfId(api: string, path: Path, value: string): boolean {
  return value.length >= SHORTEST_ID && (OWN_IDS.hides(api, path) || DOCUMENT_IDS.hides(api, path));
}

export function isDocumentId(api: string, path: Path): boolean {
  return DOCUMENT_IDS.hides(api, path);
}

function leavesIdToServer({ method, path, body = '' }: SentRequest): boolean {
  if (apiName(path) === '_bulk') return /^\s*\{\s*"(index|create)"\s*:\s*\{(?![^\n]*"_id")/m.test(body);
  if (apiName(path) === '_reindex') return /\b_id\b/.test(body);
  return method === 'POST' && apiName(path) === '_doc' && /^\/[^/]+\/[^/]+\/?$/.test(path.split('?')[0]);
}

/** The ids that one target made up in one scenario. They are known by where it put them, whatever they look like. */
export class ServerIds {
  private readonly long = new Set<string>();
  /** As `index/id`, since the same short id may be a chosen one in another index. */
  private readonly minted = new Set<string>();
  private readonly hasMinted: boolean;

  constructor(
    { exchanges, writes = [] }: Answered,
    private readonly wasSent: (text: string) => boolean,
  ) {
    this.hasMinted = [...writes, ...exchanges.map(({ request }) => request)].some(leavesIdToServer);
    for (const { request, body } of exchanges) {
      if (leavesIdToServer(request)) this.learnMinted(request, body);
      this.learn(apiName(request.path), body, []);
    }
  }

  isMinted(index: Value | undefined, id: string): boolean {
    return this.minted.has(`${String(index)}/${id}`);
  }

  /** A task's id is its node's, and a number. */
  replacedIn(text: string, placeholder: string): string {
    if (text.length < SHORTEST_ID) return text;
    return text.replace(/([\w-]{20,})(:\d+)?/g, (found, word: string) => (this.long.has(word) ? placeholder : found));
  }

  private learnMinted({ body: sent = '' }: SentRequest, body: Value): void {
    const items = valueAt(body, 'items');
    const chosen = new Set([...sent.matchAll(/"_id"\s*:\s*"?([^",}]+)/g)].map(([, id]) => id.trim()));
    for (const result of Array.isArray(items)
      ? items.map((item) => valueAt(item, 'index') ?? valueAt(item, 'create'))
      : [body]) {
      const id = valueAt(result, '_id');
      if (typeof id !== 'string' || chosen.has(id)) continue;
      this.minted.add(`${String(valueAt(result, '_index'))}/${id}`);
      this.long.add(id);
    }
  }

  private learn(api: string, value: Value, path: Path): void {
    if (Array.isArray(value)) value.forEach((item, at) => this.learn(api, item, [...path, at]));
    else if (isRecord(value)) {
      if (KEYED_BY_NODE.hides(api, path)) this.add(Object.keys(value));
      for (const [key, item] of Object.entries(value)) this.learn(api, item, [...path, key]);
    } else if (typeof value === 'string' && value.length >= SHORTEST_ID) this.add(this.idsIn(api, value, path));
  }

  private idsIn(api: string, text: string, path: Path): string[] {
    if (path.length === 0)
      return TABLES_WITH_IDS.test(api) ? text.split(/\s+/).filter((cell) => /^[\w-]{22}$/.test(cell)) : [];
    if (OWN_IDS.hides(api, path)) return [text.replace(/:\d+$/, '')];
    if (DOCUMENT_IDS.hides(api, path)) return this.hasMinted ? [text] : [];
    return MESSAGES.hides(api, path) ? [...text.matchAll(ID_IN_MESSAGE)].map(([, ...ids]) => ids.join('')) : [];
  }

  private add(candidates: readonly string[]): void {
    for (const id of candidates) if (id.length >= SHORTEST_ID && !this.wasSent(id)) this.long.add(id);
  }
}

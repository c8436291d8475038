import { isRecord, parseJsonText, valueAt } from '../../reports/json-text.js';
import type { Value } from '../../reports/result.js';
import { TransportError } from '../errors.js';
import type { HttpClient } from './http-client.js';

/** One kind of thing that a target can hold. */
export interface Holding {
  noun: string;
  /** The paths of the writes that can make one. */
  madeBy: RegExp;
  /** `undefined` if the target has no API to tell. */
  list(client: HttpClient): Promise<string[] | undefined>;
  remove(client: HttpClient, names: string[]): Promise<void>;
}

const NAMES_PER_REQUEST = 25;
// What X-Pack and OpenSearch's plugins install for themselves, beside all that starts with a dot.
const BUILT_IN =
  /^(\.|(ilm|slm)-history|security[-_]audit|logstash-index-template$|xpack_monitoring_|top_queries-|tenant_template$)/;

export function isSystemName(name: string): boolean {
  return BUILT_IN.test(name);
}

/** The body of a successful answer, or `undefined` if the target lacks the API. */
export async function getJson(client: HttpClient, path: string): Promise<Value | undefined> {
  const { status, body } = await client.send({ method: 'GET', path });
  try {
    return status === 200 ? parseJsonText(body) : undefined;
  } catch {
    return undefined;
  }
}

function write(client: HttpClient, method: string, path: string, body?: object): ReturnType<HttpClient['send']> {
  return client.send({
    method,
    path,
    body: body && JSON.stringify(body),
    headers: body && { 'content-type': 'application/json' },
  });
}

async function removeAt(client: HttpClient, path: string): Promise<void> {
  const { status, body } = await write(client, 'DELETE', path);
  if (status >= 400 && status !== 404)
    throw new TransportError(`the target could not be emptied: DELETE ${path} gave ${status} ${body}`);
}

function isManaged(definition: Value | undefined): boolean {
  return valueAt(definition, '_meta', 'managed') === true;
}

function keysOf(value: Value | undefined): string[] | undefined {
  return isRecord(value) ? Object.keys(value).filter((name) => !isManaged(value[name])) : undefined;
}

function namesOf(value: Value | undefined, key: string, definitionKey = ''): string[] | undefined {
  if (!Array.isArray(value)) return undefined;
  return value.filter((item) => !isManaged(valueAt(item, definitionKey))).map((item) => String(valueAt(item, key)));
}

function simpleHolding(noun: string, path: string, list: Holding['list']): Holding {
  return {
    noun,
    madeBy: new RegExp(`${path}|/_restore`),
    list,
    async remove(client, names) {
      for (const name of names) await removeAt(client, `${path}/${encodeURIComponent(name)}`);
    },
  };
}

function keyedHolding(noun: string, path: string): Holding {
  return simpleHolding(noun, path, async (client) => keysOf(await getJson(client, path)));
}

function listedHolding(noun: string, kind: string): Holding {
  return simpleHolding(noun, `/_${kind}`, async (client) =>
    namesOf(valueAt(await getJson(client, `/_${kind}`), `${kind}s`), 'name', kind),
  );
}

async function clusterSettings(client: HttpClient): Promise<string[] | undefined> {
  const settings = await getJson(client, '/_cluster/settings?flat_settings=true');
  return settings === undefined
    ? undefined
    : ['persistent', 'transient'].flatMap((scope) => keysOf(valueAt(settings, scope)) ?? []);
}

const SETTINGS: Holding = {
  noun: 'cluster settings',
  madeBy: /\/_cluster\/settings|\/_restore/,
  list: clusterSettings,
  async remove(client, names) {
    const cleared = Object.fromEntries(names.map((name) => [name, null]));
    const { status, body } = await write(client, 'PUT', '/_cluster/settings', {
      persistent: cleared,
      transient: cleared,
    });
    if (status >= 400)
      throw new TransportError(`the target could not be emptied: clearing its settings gave ${status} ${body}`);
  },
};

export const INDICES: Holding = {
  noun: 'indices',
  madeBy: /^/,
  async list(client) {
    const listed = namesOf(await getJson(client, '/_cat/indices?format=json&h=index'), 'index');
    if (listed) return listed;
    for (const path of ['/_all/_settings?expand_wildcards=all', '/_alias', '/_aliases', '/_mapping', '/_all']) {
      const names = keysOf(await getJson(client, path));
      if (names) return names;
    }
    return undefined;
  },
  async remove(client, names) {
    for (let at = 0; at < names.length; at += NAMES_PER_REQUEST) {
      const batch = names.slice(at, at + NAMES_PER_REQUEST).map(encodeURIComponent);
      if ((await write(client, 'DELETE', `/${batch.join(',')}`)).status < 400) continue;
      // One of them may be blocked or gone, or the target may take one name at a time.
      for (const name of batch) {
        for (const block of ['metadata', 'read_only'])
          await write(client, 'PUT', `/${name}/_settings`, { [`index.blocks.${block}`]: false });
        await removeAt(client, `/${name}`);
      }
    }
  },
};

const REPOSITORIES: Holding = {
  ...keyedHolding('snapshot repositories', '/_snapshot'),
  async remove(client, names) {
    for (const path of names.map((name) => `/_snapshot/${encodeURIComponent(name)}`)) {
      // A repository's files outlive it, and would show again in the next one at that place. A read-only one refuses.
      const snapshots = namesOf(valueAt(await getJson(client, `${path}/_all`), 'snapshots'), 'snapshot') ?? [];
      for (const snapshot of snapshots) await write(client, 'DELETE', `${path}/${encodeURIComponent(snapshot)}`);
      await removeAt(client, path);
    }
  },
};

/** In the order in which they can be removed: a setting can block the rest, and a template can be in use. */
export const HOLDINGS: readonly Holding[] = [
  SETTINGS,
  REPOSITORIES,
  listedHolding('data streams', 'data_stream'),
  INDICES,
  keyedHolding('templates', '/_template'),
  listedHolding('index templates', 'index_template'),
  listedHolding('component templates', 'component_template'),
  keyedHolding('pipelines', '/_ingest/pipeline'),
  keyedHolding('search pipelines', '/_search/pipeline'),
  {
    ...simpleHolding('stored scripts', '/_scripts', async (client) =>
      keysOf(
        valueAt(
          await getJson(client, '/_cluster/state/metadata?filter_path=metadata.stored_scripts'),
          'metadata',
          'stored_scripts',
        ),
      ),
    ),
    madeBy: /\/_scripts|\/_search\/template\/|\/_restore/,
    async remove(client, names) {
      // Elasticsearch 5 lists a script as `lang#id` too, and takes that back as two segments.
      for (const name of names)
        await removeAt(client, `/_scripts/${name.split('#').map(encodeURIComponent).join('/')}`);
    },
  },
];

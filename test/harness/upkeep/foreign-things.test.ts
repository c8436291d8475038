import { expect } from 'chai';
import fc from 'fast-check';
import { run } from '../../../harness/index.js';
import { mockServer, sendJson } from '../mock-server.js';
import { request, workspace } from '../workspace.js';
import { COLLECTIONS, addOns } from './add-ons.js';

type Send = (method: string, path: string, body?: unknown) => any;

// Pages and other clients draw from the same few names, so that they meet.
const NAMES = ['a', 'b', '.c', '.d'];
const name = fc.constantFrom(...NAMES);
const expression = fc.oneof(name, fc.constantFrom('*', '_all', '.*', 'a,.c', '*,-b'));
const repository = (location: string) => ({ type: 'fs', settings: { location } });

interface ForeignKind {
  /** Gives false if the name is taken. */
  make(send: Send, name: string): boolean;
  /** `null` once it is gone. */
  state(send: Send, name: string): unknown;
}

function stored(collection: string, body: (name: string) => object): ForeignKind {
  const state = (send: Send, name: string) => {
    const answer = send('GET', `${collection}/${name}`);
    return answer.error || answer.found === false || Object.values(answer).flat().length === 0 ? null : answer;
  };
  return {
    state,
    make: (send, name) => state(send, name) === null && !send('PUT', `${collection}/${name}`, body(name)).error,
  };
}

function indexState(send: Send, name: string) {
  const index = send('GET', `/${name}`)[name];
  return index ? [index, send('GET', `/${name}/_search?filter_path=hits.hits,error`)] : null;
}

function index(body: (name: string) => object): ForeignKind {
  return {
    state: indexState,
    make: (send, name) =>
      !send('PUT', `/${name}`, body(name)).error && !!send('PUT', `/${name}/_doc/1?refresh`, { owner: 'them' }),
  };
}

const KINDS: Record<string, ForeignKind> = {
  index: index(() => ({})),
  hidden: index(() => ({ settings: { 'index.hidden': true } })),
  alias: {
    make: (send, name) =>
      !!send('GET', `/${name}`).error && index(() => ({ aliases: { [name]: {} } })).make(send, `.behind${name}`),
    state: (send, name) => [indexState(send, `.behind${name}`), Object.keys(send('GET', `/${name}`))],
  },
  dataStream: {
    make: (send, name) =>
      !send('PUT', '/_index_template/.streams', { index_patterns: ['stream-*'], data_stream: {}, priority: 7 }).error &&
      !send('PUT', `/_data_stream/stream-${name}`).error,
    state: (send, name) => [send('GET', `/_data_stream/stream-${name}`), send('GET', `/stream-${name}/_count`).count],
  },
  template: stored('/_template', () => ({ index_patterns: ['theirs-*'] })),
  indexTemplate: stored('/_index_template', (name) => ({ index_patterns: [`their-${name}-*`] })),
  componentTemplate: stored('/_component_template', () => ({ template: {}, version: 7 })),
  pipeline: stored('/_ingest/pipeline', () => ({ description: 'theirs', processors: [] })),
  searchPipeline: stored('/_search/pipeline', () => ({ description: 'theirs' })),
  script: stored('/_scripts', () => ({ script: { lang: 'painless', source: '7' } })),
  repository: stored('/_snapshot', () => repository('elsewhere')),
  snapshot: {
    make: (send, name) =>
      atLocation(send, (path) => !send('PUT', `${path}/${name}?wait_for_completion=true`, { indices: 'none*' }).error),
    state: (send, name) => atLocation(send, (path) => send('GET', `${path}/${name}`).snapshots?.[0].uuid ?? null),
  },
  setting: {
    make: (send, name) =>
      !KINDS.setting.state(send, name) &&
      !send('PUT', '/_cluster/settings', { persistent: { [settingOf(name)]: 7 } }).error,
    state: (send, name) => send('GET', '/_cluster/settings?flat_settings').persistent[settingOf(name)] ?? null,
  },
};

function settingOf(name: string) {
  return name.startsWith('.')
    ? 'cluster.routing.allocation.node_concurrent_recoveries'
    : 'cluster.routing.allocation.cluster_concurrent_rebalance';
}

function atLocation<T>(send: Send, use: (path: string) => T) {
  send('PUT', '/_snapshot/looking', repository('shared'));
  const found = use('/_snapshot/looking');
  send('DELETE', '/_snapshot/looking');
  return found;
}

const json = (body: object) => `\n${JSON.stringify(body)}`;
const WRITES: ((name: string, other: string, expression: string) => string)[] = [
  (name) => `PUT /${name}`,
  (name, other) => `PUT /${name}${json({ aliases: { [other]: {} } })}`,
  (name) => `PUT /${name}/_doc/1?refresh\n{}`,
  (name) => `POST /stream-${name}/_doc?refresh${json({ '@timestamp': 1 })}`,
  (name) => `POST /${name}/_update/1?refresh${json({ doc: { a: 1 } })}`,
  (name) => `DELETE /${name}/_doc/1?refresh`,
  (name, other) =>
    `POST /${name}/_bulk?refresh${json({ index: { _id: 1 } })}\n{}${json({ delete: { _index: other, _id: 1 } })}`,
  (name, other) => `POST /_reindex?refresh${json({ source: { index: name }, dest: { index: other } })}`,
  (name, other) =>
    `PUT /_ingest/pipeline/p${json({ processors: [{ set: { field: '_index', value: other } }] })}\nPUT /${name}/_doc/1?pipeline=p&refresh\n{}`,
  (name, other) => `POST /_aliases${json({ actions: [{ add: { index: name, alias: other } }] })}`,
  (name) => `POST /_aliases${json({ actions: [{ remove_index: { index: name } }] })}`,
  (name, other) => `POST /${name}/_rollover/${other}`,
  (_name, _other, expression) => `DELETE /${expression}`,
  (_name, _other, expression) => `DELETE /${expression}?expand_wildcards=all`,
  (_name, _other, expression) => `DELETE /${expression}/_alias/*`,
  (_name, _other, expression) => `DELETE /_data_stream/stream-${expression}`,
  (_name, _other, expression) => `POST /${expression}/_close`,
  (_name, _other, expression) => `PUT /${expression}/_settings${json({ 'index.blocks.write': true })}`,
  (_name, _other, expression) => `PUT /${expression}/_mapping${json({ properties: { added: { type: 'long' } } })}`,
  (_name, _other, expression) => `POST /${expression}/_delete_by_query?refresh${json({ query: { match_all: {} } })}`,
  (name) => `PUT /_template/${name}${json({ index_patterns: ['x'] })}`,
  (name) => `PUT /_index_template/${name}${json({ index_patterns: [`x${name}`] })}`,
  (name) => `PUT /_component_template/${name}${json({ template: {} })}`,
  (name) => `PUT /_ingest/pipeline/${name}${json({ processors: [] })}`,
  (name) => `PUT /_search/pipeline/${name}\n{}`,
  (name) => `PUT /_scripts/${name}${json({ script: { lang: 'painless', source: '1' } })}`,
  (name, other) =>
    `PUT /_snapshot/${name}${json(repository('shared'))}\nPUT /_snapshot/${name}/${other}?wait_for_completion=true`,
  (name, _other, expression) =>
    `PUT /_snapshot/${name}${json(repository('shared'))}\nDELETE /_snapshot/${name}/${expression}`,
  (name, other) =>
    `PUT /_snapshot/${name}${json(repository('shared'))}\nPOST /_snapshot/${name}/${other}/_restore${json({ include_global_state: true })}`,
  (name) => `PUT /_cluster/settings${json({ persistent: { [settingOf(name)]: 1 } })}`,
  () => `PUT /_cluster/settings${json({ persistent: { 'cluster.*': null } })}`,
  ...[
    '_template',
    '_index_template',
    '_component_template',
    '_ingest/pipeline',
    '_search/pipeline',
    '_scripts',
    '_snapshot',
  ].map((collection) => (_name: string, _other: string, expression: string) => `DELETE /${collection}/${expression}`),
  ...['PUT', 'DELETE'].map(
    (method) => (name: string, other: string) => `${method} ${COLLECTIONS[NAMES.indexOf(other) * 2]}/${name}`,
  ),
];

const write = fc.tuple(fc.constantFrom(...WRITES), name, name, expression).map(([text, ...names]) => text(...names));
const foreign = fc.record({ kind: fc.constantFrom(...Object.keys(KINDS)), name });
const testCase = fc.record({
  before: fc.array(foreign, { maxLength: 6 }),
  users: fc.array(fc.tuple(fc.constantFrom(...COLLECTIONS), name), { maxLength: 8 }),
  arriving: fc.array(foreign, { minLength: 6, maxLength: 16 }),
  scenarios: fc.array(fc.array(write, { minLength: 1, maxLength: 3 }), { minLength: 2, maxLength: 4 }),
  refusals: fc.array(fc.tuple(fc.nat(60), fc.constantFrom(401, 403, 429, 500, 503, 400, 405, 410, 501)), {
    maxLength: 4,
  }),
});

describe('a run on a server that holds random things, and refuses random requests', () => {
  it('leaves every foreign thing unchanged, in 500 cases', async function () {
    this.timeout(600_000);
    const project = workspace();
    const seen = { things: 0, passed: 0, heldBack: 0 };
    const property = fc.asyncProperty(testCase, async ({ before, users, arriving, scenarios, refusals }) => {
      const accounts = users.map(([collection, name]) => [`${collection}/${name}`, 'theirs'] as const);
      const { held, answer } = addOns(new Map(accounts));
      const things: { state(): unknown; was: unknown }[] = [];
      const make = ({ kind, name }: (typeof before)[number]) => {
        const state = () => KINDS[kind].state(mock.send, name);
        if (KINDS[kind].make(mock.send, name)) things.push({ state, was: state() });
      };
      const waiting = [...arriving];
      let requests = 0;
      const mock = await mockServer(
        (heard, reply) => {
          if (heard.path === '/?pretty') for (const thing of waiting.splice(0, 3)) make(thing);
          const status = refusals.find(([at]) => at === requests)?.[1];
          requests++;
          // A 400 to a question says "no such API", and a server that lacks an API lacks it every time.
          const isRefused = status && (heard.method !== 'GET' || ![400, 405, 410, 501].includes(status));
          const isSettingPutBack = heard.path.startsWith('/_cluster/settings') && heard.method === 'PUT';
          return isRefused && !isSettingPutBack ? sendJson(reply, status, {}) : answer(heard, reply);
        },
        { engine: { dialect: 'opensearch-2' } },
      );
      // The guard lets dotted names and snapshots through, so most cases get to run.
      for (const thing of before)
        if (thing.kind === 'snapshot' || (thing.name.startsWith('.') && !/setting|dataStream/.test(thing.kind)))
          make(thing);
      project.write('page.adoc', scenarios.map((writes) => request(['GET /?pretty', ...writes].join('\n'))).join(''));
      const result = await run({ cwd: project.cwd, target: mock.url }).catch((error) => {
        if (!/UsageError|TransportError/.test(error.name)) throw error;
      });
      mock.server.close().closeAllConnections();

      for (const { state, was } of things) expect(state()).to.deep.equal(was);
      for (const [path, value] of accounts) expect(held.get(path), path).to.equal(value);
      for (const { status, reason = '' } of result?.scenarios ?? []) {
        expect(reason).not.to.include('a fault in docproof');
        seen.passed += Number(status === 'passed');
        seen.heldBack += Number(reason.includes('would change'));
      }
      seen.things += things.length;
    });
    await fc.assert(property, { numRuns: 500, seed: 11 });
    expect(Math.min(seen.passed, seen.heldBack, seen.things / 10), JSON.stringify(seen)).to.be.above(100);
  });
});

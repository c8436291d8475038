import { expect } from 'chai';
import { mockServer, sendJson } from '../mock-server.js';
import { STORE, fence, lastOf, project, result, returns, verdicts, warnings } from './pages.js';

const BAD_SEARCH = fence('GET /_search\n{ "query": { "mtach": {} } }');
const PIPELINE = fence('PUT /_ingest/pipeline/shout\n{ "processors": [{ "uppercase": { "field": "name" } }] }');
const SEARCH = STORE + fence('GET /shelf/_search');

describe('what --infer skips', () => {
  const skipped: [string, RegExp][] = [
    [fence('POST /_search/scroll\n{ "scroll_id": "c2Nyb2xs" }'), /a scroll id/],
    [fence('GET /_search\n{ "pit": { "id": "cGl0" } }'), /a point-in-time id/],
    [fence('PUT /a/_doc/1?wait_for_active_shards=2\n{}'), /several nodes/],
    [fence('PUT /a/_doc/1?pipeline=elsewhere\n{}'), /never creates the pipeline "elsewhere"/],
    [fence('PUT /a\n{ "settings": { "number_of_shards": my_count } }'), /placeholder my_count/],
    [fence('PUT /a\n{\n  "mappings":\n}'), /placeholder/],
    [
      SEARCH + returns('{ "hits": { "hits": [{ "_id": "1" }, { "_source": { "act": 1, "line": 2 } }] } }'),
      /never indexes/,
    ],
    [fence('DELETE /gone') + returns('{ "acknowledged": true }'), /never creates the index "gone"/],
    [`${STORE}Add the parameter:\n\n${fence('PUT /shelf/_mapping?timeout=1s')}`, /only the address/],
    [fence('PUT /shelf\n{ "mappings": { ... } }') + STORE, /request at line 2, which is skipped/],
    [fence('PUT /shelf', 'json', 'TEST[skip:a sketch]') + STORE, /request at line 2, which is skipped/],
    [`${BAD_SEARCH}This request fails, as there is no such query.`, /as the prose announces/],
    [`The following query is rejected:\n\n${BAD_SEARCH}`, /as the prose announces/],
    [PIPELINE + returns('{ "docs": [{ "doc": {} }] }'), /answer to another/],
    [`${PIPELINE}Without a name, indexing gives an error:\n\n${fence('{ "error": "no name" }')}`, /does not say/],
    [fence('GET /_cluster/health') + returns('{ "number_of_nodes": 3 }'), /author's cluster/],
    [fence('GET /_cat/aliases?v') + returns('alias index\nnew   logs'), /things that the page never creates/],
  ];
  for (const [page, reason] of skipped) {
    it(`skips with ${reason}: ${page.split('\n').slice(0, 2).join(' ')}`, async () => {
      const last = await lastOf(page);
      expect(last.status).to.equal('skipped');
      expect(last.reason).to.match(reason);
    });
  }

  const accused: Record<string, string> = {
    'a request whose prose only mentions errors': `Find the word \`error\`, and "fails", in the error log:\n\n${BAD_SEARCH}`,
    'a request before one that is said to fail': `${BAD_SEARCH}The following request fails:\n\n${fence('{}')}`,
    'a request that is said to fail in the next section': `${BAD_SEARCH}## Errors\n\nThis request fails.`,
    'an example that has lost its body': `${STORE}Change it:\n\n${fence('PUT /shelf/_mapping')}`,
    'a misspelt parameter in a fragment': `${STORE}Add the parameter:\n\n${fence('GET /shelf/_mapping?lokal')}`,
    'a bad request to an index of another page': fence('GET /sample/_search\n{ "query": { "mtach": {} } }'),
    'a wrong answer after a skipped write to another index':
      fence('PUT /other\n{ ... }') + SEARCH + returns('{ "timed_out": true }'),
    'a wrong answer once the index is made again':
      fence('PUT /shelf\n{ ... }') + fence('PUT /shelf') + SEARCH + returns('{ "timed_out": true }'),
    'an error that the request does not give': PIPELINE + returns('{ "error": "no name" }'),
    'a value that is no JSON': fence('PUT /a/_doc/1\n{ "open": True }'),
    'a hit that is made up':
      SEARCH + returns('{ "hits": { "hits": [{ "_id": "1" }, { "_source": { "name": "elm", "depth": 2 } }] } }'),
    'a misspelt key': STORE + fence('GET /shelf/_count') + returns('{ "cuont": 1 }'),
    'a key that no cluster has': fence('GET /_cluster/health') + returns('{ "status": "green", "nodes": 3 }'),
  };
  for (const [name, page] of Object.entries(accused))
    it(`fails ${name}`, async () => expect((await lastOf(page)).status).to.equal('failed'));

  it('tells what a plugin adds from a slip, and from an error of a plugin that is there', async () => {
    const reasons: [string, string][] = [
      ['unknown setting [index.knn] please check that any required plugins are installed', 'skipped'],
      ['transient setting [plugins.ml_commons.only_run_on_ml_node], not recognized', 'skipped'],
      ['No processor type exists with name [text_embedding]', 'skipped'],
      ['No handler for type [knn_vector] declared on field [v]', 'skipped'],
      ['unknown setting [index.number_of_shard]', 'failed'],
      ['No processor type exists with name [upercase]', 'failed'],
      ['No handler for type [keywrd] declared on field [version]', 'failed'],
      ['[knn] requires k > 0', 'failed'],
    ];
    const { url } = await mockServer(({ path }, reply) => {
      const [reason] = reasons[Number(/\?case=(\d)/.exec(path)?.[1])] ?? [];
      return reason && sendJson(reply, 400, { error: { type: 'illegal_argument_exception', reason } });
    });
    const { scenarios } = await project(reasons.map((_row, at) => fence(`GET /_analyze?case=${at}\n{}`)).join('')).run({
      target: url,
    });
    expect(scenarios.map(({ status }) => status)).to.deep.equal(reasons.map(([, status]) => status));
  });

  it('lets a page show the error of creating an index twice', async () => {
    const page =
      fence('PUT /a') + fence('PUT /a\n{}') + returns('{ "error": { "type": "resource_already_exists_exception" } }');
    expect(await verdicts(page)).to.deep.equal(['passed', 'passed 1']);
  });
});

describe('an abridged response', () => {
  const two = STORE + fence('PUT /shelf/_doc/2\n{ "name": "ash", "depth": 9 }') + fence('GET /shelf/_search');
  const hits = (items: string) => `{ "hits": { "hits": [\n${items}\n] } }`;
  const claims: [string, string][] = [
    [returns(hits('{ "_id": "1" }, { "_id": "2" }')), 'passed'],
    [returns(hits('{ "_id": "2" },\n... (truncated)')), 'passed'],
    [returns(hits('{ "_id": "2" },\n// more hits')), 'passed'],
    [returns('{ "hits": { "total": { "value": 2 },\n...'), 'passed'],
    [returns('{ "_id": "1", "_score": 1 },\n{ "_id": "2", "_score": 1 }'), 'passed'],
    [`The response is shortened:\n\n${fence(hits('{ "_id": "2" }'))}`, 'passed'],
    [returns(hits('{ "_id": "1" }')), 'failed'],
    [returns(hits('{ "_id": "1" }, { "_id": "1" }')), 'failed'],
    [returns(hits('{ "_id": "3" },\n... (truncated)')), 'failed'],
    [returns(hits('{ "_source": { "name": "oak" } }, ...')), 'failed'],
    [returns('{ "hits": {} }'), 'failed'],
    [returns('{ "hits": { "total": { "value": 3 },\n...'), 'failed'],
    [returns('{ "_id": "1", "_score": 1 },\n{ "_id": "3", "_score": 1 }'), 'failed'],
    [`The response is shortened:\n\n${fence(hits('{ "_id": "3" }'))}`, 'failed'],
  ];
  for (const [claim, status] of claims)
    it(`has ${JSON.stringify(claim)} ${status}`, async () =>
      expect(await lastOf(two + claim)).to.include({ status, checks: 1 }));
});

describe('a _cat table', () => {
  const two = STORE + fence('PUT /racks') + fence('GET /_cat/indices?v');
  const tables: [string, string][] = [
    ['health index uuid docs.count store.size\ngreen racks x 0 1kb\ngreen shelf y 1 9mb', 'passed'],
    ['| index | docs.count |\n|---|---|\n| shelf | 1 |\n| racks | 0 |', 'passed'],
    ['index docs.count\nshelf 1\n...', 'passed'],
    ['index docs.count\nshelf 1', 'failed'],
    ['index docs.count\nshelf 12\nracks 0', 'failed'],
    ['index docs.count\nshelf 1\nracks 0\nboats 0', 'failed'],
    ['index documents\nshelf 1\nracks 0', 'failed'],
  ];
  for (const [table, status] of tables)
    it(`has ${JSON.stringify(table)} ${status}`, async () =>
      expect(await lastOf(two + returns(table))).to.include({ status, checks: 1 }));

  it('points at the wrong cell', async () => {
    const { failure } = await lastOf(`${STORE}${fence('GET /_cat/count?h=count')}${returns('  5')}`);
    expect(failure).to.include({ line: 13, column: 3, expected: '5', actual: '1' });
  });
});

describe('the warnings of --infer', () => {
  const create = (name: string) => fence(`PUT /${name}`);
  const pages: [string, string[]][] = [
    [PIPELINE + fence('PUT /a/_doc/1?pipeline=shuot\n{}'), ['near-miss-name 7']],
    [create('shelves') + fence('GET /shelvs/_search'), ['near-miss-name 6']],
    [create('shelves') + fence('PUT /shelvs/_doc/1\n{}'), ['near-miss-name 6']],
    [create('logs-1') + fence('GET /logs-2/_search') + fence('GET /boats/_search'), []],
    [create('shelves') + create('shelved') + fence('GET /shelved/_search'), []],
    [fence('GET /') + returns('{ "a": 1\n"b": 2 }'), ['unreadable-response 9']],
    [fence('GET /') + result('all is well'), ['unchecked-response 5']],
  ];
  for (const [page, expected] of pages)
    it(`gives [${expected}] for ${JSON.stringify(page)}`, async () =>
      expect(await warnings(page)).to.deep.equal(expected));
});

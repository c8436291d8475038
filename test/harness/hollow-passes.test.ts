import { expect } from 'chai';
import { lineOf, listing, request, response, runPage, workspace } from './workspace.js';

const BULK =
  'PUT /a\nPOST /a/_bulk\n{"delete":{"_id":"0"}}\n{"index":{}}\n{\n  "n": 1\n}\n// next\n{"index":{"_id":"bad"}}\n{"n":"x"}';

async function warnings(page: string, files = {}) {
  const { diagnostics } = await workspace({ 'page.adoc': page, ...files }).run();
  return diagnostics.filter(({ code }) => ['rejected-item', 'partial-table'].includes(code));
}

describe('an item that is rejected inside a 200', () => {
  const cases = [
    ['_bulk', BULK],
    ['_mget', 'PUT /a\nGET /_mget\n{ "docs": [\n{ "_index": "a", "_id": "1" },\n{ "_index": "bad", "_id": "1" }\n] }'],
    ['_msearch', 'PUT /a\nGET /_msearch\n{"index":"a"}\n{}\n{"index":"b"}\n{"query":{"term":{"bad":1}}}'],
    [
      '_simulate',
      'POST /_ingest/pipeline/_simulate\n{ "pipeline": { "processors": [{ "trim": { "field": "x" } }] },\n"docs": [\n{ "_source": { "x": "" } },\n{ "_source": { "bad": "" } }] }',
    ],
  ];
  for (const [api, text] of cases) {
    it(`gets a warning at its line in ${api}`, async () => {
      const page = request(text);
      expect((await warnings(page)).map(({ line, severity }) => [line, severity])).to.deep.equal([
        [lineOf(page, 'bad'), 'warning'],
      ]);
    });
  }

  it('gets one when a filter leaves only the flag, and none when the page shows the flag', async () => {
    const filtered = request(BULK.replace('_bulk', '_bulk?filter_path=errors'));
    expect(await warnings(filtered)).to.have.length(1);
    expect(await warnings(filtered + response('{ "errors": true }'))).to.deep.equal([]);
    expect(await warnings(filtered + response('{ "errors": $body.errors }'))).to.have.length(1);
    expect(await warnings(request(`${BULK}\nstartyaml\n- is_true: errors\nendyaml`))).to.deep.equal([]);
  });

  it('is as severe as the config says', async () => {
    const config = { 'docproof.yaml': 'lint: { rules: { rejected-item: error } }' };
    expect((await warnings(request(BULK), config))[0].severity).to.equal('error');
  });

  it('breaks a fixture', async () => {
    const files = {
      'docproof.yaml': 'setups: s\npages: [page.adoc]',
      's/a.console': BULK,
      'page.adoc': request('GET /a', 'TEST[setup:a]'),
    };
    const [{ status, failure }] = (await workspace(files).run()).scenarios;
    expect([status, failure?.file, failure?.line]).to.deep.equal(['errored', 's/a.console', lineOf(BULK, 'bad')]);
  });
});

describe('a table that leaves rows out', () => {
  for (const rows of ['a', 'b']) {
    it(`verifies nothing, and gets a warning (${rows})`, async () => {
      const page =
        request('PUT /a\nPUT /b\nGET /_cat/indices?h=index&s=index') + response(rows, 'TESTRESPONSE[non_json]');
      const { scenarios, diagnostics } = await workspace({ 'page.adoc': page }).run();
      expect([scenarios[0].checks, diagnostics.map(({ code }) => code)]).to.deep.equal([0, ['partial-table']]);
    });
  }
});

describe('a request that cannot be sent as it stands', () => {
  it('is skipped for a variable without a value, and sent once a step has saved one', async () => {
    const saved = 'PUT /a/_doc/1\n{}\nstartyaml\n- set: { _index: where }\nendyaml\n';
    const [unset, set] = await runPage(request('GET /${where}/_count') + request(`${saved}GET /\${where}/_count`));
    expect([unset.status, set.status]).to.deep.equal(['skipped', 'passed']);
    expect(unset.reason).to.include('${where}');
  });

  it('fails where curl itself would', async () => {
    const [{ status, reason }] = await runPage(listing('sh', 'curl "localhost:9200/_search?q=n:[1+TO+2]"'), {
      infer: true,
    });
    expect([status, reason]).to.deep.equal([
      'failed',
      'curl takes the brackets or braces in this URL for a range, and stops. Add -g, or percent-encode them',
    ]);
  });
});

import { expect } from 'chai';
import { engineClient } from '../client.js';

function simulated(processors: object[], source: object, version = '8.19.0') {
  const docs = [{ _index: 'logs-web-prod', _source: source }];
  return engineClient({ version }).send('POST /_ingest/pipeline/_simulate', { pipeline: { processors }, docs });
}

const flow = (from: object, to: object, transport: string) => ({
  source: from,
  destination: to,
  network: { transport },
});

describe('the processors of Elasticsearch since 7.11', () => {
  const cases: [string, object[], object, object][] = [
    [
      'copy a field',
      [{ set: { field: 'b', copy_from: 'a' } }, { append: { field: 'b', value: 2 } }],
      { a: [1] },
      { a: [1], b: [1, 2] },
    ],
    [
      'leave text unescaped',
      [{ set: { field: 'b', value: '{{a}}', media_type: 'text/plain' } }],
      { a: '"' },
      { a: '"', b: '"' },
    ],
    ['keep some paths', [{ remove: { keep: ['a.b'] } }], { a: { b: { c: 1 }, d: 2 }, e: 3 }, { a: { b: { c: 1 } } }],
    ['rename over a field', [{ rename: { field: 'a', target_field: 'b', override: true } }], { a: 1, b: 2 }, { b: 1 }],
    ['expand every dotted key', [{ dot_expander: { field: '*' } }], { 'a.b': 1, 'a.c': 2 }, { a: { b: 1, c: 2 } }],
    [
      'loop over keys',
      [{ foreach: { field: 'm', processor: { uppercase: { field: '_ingest._key' } } } }],
      { m: { a: 1 } },
      { m: { A: 1 } },
    ],
    [
      'merge JSON into the root',
      [{ json: { field: 'j', add_to_root: true, add_to_root_conflict_strategy: 'merge' } }, { remove: { field: 'j' } }],
      { a: { b: 1 }, j: '{"a":{"c":2}}' },
      { a: { b: 1, c: 2 } },
    ],
    ['stop early', [{ terminate: {} }, { fail: { message: 'no' } }], { a: 1 }, { a: 1 }],
    [
      'split a URI',
      [{ uri_parts: { field: 'u', keep_original: false, remove_if_successful: true } }],
      { u: 'https://me:pw@sea.example:8443/a%20b.png?x=1#top' },
      {
        url: {
          ...{ scheme: 'https', domain: 'sea.example', port: 8443, path: '/a b.png', extension: 'png', query: 'x=1' },
          ...{ fragment: 'top', user_info: 'me:pw', username: 'me', password: 'pw' },
        },
      },
    ],
    [
      'split a domain',
      [{ registered_domain: { field: 'domain' } }],
      { domain: 'a.b.tides.co.uk' },
      { domain: 'a.b.tides.co.uk', registered_domain: 'tides.co.uk', top_level_domain: 'co.uk', subdomain: 'a.b' },
    ],
  ];
  for (const [title, processors, source, expected] of cases) {
    it(title, () => {
      const { body, text } = simulated(processors, source);
      expect(body.docs?.[0].doc?._source, text).to.eql(expected);
    });
  }

  const result = (processor: object, source: object) => simulated([processor], source).body.docs[0].doc._source;

  it('give the hashes that the manual and the Community ID specification publish', () => {
    const user = { last_name: 'Smith', first_name: 'John', date_of_birth: '1980-01-15', is_active: true };
    expect(result({ fingerprint: { fields: ['user'] } }, { user }).fingerprint).to.equal(
      'WbSUPW4zY1PBPehh2AA/sSxiRjw=',
    );
    const ends = [
      { ip: '128.232.110.120', port: 34855 },
      { ip: '66.35.250.204', port: 80 },
    ];
    for (const source of [flow(ends[0], ends[1], 'TCP'), flow(ends[1], ends[0], 'tcp')])
      expect(result({ community_id: {} }, source).network.community_id).to.equal('1:LQU9qZlK+B5F3KDmev6m5PMibrg=');
    const ping = { ...flow({ ip: '192.168.0.89' }, { ip: '192.168.0.1' }, 'icmp'), icmp: { type: 8, code: 0 } };
    expect(result({ community_id: {} }, ping).network.community_id).to.equal('1:X0snYXpgwiv9TZtqg64sgzUn6Dk=');
  });

  it('tell the direction of a flow', () => {
    const direction = ([from, to]: string[]) =>
      result(
        { network_direction: { internal_networks: ['private', '192.0.2.0/24'] } },
        flow({ ip: from }, { ip: to }, 'tcp'),
      ).network.direction;
    const flows = [
      ['10.0.0.1', '192.0.2.9'],
      ['10.0.0.1', '203.0.113.1'],
      ['203.0.113.1', 'fd00::1'],
    ];
    expect(flows.map(direction)).to.eql(['internal', 'outbound', 'inbound']);
  });

  it('are unknown before their release, and unsupported where the engine lacks them', () => {
    expect(simulated([{ terminate: {} }], {}, '8.15.0').text).to.contain('No processor type exists');
    expect(simulated([{ redact: {} }], {}).status).to.equal(501);
  });
});

describe('the pipelines of Elasticsearch 8', () => {
  function withRouting() {
    const client = engineClient({ dialect: '8' });
    client.ok('PUT /_ingest/pipeline/route', {
      processors: [{ reroute: { dataset: '{{app}}' } }, { fail: { message: 'no' } }],
    });
    client.ok('PUT /_ingest/pipeline/mark', { version: 1, processors: [{ set: { field: 'marked', value: true } }] });
    client.ok('PUT /logs-all-prod', { settings: { default_pipeline: 'route' } });
    client.ok('PUT /logs-my_shop-prod', { settings: { default_pipeline: 'mark' } });
    return client;
  }

  it('reroute a document into the pipeline of another index', () => {
    const { items } = withRouting().ok('POST /logs-all-prod/_bulk?list_executed_pipelines', [
      { index: {} },
      { app: 'My-Shop' },
    ]);
    expect(items[0].index).to.deep.include({ _index: 'logs-my_shop-prod', executed_pipelines: ['route', 'mark'] });
  });

  it('refuse to route in a circle', () => {
    const { ok, send } = withRouting();
    ok('PUT /_ingest/pipeline/mark', { processors: [{ reroute: { destination: 'logs-all-prod' } }] });
    expect(send('POST /logs-all-prod/_doc', { app: 'my_shop' }).text).to.contain('index cycle detected');
  });

  it('are simulated with substitutes, and nothing changes', () => {
    const { ok } = withRouting();
    const pipeline_substitutions = { mark: { processors: [{ set: { field: 'n', value: 'x' } }] } };
    const mapping_addition = { properties: { n: { type: 'long' } } };
    const body = { docs: [{ _source: {} }], pipeline_substitutions, mapping_addition };
    const [{ doc }] = ok('POST /_ingest/logs-my_shop-prod/_simulate', body).docs;
    expect([doc._source, doc.error.type]).to.eql([{ n: 'x' }, 'document_parsing_exception']);
    expect(ok('GET /_ingest/pipeline/mark').mark.version).to.equal(1);
  });

  it('keep the date of their making from 9.2 on', () => {
    let time = 1000;
    const { ok } = engineClient({ dialect: '9', clock: () => time });
    ok('PUT /_ingest/pipeline/p', { processors: [] });
    time = 2000;
    ok('PUT /_ingest/pipeline/p', { processors: [], version: 2 });
    expect(ok('GET /_ingest/pipeline/p').p).to.include({ created_date_millis: 1000, modified_date_millis: 2000 });
  });

  it('are replaced by version, and stay while an index uses them', () => {
    const { ok, send } = withRouting();
    expect(send('PUT /_ingest/pipeline/mark?if_version=3', { processors: [] }).text).to.contain(
      'current version is [1]',
    );
    ok('PUT /_ingest/pipeline/mark?if_version=1', { processors: [] });
    expect(ok('GET /_ingest/pipeline/mark').mark.version).to.equal(2);
    expect(send('DELETE /_ingest/pipeline/mark').text).to.contain('is the default pipeline for 1 index(es)');
  });
});

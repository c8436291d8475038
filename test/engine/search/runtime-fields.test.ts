import { expect } from 'chai';
import { engineClient } from '../client.js';

const LOGS = [
  { time: '2020-04-30T14:30:17Z', line: '40.135.0.0 GET /a 200', volts: 5.2, tags: ['y', 'x', 'y'], size: '12' },
  { time: '2020-05-02T09:00:00Z', line: '232.0.0.0 PUT /b 404', volts: 4, tags: 5, size: 'x' },
  { time: '2020-05-02T10:00:00Z', line: 'garbled', size: 3.7 },
];
const PROPERTIES = { time: { type: 'date' }, line: { type: 'wildcard' }, volts: { type: 'double' } };

function logs(mappings: object = {}, version = '8.19.0') {
  const client = engineClient({ dialect: version.startsWith('7') ? '7' : '8', version });
  client.ok('PUT /logs', { mappings: { dynamic: false, properties: PROPERTIES, ...mappings } });
  LOGS.forEach((log, at) => client.ok(`PUT /logs/_doc/${at}?refresh`, log));
  const search = (body: object) => client.ok('POST /logs/_search', { _source: false, ...body });
  return {
    ...client,
    search,
    ids: (body: object) => search(body).hits.hits.map((hit) => hit._id),
    values: (name: string, body: object = {}) =>
      search({ fields: [name], ...body }).hits.hits.map((hit) => hit.fields?.[name]),
  };
}

const defining = (type: string, script?: string, rest: object = {}) => ({
  runtime_mappings: { f: { type, script, ...rest } },
});

describe('runtime fields', () => {
  it('read the source where they have no script, and pass over what does not suit their type', () => {
    const { values, ids, search } = logs({ runtime: { tags: { type: 'keyword' }, size: { type: 'long' } } });
    expect(values('tags')).to.deep.equal([['x', 'y', 'y'], ['5'], undefined]);
    expect(values('size')).to.deep.equal([[12], undefined, [3]]);
    expect(ids({ query: { range: { size: { gt: 3 } } } })).to.deep.equal(['0']);
    expect(search({ query: { match: { tags: 'x' } } }).hits.max_score).to.equal(1);
    expect(search({ aggs: { n: { value_count: { field: 'tags' } } } }).aggregations.n.value).to.equal(4);
  });

  it('emit each type', () => {
    const { values } = logs();
    const first = (type: string, script: string, rest?: object) => values('f', defining(type, script, rest))[0];
    expect(
      first('keyword', "emit(doc['time'].value.dayOfWeekEnum.getDisplayName(TextStyle.FULL, Locale.ENGLISH))"),
    ).to.deep.equal(['Thursday']);
    expect(first('long', 'emit(7); emit(2)')).to.deep.equal([2, 7]);
    expect(first('double', "emit($('volts', 0) * 2)")).to.deep.equal([10.4]);
    expect(first('boolean', "emit(field('volts').isEmpty())")).to.deep.equal([false]);
    expect(first('date', "emit(doc['time'].value.toEpochMilli())", { format: 'yyyy-MM-dd' })).to.deep.equal([
      '2020-04-30',
    ]);
    expect(first('date', "emit(doc['time'].value.getMillis())")).to.deep.equal(['2020-04-30T14:30:17.000Z']);
    expect(first('double', "for (def volts : field('volts')) emit(volts)")).to.deep.equal([5.2]);
    expect(first('ip', "emit('::ffff:1.2.3.4')")).to.deep.equal(['1.2.3.4']);
    expect(first('geo_point', 'emit(1.5, 2.5)')).to.deep.equal([{ coordinates: [2.5, 1.5], type: 'Point' }]);
    expect(first('keyword', 'emit(params._source.size.toString())')).to.deep.equal(['12']);
  });

  it('cut a text with grok and dissect, into one field or several', () => {
    const { ids, values } = logs({
      runtime: {
        http: {
          type: 'composite',
          script: "emit(grok('%{IP:client} %{WORD:verb} %{NOTSPACE} %{INT:status}').extract(doc['line'].value))",
          fields: { client: { type: 'ip' }, status: { type: 'long' } },
        },
        verb: {
          type: 'keyword',
          script:
            "String verb = dissect('%{ip} %{verb} %{rest}').extract(doc['line'].value)?.verb; if (verb != null) emit(verb)",
        },
      },
    });
    expect(values('http.status')).to.deep.equal([[200], [404], undefined]);
    expect(ids({ query: { term: { 'http.client': '40.135.0.0/16' } } })).to.deep.equal(['0']);
    expect(ids({ sort: [{ verb: 'desc' }] })).to.deep.equal(['1', '0', '2']);
  });

  it('hide a mapped field for one request, or until they are removed', () => {
    const { ok, values } = logs();
    const volts = { type: 'keyword', script: "emit('hidden')" };
    expect(values('volts', { runtime_mappings: { volts } })[0]).to.deep.equal(['hidden']);
    expect(values('volts')[0]).to.deep.equal([5.2]);
    ok('PUT /logs/_mapping', { runtime: { volts } });
    expect(ok('GET /logs/_mapping').logs.mappings.runtime.volts.script).to.deep.equal({
      source: volts.script,
      lang: 'painless',
    });
    expect(ok('GET /logs/_field_caps?fields=volts').fields.volts.keyword).to.include({
      searchable: true,
      aggregatable: true,
    });
    ok('PUT /logs/_mapping', { runtime: { volts: null } });
    expect(ok('GET /logs/_mapping').logs.mappings).not.to.have.property('runtime');
  });

  it('fail a search with their script, unless told to go on or kept from the document', () => {
    const { send, values, ids } = logs();
    const script = "emit(doc['volts'].value)";
    expect(send('POST /logs/_search', { ...defining('double', script), fields: ['f'] }).text).to.contain(
      "doesn't have a value",
    );
    expect(values('f', defining('double', script, { on_script_error: 'continue' }))).to.deep.equal([
      [5.2],
      [4],
      undefined,
    ]);
    const filter = [{ range: { f: { gt: 5 } } }, { exists: { field: 'volts' } }];
    expect(ids({ ...defining('double', script), query: { bool: { filter } } })).to.deep.equal(['0']);
    const cycle = send('POST /logs/_search', { ...defining('long', "emit(doc['f'].value)"), sort: 'f' });
    expect(cycle.text).to.contain('Cyclic dependency detected while resolving runtime fields: f -> f');
  });

  it('are added for new fields, by default or by a template', () => {
    const { ok } = engineClient({ dialect: '9' });
    const templates = [
      { ips: { match: 'ip*', runtime: { type: 'ip' } } },
      { kept: { match: 'id', mapping: { type: 'keyword' } } },
    ];
    ok('PUT /new', { mappings: { dynamic: 'runtime', dynamic_templates: templates } });
    ok('PUT /new/_doc/1', { ip1: '1.1.1.1', o: { p: 1.5, id: 'a' }, s: 'x', t: '2020-01-01' });
    const { runtime, properties } = ok('GET /new/_mapping').new.mappings;
    expect(runtime).to.deep.equal({
      ip1: { type: 'ip' },
      'o.p': { type: 'double' },
      s: { type: 'keyword' },
      t: { type: 'date' },
    });
    expect(properties).to.deep.equal({ o: { properties: { id: { type: 'keyword' } } } });
  });

  it('look values up in another index', () => {
    const { ok, values } = logs();
    ok('PUT /levels/_doc/1?refresh', { volts: 4, name: 'low' });
    const lookup = { target_index: 'levels', input_field: 'volts', target_field: 'volts', fetch_fields: ['name'] };
    expect(values('f', defining('lookup', undefined, lookup))).to.deep.equal([
      undefined,
      [{ name: ['low'] }],
      undefined,
    ]);
  });

  it('can be worked out at indexing', () => {
    const doubled = { type: 'double', on_script_error: 'continue', script: "emit(doc['volts'].value * 2)" };
    const { ids, values, send } = logs({ properties: { ...PROPERTIES, doubled } });
    expect(values('doubled')).to.deep.equal([[10.4], [8], undefined]);
    expect(ids({ query: { term: { doubled: 8 } } })).to.deep.equal(['1']);
    expect(send('PUT /logs/_doc/9', { doubled: 1 }).text).to.contain('Cannot index data directly');
  });

  it('can be tried on one document', () => {
    const setup = { index: 'logs', document: { volts: 2 } };
    const body = { script: { source: "emit(doc['volts'].value + 1)" }, context: 'double_field', context_setup: setup };
    expect(logs().ok('POST /_scripts/painless/_execute', body)).to.deep.equal({ result: [3] });
  });

  it('are refused before 7.11', () => {
    expect(engineClient({ version: '7.10.2' }).send('PUT /a', { mappings: { runtime: {} } }).status).to.equal(400);
    expect(logs({}, '7.11.0').values('f', defining('long', 'emit(1)'))[0]).to.deep.equal([1]);
  });
});

import { expect } from 'chai';
import { simulator } from './simulator.js';

const set = (field: string, value: unknown, more = {}) => ({ set: { field, value, ...more } });

describe('pipelines', () => {
  it('run a processor only where its condition holds, and keep the condition from changing the document', () => {
    const { outcome } = simulator();
    expect(outcome([set('a', 1, { if: 'ctx.n > 1' }), set('b', 1, { if: 'ctx.n > 5' })], { n: 2 })).to.deep.equal({
      n: 2,
      a: 1,
    });
    expect(outcome(set('a', 1, { if: 'ctx.l.add(1)' }), { l: [] })).to.include(
      'Mutating ingest documents in conditionals is not supported',
    );
  });

  it('tell a failure handler what failed, and go on after it', () => {
    const on_failure = [
      set(
        'why',
        '{{_ingest.on_failure_processor_type}} {{_ingest.on_failure_processor_tag}}: {{_ingest.on_failure_message}}',
      ),
    ];
    const processors = [
      { fail: { message: 'no', tag: 'gate', on_failure } },
      { remove: { field: 'z', ignore_failure: true } },
      set('done', true),
    ];
    expect(simulator().outcome(processors)).to.deep.equal({ why: 'fail gate: no', done: true });
  });

  it('route a write to the index that they name, or drop it', () => {
    const { ok, send } = simulator();
    const byMonth = { date_index_name: { field: 'at', index_name_prefix: 'log-', date_rounding: 'M' } };
    ok('PUT /_ingest/pipeline/monthly', { processors: [{ drop: { if: 'ctx.at == null' } }, byMonth] });
    expect(ok('PUT /log/_doc/1?pipeline=monthly', { at: '2020-04-25T12:00:00.000Z' })._index).to.equal(
      'log-2020-04-01',
    );
    expect(ok('PUT /log/_doc/2?pipeline=monthly', {}).result).to.equal('noop');
    expect(send('GET /log/_doc/2').status).to.equal(404);
  });

  it("name a date's index in their time zone", () => {
    const options = { field: 'at', date_rounding: 'd', timezone: 'Asia/Tokyo', date_formats: ['ISO8601'] };
    const { body } = simulator().simulate({ date_index_name: options }, { at: '2016-04-25T22:00:00Z' });
    expect(body.docs[0].doc._index).to.equal('<{2016-04-26||/d{yyyy-MM-dd|Asia/Tokyo}}>');
  });

  it('call each other, but not in a cycle', () => {
    const { ok, outcome } = simulator();
    ok('PUT /_ingest/pipeline/inner', { processors: [set('a', 1)] });
    ok('PUT /_ingest/pipeline/loop', { processors: [{ pipeline: { name: 'loop' } }] });
    expect(outcome({ pipeline: { name: 'inner' } })).to.deep.equal({ a: 1 });
    expect(outcome({ pipeline: { name: 'loop' } })).to.equal('Cycle detected for pipeline: loop');
  });

  it('cannot simulate a document that holds an array', () => {
    expect(simulator().outcome({ script: "ctx.a = 'x'.splitOnToken(',')" })).to.equal(
      'unexpected value type [class [Ljava.lang.String;]',
    );
  });

  it('end in an error on a document that holds itself or doubles without end', () => {
    const { simulate } = simulator();
    const cyclic = simulate([{ script: 'ctx.self = [ctx]' }, set('a', 1, { if: 'ctx.a == null' })]);
    expect(cyclic.text).to.include('stack_overflow_error');
    expect(simulate(new Array(60).fill(set('s', '{{s}}{{s}}')), { s: 'ab' }).body.docs[0]).to.have.property('error');
  });
});

describe('pipelines in other eras', () => {
  const late = () => simulator({ dialect: '7', version: '7.10.2' });
  const openSearch = () => simulator({ dialect: 'opensearch-2' });

  const NEWER_OPTIONS: [processor: object, source: object, expected: object][] = [
    [set('a', '{{none}}', { ignore_empty_value: true }), {}, {}],
    [{ append: { field: 'a', value: [1, 2], allow_duplicates: false } }, { a: 1 }, { a: [1, 2] }],
    [
      { csv: { field: 's', target_fields: ['x', 'y', 'z'], empty_value: 0 } },
      { s: '"a""b",,c' },
      { s: '"a""b",,c', x: 'a"b', y: 0, z: 'c' },
    ],
    [
      { date: { field: 'a', target_field: 'a', formats: ['UNIX_MS'], output_format: 'yyyy/MM' } },
      { a: 0 },
      { a: '1970/01' },
    ],
    [{ split: { field: 's', separator: ',', preserve_trailing: true } }, { s: 'a,' }, { s: ['a', ''] }],
    [{ trim: { field: 'l' } }, { l: [' a', 'b '] }, { l: ['a', 'b'] }],
  ];

  it('7.10 has options that 7.3 refuses', () => {
    for (const [processor, source, expected] of NEWER_OPTIONS) {
      expect(late().outcome(processor, source)).to.deep.equal(expected);
      expect(simulator().outcome(processor, source)).to.match(/doesn't support|No processor type|cannot be cast/);
    }
  });

  it('7.10 gives each step of a verbose simulation a status', () => {
    const { ok, simulate } = late();
    ok('PUT /_ingest/pipeline/inner', { processors: [set('in', '{{_ingest.pipeline}}')] });
    const processors = [
      set('a', 1, { if: 'false' }),
      { remove: { field: 'z', ignore_failure: true } },
      { pipeline: { name: 'inner' } },
      { drop: {} },
    ];
    const results = simulate(processors, {}, '?verbose').body.docs[0].processor_results;
    expect(results.map(({ status }: { status: string }) => status)).to.deep.equal([
      'skipped',
      'error_ignored',
      'success',
      'success',
      'dropped',
    ]);
    expect(results[0]).to.deep.equal({
      processor_type: 'set',
      status: 'skipped',
      if: { condition: 'false', result: false },
    });
    expect(results[3].doc._source).to.deep.equal({ in: 'inner' });
  });

  it('OpenSearch copies, fingerprints and removes by pattern', () => {
    const { outcome } = openSearch();
    expect(outcome({ copy: { source_field: 'a', target_field: 'b', remove_source: true } }, { a: [1] })).to.deep.equal({
      b: [1],
    });
    expect(outcome({ remove_by_pattern: { field_pattern: 'a*' } }, { a1: 1, b: 2 })).to.deep.equal({ b: 2 });
    expect(outcome({ remove: { exclude_field: 'a' } }, { a: 1, b: 2 })).to.deep.equal({ a: 1 });
    expect(outcome({ convert: { field: 'a', type: 'ip' } }, { a: '1.2.3' })).to.equal(
      '[1.2.3] is not a valid ipv4/ipv6 address',
    );
    expect(outcome({ fingerprint: { fields: ['a', 'b'] } }, { a: 1, b: { c: 'x' } })).to.include({
      fingerprint: 'SHA-1@2.16.0:fCsNDOSG/K4Rs5Z9cdp7IAOse6A=',
    });
  });

  it('OpenSearch gives a flow the same id in both directions', () => {
    const community_id = {
      source_ip_field: 'from',
      source_port_field: 'fromPort',
      destination_ip_field: 'to',
      destination_port_field: 'toPort',
      protocol_field: 'by',
    };
    const ends = [
      ['66.35.250.204', 80],
      ['128.232.110.120', 34855],
    ];
    for (const [[from, fromPort], [to, toPort]] of [ends, ends.toReversed()])
      expect(openSearch().outcome({ community_id }, { from, fromPort, to, toPort, by: 'tcp' })).to.include({
        community_id: '1:LQU9qZlK+B5F3KDmev6m5PMibrg=',
      });
  });

  it('5.6 names the faulty option in a header, and has no conditions', () => {
    const { simulate, outcome } = simulator({ dialect: '5' });
    expect(simulate({ set: { field: 'a' } }).body.error.header).to.deep.equal({
      processor_type: 'set',
      property_name: 'value',
    });
    expect(outcome(set('a', 1, { if: 'true' }))).to.match(/configuration parameters \[if\]/);
  });

  it('6.8 describes a user agent in flat fields, and warns', () => {
    const { simulate } = simulator({ dialect: '6', version: '6.8.9' });
    const { body, warnings } = simulate(
      { user_agent: { field: 's', properties: ['name', 'major', 'os'] } },
      { s: 'Mozilla/5.0 (X11; Linux) Firefox/68.0' },
    );
    expect(body.docs[0].doc._source.user_agent).to.deep.equal({ name: 'Firefox', major: '68', os: 'Linux' });
    expect(warnings.join()).to.include('setting [ecs] to false');
  });
});

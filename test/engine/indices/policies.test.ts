import { expect } from 'chai';
import { nextCronTime, parseCron } from '../../../engine/time/cron.js';
import { engineClient } from '../client.js';

const SUNDAY = Date.UTC(2031, 4, 4);
const client = () => engineClient({ dialect: '8', clock: () => SUNDAY });

describe('index lifecycle policies', () => {
  const phases = {
    hot: { actions: { rollover: { max_size: '5GB' } } },
    delete: { min_age: '9d', actions: { delete: {} } },
  };

  it('are stored with their defaults, and counted up when they change', () => {
    const { ok } = client();
    for (const each of [{}, phases, phases]) ok('PUT /_ilm/policy/p', { policy: { phases: each } });
    const { version, policy } = ok('GET /_ilm/policy/p').p;
    expect([version, policy.phases]).to.eql([
      2,
      {
        hot: { min_age: '0ms', actions: { rollover: { max_size: '5gb' } } },
        delete: { min_age: '9d', actions: { delete: { delete_searchable_snapshot: true } } },
      },
    ]);
  });

  const refusals: [string, object][] = [
    ['does not support phase [tepid]', { tepid: { actions: {} } }],
    ['invalid action [delete] defined in phase [warm]', { warm: { actions: { delete: {} } } }],
    ['unknown field [rolover]', { hot: { actions: { rolover: {} } } }],
    ['without an accompanying [rollover]', { hot: { actions: { readonly: {} } } }],
    ['must be a positive integer', { warm: { actions: { forcemerge: { max_num_segments: 0 } } } }],
    ['before the warm phase', { warm: { min_age: '2d', actions: {} }, cold: { min_age: '1d', actions: {} } }],
  ];
  for (const [reason, wrong] of refusals) {
    it(`refuse with "${reason}"`, () => {
      const { status, text } = client().send('PUT /_ilm/policy/p', { policy: { phases: wrong } });
      expect([status, text.includes(reason)], text).to.eql([400, true]);
    });
  }

  it('explain an index, and stay while one uses them', () => {
    const { ok, send } = client();
    ok('PUT /_ilm/policy/p', { policy: { phases } });
    ok('PUT /a', { settings: { 'lifecycle.name': 'p' } });
    expect(ok('GET /a/_ilm/explain').indices.a).to.include({ managed: true, phase: 'hot', action: 'rollover' });
    expect(send('DELETE /_ilm/policy/p').text).to.contain('in use by one or more indices: [a]');
    ok('POST /a/_ilm/remove');
    expect(ok('GET /a/_ilm/explain').indices).to.eql({ a: { index: 'a', managed: false } });
    ok('DELETE /_ilm/policy/p');
    expect(['p', 'logs@lifecycle'].map((name) => send(`GET /_ilm/policy/${name}`).status)).to.eql([404, 501]);
  });

  it('stop apart from snapshot policies', () => {
    const { ok } = client();
    ok('POST /_ilm/stop');
    expect(['ilm', 'slm'].map((name) => ok(`GET /_${name}/status`).operation_mode)).to.eql(['STOPPED', 'RUNNING']);
  });
});

describe('snapshot lifecycle policies', () => {
  const policy = { schedule: '0 30 1 * * ?', name: '<night-{now/d}>', repository: 'r', retention: { max_count: 2 } };

  it('need their repository, and a schedule that is not too frequent', () => {
    const { ok, send } = client();
    expect(send('PUT /_slm/policy/p', policy).text).to.contain('no such repository [r]');
    ok('PUT /_snapshot/r', { type: 'fs', settings: { location: 'r' } });
    expect(send('PUT /_slm/policy/p', { ...policy, schedule: '0 * * * * ?' }).text).to.contain('too frequent');
    expect(send('PUT /_slm/policy/p', { ...policy, schedule: '0 61 1 * * ?' }).text).to.contain('invalid schedule');
  });

  it('take snapshots and delete the oldest when asked', () => {
    const { ok } = client();
    ok('PUT /_snapshot/r', { type: 'fs', settings: { location: 'r' } });
    ok('PUT /_slm/policy/p', policy);
    const names = [1, 2, 3].map(() => ok('POST /_slm/policy/p/_execute').snapshot_name);
    expect(names[0]).to.match(/^night-2031\.05\.04-/);
    ok('POST /_slm/_execute_retention');
    expect(ok('GET /_snapshot/r/_all').snapshots.map(({ snapshot }: { snapshot: string }) => snapshot)).to.have.members(
      names.slice(1),
    );
    const { next_execution_millis: next, stats } = ok('GET /_slm/policy/p').p;
    expect([next - SUNDAY, stats.snapshots_taken, stats.snapshots_deleted]).to.eql([90 * 60_000, 3, 1]);
  });

  it('follow the fields of a cron expression', () => {
    const next = (text: string) => new Date(nextCronTime(parseCron(text), SUNDAY)).toISOString().slice(0, 16);
    expect(['0 0/20 * * * ?', '0 5 9 ? * WED-FRI', '0 0 0 29 2 ?', '0 0 0 ? * 1'].map(next)).to.eql([
      '2031-05-04T00:20',
      '2031-05-07T09:05',
      '2032-02-29T00:00',
      '2031-05-11T00:00',
    ]);
  });
});

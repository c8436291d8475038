import { expect } from 'chai';
import { mockServer, sendJson } from './mock-server.js';
import { statuses, workspace } from './workspace.js';

const PING = '- do: { raw: { path: / } }';
const suite = (...tests: string[]) =>
  tests.map((steps, at) => `---\n"test ${at}":\n${steps.replace(/^/gm, '  ')}\n`).join('');
const runSuite = (text: string, target?: string) =>
  workspace({ 'docproof.yaml': 'pages: ["*.yml"]\nengine: { version: 7.10.2 }', 'suite.yml': text }).run({ target });

describe('prerequisites of YAML tests', () => {
  it('hold for a whole file in its header, which is no test', async () => {
    const header = (stack: boolean) => `requires:\n  serverless: false\n  stack: ${stack}\n${suite(PING)}`;
    expect(statuses((await runSuite(header(true))).scenarios)).to.deep.equal(['passed']);
    expect(statuses((await runSuite(header(false))).scenarios)).to.deep.equal(['skipped']);
  });

  it("bring the rules of the clients' runner where they name a flavour, and only there", async () => {
    const { url } = await mockServer(({ path }, reply) => {
      if (path !== '/old' && path !== '/values') return false;
      if (path === '/old') reply.setHeader('warning', '299 server "it is old"');
      return sendJson(reply, 200, { text: '0', number: 0, flag: false });
    });
    const holds = (path: string) => `- do: { raw: { path: /values } }\n- is_true: ${path}`;
    const text = suite('- do: { raw: { path: /old } }', ...['text', 'number', 'flag', 'absent'].map(holds));
    const outcomes = async (header: string) => statuses((await runSuite(header + text, url)).scenarios);
    expect(await outcomes('requires: { stack: true }\n')).to.deep.equal([
      'passed',
      'passed',
      'failed',
      'failed',
      'failed',
    ]);
    expect(await outcomes('')).to.deep.equal(Array(5).fill('failed'));
  });

  it('are judged by the release where they name one', async () => {
    const cases = [
      ['requires: { cluster_features: gte_v7.10.0, test_runner_features: [close_to], reason: r }', 'passed'],
      ['requires: { cluster_features: [gte_v7.11.0], reason: r }', 'skipped'],
      ['requires: { test_runner_features: telepathy }', 'skipped'],
      ['skip: { cluster_features: gte_v7.0.0, reason: r }', 'skipped'],
      ['skip: { known_issues: [{ cluster_feature: gte_v7.0.0, fixed_by: gte_v7.10.2 }], reason: r }', 'passed'],
      ['skip: { known_issues: [{ cluster_feature: gte_v7.0.0, fixed_by: gte_v7.10.3 }], reason: r }', 'skipped'],
      ['skip: { awaits_fix: ticket 7 }', 'skipped'],
      ['requires: { cluster_feature: a }', 'errored'],
    ];
    const { scenarios } = await runSuite(suite(...cases.map(([step]) => `- ${step}\n${PING}`)));
    expect(statuses(scenarios)).to.deep.equal(cases.map(([, status]) => status));
    expect(scenarios[1].reason).to.equal('the test is not for a target without the cluster feature "gte_v7.11.0": r');
  });

  it('are otherwise put to the target', async () => {
    const { url } = await mockServer(({ path }, reply) => {
      if (path.includes('nodes_features'))
        return sendJson(reply, 200, { nodes_features: [{ features: ['a', 'b'] }, { features: ['a'] }] });
      if (path.startsWith('/_capabilities'))
        return sendJson(reply, 200, { supported: path.endsWith('capabilities=x,y') });
      return (
        path === '/_nodes/os' && sendJson(reply, 200, { nodes: { n: { os: { pretty_name: 'Debian GNU/Linux 8' } } } })
      );
    });
    const steps = [
      'requires: { cluster_features: a }',
      'requires: { cluster_features: b }',
      'requires: { capabilities: [{ method: POST, path: /_search, capabilities: [x, y] }] }',
      'requires: { capabilities: [{ path: /_search, capabilities: [z] }] }',
      'skip: { os: debian-9 }',
      'skip: { os: [debian-8] }',
    ];
    const { scenarios } = await runSuite(suite(...steps.map((step) => `- ${step}\n${PING}`)), url);
    expect(statuses(scenarios)).to.deep.equal(['passed', 'skipped', 'passed', 'skipped', 'passed', 'skipped']);
  });
});

describe('a YAML call', () => {
  it('expects or allows warnings by patterns, which match them whole', async () => {
    const { url } = await mockServer(({ path }, reply) => {
      if (path !== '/old') return false;
      reply.setHeader('warning', '299 server "option [12] is deprecated"');
      return sendJson(reply, 200, {});
    });
    const call = (option: string, path = 'old') => `- do: { ${option}, raw: { path: /${path} } }`;
    const pattern = "['option \\[\\d+\\] is .*']";
    const text = suite(
      call(`warnings_regex: ${pattern}`),
      call("warnings_regex: ['option']"),
      call(`warnings_regex: ${pattern}`, ''),
      call(`allowed_warnings_regex: ${pattern}`),
      call(`allowed_warnings_regex: ${pattern}`, ''),
    );
    expect(statuses((await runSuite(text, url)).scenarios)).to.deep.equal([
      'passed',
      'failed',
      'failed',
      'passed',
      'passed',
    ]);
  });

  it('catches an error by its type', async () => {
    const call = (type: string) => `- do: { catch: ${type}_exception, raw: { path: /absent/_search } }`;
    expect(statuses((await runSuite(suite(call('index_not_found'), call('not_found')))).scenarios)).to.deep.equal([
      'passed',
      'failed',
    ]);
  });

  it('sends credentials that transform_and_set encoded', async () => {
    const { url, heard } = await mockServer(
      ({ path }, reply) => path.startsWith('/key') && sendJson(reply, 200, { id: 'a', key: 'b' }),
    );
    const steps = [
      '- do: { raw: { path: /key } }',
      '- transform_and_set: { login: "#base64EncodeCredentials(id,key)" }',
      '- do: { headers: { X-Login: "Basic ${login}" }, raw: { path: /key/use } }',
    ];
    await runSuite(suite(steps.join('\n')), url);
    expect(heard.find(({ path }) => path === '/key/use')?.headers['x-login']).to.equal('Basic YTpi');
  });
});

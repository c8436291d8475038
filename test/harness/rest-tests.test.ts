import { expect } from 'chai';
import { lineOf, request, workspace } from './workspace.js';

const api = (name: string, description: object) => ({ [`api/${name}.json`]: JSON.stringify({ [name]: description }) });
const PROJECT = {
  'docproof.yaml': 'pages: "*.{yml,adoc}"\napiSpec: api',
  ...api('index', {
    methods: ['POST', 'PUT'],
    url: { paths: ['/{index}/_doc/{id}', '/{index}/_doc'], params: { refresh: {} } },
    body: { required: true },
  }),
  ...api('bulk', { methods: ['POST'], url: { paths: ['/_bulk'] }, body: { serialize: 'bulk' } }),
  ...api('get', { url: { paths: [{ path: '/{index}/_doc/{id}', methods: ['GET'] }] }, params: {} }),
  ...api('exists', { methods: ['HEAD'], url: { paths: ['/{index}/_doc/{id}'] } }),
};
const SETUP = `setup:
  - do:
      index: { index: shelf, id: 1, body: { n: 5, big: 9007199254740993, ratio: 1.0, name: "oak shelf", tags: [{ k: a, v: 1 }], off: false, at: "2024-05-25T12:30:00.000001Z" } }
  - do:
      get: { index: shelf, id: 1 }
`;

async function runSteps(...tests: string[]) {
  const text = SETUP + tests.map((steps, at) => `---\n"test ${at}":\n${steps.replace(/^/gm, '  ')}\n`).join('');
  return { text, ...(await workspace({ ...PROJECT, 'suite.yml': text }).run()) };
}

describe('YAML REST tests', () => {
  const pairs = [
    ['match: { _source.big: 9007199254740993 }', 'match: { _source.big: 9007199254740992 }'],
    ['match: { _source.tags.0: { k: a, v: 1 } }', 'match: { _source.tags.0: { k: a } }'],
    ['match: { _source.name: "/^oak \\\\s shelf$/" }', 'match: { _source.name: /^shelf/ }'],
    ['match: { _source.absent: null }', 'match: { _source.n: null }'],
    ['length: { _source.tags: 1 }', 'length: { _source.absent: 0 }'],
    ['is_true: _source.n', 'is_true: _source.off'],
    ['is_false: _source.absent', 'is_false: _source.name'],
    ['gt: { _source.n: 4 }', 'gt: { _source.n: 5 }'],
    ['gte: { _source.n: 5 }', 'gte: { _source.absent: 0 }'],
    ['lt: { _source.n: 6 }', 'lt: { _source.n: 5 }'],
    ['lte: { _source.n: 5 }', 'lte: { _source.n: 4 }'],
    ['exists: _source.off', 'exists: _source.absent'],
    ['close_to: { _source.n: { value: 5.4, error: 0.5 } }', 'close_to: { _source.n: { value: 5.6, error: 0.5 } }'],
    ['is_after: { _source.at: 2024-05-25T12:30:00Z }', 'is_after: { _source.at: 2024-05-25T14:30:00.000001+02:00 }'],
    ['contains: { _source.tags: { k: a } }', 'contains: { _source.tags: { k: b } }'],
  ];
  for (const [holds, fails] of pairs) {
    it(`passes "${holds}" and fails "${fails}" at its line`, async () => {
      const { text, scenarios } = await runSteps(`- ${holds}`, `- ${fails}`);
      expect(scenarios.map(({ status, checks, failure }) => [status, checks, failure?.line])).to.deep.equal([
        ['passed', 1, undefined],
        ['failed', 1, lineOf(text, fails)],
      ]);
    });
  }

  it('saves values, catches errors, and sends lists as NDJSON', async () => {
    const { scenarios } = await runSteps(
      '- set: { _id: saved }\n- do: { exists: { index: shelf, id: $saved } }\n- is_true: ""',
      '- do: { catch: missing, get: { index: shelf, id: 2 } }\n- do: { get: { index: shelf, id: 2, ignore: 404 } }',
      '- do: { catch: param, get: { index: shelf } }\n- do: { catch: param, get: { index: shelf, id: 1, colour: red } }',
      '- do:\n    bulk:\n      body:\n        - index: { _index: shelf, _id: 2 }\n        - \'{"n": 1}\'\n- match: { items.0.index.status: 201 }',
      '- do:\n    index:\n      index: shelf\n      body: { a: [\n    1 ] }\n- match: { result: created }',
      '- do: { catch: param, get: { index: shelf, id: 1 } }',
    );
    expect(scenarios.map(({ status }) => status)).to.deep.equal([
      'passed',
      'passed',
      'passed',
      'passed',
      'passed',
      'failed',
    ]);
  });

  it('skips by version and by feature', async () => {
    const skips = [
      'version: " - 6.99.99"',
      'version: "7.0.0 - 7.3.0"',
      'version: all',
      'features: [warnings, headers]',
      'features: telepathy',
    ];
    const { scenarios } = await runSteps(...skips.map((skip) => `- skip: { ${skip}, reason: why }\n- is_true: found`));
    expect(scenarios.map(({ status }) => status)).to.deep.equal(['passed', 'skipped', 'skipped', 'passed', 'skipped']);
  });

  it('runs a call that selects a node only if the target is such a node', async () => {
    const selectors = ['version: "7.0.0 - "', 'version: " - 6.99.99"', 'attribute: { zone: a }'];
    const { scenarios } = await runSteps(
      ...selectors.map(
        (selector) =>
          `- skip: { features: node_selector }\n- do: { node_selector: { ${selector} }, get: { index: shelf, id: 1 } }`,
      ),
    );
    expect(scenarios.map(({ status }) => status)).to.deep.equal(['passed', 'skipped', 'skipped']);
  });

  it('never passes an unknown step or API', async () => {
    const { scenarios, diagnostics } = await runSteps('- is_ture: found', '- do: { gett: {} }', '- is_true: found');
    expect(scenarios.map(({ status }) => status)).to.deep.equal(['errored', 'errored', 'passed']);
    expect(diagnostics.map(({ code }) => code)).to.deep.equal(['unknown-step', 'unknown-api']);
  });

  it('judges catch:param on a page by the API descriptions', async () => {
    const page =
      request('GET /shelf/_doc/1?colour=red', 'TEST[catch:param]') +
      request('GET /shelf/_doc/1?pretty', 'TEST[catch:param]');
    const { scenarios } = await workspace({ ...PROJECT, 'page.adoc': page }).run();
    expect(scenarios.map(({ status }) => status)).to.deep.equal(['passed', 'failed']);
  });
});

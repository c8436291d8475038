import { gzipSync } from 'node:zlib';
import { expect } from 'chai';
import selfsigned from 'selfsigned';
import { mockServer, sendJson } from './mock-server.js';
import { request, response, sourcePage, statuses, workspace } from './workspace.js';

const SECRET = 'pa"ss/w0rd+Zq9';
const base64 = (text: string) => Buffer.from(text).toString('base64');
const configFor = (url: string, ...keys: string[]) =>
  `targets:\n  staging:\n    url: ${url}\n${keys.map((key) => `    ${key}\n`).join('')}`;
const RUN = ['run', '--target', 'staging'];

describe('authentication', () => {
  const kinds: [string, string[], string, string][] = [
    ['basic', ['username: reader', 'password: ${SECRET}'], 'authorization', `Basic ${base64(`reader:${SECRET}`)}`],
    ['an API key', ['apiKey: ${SECRET}'], 'authorization', `ApiKey ${SECRET}`],
    ['a bearer token', ['bearerToken: ${SECRET}'], 'authorization', `Bearer ${SECRET}`],
    ['an extra header', ['headers: { X-Tenant: "t-${SECRET}" }'], 'x-tenant', `t-${SECRET}`],
    ['a password in the URL', [], 'authorization', `Basic ${base64(`reader:${SECRET}`)}`],
  ];
  for (const [kind, keys, header, value] of kinds) {
    it(`sends ${kind}, and shows it nowhere even if the target echoes it`, async () => {
      const { url } = await mockServer(({ headers, path }, reply) => {
        if (headers[header] !== value) return sendJson(reply, 401, {});
        return path === '/echo' && sendJson(reply, 200, { echo: value, [SECRET]: `${'x'.repeat(150)}${SECRET}` });
      });
      const target = keys.length > 0 ? 'staging' : url.replace('//', `//reader:${encodeURIComponent(SECRET)}@`);
      const project = workspace({
        'docproof.yaml': configFor(url, ...keys),
        'page.adoc': request('GET /') + request('GET /echo') + response('{ "echo": "" }'),
      });
      const reports = ['json', 'junit', 'html', 'markdown', 'sarif', 'github', 'message'];
      const { stdout, stderr } = await project.cli(
        ['run', '--target', target, ...reports.flatMap((name) => ['--report', `${name}=${name}.out`])],
        { SECRET },
      );
      expect(statuses(JSON.parse(project.read('json.out')).scenarios)).to.deep.equal(['passed', 'failed']);
      for (const text of [stdout, stderr, ...reports.map((name) => project.read(`${name}.out`))]) {
        expect(text)
          .not.to.match(/w0rd|pa(\\*"|&quot;)s/)
          .and.not.to.include(base64(`reader:${SECRET}`));
      }
      expect((await project.cli(['run', '--target', url])).status).to.equal(2);
    });
  }

  it('keeps a password out of messages about a wrong command line', async () => {
    const project = workspace({ 'page.adoc': request('GET /') });
    const lines = [
      ['--target', 'http://u:w0rd@[bad'],
      ['--target', 'u:w0rd@127.0.0.1'],
      ['--tagret=http://u:w0rd@127.0.0.1'],
      ['http://u:w0rd@127.0.0.1'],
    ];
    for (const words of lines) {
      const { status, stderr } = await project.cli(['run', ...words]);
      expect([status, stderr.includes('w0rd')], stderr).to.deep.equal([2, false]);
    }
  });

  it('wants secrets from the environment', async () => {
    const complaint = async (key: string) =>
      (await workspace({ 'docproof.yaml': configFor('http://127.0.0.1', key), 'page.adoc': request('GET /') }).cli(RUN))
        .stderr;
    expect(await complaint('apiKey: w0rd'))
      .to.include('from the environment')
      .and.not.to.include('w0rd');
    expect(await complaint('apiKey: ${UNSET}')).to.include('UNSET, which is not set');
  });
});

describe('TLS', () => {
  const certificate = (commonName: string) =>
    selfsigned.generate([{ name: 'commonName', value: commonName }], {
      keySize: 2048,
      algorithm: 'sha256',
      extensions: [
        { name: 'basicConstraints', cA: true },
        { name: 'subjectAltName', altNames: [{ type: 7, ip: '127.0.0.1' }] },
      ],
    });

  it('trusts a private CA, presents a client certificate, and checks nothing only when told', async () => {
    const [server, client] = [certificate('server'), certificate('client')];
    const tls = { key: server.private, cert: server.cert };
    const plain = await mockServer(undefined, { tls });
    const mutual = await mockServer(undefined, { tls: { ...tls, ca: client.cert, requestCert: true } });
    const files = {
      'page.adoc': request('GET /'),
      'ca.pem': server.cert,
      'client.pem': client.cert,
      'client.key': client.private,
    };
    const statusOf = async (url: string, keys: string[], ...flags: string[]) =>
      (await workspace({ ...files, 'docproof.yaml': configFor(url, ...keys) }).cli([...RUN, '--wait', '0', ...flags]))
        .status;
    expect(await statusOf(plain.url, [])).to.equal(3);
    expect(await statusOf(plain.url, [], '--insecure')).to.equal(0);
    expect(await statusOf(plain.url, ['ca: ca.pem'])).to.equal(0);
    expect(await statusOf(mutual.url, ['ca: ca.pem'])).to.equal(3);
    expect(await statusOf(mutual.url, ['ca: ca.pem', 'cert: client.pem', 'key: client.key'])).to.equal(0);
  });
});

describe('a target as it is deployed', () => {
  const PAGE = sourcePage('{"a":1}', '{ "a": 1 }');

  it('can have a path prefix and gzip, and keeps its connection', async () => {
    const { url, heard, connections } = await mockServer((own, reply, ask) => {
      if (!own.path.startsWith('/search/')) return sendJson(reply, 404, {});
      own.path = own.path.slice('/search'.length);
      const { status, headers, body } = ask();
      return reply.writeHead(status, { ...headers, 'content-encoding': 'gzip' }).end(gzipSync(body));
    });
    const project = workspace({
      'docproof.yaml': configFor(`${url}/search/`, 'gzip: true'),
      'page.adoc': PAGE.repeat(10),
    });
    expect((await project.cli(RUN)).status).to.equal(0);
    expect(heard.find(({ method }) => method === 'PUT')?.headers).to.include({
      'content-encoding': 'gzip',
      'accept-encoding': 'gzip',
    });
    expect(connections()).to.be.below(6);
  });

  it('is asked what it is, and runs X-Pack pages only if it has X-Pack', async () => {
    const page = `[testenv="basic"]\n== Paid\n\n${PAGE}`;
    const withXPack = await mockServer(
      ({ path }, reply) => path === '/_xpack' && sendJson(reply, 200, { features: {} }),
    );
    const openSearch = await mockServer(undefined, { engine: { dialect: 'opensearch-2', version: '2.11.1' } });
    const [paid, free] = [
      await workspace({ 'page.adoc': page }).run({ target: withXPack.url }),
      await workspace({ 'page.adoc': page }).run({ target: openSearch.url }),
    ];
    expect(paid.target).to.include({ product: 'elasticsearch', version: '7.3.0', xpack: true });
    expect(free.target).to.include({ product: 'opensearch', version: '2.11.1', xpack: false });
    expect(statuses([...paid.scenarios, ...free.scenarios])).to.deep.equal(['passed', 'skipped']);
  });

  it('can be a pool, whose servers each run one scenario at a time', async () => {
    // Neither answers its first write until the other has one too, which only parallel scenarios bring about.
    const arrived = new Set<number>();
    let release: (value: unknown) => void;
    const both = new Promise((resolve) => (release = resolve));
    const pool = await Promise.all(
      [0, 1].map((number) =>
        mockServer(async ({ method }) => {
          if (method !== 'PUT') return false;
          if (arrived.add(number).size === 2) release(true);
          return !(await both);
        }),
      ),
    );
    const { scenarios } = await workspace({ 'page.adoc': request('PUT /only-once').repeat(8) }).run({
      target: pool.map(({ url }) => url).join(','),
    });
    expect(statuses(scenarios)).to.deep.equal(Array(8).fill('passed'));
  });

  it('reports a scenario that passes on a later try as flaky', async () => {
    let failures = 1;
    const { url } = await mockServer(
      ({ path }, reply) => path === '/moody' && sendJson(reply, failures-- > 0 ? 500 : 200, {}),
    );
    const { scenarios } = await workspace({ 'page.adoc': request('GET /moody') + request('GET /nowhere') }).run({
      target: url,
      retry: 2,
    });
    expect(scenarios.map(({ status, flaky }) => [status, flaky])).to.deep.equal([
      ['passed', true],
      ['failed', undefined],
    ]);
  });
});

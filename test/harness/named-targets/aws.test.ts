import { createHash, createHmac } from 'node:crypto';
import { gzipSync } from 'node:zlib';
import { expect } from 'chai';
import { type Heard, mockServer, sendJson } from '../mock-server.js';
import { request, sourcePage } from '../workspace.js';
import { projectFor } from './target-config.js';

const ENV = {
  AWS_ACCESS_KEY_ID: 'AKIDTEST',
  AWS_SECRET_ACCESS_KEY: 'made-up/secret',
  AWS_SESSION_TOKEN: 'made-up-token',
};
const PAGE =
  sourcePage('{"name": "Mühle"}', '{"name": "Mühle"}') +
  request('PUT /a\nGET /a,a*/_search?q=n:[1 TO 2]&explain&size=0') +
  request('PUT /a/_doc/x%2F[1]\n{}');

const sha256 = (data: string | Buffer) => createHash('sha256').update(data).digest('hex');
const escaped = (text: string) =>
  encodeURIComponent(text).replace(/[!'()*]/g, (mark) => `%${mark.charCodeAt(0).toString(16).toUpperCase()}`);

/** The server's side of Signature Version 4, written from its specification and without the library. */
function isSigned({ method, path, headers, body }: Heard, scope: string[]) {
  const [, key, names = '', signature] =
    /^AWS4-HMAC-SHA256 Credential=(\w+)\/\S+, SignedHeaders=(\S+), Signature=(\w+)$/.exec(
      headers.authorization ?? '',
    ) ?? [];
  const [route, query] = path.split('?');
  const time = String(headers['x-amz-date']);
  const canonical = [
    method,
    route.split('/').map(escaped).join('/'),
    [...new URLSearchParams(query)]
      .map((pair) => pair.map(escaped))
      .sort(([left], [right]) => (left < right ? -1 : 1))
      .map((pair) => pair.join('='))
      .join('&'),
    names.replace(/([^;]+);?/g, (_all, name) => `${name}:${headers[name]}\n`),
    names,
    sha256(headers['content-encoding'] === 'gzip' ? gzipSync(body) : body),
  ].join('\n');
  const parts = [time.slice(0, 8), ...scope, 'aws4_request'];
  const expected = [...parts, ['AWS4-HMAC-SHA256', time, parts.join('/'), sha256(canonical)].join('\n')].reduce(
    (secret, text) => createHmac('sha256', secret).update(text).digest(),
    Buffer.from(`AWS4${ENV.AWS_SECRET_ACCESS_KEY}`),
  );
  const isComplete = ['host', 'x-amz-security-token'].every((name) => names.split(';').includes(name));
  return key === ENV.AWS_ACCESS_KEY_ID && isComplete && signature === expected.toString('hex');
}

describe('aws', () => {
  async function signedRun(keys: string[], scope: string[], env = ENV) {
    const refused: string[] = [];
    const { url } = await mockServer((heard, response) => {
      if (isSigned(heard, scope)) return false;
      refused.push(heard.path);
      return sendJson(response, 403, { message: 'bad signature' });
    });
    return { refused, ...(await projectFor(url, keys, { 'page.adoc': PAGE }).cli(['run', '--target', 'mine'], env)) };
  }

  it('signs every request, whatever its path, query and body', async () => {
    const { refused, status } = await signedRun(['aws: { region: eu-north-1 }'], ['eu-north-1', 'es']);
    expect([refused, status]).to.eql([[], 0]);
  });

  it('signs a packed body as it is sent, for the service that is named', async () => {
    const { refused, status } = await signedRun(
      ['aws: { region: us-east-2, service: aoss }', 'gzip: true'],
      ['us-east-2', 'aoss'],
    );
    expect([refused, status]).to.eql([[], 0]);
  });

  it('is refused with another secret', async () => {
    const env = { ...ENV, AWS_SECRET_ACCESS_KEY: 'another' };
    const { status, stderr } = await signedRun(['aws: { region: eu-north-1 }'], ['eu-north-1', 'es'], env);
    expect(stderr).to.include('refuses the credentials');
    expect(status).to.equal(2);
  });

  it('keeps the credentials out of reports, though the server echoes them', async () => {
    const { url } = await mockServer(
      ({ path, headers }, response) => path === '/echo' && sendJson(response, 400, headers),
    );
    const project = projectFor(url, ['aws: { region: eu-north-1 }'], { 'page.adoc': request('GET /echo') });
    const { stdout } = await project.cli(['run', '--target', 'mine', '--report', 'json=out.json'], ENV);
    const shown = stdout + project.read('out.json');
    expect(shown).to.include('x-amz-security-token');
    for (const secret of Object.values(ENV)) expect(shown).to.not.include(secret);
  });
});

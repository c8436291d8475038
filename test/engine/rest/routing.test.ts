import { expect } from 'chai';
import fc from 'fast-check';
import { Dialect } from '../../../engine/dialects/dialect.js';
import { Node } from '../../../engine/node/node.js';
import { dispatch } from '../../../engine/dispatch.js';
import { Router } from '../../../engine/rest/router.js';
import { ROUTES } from '../../../engine/routes.js';
import { engineClient } from '../client.js';

describe('routing', () => {
  it('says that a path has no handler', () => {
    const { status, body } = engineClient().send('GET /a/b/c/d/e?x=1');
    expect([status, body]).to.eql([400, { error: 'no handler found for uri [/a/b/c/d/e?x=1] and method [GET]' }]);
  });

  it('lists the methods of a path, though a route with placeholders would fit it too', () => {
    const response = engineClient().engine.handle({ method: 'POST', path: '/_cluster/health' });
    expect([response.status, response.headers.allow]).to.eql([405, 'GET']);
    expect(JSON.parse(response.body).error).to.equal(
      'Incorrect HTTP method for uri [/_cluster/health] and method [POST], allowed: [GET]',
    );
  });

  it('answers with a line of text in the dialect 5', () => {
    const { status, text } = engineClient({ dialect: '5' }).send('PUT /');
    expect([status, text]).to.eql([400, 'No handler found for uri [/] and method [PUT]']);
  });

  it('takes a last segment that names an API for the API, and not for an id', () => {
    const { ok } = engineClient();
    ok('PUT /birds/_doc/1?refresh', { name: 'wren' });
    expect(ok('GET /birds/_doc/_count').count).to.equal(1);
  });

  it('gives 501 for what a real server has, in the eras that have it', () => {
    const statusOf = (line: string, version: string) => engineClient({ version }).send(line).status;
    expect(statusOf('POST /birds/_freeze', '7.3.0')).to.equal(501);
    expect(statusOf('PUT /_ilm/policy/short', '7.3.0')).to.equal(501);
    expect(statusOf('GET /_data_stream/logs', '7.9.0')).to.equal(501);
    expect(statusOf('GET /_data_stream/logs', '7.3.0')).to.equal(405);
  });

  it('suggests parameters that are alike', () => {
    expect(engineClient().send('GET /_cluster/health?zzzz&levl=1&wait_for_statu').body.error.reason).to.equal(
      'request [/_cluster/health] contains unrecognized parameters: [levl] -> did you mean [level]?, ' +
        '[wait_for_statu] -> did you mean any of [wait_for_status, wait_for_events, wait_for_nodes]?, [zzzz]',
    );
  });

  it('refuses malformed escapes and durations', () => {
    const { send } = engineClient();
    expect(send('GET /a/%zz').body.error.reason).to.equal("invalid escape sequence `%zz' at index 0 of: %zz");
    expect(send('GET /?x=%').body.error.type).to.equal('bad_parameter_exception');
    expect(send('GET /_cluster/health?master_timeout=2M').body.error.reason).to.include('unit is missing');
  });

  it('takes cluster_manager_timeout only as OpenSearch', () => {
    const line = 'GET /_cluster/health?cluster_manager_timeout=1s';
    expect(engineClient({ dialect: 'opensearch-2' }).send(line).status).to.equal(200);
    expect(engineClient().send(line).status).to.equal(400);
  });

  it('turns an overflow of the stack into a 400, and any other fault into a 500 of its own type', () => {
    const dialect = new Dialect('7');
    const recurse = (): never => recurse();
    const fail = (): never => {
      throw new TypeError('broken');
    };
    const routes = [
      { api: 'deep', paths: ['GET /deep'], handle: recurse },
      { api: 'broken', paths: ['GET /broken'], handle: fail },
    ];
    const answer = (path: string) =>
      JSON.parse(dispatch({ method: 'GET', path }, new Router(routes, dialect), new Node({ dialect })).body);
    expect(answer('/deep')).to.nested.include({
      status: 400,
      'error.reason': 'the request is nested too deeply to be processed',
    });
    expect(answer('/broken')).to.nested.include({ status: 500, 'error.type': 'engine_fault' });
  });

  it('meets no fault of its own on any path', () => {
    const { engine } = engineClient();
    const words = ROUTES.flatMap(({ paths }) => paths.flatMap((path) => path.split(' ')[1].split('/')));
    const segment = fc.oneof(fc.constantFrom(...new Set(words), '__proto__', '*', '%', ','), fc.string());
    const method = fc.constantFrom('GET', 'POST', 'PUT', 'DELETE', 'HEAD', 'OPTIONS');
    const property = fc.property(method, fc.array(segment, { maxLength: 4 }), (verb, segments) => {
      expect(engine.handle({ method: verb, path: `/${segments.join('/')}` }).body).not.to.include('engine_fault');
    });
    fc.assert(property, { seed: 3, numRuns: 1000 });
  });
});

import { expect } from 'chai';
import { EngineTarget } from '../../harness/targets/engine-target.js';
import { parseBody, writeJson } from '../../tools/conformance/agreement/body.js';
import { brokenScripts } from '../../tools/conformance/agreement/broken.js';
import { missingModule } from '../../tools/conformance/agreement/missing-modules.js';
import { playAll } from '../../tools/conformance/agreement/play.js';
import { bodyText, readSet } from '../../tools/conformance/agreement/scenario-file.js';
import { judge } from '../../tools/conformance/agreement/script-sets.js';

const call = (method: string, path: string, body?: string) => ({ method, path, body: body && parseBody(body) });
const script = (...calls: any[]) => ({
  name: 'case',
  products: [],
  data: [call('PUT', '/a/_doc/1?refresh', '{n: 1}')],
  calls,
});

function played(...answers: [number, object][]): any {
  const request = { method: 'GET', path: '/a/_search' };
  const exchanges = answers.map(([status, body]) => ({
    request,
    status,
    body,
    text: JSON.stringify(body),
    warnings: [],
  }));
  return { at: 0, exchanges };
}

describe('the comparison of the engine with real servers', () => {
  it('sends numbers and repeated keys as they are written', () => {
    expect(writeJson(parseBody('{a: 1.0, a: "1", b: [007, 2024-01-01, null]}'))).to.equal(
      '{"a":1.0,"a":"1","b":["007","2024-01-01",null]}',
    );
  });

  it('has 400 scenarios or more, each with a request', () => {
    const scripts = readSet('applications');
    expect(scripts).to.have.length.of.at.least(400);
    expect(scripts.filter(({ calls }) => calls.length === 0)).to.deep.equal([]);
  });

  it('breaks requests in ways that follow the seed', () => {
    const valid = [...Array(20).keys()].map((size) =>
      script(call('GET', '/a/_search', `{size: ${size}, query: {term: {n: 1}}}`)),
    );
    const texts = (seed: number) => brokenScripts(valid, seed).map(({ calls }) => bodyText(calls[0]));
    expect(texts(1)).to.deep.equal(texts(1)).and.not.to.deep.equal(texts(2));
    for (const { calls, origin } of brokenScripts(valid, 1)) expect(calls[0]).not.to.deep.equal(origin!.calls[0]);
  });

  it("lets no scenario see another's writes", async () => {
    const writer = () => script(call('PUT', '/a/_doc/2?refresh', '{n: 2}'), call('GET', '/a/_count'));
    const scripts = [
      writer(),
      script(call('GET', '/a/_count')),
      script(call('POST', '/a/_doc?refresh', '{}'), call('GET', '/a/_count')),
    ];
    const results = await playAll(new EngineTarget({}), scripts);
    expect(scripts.map((each) => (results.get(each)!.exchanges.at(-1)!.body as any).count)).to.deep.equal([2, 1, 2]);
  });

  it('leaves out what a missing module brings, and not a slip or what the node has', () => {
    const lacks = (product: any, text: string) =>
      missingModule(product, { request: { method: 'GET', path: '/_search' }, text });
    expect(lacks('elasticsearch-8', 'Unknown aggregation type [derivative]')).to.equal('aggregations');
    expect(lacks('elasticsearch-8', 'Unknown aggregation type [derivativ]')).to.equal(undefined);
    expect(lacks('opensearch-3', 'Unknown aggregation type [derivative]')).to.equal(undefined);
  });

  it("counts a 501, an error's position, and a difference before a missing module", () => {
    const causeOf = (real: any, engine: any) => {
      const { disagreement, leftOut } = judge('elasticsearch-8', script(), real, engine);
      return disagreement?.cause ?? leftOut;
    };
    const error = (col: number): [number, object] => [400, { error: { type: 't', reason: 'r', col } }];
    const noPainless: [number, object] = [400, { error: { reason: 'script_lang not supported [painless]' } }];
    expect(causeOf(played(error(1)), played(error(1)))).to.equal(undefined);
    expect(causeOf(played(error(1)), played(error(2)))).to.match(/col differs/);
    expect(causeOf(played([200, {}]), played([501, { error: { feature: 'x' } }]))).to.equal('unsupported: x');
    expect(causeOf(played(error(1), noPainless), played(error(1), [200, {}]))).to.equal('lang-painless');
    expect(causeOf(played(error(1), noPainless), played(error(2), [200, {}]))).to.match(/col differs/);
  });
});

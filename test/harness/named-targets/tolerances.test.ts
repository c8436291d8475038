import { expect } from 'chai';
import { compare } from '../../../harness/index.js';
import { REPORTS } from '../../../reports/registry.js';
import { mockServer } from '../mock-server.js';
import { listing, request, response, statuses } from '../workspace.js';
import { partialEngine } from './partial-engine.js';
import { projectFor } from './target-config.js';

const RESET = 'reset: { request: POST /test/reset }';
const ENVELOPE = 'paths: [_shards, "**._type"], extraKeys: true';
const FILL = 'PUT /mills/_doc/a?refresh\n{"kind": "wind"}\nPUT /mills/_doc/b?refresh\n{"kind": "water"}\n';

const boosted = (kind: string, boost: number) => ({ constant_score: { filter: { term: { kind } }, boost } });
const searchFor = (wind: number, water: number, more = {}) =>
  `${FILL}GET /mills/_search\n${JSON.stringify({ query: { bool: { should: [boosted('wind', wind), boosted('water', water)] } }, ...more })}`;

function hitsPage(wind: number, water: number) {
  const hit = (_id: string, _score: number, kind: string) => ({
    _index: 'mills',
    _type: '_doc',
    _id,
    _score,
    _source: { kind },
  });
  const body = {
    took: '$body.took',
    timed_out: false,
    _shards: { total: 1, successful: 1, skipped: 0, failed: 0 },
    hits: {
      total: { value: 2, relation: 'eq' },
      max_score: wind,
      hits: [hit('a', wind, 'wind'), hit('b', water, 'water')],
    },
  };
  return request(searchFor(wind, water)) + response(JSON.stringify(body, null, 1));
}

const RANKED = hitsPage(3, 2);
const reverse = (body) => body.hits?.hits.reverse();

async function runOn(page: string, tolerate: string, change?: (body: any) => void) {
  const { url } = await partialEngine(change);
  return projectFor(url, [RESET, `tolerate: { ${tolerate} }`], { 'page.adoc': page }).runOnMine();
}

async function differingPaths(page: string, tolerate: string, change?: (body: any) => void) {
  const [{ status, failure, reason }] = (await runOn(page, tolerate, change)).scenarios;
  expect(status, reason).to.be.oneOf(['passed', 'failed']);
  return failure?.differences.map(({ path, message }) => path ?? message) ?? [];
}

describe('tolerate', () => {
  it('lets an engine without envelope fields and with other scores pass, and says what that needed', async () => {
    const page = RANKED + request(FILL);
    const { scenarios } = await runOn(page, `${ENVELOPE}, scores: order, errors: type`);
    expect(statuses(scenarios)).to.eql(['passed', 'passed']);
    expect(scenarios.map(({ tolerated }) => tolerated)).to.eql([
      ['extraKeys', 'paths: **._type', 'paths: _shards', 'scores: order'],
      undefined,
    ]);
  });

  it('excuses each difference by its own key alone', async () => {
    const each = (key: string) => [`hits.hits.0.${key}`, `hits.hits.1.${key}`];
    expect(await differingPaths(RANKED, 'extraKeys: true, scores: order')).to.eql(['_shards', ...each('_type')]);
    expect(await differingPaths(RANKED, 'paths: [_shards, "**._type"], scores: ignore')).to.eql(each('shard'));
    expect(await differingPaths(RANKED, ENVELOPE)).to.eql(['hits.max_score', ...each('_score')]);
  });

  it('still finds a wrong value, a lost key and an extra hit', async () => {
    const wrong = ({ hits }) => {
      if (!hits) return;
      hits.hits[0]._source.kind = 'tide';
      delete hits.total;
      hits.hits.push(hits.hits[1]);
    };
    expect(await differingPaths(RANKED, `${ENVELOPE}, scores: ignore`, wrong)).to.eql([
      'hits.total',
      'hits.hits.0._source.kind',
      'hits.hits.2',
    ]);
  });

  it('applies to an unmarked response that shows a part of the answer', async () => {
    const { url } = await partialEngine();
    const shown = listing('js', '"hits": [\n{"_type": "_doc", "_id": "a", "_score": 3},\n{"_id": "b", "_score": 2}\n]');
    const page = `${listing('js', searchFor(3, 2))}It returns:\n\n${shown}`;
    const keys = [RESET, 'tolerate: { paths: [hits.hits.*._type], scores: order }'];
    const [{ status, tolerated }] = (await projectFor(url, keys, { 'page.adoc': page }).runOnMine({ infer: true }))
      .scenarios;
    expect([status, tolerated]).to.eql(['passed', ['paths: hits.hits.*._type', 'scores: order']]);
  });

  describe('scores', () => {
    it('"order" holds hits to their ranking, but for ties, and "ignore" does not', async () => {
      expect(await differingPaths(RANKED, `${ENVELOPE}, scores: order`, reverse)).to.include('hits.hits.0._id');
      expect(await differingPaths(hitsPage(2, 2), `${ENVELOPE}, scores: order`, reverse)).to.eql([]);
      expect(await differingPaths(RANKED, `${ENVELOPE}, scores: ignore`, reverse)).to.eql([]);
    });

    const asserting = (search: string, ...steps: string[]) =>
      request(`${search}\nstartyaml\n${steps.map((step) => `- match: { ${step} }`).join('\n')}\nendyaml`);

    it('"ignore" needs one order of hits in which all assertions hold', async () => {
      const check = (...steps: string[]) =>
        differingPaths(asserting(searchFor(3, 2), ...steps), 'scores: ignore', reverse);
      expect(await check('hits.hits.0._index: mills', 'hits.hits.0._id: a', 'hits.hits.1._id: b')).to.eql([]);
      expect(await check('hits.hits.0._id: a', 'hits.hits.1._id: a')).to.eql(['hits.hits.1._id']);
    });

    it('never frees the order of sorted hits, nor a field of a document', async () => {
      const sorted = asserting(searchFor(3, 2, { sort: ['kind.keyword'] }), 'hits.hits.0._id: b');
      expect(await differingPaths(sorted, 'scores: ignore', reverse)).to.eql(['hits.hits.0._id']);
      const stored = 'PUT /mills/_doc/a\n{"hits": {"max_score": 1}}\nGET /mills/_doc/a';
      expect(await differingPaths(asserting(stored, '_source.hits.max_score: 1'), 'scores: ignore')).to.eql([
        '_source.hits.max_score',
      ]);
    });
  });

  describe('errors', () => {
    const documented = (status: number) =>
      request('GET /absent/_search', 'TEST[catch:missing]') +
      response(JSON.stringify({ error: { type: 'index_not_found_exception', reason: 'no such index' }, status }));
    const byPattern = request('GET /absent/_search', 'TEST[catch:/index_not_found_exception.+no such index/]');
    const reworded = (body) => (body.error = { type: 'index_not_found_exception', reason: 'never heard of it' });
    const plain = (body) => Object.assign(body, { error: undefined, status: undefined, message: 'not there' });
    const outcomes = async (level: string, change) =>
      statuses((await runOn(documented(404) + byPattern + documented(400), `errors: ${level}`, change)).scenarios);

    it('"type" frees the wording and holds the type', async () => {
      expect(await outcomes('type', reworded)).to.eql(['passed', 'passed', 'failed']);
      expect(await outcomes('type', plain)).to.eql(['failed', 'failed', 'failed']);
    });

    it('"status" frees the body and holds the status', async () => {
      expect(await outcomes('status', plain)).to.eql(['passed', 'passed', 'failed']);
    });

    it('frees the wording of a bulk item, but not whether it fails', async () => {
      const bulk = 'POST /mills/_bulk\n{"index": {"_id": "a"}}\n{}\n{"create": {"_id": "a"}}\n{}\nstartyaml\n';
      const check = (step: string) => differingPaths(request(`${bulk}- match: { ${step} }\nendyaml`), 'errors: type');
      expect(await check('items.1.create.error.reason: taken')).to.eql([]);
      expect(await check('items.1.create.error.type: taken')).to.eql(['items.1.create.error.type']);
      expect(await check('items.0.index.error.reason: taken')).to.eql(['items.0.index.error.reason']);
    });
  });

  it('passes over the warnings that it lists, sent or not, and no others', async () => {
    const { url } = await mockServer(({ path }, answer) => {
      const [, text] = /^\/(\w+)$/.exec(path) ?? [];
      if (text) answer.setHeader('warning', `299 mock "[${text}] is in preview"`);
    });
    const page = request('PUT /knn') + request('PUT /geo') + request('GET /', 'TEST[warning:[knn] is in beta]');
    const { scenarios } = await projectFor(url, ['tolerate: { warnings: ["knn.* is in"] }'], {
      'p.adoc': page,
    }).runOnMine();
    expect(statuses(scenarios)).to.eql(['passed', 'failed', 'passed']);
    expect(scenarios[0].tolerated).to.eql(['warnings: knn.* is in']);
  });

  it('is stated in every report, with the passes that needed it', async () => {
    const result = await runOn(RANKED + request(FILL), `${ENVELOPE}, scores: order, errors: type`);
    for (const [kind, report] of REPORTS) {
      const texts = [report.one(result, {}), ...(report.several ? [report.several([result, result], {})] : [])];
      const words =
        kind === 'json' ? ['"tolerate"', '"tolerated"'] : ['scores: order (1), errors: type (0)', '1 of 2 passed'];
      for (const text of texts) for (const word of words) expect(text, kind).to.include(word);
    }
  });

  it('keeps --update from writing a tolerated difference into the page', async () => {
    const { url } = await partialEngine();
    const page = RANKED.replace('"timed_out": false', '"timed_out": true');
    const project = projectFor(url, [RESET, `tolerate: { ${ENVELOPE}, scores: order }`], { 'page.adoc': page });
    const { updates } = await project.runOnMine({ update: true });
    expect(project.read('page.adoc')).to.equal(page);
    expect(updates[0].leftAlone[0].reason).to.include('needs its tolerances');
  });

  for (const targets of [
    ['engine', 'mine'],
    ['mine', 'engine'],
  ]) {
    it(`applies under compare, as ${targets.join(' against ')}`, async () => {
      const comparing = async (tolerate: string, change?) => {
        const { url } = await partialEngine(change);
        const { cwd } = projectFor(url, [RESET, `tolerate: { ${tolerate} }`], { 'page.adoc': RANKED });
        return (await compare({ cwd, targets })).scenarios[0];
      };
      expect((await comparing(`${ENVELOPE}, scores: ignore`, reverse)).tolerated).to.include('scores: ignore');
      expect((await comparing(`${ENVELOPE}, scores: order`, reverse)).status).to.equal('failed');
      const lossy = await comparing(`${ENVELOPE}, scores: order`, (body) => delete body.timed_out);
      expect(lossy.failure.differences.map(({ path }) => path)).to.eql(['timed_out']);
    });
  }
});

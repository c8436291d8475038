import { expect } from 'chai';
import { request, response, runPage, sourcePage, statuses, workspace } from './workspace.js';

describe('TESTRESPONSE[only:…]', () => {
  const stored = '{"a": [{"b": 1, "c": 2}, {"c": 3}], "d.e": {"f": 4, "g": []}, "h": 5}';
  const cases: [string, string, string][] = [
    ['a.b,h', '{"a": [{"b": 1}], "h": 5}', 'passed'],
    ['d.e.g', '{"d.e": {"g": []}}', 'passed'],
    ['*.f', '{"d.e": {"f": 4}}', 'passed'],
    ['**.c', '{"a": [{"c": 2}, {"c": 3}]}', 'passed'],
    ['absent', '{}', 'passed'],
    ['a.c', '{"a": [{"c": 2}]}', 'failed'],
    ['d.e', '{"d.e": {"f": 4}}', 'failed'],
    ['h', '{"h": 6}', 'failed'],
    ['absent', '{"h": 5}', 'failed'],
  ];
  it('holds a response to those paths exactly, and to nothing else', async () => {
    const page = cases.map(([paths, documented]) => sourcePage(stored, documented, `TESTRESPONSE[only:${paths}]`));
    expect(statuses(await runPage(page.join('')))).to.deep.equal(cases.map(([, , status]) => status));
  });
});

describe('releases: and since:', () => {
  const major = (number: number, releases: string) =>
    response(
      `{"version": {"number": "${number}"}}`,
      `TESTRESPONSE[s/"\\d"/$body.version.number/ only:version.number releases:${releases}]`,
    );
  const page =
    request('GET /', 'TEST[releases:opensearch,elasticsearch-8]') +
    request('GET /', 'TEST[since:7.7]') +
    request('GET /') +
    major(7, 'elasticsearch') +
    response('{"wrong": true}', 'TESTRESPONSE[releases:opensearch-3]') +
    request('GET /missing', 'TEST[continued releases:elasticsearch-8]') +
    response('{}');
  const expected = {
    'dialect: "7"': ['skipped', 'skipped', 'passed'],
    'engine: { version: 7.10.2 }': ['skipped', 'passed', 'passed'],
    'dialect: "8"': ['passed', 'passed', 'failed'],
    'dialect: opensearch-2': ['passed', 'passed', 'passed'],
    'dialect: opensearch-3': ['passed', 'passed', 'failed'],
  };
  for (const [config, outcomes] of Object.entries(expected)) {
    it(`pick the blocks for ${config}`, async () => {
      const { scenarios } = await workspace({ 'page.adoc': page, 'docproof.yaml': config }).run();
      expect(statuses(scenarios)).to.deep.equal(outcomes);
    });
  }

  it('must name a release', async () => {
    const { diagnostics } = await workspace({ 'page.adoc': request('GET /', 'TEST[releases:opensearch-4]') }).lint();
    expect(diagnostics[0]).to.include({ code: 'invalid-modifier', line: 5 });
  });
});

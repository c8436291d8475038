import { symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from 'chai';
import { lineOf, request, response, statuses, workspace } from './workspace.js';

describe('include:: inside a tested block', () => {
  const requests = [
    'GET /not-this',
    '# tag::store[]',
    'PUT /shelf/_doc/1',
    '{ "a": 1, "b": 2 }',
    '# end::store[]',
    'GET /shelf/_source/1',
  ].join('\n');
  const page =
    request('include::parts/a.console[tag=store]\ninclude::{docdir}/parts/a.console[lines=6..]') +
    response('include::parts/a.json[]');
  const project = (documented: string) =>
    workspace({ 'guide/page.adoc': page, 'guide/parts/a.console': requests, 'guide/parts/a.json': documented });

  it('is replaced by the file, by its tagged lines, or by its numbered ones', async () => {
    const { scenarios } = await project('{\n"a": 1,\n"b": 2\n}\n').run();
    expect(scenarios).to.have.length(1);
    expect(scenarios[0]).to.include({ status: 'passed', checks: 1, requests: 2 });
  });

  it('has a wrong value reported at the directive, and --update leaves it alone', async () => {
    const wrong = project('{\n"a": 1,\n"b": 3\n}\n');
    const { scenarios, updates } = await wrong.run({ update: true });
    expect(scenarios[0].failure).to.include({ line: lineOf(page, 'a.json'), path: 'b', expected: 3, actual: 2 });
    expect(updates?.[0].leftAlone[0].reason).to.contain('from another file');
    expect(wrong.read('guide/page.adoc')).to.equal(page);
  });

  for (const [target, cause] of [
    ['../outside.console[]', 'outside the config'],
    ['link.console[]', 'outside the config'],
    ['gone.console[]', 'does not exist'],
    ['inside.console[tag=none]', 'tag::none[]'],
    ['inside.console[lines=9]', 'None of its lines'],
  ]) {
    it(`refuses ${target}`, async () => {
      const folder = workspace({
        'outside.console': 'GET /private-words',
        'docs/docproof.yaml': '',
        'docs/inside.console': 'GET /',
        'docs/page.adoc': request(`include::${target}`),
      });
      symlinkSync(join(folder.cwd, 'outside.console'), join(folder.cwd, 'docs/link.console'));
      const result = await folder.run({ paths: ['docs'] });
      expect(statuses(result.scenarios)).to.deep.equal(['errored']);
      expect(result.diagnostics[0]).to.include({ code: 'invalid-include', line: 3 });
      expect(result.diagnostics[0].message).to.contain(cause);
      expect(JSON.stringify(result)).not.to.contain('private-words');
    });
  }
});

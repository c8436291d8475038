import { expect } from 'chai';
import { RELEASES } from '../../harness/config/releases.js';
import { OLDEST, fillIn } from '../../tools/suite/record/fill-in.js';
import { editPage } from '../../tools/suite/record/page-text.js';
import { SharedSetups } from '../../tools/suite/record/shared-setups.js';
import { PlainEngine } from '../../tools/suite/suite.js';

const REQUEST = '[source,console]\n----\nGET /a\n----\n';
const result = (text: string, modifiers: string) =>
  `[source,console-result]\n----\n${text}\n----\n// TESTRESPONSE[${modifiers}]\n`;

/** One answer for each of 7.3, 7.10, 8, 9 and OpenSearch 2 and 3. */
function filledIn(...said: (number | 'refused' | 'no module')[]): string {
  const answers = [OLDEST, ...RELEASES].map((release, at) => ({
    release,
    of: { scenario: { line: 2, endLine: 10 } },
    isConfirmable: said[at] !== 'no module',
    unnamedModule: said[at] === 'no module' ? { name: 'reindex', line: 3 } : undefined,
    exchanges: [
      {
        line: 3,
        request: { method: 'GET' },
        status: typeof said[at] === 'number' ? 200 : 400,
        body: { n: said[at], took: at },
        warnings: [],
      },
    ],
  }));
  return editPage(`${REQUEST}// TEST[feature:a]\n\n${result('{}', 'only:n')}`, (page) =>
    fillIn(page, answers as never),
  );
}

describe('npm run record -- --write', () => {
  it('writes one response where the servers agree', () => {
    expect(filledIn(1, 1, 1, 1, 1, 1)).to.equal(`${REQUEST}// TEST[feature:a]\n\n${result('{ "n": 1 }', 'only:n')}`);
  });

  it('writes one for each group, and marks what 7.3 and the refusing servers do not do', () => {
    expect(filledIn(0, 1, 1, 'refused', 2, 2)).to.equal(
      `${REQUEST}// TEST[feature:a releases:elasticsearch-7.10,elasticsearch-8,opensearch since:7.10]\n\n` +
        `.Elasticsearch 7.10, Elasticsearch 8\n${result('{ "n": 1 }', 'only:n releases:elasticsearch-7.10,elasticsearch-8')}\n` +
        `.OpenSearch\n${result('{ "n": 2 }', 'only:n releases:opensearch')}`,
    );
  });

  it('names a missing module, and never takes its refusal for an answer', () => {
    expect(filledIn(1, 1, 'no module', 'no module', 1, 1)).to.equal(
      `${REQUEST}// TEST[feature:a module:reindex]\n\n${result('{ "n": 1 }', 'only:n')}`,
    );
  });

  it('shares a setup between scenarios, but no later write', async () => {
    const server = new SharedSetups(new PlainEngine(RELEASES[0]));
    const statuses = [];
    for (const writes of [['/a', '/b'], ['/a']]) {
      await server.reset();
      for (const path of writes) await server.send({ method: 'PUT', path });
      for (const path of ['/a', '/b']) statuses.push((await server.send({ method: 'GET', path })).status);
    }
    expect(statuses).to.deep.equal([200, 200, 200, 404]);
  });
});

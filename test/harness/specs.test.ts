import { readFileSync } from 'node:fs';
import { expect } from 'chai';
import fc from 'fast-check';
import { createEngine, extract, run, serveEngine } from '../../harness/index.js';
import { extractProject, openProject } from '../../harness/extraction/project.js';
import { FOR_OTHER_RELEASES } from '../../harness/scenarios/marked-scenarios.js';
import { parseExpectedResponse } from '../../harness/snippets/expected-response.js';
import { rewriteSnippet } from '../../harness/snippets/rewrite.js';
import { scalarsOf } from '../../harness/snippets/value-node.js';
import { mockServer, sendJson } from './mock-server.js';
import { workspace } from './workspace.js';

const unpassed = ({ scenarios }: Awaited<ReturnType<typeof run>>) =>
  scenarios
    .filter(({ status, reason }) => status !== 'passed' && reason !== FOR_OTHER_RELEASES)
    .map(({ id, reason }) => `${id}: ${reason}`);

/** Every value of specs/ that is compared as it stands, with its page as it would be if that value were wrong. */
async function corruptions() {
  const pages = await extractProject(await openProject({}));
  return pages.flatMap(({ file, scenarios, settings }) =>
    scenarios.flatMap(({ steps, line: start }) =>
      steps.flatMap((step) => {
        const expected =
          step.kind === 'response' && parseExpectedResponse(rewriteSnippet(step.snippet, settings.attributes));
        if (!expected || expected.kind !== 'value' || step.snippet.rewrites.some(({ text }) => text.includes('(')))
          return [];
        const literal = [...scalarsOf(expected.node)].filter(
          ({ start: from, end, value }) => expected.traced.isVerbatim(from, end) && !String(value).includes('$'),
        );
        // --update leaves alone a response that is one bare value, as that of HEAD: nothing else shows it to be the same.
        if (literal[0] === expected.node) return [];
        return literal.map((node) => {
          const { line, column } = expected.traced.positionAt(node.start);
          const corrupt = () => {
            const lines = readFileSync(file, 'utf8').split('\n');
            lines[line - 1] =
              `${lines[line - 1].slice(0, column - 1)}"corrupt"${lines[line - 1].slice(column - 1 + node.end - node.start)}`;
            return lines.join('\n');
          };
          return { start, line, corrupt };
        });
      }),
    ),
  );
}

describe('specs/', function () {
  this.timeout(300_000);

  it('passes in process', async () => {
    expect(unpassed(await run())).to.deep.equal([]);
  });

  it('passes over HTTP', async () => {
    const server = await serveEngine(createEngine(), { port: 0 });
    expect(unpassed(await run({ target: server.url }).finally(server.close))).to.deep.equal([]);
  });

  it('fails every scenario with a documented response on a server that answers {} to all', async () => {
    const { url } = await mockServer((_heard, reply) => sendJson(reply, 200, {}));
    const { scenarios } = await run({ target: url });
    const documented = new Set(
      (await extract()).scenarios.filter(({ responses }) => responses > 0).map(({ id }) => id),
    );
    expect(documented.size).to.be.above(100);
    expect(
      scenarios
        .filter(({ id, status }) => documented.has(id) && !['failed', 'skipped'].includes(status))
        .map(({ id }) => id),
    ).to.deep.equal([]);
  });

  it('fails at the line of any value that is changed, and --update then mends it', async () => {
    const sample = fc.sample(fc.constantFrom(...(await corruptions())), { seed: 2, numRuns: 80 });
    const project = workspace(Object.fromEntries(sample.map(({ corrupt }, at) => [`${100 + at}.adoc`, corrupt()])));
    const paths = sample.map(({ start }, at) => `${100 + at}.adoc:${start}`);
    const { scenarios } = await project.run({ paths });
    expect(scenarios.map(({ status, failure }) => [status, failure?.line])).to.deep.equal(
      sample.map(({ line }) => ['failed', line]),
    );
    expect(unpassed(await project.run({ paths, update: true }))).to.deep.equal([]);
  });
});

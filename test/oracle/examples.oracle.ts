import { expect } from 'chai';
import { EXAMPLES } from '../engine/queries/examples/index.js';
import { answerOf, orchard } from '../engine/queries/examples/orchard.js';
import { connectOracle } from './oracle.js';

describe("the examples of the queries' unit tests, on the real server", () => {
  it('have the answers that it gives', async function () {
    const { real, version } = await connectOracle();
    const examples = EXAMPLES.flatMap(([ofVersion, , list]) => (ofVersion === version ? list : []));
    if (examples.length === 0) this.skip();
    await real.send('DELETE /orchard');
    for (const [line, body] of orchard(version)) await real.ok(line, body);
    for (const [title, body, answer] of examples)
      expect(answerOf(await real.send('POST /orchard/_search', body)), title).to.deep.equal(answer);
    await real.ok('DELETE /orchard');
  });
});

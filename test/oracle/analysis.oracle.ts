import { expect } from 'chai';
import fc from 'fast-check';
import { builtInAnalyzers, customChains, texts } from './analysis-cases.js';
import { type Answer, type Oracle, connectOracle } from './oracle.js';

const SEED = 20_190_731;

/** The tokens, or the error without its root cause, which names the node's address on some releases. */
function essence({ status, body }: Answer) {
  return status === 200 ? body : { status, type: body.error.type, reason: body.error.reason };
}

describe('text analysis against the real server', () => {
  let oracle: Oracle;
  before(async () => {
    oracle = await connectOracle();
  });

  async function requireSameTokens(analyzers: fc.Arbitrary<object>, cases: number) {
    let compared = 0;
    const property = fc.asyncProperty(analyzers, texts, async (analyzer, text) => {
      const { real, engine } = await oracle.both('POST /_analyze', { ...analyzer, text });
      if (engine.status === 501) return;
      expect(essence(engine)).to.deep.equal(essence(real));
      if (real.status === 200) compared++;
    });
    await fc.assert(property, { seed: SEED, numRuns: cases });
    // Refusals on either side must not crowd out the comparison of tokens.
    expect(compared).to.be.above(cases * 0.9);
  }

  it('gives the same tokens for 1,500 generated chains and texts', () => requireSameTokens(customChains, 1500));

  it('gives the same tokens for 500 texts under the built-in analyzers', () =>
    requireSameTokens(builtInAnalyzers, 500));
});

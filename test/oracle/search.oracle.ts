import { expect } from 'chai';
import fc from 'fast-check';
import { type Answer, type Oracle, connectOracle } from './oracle.js';
import { bulkLines, coreIndexDefinition, indexDefinition } from './search-documents.js';
import { QUERY_FAMILIES } from './search-queries.js';

const INDEX = 'oracle-search';
const SEED = 20_190_731;
const SHARD_COUNTS = [1, 1, 2];
const CASES_PER_FAMILY = 45;

/** Each hit's score by id, or that the search failed. */
function outcome({ status, body }: Answer) {
  if (status !== 200 || body._shards.failed > 0) return { failed: true };
  return Object.fromEntries(body.hits.hits.map((hit: any) => [hit._id, hit._score]));
}

SHARD_COUNTS.forEach((shards, round) => {
  describe(`Searches of generated index ${round + 1}, on the engine and on the real server`, () => {
    let oracle: Oracle;

    before(async () => {
      oracle = await connectOracle();
      await oracle.dropIndex(INDEX);
      const made = await oracle.bothIfAnswerable(`PUT /${INDEX}`, indexDefinition(shards));
      if (made)
        expect([made.real.status, made.engine.status], made.real.text + made.engine.text).to.deep.equal([200, 200]);
      else await oracle.bothOk(`PUT /${INDEX}`, coreIndexDefinition(shards));
      const [lines] = fc.sample(bulkLines, { seed: SEED + round, numRuns: 1, unbiased: true });
      const { real, engine } = await oracle.bothOk(`POST /${INDEX}/_bulk?refresh=true`, lines);
      expect([real.errors, engine.errors]).to.deep.equal([false, false]);
    });

    after(() => oracle.dropIndex(INDEX));

    for (const [family, queries] of Object.entries(QUERY_FAMILIES)) {
      it(`gives the same hits and scores for ${family} queries`, async () => {
        let [compared, withHits] = [0, 0];
        const property = fc.asyncProperty(queries, async (query) => {
          const answers = await oracle.bothIfAnswerable(`POST /${INDEX}/_search`, { query, size: 100, _source: false });
          if (!answers) return;
          const { real, engine } = answers;
          compared++;
          expect(engine.status, engine.text).not.to.equal(501);
          expect(outcome(engine)).to.deep.equal(outcome(real));
          if (real.body.hits?.hits.length > 0) withHits++;
        });
        await fc.assert(property, { seed: SEED + round, numRuns: CASES_PER_FAMILY, unbiased: true });
        expect(withHits, 'queries that found something').to.be.above(compared / 3);
      });
    }
  });
});

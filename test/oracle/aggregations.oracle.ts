import { expect } from 'chai';
import fc from 'fast-check';
import { MAPPING, document, search } from './aggregation-cases.js';
import { type Answer, type Oracle, connectOracle } from './oracle.js';

const INDEX = 'oracle-aggregations';
const INDICES = 16;
const SEARCHES_PER_INDEX = 25;

async function load(oracle: Oracle, shards: number, documents: readonly object[]): Promise<void> {
  await oracle.dropIndex(INDEX);
  const settings = { number_of_shards: shards, number_of_replicas: 0, refresh_interval: -1 };
  await oracle.bothOk(`PUT /${INDEX}`, { settings, mappings: MAPPING });
  const lines = documents.flatMap((source, id) => [{ index: { _id: id } }, source]);
  await oracle.bothOk(`POST /${INDEX}/_bulk?refresh=true`, lines);
}

function essence({ status, body }: Answer) {
  return { status, error: body.error?.type, failedShards: body._shards?.failed, aggregations: body.aggregations };
}

describe('aggregations, against the real server', () => {
  it(`answers ${INDICES * SEARCHES_PER_INDEX} generated trees exactly as it does`, async () => {
    const oracle = await connectOracle();
    let [compared, answered] = [0, 0];
    const property = fc.asyncProperty(
      fc.constantFrom(1, 2, 3),
      fc.array(document, { minLength: 1, maxLength: 40, size: 'max' }),
      fc.array(search, { minLength: SEARCHES_PER_INDEX, maxLength: SEARCHES_PER_INDEX }),
      async (shards, documents, searches) => {
        await load(oracle, shards, documents);
        for (const body of searches) {
          const answers = await oracle.bothIfAnswerable(`POST /${INDEX}/_search?typed_keys=true`, body);
          if (!answers) continue;
          const { real, engine } = answers;
          compared++;
          expect(essence(engine), JSON.stringify(body)).to.deep.equal(essence(real));
          if (real.status === 200) answered++;
        }
      },
    );
    await fc.assert(property, { seed: 5, numRuns: INDICES, endOnFailure: true });
    await oracle.dropIndex(INDEX);
    // Two servers that refused everything would agree too.
    expect(compared).to.be.at.least((INDICES * SEARCHES_PER_INDEX) / 2);
    expect(answered).to.be.at.least(compared * 0.75);
  });
});
